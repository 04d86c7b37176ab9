import json
import re
from urllib.parse import urlencode

import nbformat
import pytest
from markdown_it import MarkdownIt
from nbclient import NotebookClient

from tardyviz import InputError
from tardyviz.files.links import pack_instance
from tardyviz.lessons.course import COURSE, tab_at
from tardyviz.lessons.notebook.exports import as_html, as_jupyter
from tardyviz.lessons.notebook.views import parts_of, view_of
from tardyviz.lessons.solve import growth
from tardyviz.lessons.solve.experiments import Growth, Point
from tardyviz.model import WorkDone
from tardyviz.model.examples import WAITING_PAYS
from tardyviz.notebook import shipped_notebooks
from tardyviz.notebook.file import Cell, Notebook, read_cell, read_file
from tardyviz.ui import computing
from tests.support import DATA, address_of, blocks_of, open_page

SAVED = read_file((DATA / "format-1" / "notebook.json").read_bytes()).notebooks[0]
BASE = "http://127.0.0.1:8501/"


@pytest.mark.parametrize("route", [route for route in COURSE if not COURSE[route].personal])
def test_every_stage_can_be_kept(route):
    for stage in COURSE[route].stages:
        assert parts_of(Cell("view", link=f"{route}?v=3&stage={stage.slug}"))


def test_a_view_has_the_figures_of_its_page_and_passes_through_the_migrations():
    query = {"v": 2, "stage": 2, "i": pack_instance(WAITING_PAYS)}
    view = view_of(Cell("view", link="./?" + "&".join(f"{a}={b}" for a, b in query.items())))
    on_page, kept = (
        [block.content for block in blocks if block.kind == "figure"]
        for blocks in (blocks_of(open_page("home", **query)), view.blocks)
    )
    assert kept == on_page != [] and view.about == WAITING_PAYS


def test_the_shipped_notebooks_open():
    # The lectures' views are opened in tests/browser/test_slides.py.
    cells, *_ = ([read_cell(cell) for cell in each["cells"]] for each in shipped_notebooks())
    views = [cell for cell in cells if cell.kind == "view"]
    assert views and all(view_of(cell).blocks for cell in views)


def test_a_view_starts_no_long_solve(monkeypatch):
    monkeypatch.setattr(computing.service(), "cached", lambda request: None)
    monkeypatch.setattr(computing, "_try_quickly", lambda work: None)
    monkeypatch.setattr(computing.service().long, "submit", pytest.fail)
    assert "more than a moment" in parts_of(Cell("view", link="solve?v=3"))[0]["html"]


@pytest.mark.parametrize("route", ["solve", "milp"])
def test_a_kept_experiment_has_its_charts_on_a_server_that_never_ran_it(route, monkeypatch):
    stage = {"solve": "experiment", "milp": COURSE["milp"].stages[-1].slug}[route]
    points = [Point(1, 0.25, WorkDone(3, 0, 4)), Point(2, 0.5, WorkDone(7, 0, 9))]

    def measured(_, experiment, **__):
        return [Growth(method, points, 4, "it is *long*") for method in experiment.methods]

    with monkeypatch.context() as patch:
        patch.setattr(growth, "compute", measured)
        query = address_of(app := open_page(route, stage=stage))

    def charts(blocks):
        return [block.content for block in blocks if block.kind == "figure"]

    def kept(**changes):
        return view_of(Cell("view", link=f"{route}?{urlencode(query | changes)}")).blocks

    assert charts(kept()) == charts(blocks_of(app)) and len(charts(kept())) >= 2
    for changes in ({"fixed_seed": 2}, {"measured": query["measured"][:-3]}, {"measured": ""}):
        assert any("Nothing was measured" in str(block.content) for block in kept(**changes))


def test_only_a_kept_view_carries_a_practice_answer():
    link = "practice?v=3&topic=slots&edition=3&_answer.slots.1.1.3.hinted=true"
    assert tab_at(link).work.answers == {}
    assert "Hint." in parts_of(Cell("view", link=link))[-1]["html"]


def test_a_long_text_cannot_pose_as_another():
    cell = next(cell for cell in SAVED.cells if cell.long_texts)
    assert not tab_at(cell.link, cell.long_texts).refused
    with pytest.raises(InputError, match="too large to travel"):
        view_of(Cell("view", link=cell.link, long_texts=dict.fromkeys(cell.long_texts, "other")))


def test_the_web_page_has_the_notes_between_the_figures_and_survives_a_bad_view():
    cells = [Cell("view", "Still here", link="dp?v=99"), *SAVED.cells]
    body = as_html(Notebook("<b>Mine</b>", cells), BASE).partition("<body>")[2]
    marks = ["&lt;b&gt;Mine", "Still here", "newer tardyviz", "Waiting<", "<figure", "data-player"]
    places = [body.index(mark) for mark in marks]
    assert places == sorted(places) and "<script>alert" not in body


def test_the_jupyter_notebook_runs_and_rebuilds_what_was_kept(tmp_path):
    notebook = nbformat.reads(as_jupyter(SAVED, BASE), as_version=4)
    nbformat.validate(notebook)
    texts = [cell.source for cell in notebook.cells if cell.cell_type == "markdown"]
    rendered = MarkdownIt("commonmark").render("\n\n".join(texts))
    assert not re.search("<script|<img|href=.javascript", rendered) and "$k - 1$" in rendered
    notebook.cells.append(
        nbformat.v4.new_code_cell("print(instance.jobs[0].name, reduction.gadget)")
    )
    NotebookClient(notebook, timeout=120, resources={"metadata": {"path": tmp_path}}).execute()
    outputs = [json.dumps(cell.outputs) for cell in notebook.cells if cell.cell_type == "code"]
    assert sum("plotly.v1+json" in each for each in outputs) == 5
    assert any("{'A': (1, 4), 'B': (1, 1), 'C': (1, 7)}" in cell.source for cell in notebook.cells)
    last = notebook.cells[-1].outputs[0].text
    assert last.startswith('it\'s """ <b>') and "dummies='k'" in last

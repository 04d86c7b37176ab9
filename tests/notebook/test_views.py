import html
import json
import re
from types import SimpleNamespace
from urllib.parse import urlencode

import nbformat
import pytest
from markdown_it import MarkdownIt
from nbclient import NotebookClient

from tardyviz import InputError
from tardyviz.document.blocks import walk
from tardyviz.document.computing import Computation, DirectHost
from tardyviz.document.engine import document
from tardyviz.document.html import blocks_html, unpack_scenes
from tardyviz.figures.picture import Picture
from tardyviz.files.links import pack_instance
from tardyviz.lessons.course import COURSE, tab_at
from tardyviz.lessons.solve.experiments import Growth, SizeMedians
from tardyviz.model import WorkDone
from tardyviz.model.examples import WAITING_PAYS
from tardyviz.notebook import shipped_notebooks
from tardyviz.notebook.exports import as_html, as_jupyter
from tardyviz.notebook.file import Notebook, NotebookCell, read_cell, read_file
from tardyviz.notebook.views import view_html, view_of
from tardyviz.slides.deck import saved_slides, stage_slides
from tests.support import DATA

SAVED = read_file((DATA / "format-1" / "notebook.json").read_bytes()).notebooks[0]
BASE = "http://127.0.0.1:8501/"
HOST = DirectHost(120)
ROUNDS = "reduction?v=3&stage=enough-rounds"
PROOF = ["Lemma 6", "Offsets never fall", "So the drifts run out", "So some round is steady"]


def charts(blocks):
    return [block.figure for block in walk(blocks) if isinstance(block, Picture)]


def host_that(answers):
    return SimpleNamespace(longest_seconds=120, compute=lambda it: Computation(it, answers(it)))


@pytest.mark.parametrize("route", [route for route in COURSE if not COURSE[route].personal])
def test_every_stage_can_be_kept(route):
    for stage in COURSE[route].stages:
        assert view_html(NotebookCell("view", link=f"{route}?v=3&stage={stage.slug}"), HOST)


def test_a_view_has_the_figures_of_its_page_and_passes_through_the_migrations():
    jobs = pack_instance(WAITING_PAYS)
    view = view_of(NotebookCell("view", link=f"./?v=2&stage=2&i={jobs}"), HOST)
    page = document(tab_at(f"./?v=3&stage=best-schedule&i={jobs}"), HOST)
    assert charts(view.blocks) == charts(page.sections) != [] and view.about == WAITING_PAYS


@pytest.mark.parametrize("write", [as_html, as_jupyter])
def test_an_exported_view_has_its_whole_argument(write):
    made = write(Notebook("Mine", [NotebookCell("view", link=ROUNDS)]), BASE, HOST)
    printed = made.partition("<body>")[2].partition('<script type="module">')[0] or made
    places = [
        printed.index(words) for words in ["For how many rounds can offsets go on drifting", *PROOF]
    ]
    assert places == sorted(places)


def test_a_view_shows_only_the_slides_that_its_link_names():
    figure, proof, unknown = (
        view_of(NotebookCell("view", link=f"{ROUNDS}&show={name}"), HOST).blocks
        for name in ("slowest", "proof", "gone")
    )
    assert charts(figure) and PROOF[0] not in blocks_html(figure)
    assert not charts(proof) and PROOF[0] in blocks_html(proof)
    assert charts(unknown) and PROOF[0] in blocks_html(unknown)


@pytest.mark.parametrize(
    ("given", "first", "last"),
    [("3-5", 2, 4), ("5-3", 2, 4), ("0-1", 0, 0), ("3-5&step=9&until=12", 2, 4)],
)
def test_a_choice_of_steps_holds_on_the_page_on_slides_and_in_a_file(given, first, last):
    link = f"dp?v=3&stage=run&show=run:{given}"
    named, steps = [{"name": "run", "first": first, "last": last}], [*range(first, last + 1)]
    assert stage_slides(tab_at(link), HOST, link)["named"] == named
    saved = saved_slides(document(tab_at(link), HOST), link, 15)
    assert saved["named"] == named and [*unpack_scenes(saved["slides"][0]["packed"])] == steps
    part = view_html(NotebookCell("view", link=link), HOST)
    player = json.loads(html.unescape(re.search('data-steps="([^"]*)', part)[1]))
    assert player["index"] == first and [*unpack_scenes(player["scenes"])] == steps


@pytest.mark.parametrize("span", ["1-999999", "x", "-2", ""])
def test_steps_that_a_slide_lacks_leave_it_whole(span):
    link = f"dp?v=3&stage=run&show=run:{span}"
    group = stage_slides(tab_at(link), HOST, link)
    assert group["named"] == [{"name": "run", "first": 0, "last": group["slides"][0]["count"] - 1}]


def test_the_shipped_notebooks_open():
    # The lectures' views are opened in tests/slides/browser/test_slides.py.
    cells, *_ = ([read_cell(cell) for cell in each["cells"]] for each in shipped_notebooks())
    views = [cell for cell in cells if cell.kind == "view"]
    assert views and all(view_of(cell, HOST).blocks for cell in views)


@pytest.mark.parametrize("lecture", shipped_notebooks()[1:], ids=lambda each: each["title"])
def test_a_shipped_lecture_takes_90_minutes(lecture):
    assert sum(cell.get("minutes", 0) for cell in lecture["cells"]) == 90
    assert all(cell["minutes"] for cell in lecture["cells"] if cell["kind"] == "view")


def test_a_view_says_what_a_quick_attempt_has_not_found():
    parts = view_html(NotebookCell("view", link="solve?v=3"), host_that(lambda request: None))
    assert "more than a moment" in str(parts)


@pytest.mark.parametrize("route", ["solve", "milp"])
def test_a_kept_experiment_has_its_charts_on_a_server_that_never_ran_it(route):
    stage = {"solve": "experiment", "milp": COURSE["milp"].stages[-1].slug}[route]
    points = [SizeMedians(1, 0.25, WorkDone(3, 0, 4)), SizeMedians(2, 0.5, WorkDone(7, 0, 9))]

    def measured(request):
        if request.quick:
            return HOST.compute(request).answer
        (experiment,) = request.call[1]
        return [Growth(method, points, 4, "it is *long*") for method in experiment.methods]

    page = document(tab_at(f"{route}?v=3&stage={stage}"), host_that(measured))
    query = {"v": 3, "stage": stage, **page.page.place}

    def kept(**changes):
        return view_of(
            NotebookCell("view", link=f"{route}?{urlencode(query | changes)}"), HOST
        ).blocks

    assert charts(kept()) == charts(page.sections) and len(charts(kept())) >= 2
    for changes in ({"fixed_seed": 2}, {"measured": query["measured"][:-3]}, {"measured": ""}):
        assert "more than a moment to compute" in blocks_html(kept(**changes))


def test_only_a_kept_view_carries_a_practice_answer():
    link = "practice?v=3&topic=slots&edition=3&_answer.slots.1.1.3.hinted=true"
    assert tab_at(link).work.answers == {}
    assert "Hint." in str(view_html(NotebookCell("view", link=link), HOST))


def test_a_long_text_cannot_pose_as_another():
    cell = next(cell for cell in SAVED.cells if cell.long_texts)
    assert not tab_at(cell.link, cell.long_texts).refused
    with pytest.raises(InputError, match="too large to travel"):
        view_of(
            NotebookCell(
                "view", link=cell.link, long_texts=dict.fromkeys(cell.long_texts, "other")
            ),
            HOST,
        )


def test_the_web_page_has_the_notes_between_the_figures_and_survives_a_bad_view():
    cells = [NotebookCell("view", "Still here", link="dp?v=99"), *SAVED.cells]
    body = as_html(Notebook("<b>Mine</b>", cells), BASE, HOST).partition("<body>")[2]
    marks = [
        "&lt;b&gt;Mine",
        "Still here",
        "newer tardyviz",
        "Waiting<",
        "data-chart",
        "data-steps",
    ]
    places = [re.sub("<nav.*?</nav>", "", body).index(mark) for mark in marks]
    assert places == sorted(places) and "<script>alert" not in body


def test_the_jupyter_notebook_runs_and_rebuilds_what_was_kept(tmp_path):
    notebook = nbformat.reads(as_jupyter(SAVED, BASE, HOST), as_version=4)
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

import json
from dataclasses import asdict

import pytest

from tardyviz import Gadget
from tardyviz.document.blocks import on_paper
from tardyviz.document.engine import document, edit
from tardyviz.document.markdown import blocks_markdown
from tardyviz.figures.palette import FILLS
from tardyviz.figures.picture import Picture
from tardyviz.lessons.course import tab_at
from tardyviz.notebook.exports import as_html, as_jupyter
from tardyviz.notebook.file import Notebook, NotebookCell
from tardyviz.state.link import Link
from tests.reduction.two_slots import LIGHT_DUMMIES, RIGHT
from tests.support import HOST, validated


def opened(gadget=None, **fields):
    if gadget is not None:
        rows = dict(enumerate(map(asdict, gadget.table), start=1))
        given = {f"{key}{at}": text for at, row in rows.items() for key, text in row.items()}
        fields = {"rows": str([*rows]), "target": gadget.target, **given, **fields}
    named = {f"design.{name}": text for name, text in fields.items()}
    return tab_at(Link("lab", {"stage": "table", **named}).address)


def shown(tab):
    """Its words, its figures, and the gadget that it is about."""
    made = document(tab, HOST)
    blocks = list(on_paper(made.sections))
    figures = [validated(block.figure) for block in blocks if isinstance(block, Picture)]
    words = blocks_markdown(block for block in blocks if not isinstance(block, Picture))
    return words.replace("\\", ""), figures, made.page.about and made.page.about.gadget


def test_a_right_design_is_not_refuted_and_gets_its_parameters():
    words, (figure,), gadget = shown(opened(RIGHT))
    assert gadget == RIGHT
    assert "**Not refuted** by 600 small questions" in words and "That is no proof" in words
    assert "measured, and no proof" in words and "m stayed at k" in words
    assert "p grew with U" in words and "is untouched" in words
    assert set(figure.data[1].marker.color) == set(FILLS[:4])


def test_a_length_that_grows_only_later_is_not_taken_for_a_constant():
    words, _, _ = shown(opened(length="max(32,2U)"))
    assert "p stayed at 32 so far, but its formula depends" in words
    assert "P = NP" not in words and "over to m." in words


def test_a_wrong_design_gets_its_schedule_and_no_parameters():
    words, figures, _ = shown(opened(LIGHT_DUMMIES))
    assert "Broken: a false yes" in words and "no choice of 2 elements hits" in words
    assert "What would it prove" not in words and len(figures) == 2


def test_a_false_no_names_the_hitting_set_and_the_optimum():
    words, _, _ = shown(opened(target="R*S*k+1"))
    assert "Broken: a false no" in words and "No schedule meets it, although {u0}" in words
    assert "This is a best schedule, and it earns 1." in words


def test_a_design_travels_in_its_link_and_into_a_notebook():
    tab = opened(RIGHT)
    for control, value in [("remove 3", None), ("Add a family", None), ("design.weight3", "j")]:
        edit(tab, HOST, control, value)
    gadget = shown(tab)[2]
    assert [(row.name, row.weight) for row in gadget.table][2:] == [("Rest", "1"), ("F3", "j")]
    assert shown(tab_at(tab.link({}).address))[2] == gadget
    book = Notebook("Mine", [NotebookCell("view", "Kept", link=tab.link({}).address)])
    assert "<td>Rest</td>" in as_html(book, "http://127.0.0.1:8501/", HOST)
    names = {}
    for cell in json.loads(as_jupyter(book, "http://127.0.0.1:8501/", HOST))["cells"]:
        if cell["cell_type"] == "code":
            exec(cell["source"], names)
    assert names["reduction"].gadget == gadget
    edit(tab, HOST, "Start again", None)
    assert tab.link({}).parameters == {"stage": "table"}


def test_free_play_fills_in_the_table_and_undo_brings_the_former_back():
    tab = opened(LIGHT_DUMMIES)
    tab.open("lab?v=3&stage=free&offset=2i&dummies=k&rounds=U")
    edit(tab, HOST, "Copy into a table, to add weights or jobs", None)
    table = Gadget(offset="2i", dummies="k").table
    assert shown(tab)[2] == Gadget(length="2U", rounds="U", families=table)
    tab.undo()
    assert shown(tab)[2] == LIGHT_DUMMIES


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"release2": "i"}, "release date of D, “i”, has the unknown name"),
        ({"target": "R*"}, "ends too soon"),
        ({"name2": "J"}, "Two families are named “J”"),
        ({"rows": "[]"}, "needs a family"),
        ({"rows": str([*range(1, 13)])}, "the limit is 10"),
        ({"rounds": "10^9"}, "more than 5,000 jobs"),
        ({"copies1": "10^9"}, "more than 5,000 jobs"),
        ({"due1": "r-1"}, "is negative when U = 4, k = 2 and r = 0"),
        ({"machines": "0"}, "the machines, “0”, must be at least 1"),
    ],
)
def test_a_fault_is_said_once_and_nothing_is_searched(fields, message):
    words, figures, _ = shown(opened(**fields))
    assert words.count(message) == 1 and not figures and "refuted" not in words


def test_a_formula_without_a_value_on_a_small_question_is_no_pass():
    words, figures, _ = shown(opened(copies2="U-3"))
    assert "is negative when U = 1" in words and "refuted" not in words and figures


@pytest.mark.parametrize(
    "fields",
    [
        {"length": "0"},
        {"rounds": "0"},
        {"copies1": "0", "copies2": "0"},
        {"due1": "0", "weight2": "0"},
        {"machines": "10^9"},
        {"over2": "nothing", "release2": "0", "due2": "10^14"},
        {"copies2": "90", "release2": "s+c", "weight1": "l"},
    ],
    ids=str,
)
def test_an_odd_design_is_drawn_and_refuted(fields):
    words, figures, _ = shown(opened(**fields))
    assert "Broken" in words and len(figures) == 2
    assert all(figure.layout.height < 2000 for figure in figures)


def test_a_familys_name_stays_text():
    blocks = list(on_paper(document(opened(name1="<b>[x](y)$", target="0"), HOST).sections))
    words = blocks_markdown(block for block in blocks if not isinstance(block, Picture))
    assert "[x](y)" not in words and words.replace("\\", "").count("<b>[x](y)$") == 2
    for picture in (block for block in blocks if isinstance(block, Picture)):
        traces = [trace | {"customdata": None} for trace in picture.figure["data"]]
        drawn = str([traces, picture.figure["layout"]])
        assert "<b>[x]" not in drawn and "&lt;b&gt;[x]" in drawn

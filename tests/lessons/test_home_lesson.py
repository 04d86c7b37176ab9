import json

import pytest

from tardyviz import Instance, solve
from tardyviz.files import links
from tardyviz.model import Placement
from tardyviz.model.examples import HEAVIEST_LOSES, TOO_MUCH_WORK, WAITING_PAYS
from tardyviz.ui.drag import board_text
from tests.support import click, figures, open_page, page_text, validated
from tests.ui.test_pages import ODD_INSTANCES

JOBS = {job.name: job for job in TOO_MUCH_WORK.jobs}


def board(**spots):
    placed = [Placement(JOBS[name], at, start, start + 3) for name, (at, start) in spots.items()]
    return board_text(TOO_MUCH_WORK, placed)


def drag_data(app):
    components = (element.proto for element in app.get("bidi_component"))
    return [json.loads(each.json) for each in components if each.component_name == "drag"]


@pytest.mark.parametrize(
    ("spots", "words"),
    [
        ({}, "First goal: earn more than 13."),
        ({"A": (1, 0), "B": (1, 2)}, "“B” starts at 2 on machine 1, where “A” runs until 3."),
        ({"C": (1, 0)}, "before its release date 1"),
        ({"A": (1, 0), "C": (1, 3)}, "weigh 3. Too late to earn anything: C."),
        ({"A": (1, 0), "C": (2, 1), "D": (1, 3), "F": (1, 6)}, "beaten the rule.** Your early"),
    ],
)
def test_the_puzzle_judges_the_schedule_of_a_link(spots, words):
    assert words in page_text(open_page("home", schedule=board(**spots)))


def test_show_me_puts_either_schedule_on_the_board_and_into_the_handout():
    app = click(open_page("home"), "Show me the rule")
    assert "earn more than 13.** Your early jobs weigh 13." in page_text(app)
    assert "reached the optimum, 17" in page_text(click(app, "Show me the best"))
    (figure,) = (block for block in app.session_state["lesson.blocks"] if block.kind == "figure")
    assert {text for bars in figure.content["data"] for text in bars.get("text", ())} == {
        "",
        *"ABCDF",
    }


def test_a_board_belongs_to_its_instance():
    other = board_text(WAITING_PAYS, solve(WAITING_PAYS).schedule.early)
    assert "reached the optimum, 10" in page_text(open_page("home", WAITING_PAYS, schedule=other))
    app = open_page("home", schedule=other)
    assert not app.warning and not any(spot["machine"] for spot in drag_data(app)[0]["spots"])


@pytest.mark.parametrize("text", [board()[:-4], board() + "_x", board(A=(3, 0)), board(A=(1, -1))])
def test_a_damaged_board_is_reported_and_reset(text):
    words = page_text(open_page("home", schedule=text))
    assert "so it was reset" in words and "First goal" in words


def test_the_puzzle_says_when_the_rule_cannot_be_beaten_or_nothing_can_be_dragged():
    assert "match the rule" in page_text(open_page("home", HEAVIEST_LOSES))
    thin = Instance.from_triples(1, 1, [(0, 1000, 1)])
    assert "the example “Too much work” and not your instance" in page_text(open_page("home", thin))


@pytest.mark.parametrize("version", [1, None])
def test_a_version_1_link_shows_the_best_schedule_of_its_instance(version):
    app = open_page("home", v=version, i=links.pack_instance(WAITING_PAYS))
    assert "whole weight of 10" in page_text(app)
    assert "must start at exactly 1, but the rule has given that time to A" in page_text(app)
    (early, _) = (bars for bars in figures(app)[0]["data"] if bars["name"] == "early")
    assert set(early["text"]) == {"", *"ABC"}


@pytest.mark.parametrize(("start", "words"), [(1, "U_j = 0"), (2, "U_j = 1"), (99, "was reset")])
def test_a_handle_is_a_linked_value(start, words):
    assert words in page_text(open_page("home", stage="notation", start=start))


def test_the_handout_shows_a_handle_where_it_stands():
    blocks = open_page("home", stage="notation", start=2).session_state["lesson.blocks"]
    (figure,) = (validated(block.content) for block in blocks if block.kind == "figure")
    assert (figure.data[-1].base, figure.data[-1].text) == ((2,), ("A starts at 2",))


def test_the_editor_draws_its_dates_only_while_it_is_open_and_valid():
    assert not drag_data(open_page("home", stage="best-schedule"))
    app = open_page("home", stage="best-schedule", _editing="true")
    assert [spot["time"] for spot in drag_data(app)[0]["spots"]][:4] == [0, 4, 0, 6]
    assert not drag_data(app.text_input[0].set_value("two").run())


@pytest.mark.parametrize("instance", ODD_INSTANCES.values(), ids=ODD_INSTANCES)
def test_the_open_editor_has_two_handles_a_job_or_says_why_not(instance):
    app = open_page("home", instance, stage="best-schedule", _editing="true")
    if "you can drag their dates here" not in page_text(app):
        assert len(drag_data(app)[0]["handles"]) == 2 * len(instance.jobs)

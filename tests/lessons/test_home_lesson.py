import json
import random

import pytest

from tardyviz import Instance, solve
from tardyviz.document.blocks import on_paper
from tardyviz.document.board import board_text
from tardyviz.figures.picture import Picture
from tardyviz.lessons.home.heaviest_first import heaviest_first
from tardyviz.model import Placement
from tardyviz.model.examples import HEAVIEST_LOSES, TOO_MUCH_WORK, WAITING_PAYS
from tests.app.test_pages import ODD_INSTANCES
from tests.support import (
    blocks_of,
    click,
    exhaustive_optimum,
    open_page,
    page_text,
    scenes,
    validated,
)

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
    assert "earn more than 13.** This is the rule's own schedule." in page_text(app)
    assert "This schedule reaches the optimum, 17" in page_text(click(app, "Show me the best"))
    (figure,) = (each for each in on_paper(blocks_of(app)) if isinstance(each, Picture))
    assert {text for bars in figure.figure["data"] for text in bars.get("text", ())} == {
        "",
        *"ABCDF",
    }


@pytest.mark.parametrize("length", [1, 2])
def test_heaviest_first_shows_no_job_on_a_machine_before_its_turn(length):
    def on_machines(turn):
        (scene,) = scenes(open_page("home", stage="greedy", p=length, turn=turn))
        bars = (bars for picture in scene["pictures"] for bars in picture["figure"]["data"])
        return {text for each in bars for text in each.get("text", ()) if text}, json.dumps(scene)

    for turn in range(1, 6):
        names, everything = on_machines(turn)
        assert names <= set("HGKLM"[:turn]) and "optimum earns" not in everything
    names, everything = on_machines(6)
    assert {"G", "K"} <= names and "optimum earns" in everything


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


@pytest.mark.parametrize(
    ("instance", "place", "words"),
    [
        (None, {"turn": 4}, "L, of weight 2, fits, with a new place for H and K"),
        (None, {"turn": 5}, "M, of weight 1, cannot be early"),
        (None, {"turn": 6}, "The rule earns 14, and loses nothing"),
        (
            None,
            {"turn": 6, "p": 2},
            "earns 5, and 7 is possible. By keeping H, it shuts out G and K",
        ),
        (HEAVIEST_LOSES, {"turn": 4}, "By keeping B, it shuts out A and C"),
        (WAITING_PAYS, {"turn": 4}, "These jobs are kind to it"),
    ],
)
def test_heaviest_first_is_stepped_for_the_chosen_length(instance, place, words):
    assert words in page_text(open_page("home", instance, stage="greedy", **place))


def test_heaviest_first_is_always_right_for_length_1_and_not_for_2():
    chance, lost = random.Random(1), {1: 0, 2: 0}
    for _ in range(200):
        releases = [chance.randint(0, 2) for _ in range(chance.randint(3, 7))]
        triples = [(at, at + chance.choice([1, 2, 2, 3]), chance.randint(3, 6)) for at in releases]
        machines = chance.randint(1, 2)
        for length in lost:
            instance = Instance.from_triples(machines, length, triples)
            earned = heaviest_first(instance)[-1].schedule.early_weight
            lost[length] += earned != exhaustive_optimum(instance)
    assert lost[1] == 0 < lost[2]


def test_length_0_is_explained():
    instance = Instance.from_triples(1, 0, [(1, 1, 2), (1, 1, 3), (2, 1, 4)])
    words = page_text(open_page("home", instance, stage="best-schedule"))
    assert "a job takes no time" in words and "weigh **5** of 9" in words
    assert "with $p = 0$ no job is in another's way" in page_text(open_page("home", instance))


@pytest.mark.parametrize(("start", "words"), [(1, "U_j = 0"), (2, "U_j = 1"), (99, "was reset")])
def test_a_handle_is_a_linked_value(start, words):
    assert words in page_text(open_page("home", stage="notation", start=start))


def test_the_handout_shows_a_handle_where_it_stands():
    blocks = blocks_of(open_page("home", stage="notation", start=2))
    (figure,) = (validated(it.figure) for it in on_paper(blocks) if isinstance(it, Picture))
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


def test_the_editor_does_not_show_the_puzzles_answer():
    assert "early jobs weigh" not in page_text(open_page("home", _editing="true"))
    assert "early jobs weigh" in page_text(open_page("home", stage="notation", _editing="true"))

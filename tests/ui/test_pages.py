"""Every stage of every page, without a browser. `open_page` also validates each figure."""

import re

import pytest

from tardyviz import Instance, Job
from tardyviz.files import links
from tardyviz.files.blocks import blocks_html
from tardyviz.files.importing import Choices
from tardyviz.files.reader import import_bytes
from tardyviz.model.examples import HALF_A_MACHINE, WAITING_PAYS
from tardyviz.model.generators import FAMILIES, Family, generate
from tests.support import click, figures, open_page, page_text

ROUTES = ["home", "profiles", "dp", "milp", "complexity", "solve"]
DATED = import_bytes(
    b"job,r,d,w\n<b>x</b>,2026-03-27 20:00,2026-03-28 04:00,0.5\n"
    b"$y$|,2026-03-27 22:00,2026-03-28 04:00,2\n"
    b"[a](b),2026-03-27 23:00,2026-03-28 12:00,1\n",
    Choices("1", "6h"),
).instance
ODD_INSTANCES = {
    "no jobs": Instance(1, 2),
    "p = 0": Instance.from_triples(1, 0, [(0, 0, 1)]),
    "one job on a billion machines": Instance.from_triples(10**9, 2, [(0, 2, 1)]),
    "hopeless and weightless jobs": Instance.from_triples(
        5, 2, [(5, 3, 4), (0, 9, 0), (10**9, 10**9 + 2, 1)]
    ),
    "dates and markup": DATED,
    "large": generate(FAMILIES["tight"], 400, 1),
}


@pytest.mark.parametrize("route", ROUTES)
@pytest.mark.parametrize("name", ["the example", *ODD_INSTANCES])
def test_every_page_shows_a_picture_or_says_why_not(route, name):
    app = open_page(route, ODD_INSTANCES.get(name), stage=0)
    text = page_text(app)
    assert figures(app) or "nothing to show" in text or "This lesson shows up to" in text
    assert "failed" not in text
    words = [block for block in app.session_state["lesson.blocks"] if block.kind != "figure"]
    assert "\\" not in "".join(re.findall("<math.*?</math>", blocks_html(words)))
    raw = "\n".join(
        element.value for kind in (app.markdown, app.info, app.success) for element in kind
    )
    assert not any(job.name in raw for job in DATED.jobs)


@pytest.mark.parametrize(
    ("sets", "k", "answer"),
    [
        ("a b\nc d", 2, "**Yes.**"),
        ("a b\nc d", 1, "**No.**"),
        ("a a\n{}", 2, "**No.**"),
        ("elements: a b c\nb", 7, "**Yes.**"),
        ("a", 0, "the answer is **no**"),
        ("elements: a", 1, "the answer is **yes**"),
        ("\n".join(f"{i} {i + 1} {i + 2}" for i in range(40)), 9, "the limit is 50,000"),
    ],
)
def test_the_reduction_lesson_answers_odd_questions(sets, k, answer):
    assert answer in page_text(open_page("reduction", sets=links.pack_text(sets), k=k, stage=0))


def test_the_repair_shows_the_fewest_rounds_beside_the_proofs():
    text = page_text(open_page("reduction", k=1, stage=5))
    assert (
        "no round of this schedule is steady" in text
        and "**2 rounds** are the fewest" in text
        and "takes **6**" in text
    )


def view(app):
    return page_text(app), figures(app)


def test_back_then_next_gives_the_same_view():
    app = open_page("dp", step=12)
    before = view(app)
    assert view(click(app, "Back")) != before
    assert view(click(app, "Next")) == before


def test_stepping_over_and_out_and_switching_to_decisions():
    app = click(open_page("dp"), "Step over")
    assert "Skipped. If job 4" in page_text(app)
    app.toggle(key="dp.decisions").set_value(True).run()
    assert "Skipped. If job 4" in page_text(app)
    assert "That is the optimum" in page_text(click(app, "Step out"))


def test_a_prediction_hides_the_outcome_until_it_is_made():
    app = open_page("dp", decisions="true", predict="true", step=2)
    assert "Improved" not in page_text(app)
    assert "Not quite" in page_text(click(app, "No")) and "Improved" in page_text(app)


def test_a_predicted_value_must_be_a_number():
    app = open_page("dp", predict="true", step=70)
    assert not app.error
    assert "not a number" in page_text(app.text_input[0].set_value("ten").run())
    assert "Right." in page_text(app.text_input[0].set_value("10").run()) and not app.error


def test_the_inspector_lists_only_what_is_known_so_far():
    sizes = []
    for step in (20, 10_000):
        app = open_page("dp", step=step)
        app.session_state["dp.inspector"] = True
        memo, candidates = (frame.value for frame in app.run().dataframe)
        sizes.append(len(memo))
        assert (
            candidates[candidates["the solver"] == "★ winner"]["total"].item() == memo["value"][0]
        )
    assert 0 < sizes[0] < sizes[1]


def test_an_instance_too_large_to_step_can_be_cut_down():
    app = open_page("dp", generate(Family("", 2, 4, 3), 40, 1))
    assert "has 40 jobs" in page_text(app)
    assert "A new call" in page_text(click(app, "Use its first 12 jobs"))


@pytest.mark.parametrize(
    ("x", "verdict"),
    [
        ("0, 2, 4", "**legal**"),
        ("2, 0, 4", "ascending"),
        ("0, 2, 7", "7 apart"),
        ("0, 1, 2", "1 is not among"),
        ("0", "needs 3 times"),
    ],
)
def test_a_built_profile_is_judged(x, verdict):
    assert verdict in page_text(open_page("profiles", stage=2, x=x))


def test_profiles_move_and_compare():
    assert "x = (2, 4, 4) is a **legal**" in page_text(
        click(open_page("profiles", stage=2, x="0, 2, 4"), "Start the job")
    )
    assert "incomparable" in page_text(open_page("profiles", stage=3, a="0, 4, 4", b="2, 2, 2"))


def test_the_milp_lesson_relaxes_and_offers_the_mirror():
    assert "rises from 5 to **5.5**" in page_text(
        open_page("milp", HALF_A_MACHINE, stage=5, relaxed="true")
    )
    app = open_page(
        "milp", Instance.from_triples(1, 3, [(release, 30, 1) for release in range(20)]), stage=4
    )
    assert "2^20 machine types" in page_text(app)
    assert "Status: **optimal**" in page_text(click(app, "Use the mirror"))


@pytest.mark.parametrize(
    ("view", "finding"),
    [
        ("compare", "The simple rule loses 4"),
        ("early", "Making E early costs **1**"),
        ("machines", "With 3 machines the early weight reaches 18"),
    ],
)
def test_the_workbench_answers_further_questions(view, finding):
    assert finding in page_text(open_page("solve", view=view))


def test_a_link_restores_its_instance_which_then_follows_the_user():
    app = open_page("home", v=1, i=links.pack_instance(WAITING_PAYS))
    app.query_params.clear()
    assert "**Waiting pays**" in page_text(app.switch_page("pages/dp.py").run())


@pytest.mark.parametrize(
    ("query", "message"),
    [
        ({"i": links.pack_instance(WAITING_PAYS)[:-9]}, "link is damaged"),
        ({"v": 3}, "newer tardyviz"),
        ({"step": "[[", "decisions": 7}, "was reset"),
    ],
)
def test_a_damaged_link_gets_a_message_and_the_example(query, message):
    text = page_text(open_page("dp", **query))
    assert message in text and "A new call" in text


def test_a_bad_setting_is_named_and_stays_in_the_editor():
    app = open_page("home", Instance(1, 2, [Job("A", 0, 2)]), _editing="true")
    app.text_input[0].set_value("two").run()
    assert "“two”, is not a number" in page_text(app) and app.text_input[0].value == "two"
    assert "3 machines" in page_text(app.text_input[0].set_value("3").run())
    assert "3 machines" in page_text(click(click(app, "Waiting pays"), "Undo"))

import pytest
from hypothesis import given

from tardyviz import Instance, left_shift, solve
from tardyviz.files.links import pack_instance
from tardyviz.lessons.milp.slide_left import sliding_left
from tardyviz.model.examples import HALF_A_MACHINE, THREE_DELIVERIES
from tardyviz.solvers.milp.machine_types import available_times, types_of
from tests.support import click, figures, open_page, page_text, small_instances


def words(app):
    return page_text(app).replace("\N{NO-BREAK SPACE}", " ")


@given(small_instances(lengths=(1, 4)).filter(lambda instance: instance.contenders))
def test_after_sliding_left_every_job_sits_in_a_slot_of_its_machines_type(instance):
    frames = sliding_left(solve(instance).schedule.early)
    assert all(item.early for _, frame in frames for item in frame)
    final = frames[-1][1]
    assert left_shift(final).placements == final
    kinds, releases = types_of(final), {job.release for job in instance.jobs}
    assert all(set(kind) <= releases for kind in kinds.values())
    for item in final:
        assert available_times(kinds[item.machine], instance.processing_time, [item.start])


def test_a_model_that_is_too_large_offers_the_mirror():
    many_dates = Instance.from_triples(1, 3, [(release, 30, 1) for release in range(20)])
    app = open_page("milp", many_dates, stage="to-machines")
    assert "2^20 machine types" in words(app)
    assert "proves it **optimal**" in words(click(app, "Use the mirror"))


def test_a_type_says_why_it_lacks_a_slot():
    text = words(open_page("milp", stage="types"))
    assert "at 0, 3, 7 and 10. It has no slot at 6: that slot would last until 9" in text
    assert "go on at 13, 16 and so on, but those end after the last due date, 14" in text
    assert "{0, 2} has no slot at 0" in text


def test_long_dates_give_short_and_distinct_type_labels():
    dates = [10**9, 10**9 + 2, 10**9 + 7]
    app = open_page(
        "milp", Instance.from_triples(1, 3, [(r, r + 5, 1) for r in dates]), stage="types"
    )
    labels = figures(app)[1]["layout"]["yaxis"]["ticktext"]
    assert len(set(labels)) == 8 and labels[-1] == "{1st, 2nd, 3rd}"
    assert f"the 2nd is {dates[1]}" in words(app)


def test_the_model_in_full_accounts_for_its_variables():
    text = words(open_page("milp", stage="model"))
    assert "18 are shares" in text and "24 count slots" in text and "from 0 to 28" in text


@pytest.mark.parametrize(
    ("query", "header"),
    [
        ({"v": 2, "stage": 6}, "5 jobs, 1 machine, p = 2"),
        ({"v": 2, "stage": 7}, "3 jobs, 1 machine, p = 2"),
        ({"v": 2, "stage": 7, "fractions": "own"}, "7 jobs, 2 machines, p = 3"),
        ({"stage": "whole-jobs", "i": pack_instance(THREE_DELIVERIES)}, "**Split jobs**: 5 jobs"),
    ],
)
def test_the_header_names_the_jobs_that_are_shown(query, header):
    assert header in words(open_page("milp", **query))


def test_a_tardy_job_stays_off_the_machines():
    app = open_page("milp", stage="to-machines", handing=8)
    assert "No slot goes to C" in words(app)
    assert not any("C" in trace.get("text", ()) for trace in figures(app)[0]["data"])


def test_the_solvers_types_wait_until_they_are_asked_for():
    app = open_page("milp", stage="choose-types")
    assert "The solver takes" not in words(app) and len(figures(app)) == 1
    assert "Other types earn 23" in words(app)
    app = open_page("milp", stage="choose-types", machine1="[0,7]", machine2="[2]", answer="true")
    assert "No types earn more" in words(app) and "The solver takes" in words(app)


@pytest.mark.parametrize(
    ("row", "written", "types", "dots"),
    [
        (2, "slots(3) = machines({0}) + machines({0, 7})", ["{0}", "{0, 7}"], []),
        (3, "share(B, 3) + share(E, 3) ≤ slots(3)", ["{0}", "{0, 7}"], [3, 3]),
        (4, "share(D, 2) ≤ 1", ["{2}", "{0, 2}", "{2, 7}", "{0, 2, 7}"], [2]),
    ],
)
def test_a_row_lights_up_what_it_is_about(row, written, types, dots):
    app = open_page("milp", stage="model", row=row, t=3, j=3)
    (figure,) = figures(app)
    lit = [name for name in figure["layout"]["yaxis"]["ticktext"] if "▶" in name]
    assert written in words(app)
    assert lit == [f"<b>▶ {name}</b>" for name in types]
    assert figure["data"][-1]["x"] == dots


@pytest.mark.parametrize(
    ("step", "sentence"),
    [
        (2, "cycle: time 0 → B → time 2 → C → time 0"),
        (3, "ε = 0.3, which makes share(C, 0) = 0"),
        (4, "A earns 2ε more and D earns 2ε less, so the value stays the same"),
        (6, "here it is 0.6. But its number of slots is whole: here it is 1"),
        (8, "The value was 14 at the start, and is 14 now"),
    ],
)
def test_the_pushes_are_told_with_their_numbers(step, sentence):
    assert sentence in words(open_page("milp", stage="whole-jobs", push=step))


def test_fractions_open_on_an_example_that_gains_and_are_drawn():
    app = open_page("milp", stage="whole-types")
    assert "rises from 5 to **5.5**" in words(app) and "Look at A" in words(app)
    whole, fractional = (sorted(figure["data"][-1]["text"]) for figure in figures(app))
    assert (whole, fractional) == (["B", "C"], ["A: 0.5", "A: 0.5", "B: 0.5", "C: 0.5"])
    assert "fractions gain nothing" in words(open_page("milp", v=2, stage=7, fractions="own"))


@pytest.mark.parametrize(
    "instance",
    [
        THREE_DELIVERIES,
        Instance.from_triples(1, 2, [(0, 2, 1)]),
        Instance.from_triples(30, 2, [(job % 3, 5 + job % 4, 1 + job % 5) for job in range(70)]),
    ],
)
def test_both_stages_on_integrality_take_the_users_instance(instance):
    app = open_page("milp", instance, stage="all", own="true", push=2)
    assert "There is something to push along" in words(app)
    assert "With fractions allowed" in words(app) and not app.warning


@pytest.mark.parametrize(
    ("query", "content"),
    [
        ({"slide": 99}, "Read off where the blocks begin"),
        ({"stage": 2, "type": "[2]"}, "type {2} can start jobs at 2, 5, 8 and 11"),
        ({"stage": 3}, "**8 whole variables**"),
        ({"stage": 3, "t": 3}, "≤ slots(3)"),
        ({"stage": 3, "j": 3}, "share(D, 2) ≤ 1"),
        ({"stage": 4}, "The solver takes"),
        ({"stage": 4, "machine1": "[0,7]", "machine2": "[2]"}, "Your types earn **23**"),
        ({"stage": 5}, "Its value is 23"),
        ({"stage": 5, "relaxed": "true"}, "the value stays at 23"),
        ({"stage": 5, "relaxed": "true", "i": pack_instance(HALF_A_MACHINE)}, "J1 earns 3"),
        ({"stage": 6, "handing": 2}, "The solution starts A at time 0"),
        ({"stage": 7}, "Its mirror"),
        ({"stage": 8}, "You can measure"),
    ],
)
def test_a_version_1_link_opens_on_the_same_content(query, content):
    assert content in words(open_page("milp", v=None, **query))

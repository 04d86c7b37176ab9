import pytest
from hypothesis import given

from tardyviz import Instance, Job, left_shift, solve
from tardyviz.document.markdown import blocks_markdown
from tardyviz.files.instances import Choices
from tardyviz.files.links import pack_instance
from tardyviz.files.reader import import_bytes
from tardyviz.lessons.jobs import JOBS
from tardyviz.lessons.milp.model_file import export_model
from tardyviz.lessons.milp.slide_left import sliding_left
from tardyviz.model.examples import HALF_A_MACHINE, THREE_DELIVERIES
from tardyviz.solvers.milp.machine_types import available_times, types_of
from tests.support import (
    address_of,
    blocks_of,
    click,
    figures,
    open_page,
    page_text,
    small_instances,
    switch,
    tab_of,
)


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
    assert "Use the mirror, which has 1 release date" in [button.label for button in app.button]
    assert "proves it **optimal**" in words(click(app, "Use the mirror"))


def test_a_type_says_why_it_lacks_a_slot():
    text = words(open_page("milp", stage="types"))
    assert "at 0, 3, 7, 10 and so on. It has no slot at 6: that slot would last until 9" in text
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
    assert "**8 whole variables**" in text and "24 for slots and 18 shares" in text


@pytest.mark.parametrize(
    ("query", "header"),
    [
        ({"v": 2, "stage": 6}, "5 jobs, 1 machine, p = 2"),
        ({"v": 2, "stage": 6, "i": pack_instance(THREE_DELIVERIES)}, "**Split jobs**: 5 jobs"),
        ({"v": 2, "stage": 7}, "3 jobs, 1 machine, p = 2"),
        ({"v": 2, "stage": 7, "fractions": "own"}, "7 jobs, 2 machines, p = 3"),
        ({"stage": "whole-jobs", "i": pack_instance(THREE_DELIVERIES)}, "**Three deliveries**"),
        ({"stage": "whole-types", "i": pack_instance(HALF_A_MACHINE)}, "**Your instance**"),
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


def test_a_best_solution_is_split_where_both_ends_fill_the_slots_alike():
    instance = Instance(1, 2, [Job("E", 0, 4), Job("F", 2, 6), Job("G", 0, 6)])
    text = words(open_page("milp", instance, stage="whole-jobs"))
    assert "The value is 3, the best for these types" in text and "shows the example" not in text


def test_a_worse_solution_is_pushed_where_the_best_one_is_unique():
    instance = Instance.from_triples(1, 2, [(0, 2, 3), (0, 2, 1)])
    assert "a worse one. Its value is 2." in words(open_page("milp", instance, stage="whole-jobs"))
    last = words(open_page("milp", instance, stage="whole-jobs", push=99))
    assert "was 2 at the start, and is 3 now" in last


@pytest.mark.parametrize(
    ("stage", "jobs", "reason"),
    [
        ("whole-jobs", 1, "so there is nothing to trade"),
        ("whole-jobs", 13, "13 jobs can earn something, and the picture holds 12"),
        ("whole-types", 2, "happen to gain nothing, and the value stays 1"),
    ],
)
def test_an_instance_without_the_point_gets_the_reason_and_can_be_insisted_on(stage, jobs, reason):
    app = open_page("milp", Instance.from_triples(1, 2, [(0, 2, 1)] * jobs), stage=stage)
    assert reason in words(app) and "**Split " in words(app)
    assert "**Your instance**" in words(switch(app, "Show my instance")) and figures(app)


def slide(app, label, value):
    next(each for each in app.slider if each.label.endswith(label)).set_value(value).run()
    assert not app.exception, app.exception
    return words(app)


def test_the_reader_pushes_both_ways_on_shares_of_their_own():
    app = open_page("milp", stage="your-shares")
    assert "The value is **12.2**" in words(app)
    assert "total of time 0 is 1.1, but row (3) allows only 1" in slide(app, "0", 0.5)
    assert "The value is **12**" in slide(app, "0", 0.3)
    assert "the value falls from 12 to **11.6**" in slide(app, "ε", 0.2)
    assert "rises from 12 to **12.6**. A share has become whole" in slide(app, "ε", -0.3)
    assert "The value is **12.6**" in words(click(app, "Keep this push"))
    assert "The value is **12.6**" in words(open_page("milp", **address_of(app)))


def test_no_share_at_all_is_a_whole_solution():
    app = open_page("milp", Instance.from_triples(1, 1, [(0, 1, 1)]), stage="your-shares")
    assert "No share is split, and the value is **0**" in slide(app, "0", 0.0)


def test_the_mirror_keeps_every_job_and_machine():
    triples = [(0, 5, 3), (1, 5, 2), (9, 4, 7), (2, 12, 0), (3, 4, 1)]
    own = Instance.from_triples(8, 2, triples)
    app = click(open_page("milp", own, stage="mirror"), "Go on with the mirror")
    flipped = [(12 - due, 12 - release, weight) for release, due, weight in triples]
    assert tab_of(app).own(JOBS) == Instance.from_triples(8, 2, flipped)
    assert tab_of(click(app, "Go on with the mirror")).own(JOBS) == own


def test_scaled_numbers_are_explained_on_the_page_and_in_the_files():
    rows = b"job,r,d,w\nA,0.5,3,0.5\nB,1,4,2\n"
    instance = import_bytes(rows, Choices("1", "1.5")).instance
    sentences = (
        "Times in the file are scaled: they count steps of 0.1 from 0. "
        "Weights in the file are scaled: they count steps of 0.1."
    )
    assert sentences in words(open_page("milp", instance, stage="model"))
    for suffix in ("lp", "mps"):
        text = export_model(instance, suffix).decode()
        assert sentences in text.splitlines()[0] and "job_1_at_5" in text
    assert "scaled" not in words(open_page("milp", stage="model"))


@pytest.mark.parametrize(
    ("stage", "question", "prompt"),
    [
        ("your-shares", "on which both directions lose value?", "slide ε both ways"),
        ("model", "how many have each type", "Step through its rows"),
    ],
)
def test_paper_has_the_question_without_the_prompt_beside_it(stage, question, prompt):
    app = open_page("milp", stage=stage)
    printed = blocks_markdown(blocks_of(app))
    assert question in printed and prompt not in printed and prompt in page_text(app)

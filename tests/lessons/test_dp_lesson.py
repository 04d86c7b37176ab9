import re
from itertools import product

import pytest
from hypothesis import given, settings

from tardyviz import Instance, Job, generate
from tardyviz.document.html import scene_data
from tardyviz.figures.sides import side_of
from tardyviz.lessons.course import COURSE
from tardyviz.lessons.dp import examples, your_turn
from tardyviz.lessons.dp.listing import broken_rule, profiles_in_window
from tardyviz.lessons.dp.narration import Narrator
from tardyviz.lessons.dp.states import States
from tardyviz.lessons.dp.trading import first_schedule, trades
from tardyviz.lessons.dp.whole_run import Debugger
from tardyviz.model.checker import broken_rules
from tardyviz.model.examples import ONE_MUST_GO
from tardyviz.solvers import Control
from tardyviz.solvers.dp.profiles import count_profiles
from tardyviz.solvers.dp.recurrence import Call
from tardyviz.solvers.dp.trace import Trace
from tests.solvers.test_dp_meaning import best_that_fits
from tests.support import (
    click,
    component_data,
    follow,
    open_page,
    page_text,
    scenes,
    small_instances,
    switch,
    validated,
)

TINY = small_instances(4, 2, (1, 3)).filter(lambda instance: instance.contenders)


def text_of(app):
    return " ".join(page_text(app).split())


@pytest.mark.parametrize("machines", [1, 2, 3])
def test_the_swap_keeps_a_schedule_feasible_and_ends_with_every_job_on_its_side(machines):
    count = 0
    for seed in range(25):
        ordered = States(generate(8, machines, 3, seed=seed, longest_window=6)).ordered
        last = ordered.jobs[-1]
        for start in range(last.release, last.due - 2):
            made = trades(first := first_schedule(ordered, start))
            count += len(made)
            for schedule in (first, *(trade.after for trade in made)):
                assert not list(broken_rules(ordered, schedule, complete=False))
                assert [item.job for item in schedule if item.early] == [i.job for i in first]
            cut = schedule[-1].start
            for item in schedule[:-1]:
                assert item.start <= cut if side_of(item.job, cut) == "left" else item.start >= cut
    assert count > 20


@settings(max_examples=40)
@given(TINY)
def test_the_sides_share_no_job_and_lose_none(instance):
    trace = Trace(instance, Control(), pruned=False)
    states = States(instance, trace.recurrence)
    for call in trace.ends:
        for option in states.options(call):
            left, right = map(states.jobs, call.sides(option.x, states.length))
            others = states.jobs(call)[:-1]
            assert left == [job for job in others if side_of(job, option.x[0]) == "left"]
            assert right == [job for job in others if job not in left]


@settings(max_examples=30)
@given(TINY)
def test_the_four_rules_list_the_candidates_of_the_recurrence(instance):
    trace = Trace(instance, Control(), pruned=False)
    states = States(instance, trace.recurrence)
    for call in list(trace.ends)[::-7]:
        tried = [event.x for event in trace.events_of(call)[1:]]
        for tuples in (profiles_in_window(states, call), product(range(16), repeat=len(call.a))):
            assert [x for x in tuples if broken_rule(states, call, x) is None] == tried
    solver = trace.recurrence
    profiles = count_profiles(solver.times, solver.machines, states.length)
    assert max(map(len, trace.rows)) <= profiles**2


@pytest.mark.parametrize(
    ("instance", "call"),
    [(examples.FIVE_JOBS, examples.INNER_STATE), (examples.FOUR_JOBS, examples.SECOND_STATE)],
)
def test_in_the_states_for_the_hand_each_rule_strikes_and_one_candidate_wins(instance, call):
    states = States(instance)
    assert {broken_rule(states, call, x) for x in profiles_in_window(states, call)} == {None, 3, 4}
    totals = [states.without_last(call), *(option.total for option in states.options(call))]
    assert totals[0] < states.solver.value(call) == max(totals) and totals.count(max(totals)) == 1
    assert states.members(call) == list(range(2, call.k + 1))


@pytest.mark.parametrize(
    ("mark", "typed", "right", "words"),
    [
        (your_turn.mark_candidates, "(6,6); (3, 6) 4 6", True, "Right"),
        (your_turn.mark_candidates, "(3, 6), (4, 6) and (6, 6).", True, "Right"),
        (your_turn.mark_candidates, "(3.6), (4, 6)", False, "a whole number for each"),
        (your_turn.mark_candidates, "(3,6,4),(6,6,6)", False, "a whole number for each"),
        (your_turn.mark_candidates, "x = (3, 6), x\xa0=\xa0(4,\xa06), (6, 6)", True, "Right"),
        (your_turn.mark_value, "7.", True, "Right"),
        (your_turn.mark_value, "W(4, (3, 6), (6, 9)) = 7", True, "Right"),
        (your_turn.mark_value, "W(3, (3, 6), (6, 9)) = 7", False, "one whole number"),
        (your_turn.mark_candidates, "(3, 6), (5, 6)", False, "rule 1"),
        (your_turn.mark_candidates, "(3, 5)", False, "rule 2"),
        (your_turn.mark_candidates, "(3, 4)", False, "rule 3"),
        (your_turn.mark_candidates, "(4, 7)", False, "rule 4"),
        (your_turn.mark_candidates, "(3, 6), (6, 6)", False, "Try x₁ = 4"),
        (your_turn.mark_candidates, "(3, 6), (4", False, "a whole number for each"),
        (your_turn.mark_candidates, "(-3, 6)", False, "a whole number for each"),
        (your_turn.mark_value, " 7", True, "Right"),
        (your_turn.mark_value, "9", False, "too much"),
        (your_turn.mark_value, "6", False, "earns more"),
        (your_turn.mark_value, "seven", False, "one whole number"),
    ],
)
def test_the_second_state_is_marked(mark, typed, right, words):
    verdict, message = mark(States(examples.FOUR_JOBS), examples.SECOND_STATE, typed)
    assert verdict == right and words in message


def test_a_right_value_does_not_give_the_candidates_away():
    alone = page_text(open_page("dp", stage="your-turn", value="7"))
    assert "Right" in alone and "(4, 6)" not in alone.replace("\xa0", " ")
    both = open_page("dp", stage="your-turn", value="7", candidates="(3,6),(4,6),(6,6)")
    assert "those with two ticks" in page_text(both)


def test_too_high_a_value_is_told_the_room_that_is_too_small():
    _, hint = your_turn.mark_value(States(examples.FOUR_JOBS), examples.SECOND_STATE, "9")
    assert "the left room has 1 machine from 3 to 4" in hint


def test_a_room_is_told_by_its_counts_and_not_by_a_pairing():
    room = States(examples.FIVE_JOBS).room
    assert room(Call(1, (4, 8), (7, 8))) == "1 machine from 4 to 7"
    assert room(Call(1, (4, 8), (8, 11))) == "1 machine from 4 to 11"
    assert room(Call(1, (4, 8), (4, 8))) == "no machine at any time"


def test_every_border_that_can_be_dragged_is_a_candidate_with_true_sides():
    states = States(examples.TWO_MACHINES)
    root, last = states.solver.root, states.solver.jobs[-1]
    borders = [(t, t + gap) for t in range(last.release, last.due - 3) for gap in range(5)]
    assert [option.x for option in states.options(root)] == borders
    for side in (side for x in borders for side in root.sides(x, states.length)):
        assert states.solver.value(side) == best_that_fits(states.solver, side)


def test_a_link_opens_the_dragged_start_and_border():
    assert "D runs from 10 to 13" in text_of(open_page("dp", stage="split", cut=10))
    text = text_of(open_page("dp", stage="what-fits", x1=5, x2=9))
    assert "2 machines from 0 to 5, then 1 machine from 5 to 9." in text


def test_a_wrong_answer_gets_a_hint_and_the_solution_only_on_request():
    app = open_page("dp", stage="your-turn", value="6")
    assert "Not yet" in text_of(app) and "Its value is 7" not in text_of(app)
    assert "Its value is 7" in text_of(switch(app, "Show the answer"))


@pytest.mark.parametrize(
    ("instance", "pruned"),
    [(examples.SHORT_RUN, False), (ONE_MUST_GO, True)],
    ids=["plain", "pruned"],
)
def test_every_step_has_its_table_and_a_prediction_gives_nothing_away(instance, pruned):
    trace = Trace(instance, Control(), pruned)
    debugger, reuses = Debugger(instance, trace, False, True), 0
    assert trace.count(False) <= 70
    for index in range(trace.count(False)):
        (step, _), scene = trace.locate(index, False), debugger.scene(index)
        assert scene_data(scene, None)["words"].count("▸") == 1
        lit = next(each for each in scene.pictures[1].figure["data"] if each["name"] == "reused")
        assert len(lit["x"]) == (step.kind == "known")
        reuses += len(lit["x"])
        assert (scene.prediction is not None) == step.is_decision
        if step.is_decision and step.event:
            assert re.search(r"\?(\*\*)? \|$", scene.prediction.before.words[0].markdown, re.M)
    assert reuses and validated(scene.pictures[1].figure)
    assert scene.prediction.question.solution == str(trace.optimum)


@pytest.mark.parametrize(("stage", "steps"), [("run", 21), ("two-machine-run", 42)])
def test_a_run_opens_on_its_decisions_without_the_debugger(stage, steps):
    app = open_page("dp", stage=stage)
    (batch,), (scene,) = component_data(app, "player"), scenes(app)
    assert batch["settings"]["count"] == steps
    assert not scene["moves"] and not scene["jumps"] and len(scene["pictures"]) == 1
    assert not {"Prunings", "Decisions only"} & {toggle.label for toggle in app.toggle}


def test_the_debuggers_switches_explain_themselves_and_keep_the_place():
    app = open_page("dp", stage="run", debugger="true", decisions="false")
    assert "Sparing the left side" not in text_of(app)
    follow(app, "dp", step=scenes(app)[0]["moves"][0]["index"] + 1)
    assert "If H is tardy, the other jobs earn 7" in text_of(app)
    switch(app, "Decisions only")
    assert "If H is tardy, the other jobs earn 7" in text_of(app)
    assert "Sparing the left side" in text_of(switch(app, "Prunings"))


def test_a_job_that_fits_only_between_the_start_times_is_not_said_to_be_hopeless():
    instance = Instance(1, 2, [Job("A", 5, 8, 1), Job("B", 0, 10, 1)])
    trace = Trace(instance, Control(), pruned=False)
    states, call = States(instance, trace.recurrence), Call(1, (6,), (9,))
    assert states.solver.value(call) == 0 < best_that_fits(states.solver, call)
    returned = trace.steps_of(call)[-1]
    for text in (
        states.sides_text(trace.root, (4,)),
        Narrator(states, trace).sentence(returned, [call], trace.events_of(call)),
    ):
        assert "at a time of 𝒯" in text and "cannot" not in text


def test_a_name_has_one_set_of_dates_in_the_lesson():
    jobs = {job for example in COURSE["dp"].examples for job in example.value.jobs}
    assert len({job.name for job in jobs}) == len(jobs)


def test_the_traceback_ends_in_the_optimum():
    assert "complete, and earns 9. Left out: F." in text_of(
        open_page("dp", stage="traceback", choice=3)
    )


def test_a_stage_takes_the_readers_instance_if_that_shows_its_point():
    own = Instance.from_triples(1, 2, [(0, 6, 1), (4, 7, 1), (1, 8, 1)])
    for stage in ("plan", "swap", "split", "recurrence"):
        assert "J3" in (text := text_of(open_page("dp", own, stage=stage)))
        assert "not your instance" not in text
        assert "not your instance: it needs one" in text_of(
            open_page("dp", ONE_MUST_GO, stage=stage)
        )


@pytest.mark.parametrize("machines", [1, 2])
def test_two_jobs_are_enough_for_a_state_by_hand(machines):
    own = Instance.from_triples(machines, 2, [(0, 4, 1), (1, 5, 2)])
    for stage in ("one-state", "your-turn"):
        assert "not your instance" not in text_of(open_page("dp", own, stage=stage))


def test_a_large_instance_gets_the_pruned_run_or_the_example():
    app = open_page("dp", generate(40, 2, 4, seed=1, longest_window=3), stage="run")
    assert "has 40 jobs" in text_of(app) and "the example “A short run”" in text_of(app)
    assert "so this is the pruned run" in text_of(click(app, "Cut it to its first 12 jobs"))


def test_a_job_that_earns_nothing_is_named_before_another_is_called_due_last():
    jobs = [*examples.ONE_MACHINE.jobs, Job("Z", 0, 30, 0)]
    app = open_page("dp", examples.ONE_MACHINE.with_jobs(jobs), stage="swap")
    assert "earns nothing: Z." in text_of(app).partition("is due last")[0]


def test_the_listed_times_hold_every_candidate():
    jobs = [(5, 12, 3), (39, 44, 2), (6, 11, 0), (3, 8, 4), (2, 7, 1)]
    instance = Instance.from_triples(2, 5, jobs)
    assert ", 39, 44, and times after 44}" in States(instance).times_text(instance)

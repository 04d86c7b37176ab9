from tardyviz import HittingSet, Instance, Job, Reduction, generate, solve
from tardyviz.figures.base import name_label
from tardyviz.figures.gadget import gadget, slot_schedule
from tardyviz.figures.offsets import offset_staircase
from tardyviz.figures.timeline import timeline
from tardyviz.model import Placement
from tardyviz.model.examples import TOO_MUCH_WORK
from tardyviz.reduction import Gadget
from tardyviz.reduction.drift import find_cheat
from tardyviz.reduction.examples import FIGURE_1
from tardyviz.reduction.solutions import encode, offsets_of
from tardyviz.solvers import Control
from tests.support import validated

ONE_ROUND = Reduction(FIGURE_1, 2, rounds=1)


def bars(trace):
    return [
        (row, start, start + length)
        for row, start, length in zip(trace.y, trace.base, trace.x, strict=True)
    ]


def trace_named(figure, name):
    return next(trace for trace in validated(figure).data if trace.name == name)


def test_figure_1_has_the_windows_of_table_1():
    windows, jobs = validated(gadget(ONE_ROUND, range(3), 3)).data
    assert set(jobs.x) == {12} and jobs.base == windows.base
    assert bars(windows) == [
        (0, 0, 12), (1, 1, 13), (2, 2, 14), (6, 0, 18),
        (2, 14, 26), (3, 15, 27), (4, 16, 28), (7, 12, 30),
        (0, 24, 36), (4, 28, 40), (5, 29, 41), (6, 24, 42),
    ]  # fmt: skip


def test_figure_2_keeps_u1_and_u3():
    trace = trace_named(slot_schedule(ONE_ROUND, encode(ONE_ROUND, [0, 2]), range(3)), "early")
    assert sorted(zip(trace.y, trace.base, trace.text, strict=True)) == [
        (1, 0, "u1"), (1, 12, name_label("dummy")), (1, 24, "u1"),
        (2, 2, "u3"), (2, 14, "u3"), (2, 26, name_label("dummy")),
    ]  # fmt: skip


def test_a_missed_set_is_an_empty_slot():
    figure = validated(slot_schedule(ONE_ROUND, encode(ONE_ROUND, [0, 1]), range(3)))
    assert bars(next(trace for trace in figure.data if trace.text == "✗ empty")) == [(2, 13, 25)]


def test_figure_3_is_optimal_while_a_machine_drifts():
    placements = find_cheat(ONE_ROUND, control=Control()).placements
    assert (
        len(trace_named(slot_schedule(ONE_ROUND, placements, range(3)), "early").x)
        == solve(ONE_ROUND.instance).early_weight
    )
    stairs = [
        trace.y
        for trace in validated(offset_staircase(ONE_ROUND, offsets_of(ONE_ROUND, placements))).data
        if trace.name.startswith("machine")
    ]
    assert all(list(heights) == sorted(heights) for heights in stairs)
    assert any(heights[0] < heights[-1] for heights in stairs)


def test_the_staircase_ends_at_the_last_element_and_marks_drifts_and_empty_slots():
    figure = offset_staircase(ONE_ROUND, [[0, 2, 5], [3, None, 0]])
    assert validated(figure).layout.yaxis.tickvals == (0, 1, 2, 3, 4, 5)
    assert trace_named(figure, "drift").x == (1, 2)
    assert trace_named(figure, "empty place").x == (1.5,)


def test_an_altered_gadget_is_drawn_from_its_own_jobs():
    design = Gadget(length="U", element_slack="1", dummies="k", dummy_slack="0")
    single = Reduction(HittingSet.of(["ab"]), 1, 1, gadget=design)
    windows, jobs = validated(gadget(single, range(1), 1)).data
    assert bars(windows) == [(0, 0, 3), (1, 1, 4), (2, 0, 2)]
    assert set(jobs.x) == {2}
    _, of_b, dummy = single.instance.jobs
    for job, start, text in ((of_b, 2, "b"), (dummy, 0, "dummy")):
        figure = slot_schedule(single, [Placement(job, 1, start, start + 2)], range(1))
        assert trace_named(figure, "early").text == (name_label(text),)


def test_the_timeline_draws_every_job_and_hatches_the_tardy():
    schedule = solve(TOO_MUCH_WORK).schedule
    figure = timeline(TOO_MUCH_WORK, schedule, windows=False)
    for name, placements in (("early", schedule.early), ("tardy", schedule.tardy)):
        assert sorted(bars(trace_named(figure, name))) == sorted(
            (p.machine, p.start, p.end) for p in placements
        )
    assert trace_named(figure, "tardy").marker.pattern.shape == "/"


def test_a_timeline_says_what_it_leaves_out():
    figure = validated(timeline(generate(100, 5, 17, seed=1)))
    assert "24 of 100 windows" in figure.layout.xaxis.title.text


def test_names_stay_text_in_labels_and_hovers():
    instance = Instance(1, 2, [Job("<a href='x'>$y$", 0, 2)])
    figure = timeline(instance, solve(instance).schedule)
    trace = trace_named(figure, "early")
    for text in (*trace.hovertext, trace.text[0], validated(figure).layout.yaxis.ticktext[0]):
        assert "&lt;a" in text
        assert "<a" not in text and "$" not in text

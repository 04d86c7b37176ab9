from tardyviz import Instance, Job, Reduction, solve
from tardyviz.figures.gadget import gadget, slot_schedule
from tardyviz.figures.offsets import offset_staircase
from tardyviz.figures.timeline import timeline
from tardyviz.model.examples import TOO_MUCH_WORK
from tardyviz.model.generators import FAMILIES, generate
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
    (trace,) = validated(gadget(ONE_ROUND, range(3), 3)).data
    assert bars(trace) == [
        (0, 0, 12), (1, 1, 13), (2, 2, 14), (6, 0, 18),
        (2, 14, 26), (3, 15, 27), (4, 16, 28), (7, 12, 30),
        (0, 24, 36), (4, 28, 40), (5, 29, 41), (6, 24, 42),
    ]  # fmt: skip


def test_figure_2_keeps_u1_and_u3():
    trace = trace_named(slot_schedule(ONE_ROUND, encode(ONE_ROUND, [0, 2]), range(3)), "early")
    assert sorted(zip(trace.y, trace.base, trace.text, strict=True)) == [
        (1, 0, "u1"), (1, 12, "dummy"), (1, 24, "u1"),
        (2, 2, "u3"), (2, 14, "u3"), (2, 26, "dummy"),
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
    ]
    assert all(list(heights) == sorted(heights) for heights in stairs)
    assert any(heights[0] < heights[-1] for heights in stairs)


def test_the_timeline_draws_every_job_and_hatches_the_tardy():
    schedule = solve(TOO_MUCH_WORK).schedule
    figure = timeline(TOO_MUCH_WORK, schedule, windows=False)
    for name, placements in (("early", schedule.early), ("tardy", schedule.tardy)):
        assert sorted(bars(trace_named(figure, name))) == sorted(
            (p.machine, p.start, p.end) for p in placements
        )
    assert trace_named(figure, "tardy").marker.pattern.shape == "/"


def test_a_timeline_says_what_it_leaves_out():
    figure = validated(timeline(generate(FAMILIES["tight"], 100, 1)))
    assert "24 of 100 windows" in figure.layout.xaxis.title.text


def test_names_stay_text_in_labels_and_hovers():
    instance = Instance(1, 2, [Job("<a href='x'>$y$", 0, 2)])
    figure = timeline(instance, solve(instance).schedule)
    trace = trace_named(figure, "early")
    for text in (*trace.hovertext, trace.text[0], validated(figure).layout.yaxis.ticktext[0]):
        assert "&lt;a" in text
        assert "<a" not in text and "$" not in text

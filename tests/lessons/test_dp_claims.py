"""The lesson's general sentences, and the stages that search an instance, on random instances."""

import random
from itertools import combinations, product

import pytest

from tardyviz import Instance, relevant_start_times
from tardyviz.document.computing import DirectHost
from tardyviz.document.page import Page
from tardyviz.lessons.course import tab_at
from tardyviz.lessons.dp import equal_lengths, examples, hand_states, one_state, plan, your_turn
from tardyviz.lessons.dp.figures.inner_room import inner_room
from tardyviz.lessons.dp.more_machines import border_after_trades
from tardyviz.lessons.dp.nesting import best_in_order, between_two_jobs, rooms
from tardyviz.lessons.dp.states import States
from tardyviz.lessons.dp.unequal import faults, stretched, weight_of
from tardyviz.model.checker import broken_rules
from tardyviz.solvers.dp.plain import StateTable, traceback
from tardyviz.solvers.dp.profiles import (
    after_start,
    bound_exponents,
    broken_profile_rules,
    count_profiles,
    machines_at,
    precedes,
    times_within,
)
from tardyviz.solvers.dp.recurrence import Call
from tests.support import exhaustive_optimum, open_page, page_text

SHAPES = list(product([1, 2, 3], [1, 3]))


def instances(machines, length, count, most_jobs=6):
    for seed in range(count):
        rng = random.Random(seed)
        releases = [rng.randint(0, 2 * length) for _ in range(rng.randint(3, most_jobs))]
        triples = [
            (r, r + length + rng.randint(0, 2 * length), rng.randint(1, 5)) for r in releases
        ]
        yield Instance.from_triples(machines, length, triples)


@pytest.mark.parametrize(("machines", "length"), SHAPES)
def test_in_every_room_of_a_best_schedule_the_border_is_tried_and_the_window_is_right(
    machines, length
):
    late_starts = Instance.from_triples(machines, length, [(11, 15, 1), (7, 21, 1), (5, 19, 1)])
    for instance in (late_starts, *instances(machines, length, 15)):
        states = States(instance)
        solver, schedule = states.solver, best_in_order(states)
        assert not list(broken_rules(instance, schedule, complete=False))
        assert weight_of(schedule) == exhaustive_optimum(instance)
        for room in rooms(states, schedule):
            a, x, b = (tuple(sorted(border)) for border in (room.a, room.x, room.b))
            assert x[0] == schedule[room.middle].start and x[-1] <= x[0] + length
            assert set(x) <= set(solver.times)
            assert precedes(a, x) and precedes(after_start(x, length), b)
            members = states.jobs(Call(solver.jobs.index(schedule[room.middle].job) + 1, a, b))
            assert [i for i, item in enumerate(schedule) if item.job in members] == [*room.inside]
        border = border_after_trades(states)
        assert len(border) == solver.machines
        assert set(broken_profile_rules(border, solver.times, length)) <= {"times"}


@pytest.mark.parametrize(("machines", "length"), SHAPES)
def test_a_state_of_the_readers_own_is_worked_and_marked(machines, length):
    page, drawn = Page(tab_at("dp"), DirectHost()), instances(machines, length, 4, 4)
    usable = [each for each in drawn if not hand_states.obstacle(page, each)]
    assert usable
    for instance in usable:
        states, call = States(instance), hand_states.worked_state(instance)
        rows, winner = states.all_rows(call)
        assert rows[winner][-1] == str(states.solver.value(call))
        assert len(one_state.worked(instance)[1]) == 7 + len(rows)
        second = hand_states.second_state(instance)
        candidates = list(states.solver.candidates(*second))
        assert second != call
        assert your_turn.mark_candidates(states, second, " and ".join(map(str, candidates)))[0]
        assert not your_turn.mark_candidates(states, second, str(candidates[1:]))[0]


@pytest.mark.parametrize("length", [1, 3])
def test_with_equal_lengths_no_trade_breaks_and_the_split_loses_nothing(length):
    traded = 0
    for instance in instances(1, length, 150, 5):
        ordered = States(instance).ordered
        found = stretched(ordered, length)
        assert found.split_weight == weight_of(found.best) == exhaustive_optimum(instance)
        if found.traded:
            traded += 1
            assert faults(found.traded, ordered.jobs[-1]) == (False, [])
    assert traded > 3


def test_a_stretched_job_breaks_the_swap_and_the_split():
    assert "The trade works" in page_text(open_page("dp", stage="equal-lengths"))
    text = page_text(open_page("dp", stage="equal-lengths", length=4, moved="[2,7,9]"))
    assert (
        "Z is tardy. The best schedule, before the trade, earns 3" in text and "more than 2" in text
    )
    assert "All are early" in text


def test_the_partition_has_an_answer_that_is_not_given_away():
    numbers = equal_lengths.PARTITION
    assert any(2 * sum(some) == sum(numbers) for some in combinations(numbers, 3))
    assert "All are early" not in page_text(open_page("dp", stage="equal-lengths"))


def test_two_beginnings_end_together_and_have_different_futures():
    found = [
        (each, ways)
        for length in (1, 3)
        for each in (examples.ONE_MACHINE, *instances(1, length, 8, 4))
        if (ways := plan.look_alikes(each))
    ]
    assert len(found) > 6
    for instance, (one, other) in found:
        assert one[-1].end == other[-1].end
        futures = (plan.to_come(instance, way) for way in (one, other))
        assert len({sum(job.weight for job in jobs) for jobs in futures}) == 2


@pytest.mark.parametrize(("machines", "length"), [*SHAPES, (4, 20)])
def test_every_count_of_the_profiles_is_a_bound(machines, length):
    for instance in instances(machines, length, 20):
        times, dates = relevant_start_times(instance), len({job.release for job in instance.jobs})
        assert all(len(times_within(first, times, length)) <= dates + 1 for first in times)
        bounds = [len(times) ** machines]
        for few in (length, dates):
            bounds += [len(times) * (few + 1) ** (machines - 1)]
            bounds += [len(times) * (machines + 1) ** (few + 1)]
        assert count_profiles(times, machines, length) <= min(bounds)


def fits(starts, a, b, length):
    ends = [start + length for start in starts]
    return all(
        sum(start <= time < start + length for start in starts) <= machines_at(time, a, b)
        for time in (*starts, *ends, *a, *b)
    )


def most_earned(jobs, a, b, length, times):
    choices = [[None, *(t for t in times if job.release <= t <= job.due - length)] for job in jobs]
    return max(
        sum(job.weight for job, start in zip(jobs, starts, strict=True) if start is not None)
        for starts in product(*choices)
        if fits([start for start in starts if start is not None], a, b, length)
    )


@pytest.mark.parametrize(("machines", "length"), [(1, 1), (1, 3), (2, 2), (2, 4), (3, 4)])
def test_in_every_state_w_is_earned_and_misses_only_starts_or_ends_outside_the_times(
    machines, length
):
    gaps = Instance.from_triples(machines, length, [(0, 2, 1), (5, 8, 1), (5, 8, 1)])
    for instance in (gaps, *instances(machines, length, 4, 3)):
        table = StateTable(instance)
        times, count = table.times, len(table.jobs)
        assert table.W(*table.whole) == exhaustive_optimum(instance)
        profiles = [x for start in times for x, _ in table.profiles(start)]
        for a, b in product(profiles, repeat=2):
            if not precedes(a, b):
                continue
            jobs = [job for job in table.jobs if a[-1] - length <= job.release < b[0]]
            value, starts = table.W(count, a, b), traceback(table, count, a, b)
            assert set(starts) <= set(jobs) and fits(list(starts.values()), a, b, length)
            assert all(job.release <= start <= job.due - length for job, start in starts.items())
            assert sum(job.weight for job in starts) == value
            tried = [t for t in times if machines == 1 or t + length in times]
            assert value >= most_earned(jobs, a, b, length, tried)


def test_on_two_machines_w_is_not_the_most_that_starts_in_the_times_allow():
    table = StateTable(Instance.from_triples(2, 2, [(0, 2, 1), (5, 8, 1), (5, 8, 1)]))
    assert table.W(3, (6, 6), (9, 9)) == 1
    assert most_earned(table.jobs[1:], (6, 6), (9, 9), 2, table.times) == 2


@pytest.mark.parametrize(("machines", "length"), SHAPES)
def test_a_release_window_ends_at_a_neighbours_start_or_shuts_no_job_out(machines, length):
    for instance in instances(machines, length, 15):
        schedule = best_in_order(states := States(instance))
        releases = [job.release for job in states.solver.jobs]
        for room in rooms(states, schedule):
            low, high, inside = max(room.a) - length, min(room.b), room.inside
            assert low == schedule[inside.start - 1].start if inside.start else low < 0
            if inside.stop < len(schedule):
                assert high == schedule[inside.stop].start
            else:
                assert high > max(releases)


def test_inner_rooms_opens_between_two_jobs_whose_starts_bound_the_drawn_window():
    schedule = best_in_order(states := States(examples.TWO_MACHINES))
    room = between_two_jobs(rooms(states, schedule))
    figure = inner_room(states.ordered, schedule, room, window=True, split=False)
    (line,) = (trace for trace in figure["data"] if trace.get("meta") == "release window")
    assert line["x"] == [max(room.a) - states.length, min(room.b)]
    assert "Two jobs make the room" in page_text(open_page("dp", stage="inner-rooms"))


@pytest.mark.parametrize(("machines", "length"), [(2, 1), (2, 30), (3, 7), (4, 50)])
def test_the_first_bound_is_below_the_second_only_for_jobs_longer_than_the_times_are_many(
    machines, length
):
    for instance in instances(machines, length, 20):
        times = len(relevant_start_times(instance))
        first, second, _ = bound_exponents(times, machines, length)
        assert (first < second - 1e-9) == (length + 1 > times)
        *others, third = bound_exponents(times, 10_000, length)
        assert third < min(others)


def test_times_without_a_gap_come_with_some_that_have_gaps():
    assert "give only 0, 25, 60, 85, 120 and 145" in page_text(open_page("dp", stage="split"))
    sparse = Instance.from_triples(1, 5, [(0, 9, 1), (6, 16, 1), (0, 20, 1)])
    text = page_text(open_page("dp", sparse, stage="split"))
    assert "𝒯 = {0, 5, 6, 10" in text and "no gap" not in text

"""The lesson's general sentences, and the stages that search an instance, on random instances."""

import random
from itertools import combinations, product

import pytest

from tardyviz import Instance, relevant_start_times
from tardyviz.document import Page
from tardyviz.document.computing import DirectHost
from tardyviz.lessons.course import tab_at
from tardyviz.lessons.dp import equal_lengths, examples, hand_states, one_state, plan, your_turn
from tardyviz.lessons.dp.more_machines import border_after_trades
from tardyviz.lessons.dp.nesting import best_in_order, rooms
from tardyviz.lessons.dp.states import States
from tardyviz.lessons.dp.unequal import faults, stretched, weight_of
from tardyviz.model.checker import broken_rules
from tardyviz.solvers.dp.profiles import (
    after_start,
    broken_profile_rules,
    count_profiles,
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

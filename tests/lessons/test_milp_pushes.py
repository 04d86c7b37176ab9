"""The lesson's argument for integrality, in exact fractions on seeded random instances."""

import random
from collections import Counter
from fractions import Fraction

import pytest

from tardyviz import Instance
from tardyviz.lessons.milp.examples import HALF_MACHINES, SPLIT_JOBS, SPLIT_SHARES, SPLIT_TYPES
from tardyviz.lessons.milp.inspection import inspect_model
from tardyviz.lessons.milp.pushes import overfull, pushes, split_pairs
from tardyviz.lessons.milp.shares import lanes_of, slot_counts, solve_relaxation
from tardyviz.lessons.milp.splitting import split_solution
from tardyviz.solvers import Control
from tardyviz.solvers.milp.machine_types import all_types
from tests.support import exhaustive_optimum


def random_case(seed, most_jobs=7):
    """An instance, a type for each machine, and their slots."""
    draw = random.Random(seed)
    length, triples = draw.randint(1, 3), []
    for _ in range(draw.randint(1, most_jobs)):
        release = draw.choice((0, 1, 4))
        triples.append((release, release + length + draw.randint(0, 6), draw.randint(1, 3)))
    instance = Instance.from_triples(draw.randint(1, 3), length, triples)
    kinds = draw.choices(list(all_types(instance))[1:], k=instance.machines)
    return instance, kinds, slot_counts(instance, kinds)


def starts(instance, slots, position):
    job = instance.jobs[position]
    return [time for time in slots if job.release <= time <= job.due - instance.processing_time]


def any_split(instance, slots, seed):
    draw = random.Random(seed)
    pairs = [(j, time) for j in range(len(instance.jobs)) for time in starts(instance, slots, j)]
    job_room, time_room, shares = [1] * len(instance.jobs), dict(slots), {}
    for job, time in draw.sample(pairs, len(pairs)):
        wanted = Fraction(draw.randint(0, 7), draw.choice((7, 10, 12)))
        shares[job, time] = share = min(wanted, job_room[job], time_room[time])
        job_room[job] -= share
        time_room[time] -= share
    return shares


def whole_assignments(instance, slots):
    found = [()]
    for job in range(len(instance.jobs)):
        found += [
            (*pairs, (job, time))
            for pairs in found
            for time in starts(instance, slots, job)
            if sum(at == time for _, at in pairs) < slots[time]
        ]
    return found


def checked_value(instance, slots, shares):
    """The value of shares that keep the rows (3) and (4) and the windows."""
    by_job, by_time = Counter(), Counter()
    for (job, time), share in shares.items():
        assert isinstance(share, int | Fraction) and share >= 0
        assert time in starts(instance, slots, job)
        by_job[job] += share
        by_time[time] += share
    assert all(total <= 1 for total in by_job.values())
    assert all(total <= slots[time] for time, total in by_time.items())
    return sum(instance.jobs[job].weight * total for job, total in by_job.items())


def shape(push):
    return "cycle" if push.is_cycle else "-".join(sorted((push.walk[0][0], push.walk[-1][0])))


def gains(instance, slots, shares):
    """Each push's shape and gain, having checked what the lesson says of it."""
    found = []
    for push in pushes(instance, shares):
        gain = checked_value(instance, slots, push.after) - checked_value(instance, slots, shares)
        assert push.before == shares and push.epsilon > 0 and gain == push.slope * push.epsilon
        assert set(split_pairs(push.after)) < set(split_pairs(shares))
        assert set(push.signs) <= set(split_pairs(shares))
        back = push.reversed()
        loss = checked_value(instance, slots, shares) - checked_value(instance, slots, back.after)
        assert back.epsilon > 0 and loss == push.slope * back.epsilon
        assert not any(overfull(slots, push.after))
        if not push.is_cycle:
            for kind, index in (push.walk[0], push.walk[-1]):
                assert [pair[kind == "time"] for pair in split_pairs(shares)].count(index) == 1
        found.append((shape(push), gain))
        shares = push.after
    assert set(shares.values()) <= {0, 1}
    return found


def test_a_push_keeps_the_rows_and_never_loses():
    found = []
    for seed in range(200):
        instance, _, slots = random_case(seed)
        found += gains(instance, slots, any_split(instance, slots, seed))
    assert min(gain for _, gain in found) == 0 < max(gain for _, gain in found)
    assert {kind for kind, _ in found} == {"cycle", "job-job", "job-time", "time-time"}


def test_a_best_solution_is_split_whenever_one_can_be():
    outcomes = Counter()
    for seed in range(300):
        instance, _, slots = random_case(seed, most_jobs=4)
        weights = {
            pairs: sum(instance.jobs[job].weight for job, _ in pairs)
            for pairs in whole_assignments(instance, slots)
        }
        most = max(weights.values())
        if not most:
            continue
        best = [pairs for pairs, weight in weights.items() if weight == most]
        split = split_solution(instance, slots)
        value = checked_value(instance, slots, split.shares)
        assert split.is_best == (len(best) > 1) == (value == most) and split_pairs(split.shares)
        assert value + sum(gain for _, gain in gains(instance, slots, split.shares)) <= most
        if not split.trades:
            tardy = set(range(len(instance.jobs))) - set(dict(best[0]))
            assert len(best) == 1 and not any(starts(instance, slots, job) for job in tardy)
        outcomes[split.is_best, split.trades] += 1
    assert set(outcomes) == {(True, True), (False, True), (False, False)}


def test_each_share_has_one_1_in_the_rows_3_and_one_in_the_rows_4():
    view = inspect_model(SPLIT_JOBS, control=Control())
    for family in (3, 4):
        shares = [term for row in view.rows[family] for term in row.terms if term[0][0] == "job"]
        assert len(shares) == len(dict(shares)) == view.column_counts[2]
        assert {factor for _, factor in shares} == {1}


def test_the_example_is_optimal_and_shows_a_cycle_and_two_paths():
    slots = slot_counts(SPLIT_JOBS, SPLIT_TYPES)
    assert checked_value(SPLIT_JOBS, slots, SPLIT_SHARES) == exhaustive_optimum(SPLIT_JOBS)
    assert gains(SPLIT_JOBS, slots, SPLIT_SHARES) == [
        ("cycle", 0),
        ("job-job", 0),
        ("time-time", 0),
    ]


@pytest.mark.parametrize("instance", [HALF_MACHINES, *(random_case(seed)[0] for seed in range(12))])
def test_the_drawn_fractional_solution_is_the_solvers(instance):
    relaxed = solve_relaxation(instance, control=Control())
    slots, drawn = Counter(), Counter()
    for lane in lanes_of(instance, relaxed.machines, relaxed.shares):
        for time, pieces in lane.pieces.items():
            assert sum(share for _, share in pieces) <= lane.machines
            slots[time] += lane.machines
            for job, share in pieces:
                drawn[job, time] += share
    assert drawn == relaxed.shares and sum(relaxed.machines.values()) <= instance.machines
    assert checked_value(instance, slots, drawn) == pytest.approx(relaxed.value)

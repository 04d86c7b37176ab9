"""W(k, a, b) means what the lesson says: the most weight that fits between a and b, by counting."""

import random
from itertools import product

import pytest

from tardyviz import Instance
from tardyviz.solvers import Control
from tardyviz.solvers.dp.plain_run import PlainRun
from tardyviz.solvers.dp.profiles import machines_at, precedes, profiles_from
from tardyviz.solvers.dp.recurrence import Call, Recurrence


def best_that_fits(solver, call):
    """Tries every whole start, in 𝒯 or not."""
    (k, a, b), p = call, solver.length
    jobs = [job for job in solver.jobs[:k] if a[-1] - p <= job.release < b[0]]

    def best(jobs, free):
        if not jobs:
            return 0
        job, *rest = jobs
        found = best(rest, free)
        for start in range(job.release, min(job.due, b[-1]) - p + 1):
            left = [count - (start <= time < start + p) for time, count in enumerate(free)]
            if min(left) >= 0:
                found = max(found, job.weight + best(rest, left))
        return found

    return best(jobs, [machines_at(time, a, b) for time in range(b[-1])])


def random_case(seed, machines, slack=1, most_jobs=5):
    rng = random.Random(seed)
    p = rng.randint(1, 4)
    releases = [rng.randint(0, 2 * p) for _ in range(rng.randint(3, most_jobs))]
    triples = [(r, r + p + rng.randint(0, slack * p + 1), rng.randint(1, 9)) for r in releases]
    return rng, Instance.from_triples(machines, p, triples)


def all_profiles(solver):
    times, machines, p = solver.times, solver.machines, solver.length
    return [x for time in times for x in profiles_from(time, times, machines, p)]


def all_rooms(solver):
    return [(a, b) for a, b in product(all_profiles(solver), repeat=2) if precedes(a, b)]


@pytest.mark.parametrize("machines", [1, 2, 3])
def test_with_short_windows_the_value_of_any_state_is_the_best_weight_that_fits(machines):
    earning = 0
    for seed in range(40):
        rng, instance = random_case(seed, machines)
        solver = Recurrence(instance, Control())
        for a, b in rng.choices(all_rooms(solver), k=40):
            call = Call(rng.randint(2, len(solver.jobs)), a, b)
            assert solver.value(call) == best_that_fits(solver, call), (instance, call)
            earning += solver.value(call) > 0
    assert earning > 300


@pytest.mark.parametrize("machines", [1, 2])
def test_so_is_every_value_of_the_plain_run(machines):
    for seed in range(15):
        rng, instance = random_case(seed, machines)
        run = PlainRun(instance, Control())
        for call in rng.choices(list(run.memo), k=30):
            assert run.memo[call] == best_that_fits(run, call), (instance, call)


def test_a_state_beyond_the_last_start_times_can_be_too_low_but_the_optimum_is_not():
    """The late jobs would run at 6 and 8, but 0 + 4p is not in 𝒯 when n = 3."""
    solver = Recurrence(Instance.from_triples(1, 2, [(0, 2, 1), (5, 10, 1), (5, 10, 1)]), Control())
    late = Call(3, (6,), (11,))
    assert (solver.value(late), best_that_fits(solver, late)) == (1, 2)
    assert solver.value(solver.root) == best_that_fits(solver, solver.root) == 3


@pytest.mark.parametrize("machines", [1, 2])
def test_with_long_windows_a_state_is_exact_if_it_closes_before_the_start_times_run_out(machines):
    exact = 0
    for seed in range(60):
        rng, instance = random_case(seed, machines, slack=5, most_jobs=3)
        solver = Recurrence(instance, Control())
        running_out = min(job.release for job in solver.jobs) + 4 * solver.length
        for a, b in rng.choices(all_rooms(solver), k=20):
            value, best = solver.value(Call(3, a, b)), best_that_fits(solver, Call(3, a, b))
            assert value == best if b[-1] < running_out else value <= best, (instance, a, b)
            exact += b[-1] < running_out and best > 0
    assert exact > 100


def test_the_counts_of_the_sides_and_the_job_add_up_and_are_never_negative():
    rng, instance = random_case(0, 3)
    solver = Recurrence(instance, Control())
    times, p, splits = range(solver.times[-1] + 1), solver.length, 0
    for _ in range(200):
        a, b = rng.choices(all_profiles(solver), k=2)
        assert precedes(a, b) == all(machines_at(time, a, b) >= 0 for time in times)
        for x in solver.candidates(len(solver.jobs), a, b):
            splits += 1
            for time in times:
                sides = [machines_at(time, *side[1:]) for side in Call(1, a, b).sides(x, p)]
                assert min(sides) >= 0
                assert sum(sides) + (x[0] <= time < x[0] + p) == machines_at(time, a, b)
    assert splits > 50

import random
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings, strategies

from benchmarks.cases import cases
from benchmarks.peers import highs
from benchmarks.planted import planted
from tardyviz import Instance, Job, Schedule, check_schedule, solve
from tardyviz.model.generators import FAMILIES, Family, generate
from tardyviz.solvers import Control, kernels
from tardyviz.solvers.arrays import JobArrays
from tardyviz.solvers.start_times import Grid, usable_start_times
from tardyviz.solvers.sweep import branching, passes, search, thinning
from tardyviz.solvers.sweep.first_guess import lockstep, round_flow
from tardyviz.solvers.sweep.prices import evaluate_prices, start_losses
from tardyviz.solvers.sweep.relaxation import Relaxation
from tardyviz.solvers.sweep.splitting import split
from tests.support import exhaustive_optimum, small_instances

pytestmark = pytest.mark.usefixtures("compiled")
CONTESTS = small_instances(most_jobs=7, lengths=(2, 4)).filter(lambda instance: instance.contenders)


@pytest.mark.parametrize(
    ("name", "optimum"),
    {
        "tight-50": 2791,
        "tight-200": 9456,
        "tight-1000": 44035,
        "few-2000": 81239,
        "fig1-k2": 66,
        "hs10-k2": 444,
        "hs10-k3": 1000,
        "hs10-k4": 1776,
        "nested-200": 171740,
        "nested-300": 287583,
    }.items(),
)
def test_benchmark_cases_with_known_optima(name, optimum):
    result = solve(cases(0)[name].build())
    assert (result.status, result.early_weight) == ("optimal", optimum)


@settings(max_examples=300)
@given(CONTESTS, strategies.randoms(use_true_random=True), strategies.integers(-3, 3))
def test_a_pass_is_exact_under_any_prices_and_target(instance, chance, distance):
    jobs = JobArrays.of(instance)
    grid = Grid.over(jobs, usable_start_times(jobs, 1000))
    prices = evaluate_prices(
        jobs, grid, np.array([chance.uniform(-1, weight + 1) for weight in jobs.weight])
    )
    optimum = exhaustive_optimum(instance) // jobs.weight_unit
    target = optimum + distance
    finding = passes.run_pass(
        passes.build_tables(jobs, grid, prices), grid, target, Control(), budget=10_000
    )
    check_schedule(instance, Schedule.from_starts(instance, jobs.by_position(finding.starts)))
    assert prices.bound >= optimum
    if target <= optimum:
        assert jobs.weight_of(finding.starts) == finding.bound == optimum
    else:
        assert optimum <= finding.bound < target


@given(CONTESTS, strategies.randoms(use_true_random=True))
def test_the_starts_without_loss_hold_a_best_chain(instance, chance):
    jobs = JobArrays.of(instance)
    grid = Grid.over(jobs, usable_start_times(jobs, 1000))
    wanted = np.array([chance.uniform(0, weight) for weight in jobs.weight])
    prices = evaluate_prices(jobs, grid, wanted)
    starts, losses = start_losses(grid, prices)
    thin = Grid.over(jobs, grid.times[starts[losses == 0]])
    assert evaluate_prices(jobs, thin, wanted).total == prices.total


@given(CONTESTS, strategies.randoms(use_true_random=True))
def test_first_guesses_are_feasible_even_from_nonsense(instance, chance):
    jobs = JobArrays.of(instance)
    times = usable_start_times(jobs, 1000)
    starts, bound = lockstep(jobs)
    assert bound * jobs.weight_unit >= exhaustive_optimum(instance)
    flow = np.array([chance.uniform(0, 3) for _ in times])
    for guess in (starts, round_flow(jobs, times, flow, 0.5)):
        schedule = Schedule.from_starts(instance, jobs.by_position(guess))
        check_schedule(instance, schedule)
        assert schedule.early_weight >= jobs.weight_of(guess) * jobs.weight_unit


@pytest.mark.parametrize("seed", range(24))
def test_agreement_with_highs_at_30_to_80_jobs(seed, monkeypatch):
    monkeypatch.setattr(search, "_SMALL_JOBS", 0)
    chance = random.Random(seed)
    family = Family(
        "", chance.randint(1, 5), chance.choice([3, 5, 9, 60]), chance.choice([2, 3, 8])
    )
    instance = generate(
        family,
        chance.randint(30, 80 if family.processing_time < 60 else 40),
        seed,
        chance.choice([1.1, 2]),
    )
    ours, theirs = solve(instance), solve(instance, "time-indexed")
    assert (
        (ours.status, ours.early_weight)
        == ("optimal", theirs.early_weight)
        == (theirs.status, ours.bound)
    )


def test_a_fine_grid_and_more_than_one_word_of_open_jobs():
    fine = generate(FAMILIES["fine"], 500, 1)
    assert (solve(fine).status, solve(fine).early_weight) == ("optimal", 22865)
    jobs = JobArrays.of(generate(Family("", 1, 2, 3, dates=2), 150, 1))
    grid = Grid.over(jobs, usable_start_times(jobs, 1000))
    tables = passes.build_tables(jobs, grid, evaluate_prices(jobs, grid))
    assert tables.word.max() > 0
    finding = passes.run_pass(tables, grid, 0, Control(), budget=10**6)
    assert (
        finding.bound == solve(generate(Family("", 1, 2, 3, dates=2), 150, 1), "milp").early_weight
    )


def test_the_size_of_the_numbers_changes_nothing():
    plain = generate(FAMILIES["tight"], 300, 5)
    moved = Instance(
        plain.machines,
        plain.processing_time * 1000,
        (
            replace(job, release=job.release * 1000 + 10**9, due=job.due * 1000 + 10**9)
            for job in plain.jobs
        ),
    )
    expected = [(item.machine, item.start * 1000 + 10**9) for item in solve(plain).schedule]
    assert [(item.machine, item.start) for item in solve(moved).schedule] == expected


@settings(max_examples=30)
@given(CONTESTS)
def test_plain_and_compiled_loops_give_the_same_schedule(instance):
    fast = solve(instance, "sweep")
    with pytest.MonkeyPatch.context() as patch:
        for kernel in kernels.KERNELS:
            patch.setattr(kernel, "compiled", None)
        patch.setenv("NUMBA_DISABLE_JIT", "1")
        slow = solve(instance, "sweep")
    assert slow.schedule == fast.schedule


def test_progress_only_ever_improves():
    heard = []
    result = solve(generate(FAMILIES["tight"], 1000, 2), on_progress=heard.append)
    assert len({(each.early_weight, each.bound) for each in heard}) > 3
    assert all(a.early_weight <= b.early_weight <= b.bound <= a.bound for a, b in pairwise(heard))
    assert heard[-1].early_weight == heard[-1].bound == result.early_weight


def test_parts_are_solved_apart_and_add_up():
    part = generate(FAMILIES["tight"], 320, 3)
    copies = [
        replace(
            job,
            name=f"{job.name}.{c}",
            release=job.release + c * 10**6,
            due=job.due + c * 10**6,
            weight=2 * job.weight,
        )
        for c in range(3)
        for job in part.jobs
    ]
    whole = part.with_jobs(copies)
    optimum = 6 * solve(part).early_weight
    assert len(split(JobArrays.of(whole))) == 3
    assert solve(whole).early_weight == optimum
    assert solve(whole, target=optimum).early_weight == optimum
    assert optimum <= solve(whole, target=optimum + 1).bound < optimum + 1


def test_a_pass_that_runs_out_of_memory_proves_nothing(monkeypatch):
    monkeypatch.setattr(passes, "_MOST_QUEUE_BYTES", 1)
    jobs = JobArrays.of(generate(FAMILIES["tight"], 60, 1))
    grid = Grid.over(jobs, usable_start_times(jobs, 10_000))
    tables = passes.build_tables(jobs, grid, evaluate_prices(jobs, grid))
    assert passes.run_pass(tables, grid, 0, Control(), budget=10**6).bound is None


@pytest.mark.parametrize(
    ("family", "count", "load"),
    [(Family("", 40, 6, 2), 400, 1.2), (Family("", 25, 5, 3), 300, 1.5)],
    ids=["40 machines", "25 machines"],
)
@pytest.mark.parametrize("seed", range(2))
def test_many_machines_against_highs(family, count, load, seed):
    instance = generate(family, count, seed, load)
    result = solve(instance)
    assert (result.early_weight, result.bound) == highs(instance, 100)
    assert result.status == "optimal"


@pytest.mark.parametrize("outbid", [0.9, 3], ids=["as tuned", "far too eager"])
def test_leaving_jobs_out_of_the_relaxation_against_highs(outbid, monkeypatch):
    left_out = []

    def watched(jobs, grid, hopeful):
        left_out.append(int((~hopeful).sum()))
        return Relaxation(jobs, grid, hopeful)

    monkeypatch.setattr(search, "_SMALL_JOBS", 0)
    monkeypatch.setattr(thinning, "_FIRST_TIMES", 2)
    monkeypatch.setattr(thinning, "_OUTBID", outbid)
    monkeypatch.setattr(thinning, "Relaxation", watched)
    for seed in range(4):
        instance = generate(Family("", 4, 20, 3), 100, seed, load=2)
        result = solve(instance)
        assert (result.early_weight, result.bound) == highs(instance, 100)
    assert max(left_out) > 0


@pytest.mark.parametrize("machines", [1, 4])
def test_a_plan_that_just_fits_is_found_beside_a_part_that_does_not(machines):
    fitting, crowded = planted(2000, machines, 1), generate(Family("", machines, 1000, 3), 60, 1)
    later = [
        Job(f"later {job.name}", job.release + 10**8, job.due + 10**8, job.weight)
        for job in crowded.jobs
    ]
    result = solve(fitting.with_jobs([*fitting.jobs, *later]))
    assert result.early_weight == result.bound == 2000 + solve(crowded).early_weight


@pytest.mark.parametrize(
    ("module", "limit", "named"),
    [
        (search, "_MOST_TIMES", "start times"),
        (passes, "_MOST_OPEN_JOBS", "open at once"),
        (passes, "_MOST_EXPANSIONS", "more states"),
    ],
)
def test_a_solve_that_stops_with_time_left_names_its_limit(module, limit, named, monkeypatch):
    monkeypatch.setattr(module, limit, 1)
    monkeypatch.setattr(thinning, "_MOST_LINKS", 0)
    monkeypatch.setattr(branching, "_MOST_LINKS", 0)
    result = solve(generate(FAMILIES["tight"], 200, 1))
    assert result.status == "feasible"
    assert named in result.reason and "time limit" not in result.reason

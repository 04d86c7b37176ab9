import random
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings, strategies

from benchmarks.cases import cases
from benchmarks.peers import highs
from tardyviz import Instance, Job, Schedule, check_schedule, generate, solve
from tardyviz.solvers import Control, kernels
from tardyviz.solvers.arrays import JobArrays
from tardyviz.solvers.start_times import Grid, usable_start_times
from tardyviz.solvers.sweep import branching, passes, search, thinning
from tardyviz.solvers.sweep.first_guess import lockstep, round_flow
from tardyviz.solvers.sweep.part import split
from tardyviz.solvers.sweep.prices import evaluate_prices, start_losses
from tardyviz.solvers.sweep.relaxation import LinearRelaxation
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
    machines, length = chance.randint(1, 5), chance.choice([3, 5, 9, 60])
    longest, count = chance.choice([2, 3, 8]), chance.randint(30, 80 if length < 60 else 40)
    load = chance.choice([1.1, 2])
    instance = generate(count, machines, length, seed=seed, longest_window=longest, load=load)
    ours, theirs = solve(instance), solve(instance, "time-indexed")
    assert (
        (ours.status, ours.early_weight)
        == ("optimal", theirs.early_weight)
        == (theirs.status, ours.bound)
    )


def test_a_fine_grid_and_more_than_one_word_of_open_jobs():
    fine = generate(500, 4, 3600, seed=1, family="fine")
    assert (solve(fine).status, solve(fine).early_weight) == ("optimal", 22865)
    jobs = JobArrays.of(generate(150, 1, 2, seed=1, longest_window=3, release_dates=2))
    grid = Grid.over(jobs, usable_start_times(jobs, 1000))
    tables = passes.build_tables(jobs, grid, evaluate_prices(jobs, grid))
    assert tables.word.max() > 0
    finding = passes.run_pass(tables, grid, 0, Control(), budget=10**6)
    assert (
        finding.bound
        == solve(
            generate(150, 1, 2, seed=1, longest_window=3, release_dates=2), "milp"
        ).early_weight
    )


def test_the_size_of_the_numbers_changes_nothing():
    plain = generate(300, 5, 17, seed=5)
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
    result = solve(generate(1000, 5, 17, seed=2), on_progress=heard.append)
    assert len({(each.early_weight, each.bound) for each in heard}) > 3
    assert all(a.early_weight <= b.early_weight <= b.bound <= a.bound for a, b in pairwise(heard))
    assert heard[-1].early_weight == heard[-1].bound == result.early_weight


def test_parts_are_solved_apart_and_add_up():
    part = generate(320, 5, 17, seed=3)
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
    jobs = JobArrays.of(generate(60, 5, 17, seed=1))
    grid = Grid.over(jobs, usable_start_times(jobs, 10_000))
    tables = passes.build_tables(jobs, grid, evaluate_prices(jobs, grid))
    assert passes.run_pass(tables, grid, 0, Control(), budget=10**6).bound is None


@pytest.mark.parametrize(
    ("sizes", "longest", "load"),
    [((400, 40, 6), 2, 1.2), ((300, 25, 5), 3, 1.5)],
    ids=["40 machines", "25 machines"],
)
@pytest.mark.parametrize("seed", range(2))
def test_many_machines_against_highs(sizes, longest, load, seed):
    instance = generate(*sizes, seed=seed, longest_window=longest, load=load)
    result = solve(instance)
    assert (result.early_weight, result.bound) == highs(instance, 100)
    assert result.status == "optimal"


@pytest.mark.parametrize("outbid", [0.9, 3], ids=["as tuned", "far too eager"])
def test_leaving_jobs_out_of_the_relaxation_against_highs(outbid, monkeypatch):
    left_out = []

    def watched(jobs, grid, hopeful):
        left_out.append(int((~hopeful).sum()))
        return LinearRelaxation(jobs, grid, hopeful)

    monkeypatch.setattr(search, "_SMALL_JOBS", 0)
    monkeypatch.setattr(thinning, "_FIRST_TIMES", 2)
    monkeypatch.setattr(thinning, "_OUTBID", outbid)
    monkeypatch.setattr(thinning, "LinearRelaxation", watched)
    for seed in range(4):
        instance = generate(100, 4, 20, seed=seed, longest_window=3, load=2)
        result = solve(instance)
        assert (result.early_weight, result.bound) == highs(instance, 100)
    assert max(left_out) > 0


@pytest.mark.parametrize("machines", [1, 4])
def test_a_plan_that_just_fits_is_found_beside_a_part_that_does_not(machines):
    fitting = generate(2000, machines, 1000, seed=1, family="planted")
    crowded = generate(60, machines, 1000, seed=1, longest_window=3)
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
    result = solve(generate(200, 5, 17, seed=1))
    assert result.status == "feasible"
    assert named in result.reason and "time limit" not in result.reason

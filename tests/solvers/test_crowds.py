"""What the sweep does where many jobs are open at once, each forced on alone."""

import random
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings, strategies

from benchmarks.draws import any_kind
from benchmarks.peers import highs
from tardyviz import Instance, Schedule, check_schedule, generate, solve
from tardyviz.model import transforms
from tardyviz.solvers import Control
from tardyviz.solvers.arrays import TARDY, JobArrays
from tardyviz.solvers.start_times import Grid, usable_start_times
from tardyviz.solvers.sweep import passes, search, simplex, thinning
from tardyviz.solvers.sweep.branching import Branching
from tardyviz.solvers.sweep.mirroring import MirroredPart
from tardyviz.solvers.sweep.part import InstancePart
from tardyviz.solvers.sweep.prices import Quotas, bound_under_quotas, evaluate_prices
from tests.support import exhaustive_optimum, small_instances

pytestmark = pytest.mark.usefixtures("compiled")
CONTESTS = small_instances(most_jobs=7, lengths=(2, 4)).filter(lambda instance: instance.contenders)


def laid_out(instance):
    jobs = JobArrays.of(instance)
    return InstancePart(jobs, np.full(len(jobs), TARDY)), Grid.over(
        jobs, usable_start_times(jobs, 10**5)
    )


def checked_weight(instance, part):
    schedule = Schedule.from_starts(instance, part.jobs.by_position(part.starts))
    check_schedule(instance, schedule)
    assert schedule.early_weight >= part.weight * part.jobs.weight_unit
    return part.weight * part.jobs.weight_unit


def small_draw(seed, jobs):
    kind = any_kind(seed)
    windows = ("nested", "mixed", "nests", kind.windows)[seed % 4]
    smaller = {"jobs": jobs, "machines": 1 + seed % 3, "length": min(kind.length, 5)}
    return replace(kind, windows=windows, **smaller).draw(seed)


@pytest.mark.parametrize("first_seed", range(0, 600, 200))
def test_thorough_passes_agree_with_plain_ones_in_fewer_states(first_seed):
    efforts = np.zeros(2)
    for seed in range(first_seed, first_seed + 200):
        chance = random.Random(seed)
        part, grid = laid_out(small_draw(seed, 16))
        wanted = part.jobs.weight * [chance.choice((1, 1, chance.random())) for _ in grid.first]
        tables = passes.build_tables(part.jobs, grid, evaluate_prices(part.jobs, grid, wanted))
        optimum = passes.run_pass(tables, grid, 0, Control(), budget=10**5).bound
        for target in (0, optimum, optimum + 1, optimum + part.jobs.weight.max()):
            plain, thorough = (
                passes.run_pass(tables, grid, target, Control(), budget=10**5, care=care)
                for care in (0, 3)
            )
            assert optimum <= thorough.bound <= max(optimum, target - 1), seed
            assert target > optimum or part.jobs.weight_of(thorough.starts) == optimum, seed
            efforts += plain.effort, thorough.effort
    assert efforts[1] < efforts[0]


@settings(max_examples=150)
@given(CONTESTS, strategies.randoms(use_true_random=True), strategies.sampled_from([3, 1e30]))
def test_the_two_sides_of_a_split_bound_the_optimum_under_any_advice(instance, chance, size):
    part, grid = laid_out(instance)
    index, fewer = chance.randint(1, len(grid)), chance.randint(0, len(part.jobs))
    nothing, everything = np.zeros(len(grid) + 1, int), np.full(len(grid) + 1, len(part.jobs))
    here = np.arange(len(grid) + 1) == index
    wanted = np.array([chance.uniform(-1, 3 * size) for _ in grid.first])
    sides = [
        (Quotas(nothing, np.where(here, fewer, everything)), here * chance.uniform(-1, size)),
        (Quotas(here * (fewer + 1), everything), here * chance.uniform(-size, 1)),
    ]
    bounds = [bound_under_quotas(part.jobs, grid, quotas, wanted, toll) for quotas, toll in sides]
    assert max(bounds) * part.jobs.weight_unit >= exhaustive_optimum(instance)


@pytest.mark.parametrize("weight", [1, 10**12 - 1])
def test_branching_takes_away_half_a_job(weight):
    part, grid = laid_out(Instance.from_triples(1, 2, [(0, 4, weight), (1, 3, weight + 1)]))
    bounds = [part.bound for _ in Branching(part, grid, Control()).steps(0)]
    assert bounds[0] >= weight * 3 // 2
    assert part.weight == part.bound == weight + 1


@pytest.mark.parametrize("seed", range(16))
def test_branching_alone_and_the_mirror_alone_against_highs(seed):
    instance = small_draw(seed, 30)
    optimum, bound = highs(instance, 100)
    branched, grid = laid_out(instance)
    for _ in Branching(branched, grid, Control()).steps(3):
        assert branched.bound * branched.jobs.weight_unit >= optimum
    mirrored = laid_out(instance)[0]
    mirror = MirroredPart(mirrored)
    for _ in mirror.shared(search.Search(mirror.part, Control()).steps()):
        if not mirrored.gap:
            break
    for part in (branched, mirrored):
        assert (checked_weight(instance, part), part.gap) == (optimum, 0) == (bound, 0)


@pytest.mark.parametrize(
    ("instance", "optimum"),
    [
        (generate(300, 2, 3, seed=5, family="nested"), 277601),
        (any_kind(574).draw(574), 506329),
        (any_kind(1535).draw(1535), 13694),
    ],
    ids=["by dominance", "by branching", "by branching on many machines"],
)
def test_nested_windows_are_proven_within_the_first_levels(instance, optimum, monkeypatch):
    monkeypatch.setattr(search, "_LEVELS", 2)
    result = solve(instance)
    assert (result.early_weight, result.bound) == (optimum, optimum)


@pytest.mark.parametrize("seed", [6, 17, 18, 100])
def test_huge_weights_are_proven_at_once_in_either_direction(seed, monkeypatch):
    monkeypatch.setattr(search, "_LEVELS", 1)
    instance = generate(300, 20, 30, seed=seed, family="mixed", weights=(10**12 - 9, 10**12))
    forward, backward = solve(instance), solve(transforms.mirror(instance).instance)
    assert forward.early_weight == forward.bound == backward.early_weight == backward.bound


def test_the_mirror_gets_its_turn_and_branches_where_few_jobs_are_open(monkeypatch):
    branched = []

    def watched(part, grid, control):
        branched.append(part)
        return Branching(part, grid, control)

    monkeypatch.setattr(search, "Branching", watched)
    monkeypatch.setattr(search, "can_branch", lambda grid, level: True)
    monkeypatch.setattr(search, "_LEVELS", 3)
    monkeypatch.setattr(thinning, "_MOST_LINKS", 0)
    monkeypatch.setattr(passes, "_MOST_EXPANSIONS", 1)
    monkeypatch.setattr(simplex.Simplex, "_pivot", lambda self: None)
    instance = generate(200, 5, 17, seed=1)
    part, grid = laid_out(instance)
    assert not search.is_crowded(part.jobs, grid)
    solve(instance)
    assert len(branched) == 2


def test_a_failure_of_highs_costs_only_the_branching(monkeypatch):
    monkeypatch.setattr(simplex.Simplex, "_pivot", lambda self: None)
    part, grid = laid_out(small_draw(0, 30))
    list(Branching(part, grid, Control()).steps(0))
    assert part.bound == part.jobs.weight.sum()

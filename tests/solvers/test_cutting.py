import random
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings, strategies

from benchmarks.formulas import formulas
from benchmarks.peers import highs
from tardyviz import Reduction, Schedule, check_schedule, decide, generate, solve
from tardyviz.solvers import Control
from tardyviz.solvers.arrays import TARDY, JobArrays
from tardyviz.solvers.start_times import Grid, usable_start_times
from tardyviz.solvers.sweep import cutting, passes, search
from tardyviz.solvers.sweep.cutting import Cutting
from tardyviz.solvers.sweep.part import InstancePart
from tardyviz.solvers.sweep.prices import evaluate_prices
from tardyviz.solvers.sweep.stretch import Stretch, Terms
from tests.support import exhaustive_optimum, small_instances

pytestmark = pytest.mark.usefixtures("compiled")
CONTESTS = small_instances(most_jobs=7, lengths=(2, 4)).filter(lambda instance: instance.contenders)


def random_terms(jobs, chance):
    grid = Grid.over(jobs, usable_start_times(jobs, 10_000))
    wanted = np.array([chance.uniform(-1, weight + 1) for weight in jobs.weight])
    return Terms.under(jobs, grid, evaluate_prices(jobs, grid, wanted))


def random_cuts(grid, chance):
    return sorted(chance.sample(range(1, len(grid)), min(len(grid) - 1, chance.randint(1, 4))))


@settings(max_examples=300)
@given(CONTESTS, strategies.randoms(use_true_random=True))
def test_the_bound_holds_for_any_cuts_prices_and_worth(instance, chance):
    jobs = JobArrays.of(instance)
    terms = random_terms(jobs, chance)
    if chance.random() < 0.5:
        terms = replace(terms, worth=np.cumsum([chance.randint(0, 40) for _ in terms.worth]))
    part = InstancePart(jobs, np.full(len(jobs), TARDY))
    search = Cutting(part, terms, random_cuts(terms.grid, chance), Control())
    for _ in search.steps(0):
        pass
    check_schedule(instance, Schedule.from_starts(instance, jobs.by_position(part.starts)))
    assert not search.cuts
    assert part.weight <= exhaustive_optimum(instance) // jobs.weight_unit <= part.bound


@given(CONTESTS, strategies.randoms(use_true_random=True))
def test_stretches_before_any_pass_are_no_looser_than_the_prices(instance, chance):
    jobs = JobArrays.of(instance)
    grid = Grid.over(jobs, usable_start_times(jobs, 1000))
    prices = evaluate_prices(
        jobs, grid, np.array([chance.randint(0, w) for w in jobs.weight]) * 1.0
    )
    terms, cuts = Terms.under(jobs, grid, prices), random_cuts(grid, chance)
    stretches = [Stretch(terms, *ends) for ends in pairwise([0, *cuts, len(grid)])]
    total = terms.advances(cuts).sum() + sum(stretch.bound for stretch in stretches)
    assert total <= cutting.FINENESS * prices.bound


@pytest.fixture
def rounds(monkeypatch):
    """Cuts every 40 jobs, however small the gap. Notes the cuts and the gap after each round."""
    noted, stitch = [], Cutting._stitch

    def watched(self):
        starts = stitch(self)
        noted.append((len(self.cuts), self._part.gap))
        return starts

    monkeypatch.setattr(Cutting, "_stitch", watched)
    monkeypatch.setattr(cutting, "_JOBS_A_STRETCH", 40)
    monkeypatch.setattr(search, "_WIDE_GAP", 0)
    monkeypatch.setattr(search, "_JOBS_A_SLACK", 4)
    return noted


def test_cutting_against_highs(rounds):
    for seed in range(10):
        chance = random.Random(seed)
        machines, length = chance.randint(1, 4), chance.choice([4, 7])
        longest = chance.choice([2, 3])
        instance = generate(250, machines, length, seed=seed, longest_window=longest, load=1.6)
        result = solve(instance)
        assert (result.early_weight, result.bound) == highs(instance, 100)
    assert any(cuts > 1 and gap == 0 for cuts, gap in rounds)
    assert any(gap > 0 for _, gap in rounds)


@pytest.mark.parametrize("heaviest", [10, 10**12])
def test_cutting_finds_what_the_whole_sweep_finds(heaviest, rounds, monkeypatch):
    chance, plain = random.Random(1), generate(600, 3, 9, seed=4, longest_window=3)
    instance = plain.with_jobs(
        replace(job, weight=chance.randint(1, heaviest)) for job in plain.jobs
    )
    result = solve(instance)
    assert rounds
    monkeypatch.setattr(cutting, "_MOST_STAND_INS", 0)
    assert result.early_weight == result.bound == solve(instance).early_weight


def with_hard_stretches(hard, monkeypatch):
    """Cutting at 50, 100 and 150, where passes fail in the stretches that begin at `hard`."""
    instance = generate(200, 2, 5, seed=1, longest_window=2)
    jobs, tried, solve_stretch = JobArrays.of(instance), [], Cutting._solve

    def watched(self, stretch, *rest):
        tried.append(stretch.first)
        with monkeypatch.context() as patch:
            if stretch.first in hard:
                patch.setattr(passes, "_MOST_EXPANSIONS", 1)
            yield from solve_stretch(self, stretch, *rest)

    monkeypatch.setattr(Cutting, "_solve", watched)
    part = InstancePart(jobs, np.full(len(jobs), TARDY))
    cut = Cutting(part, random_terms(jobs, random.Random(1)), [50, 100, 150], Control())
    assert len(list(cut.steps(0))) < 60
    assert part.bound > solve(instance).early_weight
    return cut.cuts, tried


def test_a_stretch_that_is_too_hard_loses_its_cut_and_proves_nothing(monkeypatch):
    assert with_hard_stretches({100}, monkeypatch) == ([50, 150], [0, 50, 100, 150])


def test_the_stretches_give_way_once_half_of_them_are_too_hard(monkeypatch):
    assert with_hard_stretches({50, 100, 150}, monkeypatch) == ([100, 150], [0, 50])


def test_a_target_near_the_bound_is_swept_whole(monkeypatch):
    monkeypatch.setattr(search.Periods, "of", lambda jobs: None)
    formula = next(formulas(7, satisfiable=False, seed=1))
    decision = decide(Reduction(formula.hitting_set(), 7), time_limit=60)
    assert decision.answer == "no"
    assert 0 < decision.result.work.states < 2_000_000


def test_weights_that_a_stretch_could_not_hold_are_not_cut():
    def cuts(weight):
        plain = generate(10_000, 5, 17, seed=1)
        jobs = JobArrays.of(plain)
        jobs = replace(jobs, weight=jobs.weight + weight)
        grid = Grid.over(jobs, usable_start_times(jobs, 10**6))
        return cutting.choose_cuts(jobs, grid, evaluate_prices(jobs, grid))

    assert len(cuts(0)) == 3
    assert cuts(10**12 - 100) == []

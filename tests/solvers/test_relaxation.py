import random

import highspy
import numpy as np
import pytest

from tardyviz import generate, solve
from tardyviz.solvers.arrays import JobArrays
from tardyviz.solvers.start_times import Grid, usable_start_times
from tardyviz.solvers.sweep import passes, thinning
from tardyviz.solvers.sweep.cholesky import Cholesky
from tardyviz.solvers.sweep.prices import evaluate_prices
from tardyviz.solvers.sweep.relaxation import LinearRelaxation
from tardyviz.solvers.sweep.seats import take_seats
from tardyviz.solvers.sweep.spans import Spans, links_needed

pytestmark = pytest.mark.usefixtures("compiled")


def intervals(chance, count, longest):
    last = np.sort(chance.integers(0, 200, count))
    return np.maximum(0, last - chance.integers(0, longest, count)), last


@pytest.mark.parametrize("seed", range(10))
def test_intervals_that_meet_have_different_seats_and_none_is_wasted(seed):
    first, last = intervals(np.random.default_rng(seed), 80, 30)
    seat, taken = take_seats(first, last)
    present = [np.flatnonzero((first <= time) & (time <= last)) for time in range(200)]
    assert all(len(set(seat[each])) == len(each) for each in present)
    assert seat.max() + 1 == taken.max() == max(map(len, present))


@pytest.mark.parametrize("size", [1, 2, 7, 40, 61])
def test_the_factor_solves_what_numpy_solves(size):
    chance = np.random.default_rng(size)
    leftmost = np.maximum(0, np.arange(size) - chance.choice([0, 1, 3, 25], size))
    lower = np.tril(chance.normal(size=(size, size))) * (np.arange(size) >= leftmost[:, None])
    matrix = lower + lower.T + 30 * np.eye(size)
    cholesky, vector = Cholesky(leftmost), chance.normal(size=size)
    cholesky.entries.fill(0)
    rows, columns = np.nonzero(lower)
    cholesky.entries[cholesky.offset[columns] + cholesky.seat[rows]] = matrix[rows, columns]
    cholesky.factor()
    assert cholesky.solve(vector) == pytest.approx(np.linalg.solve(matrix, vector))


@pytest.mark.parametrize("longest", [5, 60, 200])
def test_a_window_reaches_each_of_its_times_once(longest):
    first, last = intervals(np.random.default_rng(longest), 300, longest)
    spans = Spans.of_windows(first, last)
    for window in range(len(first)):
        through = [window, *spans.block[spans.sender == window]]
        reached = np.sort(spans.time[np.isin(spans.server, through)])
        assert reached.tolist() == list(range(first[window], last[window] + 1))
    assert (len(spans.sender) > 0) == (longest > 5)
    assert 0.8 < links_needed(first, last) / (len(spans.time) + len(spans.sender)) < 1.25


def linear_optimum(jobs, grid):
    solver = highspy.Highs()
    solver.silent()
    starting, earnings = [[] for _ in grid.times], []
    for first, last, weight in zip(grid.first, grid.last, jobs.weight.tolist(), strict=True):
        if first > last:
            continue
        shares = [solver.addVariable() for _ in range(first, last + 1)]
        solver.addConstr(sum(shares) <= 1)
        earnings.append(weight * sum(shares))
        for time, share in enumerate(shares, first):
            starting[time].append(share)
    starts = [sum(shares) for shares in starting]
    for time, after in enumerate(grid.after):
        solver.addConstr(sum(starts[time:after], solver.expr()) <= jobs.machines)
    solver.maximize(sum(earnings))
    return solver.getObjectiveValue()


@pytest.mark.parametrize("seed", range(6))
def test_the_last_prices_give_the_optimum_of_the_linear_program(seed):
    chance = random.Random(seed)
    machines, longest = chance.choice([1, 2, 6]), [2, 12][seed % 2]
    jobs = JobArrays.of(generate(60, machines, 6, seed=seed, longest_window=longest, load=3))
    grid = Grid.over(jobs, usable_start_times(jobs, 10_000))
    *_, advice = LinearRelaxation(jobs, grid, np.ones(len(jobs), dtype=bool)).advice()
    prices = evaluate_prices(jobs, grid, advice.prices)
    assert prices.total / prices.scale == pytest.approx(linear_optimum(jobs, grid), abs=0.01)


def test_a_thin_relaxation_is_solved_to_its_end_before_thinning_is_given_up(monkeypatch):
    asked = []
    monkeypatch.setattr(thinning, "next_relaxation", lambda *arguments: asked.append(arguments))
    monkeypatch.setattr(passes, "_MOST_OPEN_JOBS", 1)
    solve(generate(200, 4, 200, seed=0, longest_window=3), method="sweep")
    jobs, whole, thin, prices = asked[-1]
    assert len(thin.grid) < len(whole)
    on_thin = evaluate_prices(jobs, thin.grid, prices.price / prices.scale)
    assert on_thin.total / on_thin.scale == pytest.approx(linear_optimum(jobs, thin.grid), abs=0.1)

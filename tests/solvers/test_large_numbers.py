"""The extremes of weights, dates and machines, against Python's unbounded integers."""

import random
from dataclasses import replace

import numpy as np
import pytest

from tardyviz import Instance, generate, solve
from tardyviz.model.instance import (
    LARGEST_LENGTH,
    LARGEST_TIME,
    LARGEST_WEIGHT,
    MOST_JOBS,
    MOST_MACHINES,
)
from tardyviz.solvers.arrays import JobArrays
from tardyviz.solvers.start_times import Grid, usable_start_times
from tardyviz.solvers.sweep import search
from tardyviz.solvers.sweep.prices import evaluate_prices
from tests.support import exhaustive_optimum

pytestmark = pytest.mark.usefixtures("compiled")


@pytest.mark.parametrize("small_jobs", [0, 150], ids=["with prices", "without"])
def test_extremes_against_exhaustive_search(small_jobs, monkeypatch):
    monkeypatch.setattr(search, "_SMALL_JOBS", small_jobs)
    chance = random.Random(small_jobs)
    for _ in range(100):
        length = chance.choice([2, 3600, LARGEST_LENGTH])
        origin = chance.choice([0, LARGEST_TIME - 4 * length])
        triples = []
        for _ in range(7):
            release = origin + chance.randint(0, 2 * length)
            due = chance.choice([release + chance.randint(length, 2 * length)] * 6 + [LARGEST_TIME])
            weight = chance.choice([1, 7, LARGEST_WEIGHT - 1, LARGEST_WEIGHT])
            triples.append((release, due, weight))
        instance = Instance.from_triples(
            chance.choice([1, 1, 2, 2, MOST_MACHINES]), length, triples
        )
        result = solve(instance)
        assert result.early_weight == result.bound == exhaustive_optimum(instance)


@pytest.mark.parametrize("seed", range(4))
def test_two_heaviest_jobs_on_many_machines(seed):
    ordinary = generate(120, 12, 3600, seed=seed, longest_window=3)

    def with_heavy(weight):
        heavy = (replace(job, due=job.release + 3600, weight=weight) for job in ordinary.jobs[:2])
        return ordinary.with_jobs([*heavy, *ordinary.jobs[2:]])

    rest = solve(with_heavy(100_000)).early_weight - 200_000
    result = solve(with_heavy(LARGEST_WEIGHT))
    assert result.early_weight == result.bound == 2 * LARGEST_WEIGHT + rest


@pytest.mark.parametrize("machines", [1, 9, 1000, MOST_JOBS])
@pytest.mark.parametrize("heaviest", [LARGEST_WEIGHT, LARGEST_WEIGHT * MOST_JOBS // 30])
def test_any_prices_give_their_exact_bound_and_leave_room(machines, heaviest):
    """With the larger weight, 30 jobs stand for the heaviest instance there can be."""
    chance = random.Random(machines)
    jobs = JobArrays.of(generate(30, 1, 3, seed=1, longest_window=20))
    weights = [chance.choice([1, heaviest, heaviest]) for _ in range(len(jobs))]
    jobs = replace(jobs, machines=machines, weight=np.array(weights))
    grid = Grid.over(jobs, usable_start_times(jobs, 1000))
    for least in (0, 0.5, 1 - 1 / machines):
        wanted = np.array([weight * chance.uniform(least, 1) for weight in weights])
        prices = evaluate_prices(jobs, grid, wanted)
        price, chain = prices.price.tolist(), [0] * (len(grid) + 1)
        for time in reversed(range(len(grid))):
            profits = [
                weight * prices.scale - price[job]
                for job, weight in enumerate(weights)
                if grid.first[job] <= time <= grid.last[job]
            ]
            chain[time] = max(chain[time + 1], max(profits) + chain[grid.after[time]])
        assert prices.chain.tolist() == chain
        assert prices.total == sum(price) + machines * chain[0]
        assert prices.total + sum(weights) * prices.scale <= 2**62

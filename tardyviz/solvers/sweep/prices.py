"""Upper bounds from prices on the jobs, in exact integer arithmetic.

Charge λ_j ≥ 0 for running job j, refund every λ_j in advance, and let jobs run as often as they
like. No real schedule loses by this, and each machine can now find its best chain of starts
alone. So Σ λ_j + m·(best chain) is a bound for *any* prices: poor ones cost speed, never truth.

Every integer of the sweep fits 64 bits, at the limits of `model.instance`:

- All weights together, W, are at most 10^18 < 2^60, and the scale keeps W·scale ≤ 2^60.
- A price or a profit is at most its weight, scaled, so any sum over distinct jobs is ≤ 2^60.
- m chains are at most 2^61 together. Prices under which they would be more are not used.
- A state's bound is a weight, some prices and m chains: at most 2^62. A threshold is at most
  (W + 1)·scale, and a beam's margin at most W·scale.
- The rest are indices of a grid, or sums of m of them: below 10^6 · 10^8. The hash of a state wraps
  around on purpose, and is only used to choose a row.
"""

from dataclasses import dataclass
from operator import mul

import numpy as np

from tardyviz.solvers.arrays import Floats, Integers, JobArrays
from tardyviz.solvers.kernels import Kernel
from tardyviz.solvers.start_times import Grid

_ROOM_FOR_CHAINS = 1 << 61


@dataclass(frozen=True)
class Prices:
    """All in units of 1/`scale` of a weight.

    `profit[t]` is the best w_j − λ_j of a job that can start at index t, and `chain[t]` the most
    that a machine which is free from t can collect.
    """

    scale: int
    price: Integers
    profit: Integers
    chain: Integers
    total: int

    @property
    def bound(self) -> int:
        return self.total // self.scale


def evaluate_prices(jobs: JobArrays, grid: Grid, wanted: Floats | None = None) -> Prices:
    """Round the `wanted` prices and find their bound. By default a job costs its weight."""
    # Where it can, the scale leaves room for every machine to collect all the weight.
    spare_bits = 60 - (int(jobs.weight.sum()) * jobs.machines).bit_length()
    scale = 1 << min(20, max(0, spare_bits))
    weight = jobs.weight * scale
    price = weight
    if wanted is not None:
        price = np.clip(np.rint(np.nan_to_num(wanted) * scale).astype(np.int64), 0, weight)
    profit, ceiling = _profits(grid, weight - price), _ROOM_FOR_CHAINS // jobs.machines
    chain = _chains(grid, profit, ceiling)
    if chain[0] == ceiling:
        # Their bound is about twice all the weight or more, so nothing is lost.
        return evaluate_prices(jobs, grid)
    return Prices(scale, price, profit, chain, int(price.sum()) + jobs.machines * int(chain[0]))


@dataclass(frozen=True)
class Quotas:
    """From `least[t]` to `most[t]` early jobs start before index t, which may be the end."""

    least: Integers
    most: Integers


def bound_under_quotas(
    jobs: JobArrays, grid: Grid, quotas: Quotas, wanted: Floats, tolls: Floats
) -> int:
    """A bound on the schedules that keep the quotas, from *any* `wanted` prices and `tolls`.

    Each start before t pays `tolls[t]`, which may be negative, and the most that the quota lets
    this come to is refunded in advance. Prices may exceed the weights here.
    """
    limit = (1 << 58) / len(tolls)
    wanted = np.clip(np.nan_to_num(wanted), 0, limit)
    tolls = np.clip(np.nan_to_num(tolls), -limit, limit)
    # No start earns or costs more than this, which the scale keeps below 2^61 with its rounding.
    largest = int(jobs.weight.max()) + int(wanted.max() + np.abs(tolls).sum())
    scale = 1 << min(20, max(0, 60 - (largest * len(tolls)).bit_length()))
    price, toll = (np.rint(each * scale).astype(np.int64) for each in (wanted, tolls))
    profit = _profits(grid, jobs.weight * scale - price) - np.cumsum(toll[::-1])[::-1][1:]
    chain = int(_chains(grid, profit, _ROOM_FOR_CHAINS)[0])
    if chain == _ROOM_FOR_CHAINS:
        return int(jobs.weight.sum())
    paying = np.where(toll > 0, quotas.most, quotas.least)
    refunds = sum(price.tolist()) + sum(map(mul, toll.tolist(), paying.tolist()))
    return (refunds + jobs.machines * chain) // scale


def _profits(grid: Grid, margin: Integers) -> Integers:
    profit, skip = np.zeros(len(grid), dtype=np.int64), np.arange(len(grid) + 1)
    _best_profits(grid.first, grid.last, margin, np.argsort(-margin), skip, profit)
    return profit


def _chains(grid: Grid, profit: Integers, ceiling: int) -> Integers:
    chain = np.zeros(len(grid) + 1, dtype=np.int64)
    _best_chains(grid.after, profit, ceiling, chain)
    return chain


def start_losses(grid: Grid, prices: Prices) -> tuple[Integers, Integers]:
    """The starts worth a look, and how far the best chain through each falls short of the best.

    A start is not worth a look if a machine can collect as much by an earlier one.
    """
    collected = collected_before(grid, prices)[:-1] + prices.profit
    starts = np.flatnonzero(np.diff(np.maximum.accumulate(collected), prepend=-1))
    return starts, prices.chain[0] - collected[starts] - prices.chain[grid.after[starts]]


def pause_losses(grid: Grid, prices: Prices) -> Integers:
    """How far the best chain falls short if it must be between two jobs at each index."""
    return prices.chain[0] - collected_before(grid, prices) - prices.chain


def collected_before(grid: Grid, prices: Prices) -> Integers:
    """The most that a machine can collect and still be free at each index."""
    before = np.zeros(len(grid) + 1, dtype=np.int64)
    _best_arrivals(grid.after, prices.profit, before)
    return before


@Kernel
def _best_profits(
    first: Integers,
    last: Integers,
    margin: Integers,
    order: Integers,
    skip: Integers,
    profit: Integers,
) -> None:
    """Paint the windows, best margin first. `skip` leads over times that are painted."""
    for job in order:
        time = first[job]
        while time <= last[job]:
            if skip[time] == time:
                profit[time] = margin[job]
                skip[time] = time + 1
            skip[time] = skip[skip[time]]
            time = skip[time]


@Kernel
def _best_chains(after: Integers, profit: Integers, ceiling: int, chain: Integers) -> None:
    for time in range(len(profit) - 1, -1, -1):
        chain[time] = min(ceiling, max(chain[time + 1], profit[time] + chain[after[time]]))


@Kernel
def _best_arrivals(after: Integers, profit: Integers, before: Integers) -> None:
    for time in range(len(profit)):
        before[time + 1] = max(before[time + 1], before[time])
        before[after[time]] = max(before[after[time]], before[time] + profit[time])

"""Upper bounds from prices on the jobs, in exact integer arithmetic.

Charge λ_j ≥ 0 for running job j, refund every λ_j in advance, and let jobs run as often as they
like. No real schedule loses by this, and each machine can now find its best chain of starts
alone. So Σ λ_j + m·(best chain) is a bound for *any* prices: poor ones cost speed, never truth.
"""

from dataclasses import dataclass

import numpy as np

from tardyviz.solvers.arrays import Floats, Integers, JobArrays
from tardyviz.solvers.compiling import Kernel
from tardyviz.solvers.start_times import Grid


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
    everything = int(jobs.weight.sum())
    scale = 1 << min(20, 60 - everything.bit_length())
    weight = jobs.weight * scale
    price = weight
    if wanted is not None:
        price = np.clip(np.rint(np.nan_to_num(wanted) * scale).astype(np.int64), 0, weight)
    profit, chain = np.zeros(len(grid), dtype=np.int64), np.zeros(len(grid) + 1, dtype=np.int64)
    margin = weight - price
    _best_profits(grid.first, grid.last, margin, np.argsort(-margin), np.arange(len(chain)), profit)
    _best_chains(grid.after, profit, everything * scale, chain)
    return Prices(scale, price, profit, chain, int(price.sum()) + jobs.machines * int(chain[0]))


def start_losses(grid: Grid, prices: Prices) -> tuple[Integers, Integers]:
    """The starts worth a look, and how far the best chain through each falls short of the best.

    A start is not worth a look if a machine can collect as much by an earlier one.
    """
    before = np.zeros(len(grid) + 1, dtype=np.int64)
    _best_arrivals(grid.after, prices.profit, before)
    collected = before[:-1] + prices.profit
    starts = np.flatnonzero(np.diff(np.maximum.accumulate(collected), prepend=-1))
    return starts, prices.chain[0] - collected[starts] - prices.chain[grid.after[starts]]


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
        # No real machine collects more than all the weight, and the cap rules out overflow.
        chain[time] = min(ceiling, max(chain[time + 1], profit[time] + chain[after[time]]))


@Kernel
def _best_arrivals(after: Integers, profit: Integers, before: Integers) -> None:
    for time in range(len(profit)):
        before[time + 1] = max(before[time + 1], before[time])
        before[after[time]] = max(before[after[time]], before[time] + profit[time])

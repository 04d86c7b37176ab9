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
    profit, chain = np.zeros(len(grid), dtype=np.int64), np.zeros(len(grid) + 1, dtype=np.int64)
    margin = weight - price
    _best_profits(grid.first, grid.last, margin, np.argsort(-margin), np.arange(len(chain)), profit)
    ceiling = _ROOM_FOR_CHAINS // jobs.machines
    _best_chains(grid.after, profit, ceiling, chain)
    if chain[0] == ceiling:
        # Their bound is about twice all the weight or more, so nothing is lost.
        return evaluate_prices(jobs, grid)
    return Prices(scale, price, profit, chain, int(price.sum()) + jobs.machines * int(chain[0]))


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

"""Which start times and which jobs the relaxation gets to see.

Its cost grows with the cube of the number of start times within one p. With finely grained dates
there are hundreds, and few of them matter. So it starts on a thin grid, and then sees the times
that lie on the best chains under the prices so far, judged on the full grid.

It also grows with the square of the number of jobs that are open at once. So later rounds leave
out the jobs that others outbid throughout their windows. A wrong choice costs another round, and
never truth: a bound is always computed from all times and all jobs.
"""

import numpy as np

from tardyviz.solvers.arrays import (
    Flags,
    Integers,
    JobArrays,
    distinct,
    expand_ranges,
    reduce_ranges,
)
from tardyviz.solvers.start_times import Grid
from tardyviz.solvers.sweep.prices import Prices, evaluate_prices, start_losses
from tardyviz.solvers.sweep.relaxation import LinearRelaxation
from tardyviz.solvers.sweep.spans import links_needed

_FIRST_TIMES = 16
_OUTBID = 0.9
_LEAST_GAIN = 0.05

# These keep a step of the interior-point method to about a second, and memory to about 1 GB.
_MOST_LINKS = 6_000_000
_MOST_WORK = 1.5e9
_MOST_ENTRIES = 15_000_000


def first_relaxation(jobs: JobArrays, grid: Grid | None) -> LinearRelaxation | None:
    """The relaxation on the whole grid if that is cheap, else on the finest even one that fits."""
    everyone, count = np.ones(len(jobs), dtype=bool), _times_in_p(jobs)
    if grid is not None and (grid.after - np.arange(len(grid))).mean() <= 2.5 * count:
        whole = _relax(jobs, grid.times, everyone)
        if whole is not None:
            return whole
    counts = (count >> halving for halving in range(count.bit_length()))
    thinned = (_relax(jobs, _even_times(jobs, count), everyone) for count in counts)
    return next(filter(None, thinned), None)


def next_relaxation(
    jobs: JobArrays, grid: Grid, previous: LinearRelaxation, prices: Prices
) -> LinearRelaxation | None:
    """The relaxation with more times or more jobs, or None if none is left or they do not fit."""
    known = previous.grid.times
    hopeful = ~_outbid(jobs, grid, previous.grid, prices)
    more = distinct(np.append(known, _promising_times(jobs, grid, prices)))
    if len(more) > len(known) and _gain_of_all_times(jobs, previous.grid, prices) > _LEAST_GAIN:
        return _relax(jobs, more, hopeful)
    missed = (hopeful & ~previous.hopeful).any()
    return _relax(jobs, known, hopeful | previous.hopeful) if missed else None


def _gain_of_all_times(jobs: JobArrays, thin: Grid, prices: Prices) -> float:
    """The most by which more times could raise the relaxation, judged by these prices."""
    on_thin = evaluate_prices(jobs, thin, prices.price / prices.scale)
    return (prices.total - on_thin.total) / prices.scale


def _outbid(jobs: JobArrays, grid: Grid, thin: Grid, prices: Prices) -> Flags:
    """The jobs that weigh clearly less than others offer, at each of their times on `thin`."""
    profit = prices.profit[np.searchsorted(grid.times, thin.times, side="right") - 1]
    least = reduce_ranges(np.minimum, profit, thin.first, thin.last + 1)
    return (thin.first <= thin.last) & (jobs.weight * prices.scale < _OUTBID * least)


def _times_in_p(jobs: JobArrays) -> int:
    """How many a thin grid has. Each machine may want times of its own."""
    return max(_FIRST_TIMES, jobs.machines)


def _relax(jobs: JobArrays, times: Integers, hopeful: Flags) -> LinearRelaxation | None:
    grid = Grid.over(jobs, times)
    served = hopeful & (grid.first <= grid.last)
    if not served.any() or links_needed(grid.first[served], grid.last[served]) > _MOST_LINKS:
        return None
    relaxation = LinearRelaxation(jobs, grid, hopeful)
    return relaxation if relaxation.matrix.fits(_MOST_WORK, _MOST_ENTRIES) else None


def _even_times(jobs: JobArrays, count: int) -> Integers:
    """At most `count` times in every p, the same in each, spread like the release dates.

    There are none if they would be more than a relaxation can take.
    """
    origin = jobs.release.min()
    period, phase = np.divmod(jobs.release - origin, jobs.length)
    phases = distinct(np.sort(phase)[np.arange(count) * len(jobs) // count])
    closing = np.minimum((jobs.latest - origin) // jobs.length, period + len(jobs) // jobs.machines)
    order = np.argsort(period)
    covered = np.maximum.accumulate(closing[order])
    opening = np.maximum(period[order], np.append(0, covered[:-1] + 1))
    if np.maximum(covered - opening + 1, 0).sum() * len(phases) > _MOST_LINKS:
        return phases[:0]
    _, periods = expand_ranges(opening, covered)
    return (origin + periods[:, None] * jobs.length + phases).ravel()


def _promising_times(jobs: JobArrays, grid: Grid, prices: Prices) -> Integers:
    """In each of several stretches of every p, the start whose best chain falls short the least."""
    starts, losses = start_losses(grid, prices)
    times = grid.times[starts]
    stretch = (times - grid.times[0]) // -(-2 * jobs.length // _times_in_p(jobs))
    return times[np.lexsort((losses, stretch))[np.diff(stretch, prepend=-1) > 0]]

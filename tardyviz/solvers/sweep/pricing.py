"""Which start times the relaxation gets to see.

Its cost grows with the cube of the number of start times within one p. With finely grained dates
there are hundreds, and few of them matter. So it starts on a thin grid, and then sees the times
that lie on the best chains under the prices so far, judged on the full grid.
"""

import numpy as np

from tardyviz.solvers.arrays import Integers, JobArrays, expand_ranges
from tardyviz.solvers.start_times import Grid
from tardyviz.solvers.sweep.prices import Prices, start_losses
from tardyviz.solvers.sweep.relaxation import Relaxation

_FIRST_TIMES, _TIMES_A_ROUND = 16, 8

# These keep a step of the interior-point method under a second, and memory under 1 GB.
_MOST_PAIRS = 3_000_000
_MOST_WORK = 6e8
_MOST_ENTRIES = 15_000_000


def first_relaxation(jobs: JobArrays, grid: Grid | None) -> Relaxation | None:
    """The relaxation on the whole grid if that is cheap, else on the finest even one that fits."""
    if grid is not None and (grid.after - np.arange(len(grid))).mean() <= 2.5 * _FIRST_TIMES:
        whole = _relax(jobs, grid.times)
        if whole is not None:
            return whole
    thinned = (_relax(jobs, _even_times(jobs, _FIRST_TIMES >> halving)) for halving in range(5))
    return next(filter(None, thinned), None)


def next_relaxation(
    jobs: JobArrays, grid: Grid, previous: Relaxation, prices: Prices
) -> Relaxation | None:
    """The relaxation with more times, or None if none is left or they would not fit."""
    known = previous.grid.times
    added = np.setdiff1d(_promising_times(jobs, grid, prices), known)
    return _relax(jobs, np.union1d(known, added)) if len(added) else None


def _relax(jobs: JobArrays, times: Integers) -> Relaxation | None:
    grid = Grid.over(jobs, times)
    if not 0 < grid.pairs <= _MOST_PAIRS:
        return None
    relaxation = Relaxation(jobs, grid)
    fits = relaxation.matrix.work <= _MOST_WORK and relaxation.matrix.entries <= _MOST_ENTRIES
    return relaxation if fits else None


def _even_times(jobs: JobArrays, count: int) -> Integers:
    """At most `count` times in every p, the same in each, spread like the release dates."""
    origin = jobs.release.min()
    period, phase = np.divmod(jobs.release - origin, jobs.length)
    phases = np.unique(np.sort(phase)[np.arange(count) * len(jobs) // count])
    closing = np.minimum((jobs.latest - origin) // jobs.length, period + len(jobs) // jobs.machines)
    order = np.argsort(period)
    covered = np.maximum.accumulate(closing[order])
    opening = np.maximum(period[order], np.append(0, covered[:-1] + 1))
    _, periods = expand_ranges(opening, covered)
    return (origin + periods[:, None] * jobs.length + phases).ravel()


def _promising_times(jobs: JobArrays, grid: Grid, prices: Prices) -> Integers:
    """In every p, the start times whose best chains fall short the least."""
    starts, losses = start_losses(grid, prices)
    times = grid.times[starts]
    period = (times - grid.times[0]) // jobs.length
    order = np.lexsort((losses, period))
    rank = np.arange(len(times)) - np.searchsorted(period, period)
    return times[order[rank < _TIMES_A_ROUND]]

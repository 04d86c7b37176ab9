"""The horizon in periods of length p, in each of which a machine starts at most one job.

So a period has m *places*, and no schedule earns more in it than its m heaviest jobs weigh. Times
within a period are *offsets* from its beginning. A machine that starts a job at some offset is free
at that offset of the next period, and one that starts none is free at 0.
"""

from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from tardyviz.solvers.arrays import Integers, JobArrays, distinct, expand_ranges

_MOST_CROSSING = 6
"""Batches for each period. With more, states differ mostly in which jobs are gone."""
_MOST_BATCHES = 500
_STIR = 0x2545F4914F6CDD1D


class Batch(NamedTuple):
    """Equal jobs, which may start at the offsets from `first` to `last` of one period."""

    first: int
    last: int
    weight: int
    jobs: int
    inherited: bool
    """Whether they may also start in the period before."""
    lasting: bool
    """Whether they may also start in the period after."""


Shape = tuple[Batch, ...]
"""The batches of a period, the last released first."""


@dataclass(frozen=True)
class Periods:
    """Period i begins at `begins[i]` and has the shape `shapes[shape_of[i]]`.

    Its batches are in `batches[ends[i]:ends[i + 1]]`, each as its first job. Periods without jobs
    are left out, except for one in each gap, which frees the machines.
    """

    begins: list[int]
    shape_of: list[int]
    shapes: list[Shape]
    batches: list[int]
    ends: list[int]

    @classmethod
    def of(cls, jobs: JobArrays) -> "Periods | None":
        """None if too many windows reach from one period into the next, or lie in one."""
        leaders = _leaders(jobs)
        release, latest, weight = jobs.release[leaders], jobs.latest[leaders], jobs.weight[leaders]
        length, counts = jobs.length, np.diff(leaders, append=len(jobs))
        origin = _least_crossed(release % length, latest % length)
        opening, closing = (release - origin) // length, (latest - origin) // length
        count = min(len(leaders), int(closing.max() - opening.min()) + 1)
        if (closing - opening).sum(dtype=float) > _MOST_CROSSING * count:
            return None

        batch, period = expand_ranges(opening, closing)
        order = np.lexsort((-release[batch], period))
        batch, period = batch[order], period[order]
        numbers = distinct(np.append(period, period + 1))[:-1]
        ends = [*np.searchsorted(period, numbers).tolist(), len(period)]
        if np.diff(ends).max() > _MOST_BATCHES:
            return None
        begin = origin + period * length
        columns = (
            np.maximum(release[batch] - begin, 0),
            np.minimum(latest[batch] - begin, length - 1),
            weight[batch],
            counts[batch],
            opening[batch] < period,
            closing[batch] > period,
        )
        rows = list(zip(*(column.tolist() for column in columns), strict=True))
        known: dict[tuple[tuple[int, ...], ...], int] = {}
        shape_of = [known.setdefault(tuple(rows[a:b]), len(known)) for a, b in pairwise(ends)]
        shapes = [tuple(map(Batch._make, shape)) for shape in known]
        begins = (origin + numbers * length).tolist()
        return cls(begins, shape_of, shapes, leaders[batch].tolist(), ends)


def repetition(jobs: JobArrays) -> float:
    """About how often the same run of batches occurs, at whatever time."""
    batches = jobs.select(_leaders(jobs))
    step = np.diff(batches.latest, prepend=0)
    code = (step * _STIR + batches.latest - batches.release) * _STIR + batches.weight
    # Each round doubles the run that a code stands for. The codes wrap around on purpose.
    for run in (1, 2, 4, 8):
        code = (code ^ code >> 31) * _STIR + np.roll(code, run)
    return len(code) / len(distinct(code))


def _leaders(jobs: JobArrays) -> Integers:
    """The first job of each batch. In due-date order, equal jobs are neighbours."""
    table = np.stack((jobs.release, jobs.latest, jobs.weight))
    return np.flatnonzero(np.diff(table, prepend=-1).any(axis=0))


def _least_crossed(opening: Integers, closing: Integers) -> int:
    """Where periods should begin, given the remainders of the windows' ends modulo p."""
    opening, closing = np.sort(opening), np.sort(closing)
    crossing = np.searchsorted(opening, opening) - np.searchsorted(closing, opening)
    return int(opening[crossing.argmin()])

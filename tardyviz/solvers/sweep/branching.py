"""Branch and bound on the number of starts before a time.

The relaxation may gain half a job in one place. Where many jobs are open at once, the passes drown
in states before they get there. But either at most k jobs start before that place, or at least
k + 1, and often neither case leaves the gain.
"""

import heapq
import math
from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

import numpy as np

from tardyviz.solvers.arrays import Floats
from tardyviz.solvers.control import Control
from tardyviz.solvers.start_times import Grid
from tardyviz.solvers.sweep.first_guess import round_flow
from tardyviz.solvers.sweep.part import InstancePart
from tardyviz.solvers.sweep.prices import Quotas, bound_under_quotas
from tardyviz.solvers.sweep.spans import links_needed

_MOST_LINKS, _MOST_ROWS = 100_000, 12_000
_PIVOTS_A_ROW = 3
_FIRST_WORK, _MOST_WORK = 16_000_000, 12_000_000_000
"""About a sixth of a second, and two minutes."""
_FIXED_WORK = 2000
"""A pivot costs this much, and 1 for each row."""
_WHOLE = 1e-5


class _Case(NamedTuple):
    """Cases are taken by highest bound, and among those the newest first."""

    minus_bound: int
    minus_number: int
    splits: tuple[tuple[int, int, int], ...]
    """Each is an index, and the least and the most starts before it."""
    sharp: bool = False


def can_branch(grid: Grid, level: int) -> bool:
    """Whether this level's pivots are likely to get the simplex method through the first case."""
    return (
        _rows(grid) <= _MOST_ROWS
        and _PIVOTS_A_ROW * _rows(grid) <= _pivots(grid, level)
        and links_needed(grid.first, grid.last) <= _MOST_LINKS
    )


def _rows(grid: Grid) -> int:
    return 2 * len(grid) + len(grid.first)


def _pivots(grid: Grid, level: int) -> int:
    """How many it may have made by the end of this level."""
    return min(_FIRST_WORK << 2 * level, _MOST_WORK) // (_rows(grid) + _FIXED_WORK)


class Branching:
    def __init__(self, part: InstancePart, grid: Grid, control: Control) -> None:
        # Imported on demand, since few solves get this far.
        from tardyviz.solvers.sweep.simplex import Simplex

        self._part, self._grid, self._control = part, grid, control
        self._simplex = Simplex(part.jobs, grid)
        self._numbers = count()
        self._cases = [_Case(-part.bound, 0, ())]
        self._search = self._take_cases()

    def steps(self, level: int) -> Iterator[None]:
        """Go on from where it stopped. Each `level` may do four times the work of the last."""
        allowed = _pivots(self._grid, level)
        while self._simplex.pivots < allowed and next(self._search, False) is None:
            yield

    def _take_cases(self) -> Iterator[None]:
        """Every schedule falls under one of the cases, or weighs no more than `settled`."""
        part, grid, cases, settled = self._part, self._grid, self._cases, 0
        while cases and -cases[0].minus_bound >= part.worthwhile:
            case = heapq.heappop(cases)
            self._control.work["nodes"] += 1
            quotas = self._quotas(case)
            corner = yield from self._simplex.solve(quotas, case.sharp)
            if corner is None:
                settled = max(settled, -case.minus_bound)
                yield
                continue
            starts_at = np.maximum(0, np.diff(corner.starts_before))
            part.learn(round_flow(part.jobs, grid.times, starts_at, 0.5))
            bound = bound_under_quotas(part.jobs, grid, quotas, corner.prices, corner.tolls)
            bound = min(bound, -case.minus_bound)
            index = _place_to_split(corner.starts_before)
            if bound < part.worthwhile or (index is None and case.sharp):
                settled = max(settled, bound)
            elif index is None:
                # Nothing is left to split, so only rounding keeps the bound above the schedule.
                heapq.heappush(cases, case._replace(minus_bound=-bound, sharp=True))
            else:
                fewer = math.floor(corner.starts_before[index])
                for split in ((index, fewer + 1, len(part.jobs)), (index, 0, fewer)):
                    heapq.heappush(
                        cases, _Case(-bound, -next(self._numbers), (*case.splits, split))
                    )
            part.learn(bound=max(settled, -cases[0].minus_bound if cases else 0))
            yield

    def _quotas(self, case: _Case) -> Quotas:
        least = np.zeros(len(self._grid) + 1, dtype=np.int64)
        most = np.full(len(least), len(self._part.jobs))
        for index, fewest, at_most in ((0, 0, 0), *case.splits):
            least[index], most[index] = max(least[index], fewest), min(most[index], at_most)
        return Quotas(least, most)


def _place_to_split(starts_before: Floats) -> int | None:
    """The end, if the number of early jobs is not whole. Else the middle one of such places."""
    broken = np.flatnonzero(np.abs(starts_before - np.rint(starts_before)) > _WHOLE)
    if not len(broken):
        return None
    return int(broken[-1] if broken[-1] == len(starts_before) - 1 else broken[len(broken) // 2])

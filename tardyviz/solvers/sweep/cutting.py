"""Close the gap of a long part stretch by stretch.

That gap is the sum of many small ones, but a pass over the whole must allow all of it from its
first state on. So the horizon is cut, and each `Stretch` is solved alone. Their starts together
make a schedule. Where that falls short of their bounds, the stretches on both sides are joined.
"""

import math
from collections.abc import Generator, Iterator
from itertools import pairwise

import numpy as np

from tardyviz.model.instance import LARGEST_WEIGHT, MOST_JOBS
from tardyviz.solvers.arrays import TARDY, Integers, JobArrays
from tardyviz.solvers.control import Control
from tardyviz.solvers.start_times import Grid
from tardyviz.solvers.sweep.closing import Closing, small_loss
from tardyviz.solvers.sweep.first_guess import round_flow
from tardyviz.solvers.sweep.part import InstancePart
from tardyviz.solvers.sweep.passes import build_tables
from tardyviz.solvers.sweep.prices import Prices, pause_losses
from tardyviz.solvers.sweep.stretch import FINENESS, Stretch, Terms

_JOBS_A_STRETCH = 2500
_MOST_STAND_INS = 400
_MOST_WAYS_TO_ENTER = 150_000
"""Where there are more, a pass over the whole is faster."""
_MOST_CROSSING = 100
_LENGTHS_BEFORE, _LENGTHS_AFTER = 2, 4
_EXTRA_LEVELS = 2
"""The hard places lie in a few stretches, so those may have more than their share of the work."""


def choose_cuts(jobs: JobArrays, grid: Grid, prices: Prices) -> list[int]:
    """In every so many jobs, the index around which the fewest times suit a machine.

    A stretch must try every way in which the machines may enter it, and that is most of its work.
    """
    span = int((grid.after - np.arange(len(grid))).max())
    if len(jobs) < _JOBS_A_STRETCH or not _can_cut(jobs, prices, span):
        return []
    suitable = 1 / (1 + pause_losses(grid, prices) / prices.scale / small_loss(jobs))
    around = np.ones((_LENGTHS_BEFORE + _LENGTHS_AFTER) * span)
    ways = np.convolve(suitable, around)[_LENGTHS_AFTER * span :]
    firsts = np.sort(grid.first)
    marks = firsts[3 * _JOBS_A_STRETCH // 4 :: _JOBS_A_STRETCH // 2].tolist()
    cuts = [
        low + 1 + int(ways[low + 1 : high + 1].argmin())
        for low, high in zip(marks[:-2:2], marks[1::2], strict=False)
        if low < high
    ]
    crossing = np.searchsorted(firsts, cuts) - np.searchsorted(grid.last, cuts)
    return [cut for cut, count in zip(cuts, crossing, strict=True) if count <= _MOST_CROSSING]


def _can_cut(jobs: JobArrays, prices: Prices, span: int) -> bool:
    """`span` is the most start times within one p."""
    # The stand-ins of one time weigh no more than the bound, and less than that again by rounding.
    heaviest = FINENESS * (int(jobs.weight.sum()) + 4 * span * prices.bound)
    return (
        heaviest <= LARGEST_WEIGHT * MOST_JOBS  # The 64-bit integers rest on this limit.
        and jobs.machines * span <= _MOST_STAND_INS
        and math.comb(span + jobs.machines, jobs.machines) <= _MOST_WAYS_TO_ENTER
    )


class Cutting:
    def __init__(self, part: InstancePart, terms: Terms, cuts: list[int], control: Control) -> None:
        self._part, self._terms, self.cuts, self._control = part, terms, cuts, control
        self._slack = int(small_loss(terms.jobs))
        self._stretches: dict[tuple[int, int], Stretch] = {}

    def steps(self, level: int) -> Generator[None, None, bool]:
        """Ends when a stretch needs more than this level of effort, or no cut is left.

        Says whether the cuts still look better than a pass over the whole. They do not once half
        of the stretches so far were too hard, since each costs about as much as that pass.
        """
        while self.cuts:
            earlier, self._stretches = self._stretches, {}
            unsolved = set()
            for first, end in pairwise([0, *self.cuts, len(self._terms.grid)]):
                stretch = earlier.get((first, end)) or Stretch(self._terms, first, end)
                self._stretches[first, end] = stretch
                joined = (each for each in earlier.values() if first <= each.first < end)
                likely_loss = sum(each.loss for each in joined) - stretch.loss
                yield from self._solve(stretch, likely_loss, level)
                if stretch.part.gap:
                    unsolved.add(first)
                if 2 * len(unsolved) >= len(self._stretches):
                    self._drop(unsolved)
                    return False
            starts = self._stitch()
            yield
            if unsolved:
                self._drop(unsolved)
                return bool(self.cuts)
            self._join_where_short(starts)
        return False

    def _drop(self, unsolved: set[int]) -> None:
        """Most likely there were too many ways to enter the stretches that begin there."""
        self.cuts = [cut for cut in self.cuts if cut not in unsolved]

    def _solve(self, stretch: Stretch, likely_loss: int, level: int) -> Iterator[None]:
        """Exact passes come first, since a stretch's gap is small. A beam follows if they fail."""
        part, step = stretch.part, self._slack // 4
        if part.gap and (tables := build_tables(part.jobs, stretch.grid, stretch.prices)):
            closing = Closing(part, stretch.grid, tables, self._slack, self._control)
            target = part.bound - likely_loss - step
            if closing.prove(target, closing.budget(level + _EXTRA_LEVELS)):
                yield from closing.descend(2 * step, level + _EXTRA_LEVELS)
            yield
            if part.gap:
                yield from closing.steps(level)

    def _stitch(self) -> Integers:
        """Tell the part what the stretches come to. Gives their schedule."""
        times, stretches = self._terms.grid.times, self._stretches.values()
        slots = np.concatenate([stretch.slots() for stretch in stretches])
        starts_at = np.bincount(np.searchsorted(times, slots), minlength=len(times))
        starts = round_flow(self._part.jobs, times, starts_at.astype(float), 0.5)
        advances = int(self._terms.advances(self.cuts).sum())
        self._part.learn(starts, (advances + sum(each.bound for each in stretches)) // FINENESS)
        return starts

    def _join_where_short(self, starts: Integers) -> None:
        """Drop the cuts near which the schedule earns less than the stretches claim.

        Less than one unit in all is lost in rounding the bound, so the least may stay.
        """
        jobs, times = self._terms.jobs, self._terms.grid.times[self.cuts]
        unearned = self._terms.advances(self.cuts) - np.where(starts == TARDY, 0, jobs.weight)
        claims = [stretch.claims() for stretch in self._stretches.values()]
        when, amount = np.concatenate([*claims, (jobs.release, unearned)], axis=1)
        short = np.zeros(len(times), dtype=np.int64)
        np.add.at(short, np.searchsorted((times[:-1] + times[1:]) // 2, when), amount)
        all_but_the_worst = np.argsort(short, kind="stable")[:-1]
        kept = np.cumsum(np.maximum(short[all_but_the_worst], 0)) < FINENESS
        self.cuts = [self.cuts[index] for index in sorted(all_but_the_worst[kept])]

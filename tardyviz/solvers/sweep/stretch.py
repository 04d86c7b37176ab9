"""A stretch of the horizon as a small instance of its own, with prices in place of its neighbours.

The stretch has the starts from index `first` up to `end`. Two things cross its ends:

- A job whose window reaches out of it is paid its price in advance, once. In each stretch that it
  reaches, it then earns only the rest of its weight.
- A machine that is still busy at a cut has a *worth*, which grows with the time at which it is free
  again. The stretch before the cut gains by leaving it free sooner, and the one after it gains by
  getting it later. Stand-in jobs without slack, m of each, pay out those gains.

Over all stretches the machines' worth cancels out. So the advances and the stretches' optima add up
to a bound, whatever the prices and the worth are.
"""

from dataclasses import dataclass, replace

import numpy as np

from tardyviz.solvers.arrays import TARDY, Floats, Integers, JobArrays, median
from tardyviz.solvers.start_times import Grid
from tardyviz.solvers.sweep.part import InstancePart
from tardyviz.solvers.sweep.prices import Prices, collected_before, evaluate_prices

FINENESS = 16
"""A stretch counts in such parts of a weight."""
_GRAINS_A_JOB = 800
"""Advances and worth are rounded to such parts of a usual job's weight. Finer ones would show the
noise in the prices, and tell states apart that should dominate each other."""


@dataclass(frozen=True)
class Terms:
    """What the stretches of a part share, in their units. `worth` is by index, and ascends."""

    jobs: JobArrays
    grid: Grid
    price: Floats
    advance: Integers
    worth: Integers

    @classmethod
    def under(cls, jobs: JobArrays, grid: Grid, prices: Prices) -> "Terms":
        finer = FINENESS / prices.scale
        weight, price = jobs.weight * FINENESS, prices.price.astype(float) * finer
        grain = max(1, int(median(weight)) // _GRAINS_A_JOB)
        advance = np.minimum(np.rint(price / grain).astype(np.int64) * grain, weight)
        worth = np.rint(collected_before(grid, prices) * finer / grain).astype(np.int64) * grain
        return cls(replace(jobs, weight=weight), grid, price, advance, worth)

    def advances(self, cuts: list[int]) -> Integers:
        """What each job is paid in advance, which is nothing unless it crosses a cut."""
        sides = np.searchsorted(cuts, (self.grid.first, self.grid.last), side="right")
        return np.where(sides[0] == sides[1], 0, self.advance)


class Stretch:
    def __init__(self, terms: Terms, first: int, end: int) -> None:
        grid, worth, machines = terms.grid, terms.worth, terms.jobs.machines
        members = np.flatnonzero((grid.last >= first) & (grid.first < end))
        crossing = (grid.first[members] < first) | (grid.last[members] >= end)
        since, until = np.searchsorted(grid.after, first, side="right"), grid.after[end - 1]
        entries = np.repeat(np.arange(since, first), machines)
        exits = np.repeat(np.arange(end, until), machines)
        opening = (entries, np.maximum(grid.first[members], first), exits)
        closing = (entries, np.minimum(grid.last[members], end - 1), exits)
        weights = (
            worth[grid.after[entries]] - worth[first],
            terms.jobs.weight[members] - crossing * terms.advance[members],
            worth[until] - worth[exits],
        )
        jobs = replace(
            terms.jobs,
            position=np.arange(len(entries) + len(members) + len(exits)),
            release=grid.times[np.concatenate(opening)],
            latest=grid.times[np.concatenate(closing)],
            weight=np.concatenate(weights),
        )
        wanted = np.pad(~crossing * terms.price[members], (len(entries), len(exits)))

        self.first = first
        self.grid = Grid.over(jobs, grid.times[since:until])
        self.prices = evaluate_prices(jobs, self.grid, wanted)
        self.part = InstancePart(jobs, np.full(len(jobs), TARDY, np.int64))
        self.part.learn(bound=self.prices.bound)
        self._members = slice(len(entries), len(entries) + len(members))
        # The exits pay this much to machines that do not cross the cut at all.
        self._overpaid = machines * int(worth[until] - worth[end])

    @property
    def bound(self) -> int:
        """The most that it adds to the advances."""
        return self.part.bound - self._overpaid

    @property
    def loss(self) -> int:
        """How far the passes have brought its bound down."""
        return self.prices.bound - self.part.bound

    def slots(self) -> Integers:
        """The times at which its best schedule starts real jobs."""
        starts = self.part.starts[self._members]
        return starts[starts != TARDY]

    def claims(self) -> tuple[Integers, Integers]:
        """What its best schedule adds to the advances: about when, and how much."""
        jobs, early = self.part.jobs, self.part.starts != TARDY
        return (
            np.append(jobs.release[early], self.grid.times[-1]),
            np.append(jobs.weight[early], -self._overpaid),
        )

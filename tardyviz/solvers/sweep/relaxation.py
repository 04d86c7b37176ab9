"""The linear relaxation, in which m units of machine flow along the time axis.

A unit idles from one start time to the next, or jumps ahead by p and serves a job whose window
holds the start. Jobs with the same window share a row. The duals price the jobs, and the flow
says when starts are wanted. Both are only advice: bounds and schedules are derived exactly.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from tardyviz.solvers.arrays import Flags, Floats, Integers, JobArrays, expand_ranges, reduce_ranges
from tardyviz.solvers.start_times import Grid
from tardyviz.solvers.sweep.interior_point import Iterate, iterates
from tardyviz.solvers.sweep.skyline import Skyline

_JOBS_AN_OVERRUN = 12
_CONVERGED = 1e-5
"""As a share of all the weight."""


@dataclass(frozen=True)
class Advice:
    prices: Floats
    starts_at: Floats
    gap: float


def _window_places(grid: Grid, first: Integers, last: Integers) -> Integers:
    """The time that each window's row follows, so that the skyline is low.

    Behind the last time that it touches, the row adds 1 to the height for as long as it is open.
    Before the first it adds nothing, but the height is then that of the longest window. That is
    less if there are more windows than times, as with many machines.
    """
    open_at_once = (grid.after[last] - first).sum() / len(grid)
    return first - 1 if open_at_once > (last - first).max() else grid.after[last]


class Relaxation:
    def __init__(self, jobs: JobArrays, grid: Grid, hopeful: Flags) -> None:
        """Only the `hopeful` jobs take part. The others get the price 0."""
        self.hopeful = hopeful
        self._jobs, self.grid, self._count = jobs, grid, len(grid)
        self._served = np.flatnonzero((grid.first <= grid.last) & hopeful)
        windows, self._window_of = np.unique(
            grid.last[self._served] * len(grid) + grid.first[self._served], return_inverse=True
        )
        last, first = np.divmod(windows, len(grid))
        self._window, self._time = expand_ranges(first, last)

        size = len(grid) + len(windows)
        places = np.concatenate((np.arange(len(grid)), _window_places(grid, first, last)))
        row = np.argsort(np.argsort(places, kind="stable"))
        time_row, self._window_row = np.append(row[: len(grid)], size), row[len(grid) :]
        self._time_row = time_row[:-1]
        serving = (
            self._window_row[self._window],
            time_row[self._time],
            time_row[grid.after[self._time]],
        )
        idling = (np.full(len(grid), size), time_row[:-1], time_row[1:])
        spare = np.full(len(self._served), size)
        earning = (spare, spare, self._window_row[self._window_of])
        columns = [np.stack(kind, axis=1) for kind in (serving, idling, earning)]
        self.matrix = Skyline(np.concatenate(columns), size)

    def advice(self) -> Iterator[Advice]:
        """Ever better advice, one step of the interior-point method apart."""
        jobs, served = self._jobs, self._served
        unit = float(jobs.weight.max())
        cost = np.concatenate(
            (np.zeros(len(self._time) + self._count), -jobs.weight[served] / unit)
        )
        supply = np.zeros(self.matrix.size)
        supply[self._time_row[0]] = jobs.machines
        for iterate in self._iterates(cost, supply):
            prices = np.zeros(len(jobs))
            slot_cost = iterate.dual[self._window_row][self._window_of] * unit
            prices[served] = np.clip(jobs.weight[served] - slot_cost, 0, jobs.weight[served])
            flow = np.bincount(self._time, iterate.primal[: len(self._time)], self._count)
            yield Advice(prices, flow.astype(float), iterate.gap * unit)

    def _iterates(self, cost: Floats, supply: Floats) -> Iterator[Iterate]:
        """Bold steps first. Should they stall, the textbook's steps start again."""
        boxed = len(self._served)
        for overruns in dict.fromkeys((boxed // _JOBS_AN_OVERRUN, 0)):
            gap = np.inf
            steps = iterates(self.matrix, cost, supply, self._interior(), boxed, overruns)
            # A step that breaks down ends the iterates, and is no matter for a warning.
            while iterate := np.errstate(all="ignore")(next)(steps, None):
                gap = iterate.gap
                yield iterate
            if gap < -_CONVERGED * cost.sum():
                return

    def _interior(self) -> Iterate:
        """A point well inside: every job partly served, every machine partly idle, time dear."""
        grid, machines = self.grid, self._jobs.machines
        members = np.bincount(self._window_of)
        serving = (members / np.bincount(self._window))[self._window]
        crowding = np.maximum(1, self._busy(serving) / machines)
        serving *= 0.5 / self._most_while_running(crowding)[self._time]
        earning = (np.bincount(self._window, serving) / members)[self._window_of]
        primal = np.concatenate((serving, machines - self._busy(serving), earning))

        span = grid.after - np.arange(len(grid))
        rent = 1 / self._most_while_running(span.astype(float))
        potential = np.append(np.cumsum(rent[::-1])[::-1], 0)
        cost = potential[:-1] - potential[grid.after]
        dual = np.empty(self.matrix.size)
        dual[self._time_row] = -potential[:-1]
        cheapest = np.minimum.reduceat(
            cost[self._time], np.searchsorted(self._window, np.arange(len(members)))
        )
        dual[self._window_row] = cheapest - 1
        return Iterate(primal, dual, np.inf)

    def _busy(self, serving: Floats) -> Floats:
        """The machines at work between each start time and the next."""
        starts = np.bincount(self._time, serving, self._count)
        return np.cumsum(starts - np.bincount(self.grid.after, starts)[:-1])

    def _most_while_running(self, amounts: Floats) -> Floats:
        """For each start time, the largest amount from there until its job ends."""
        return reduce_ranges(np.maximum, amounts, np.arange(self._count), self.grid.after)

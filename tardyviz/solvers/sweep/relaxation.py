"""The linear relaxation, in which m units of machine flow along the time axis.

A unit idles from one start time to the next, or jumps ahead by p and serves a job whose window
holds the start. Jobs with the same window share a row. The duals price the jobs, and the flow
says when starts are wanted. Both are only advice: bounds and schedules are derived exactly.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from tardyviz.solvers.arrays import Flags, Floats, Integers, JobArrays, reduce_ranges
from tardyviz.solvers.start_times import Grid
from tardyviz.solvers.sweep.interior_point import Iterate, iterates
from tardyviz.solvers.sweep.matrix import Matrix
from tardyviz.solvers.sweep.spans import Spans

_OVERRUN = 0.2
"""As a share of the gap."""
_CONVERGED = 1e-5
"""As a share of all the weight."""


@dataclass(frozen=True)
class Advice:
    prices: Floats
    starts_at: Floats
    gap: float


def _span_places(grid: Grid, spans: Spans) -> Integers:
    """The time that each span's row follows, so that few rows are open at once.

    The times within p are open anyway, so a span can follow its last time. Moving all spans up by
    one time opens one more time, and closes the spans sooner. That pays while more spans move than
    there are times, as with many machines.
    """
    lengths = np.sort(spans.last - spans.first + 1)[::-1]
    lead = lengths[len(grid)] if len(spans) > len(grid) else 0
    return np.maximum(spans.first - 1, spans.last - lead)


class LinearRelaxation:
    def __init__(self, jobs: JobArrays, grid: Grid, hopeful: Flags) -> None:
        """Only the `hopeful` jobs take part. The others get the price 0."""
        self.hopeful = hopeful
        self._jobs, self.grid, self._count = jobs, grid, len(grid)
        self._served = np.flatnonzero((grid.first <= grid.last) & hopeful)
        windows, self._window_of = np.unique(
            grid.last[self._served] * len(grid) + grid.first[self._served], return_inverse=True
        )
        last, first = np.divmod(windows, len(grid))
        spans = self._spans = Spans.of_windows(first, last)

        size = len(grid) + len(spans)
        places = np.concatenate((np.arange(len(grid)), _span_places(grid, spans)))
        row = np.argsort(np.argsort(places, kind="stable"))
        time_row, span_row = np.append(row[: len(grid)], size), row[len(grid) :]
        self._time_row, self._span_row = time_row[:-1], span_row
        serving = (span_row[spans.server], time_row[spans.time], time_row[grid.after[spans.time]])
        sending = (span_row[spans.sender], size, span_row[spans.block])
        idling = (size, time_row[:-1], time_row[1:])
        earning = (size, size, span_row[self._window_of])
        columns = [np.broadcast_arrays(*kind) for kind in (serving, sending, idling, earning)]
        self.matrix = Matrix(np.concatenate([np.stack(kind, axis=1) for kind in columns]), size)

    def advice(self) -> Iterator[Advice]:
        """Ever better advice, one step of the interior-point method apart."""
        jobs, served, time = self._jobs, self._served, self._spans.time
        unit = float(jobs.weight.max())
        cost = np.zeros(len(self.matrix.rows))
        cost[-len(served) :] = -jobs.weight[served] / unit
        supply = np.zeros(self.matrix.size)
        supply[self._time_row[0]] = jobs.machines
        for iterate in self._iterates(cost, supply):
            prices = np.zeros(len(jobs))
            slot_cost = iterate.dual[self._span_row][self._window_of] * unit
            prices[served] = np.clip(jobs.weight[served] - slot_cost, 0, jobs.weight[served])
            flow = np.bincount(time, iterate.primal[: len(time)], self._count)
            yield Advice(prices, flow.astype(float), iterate.gap * unit)

    def _iterates(self, cost: Floats, supply: Floats) -> Iterator[Iterate]:
        """Bold steps first. Should they stall, the textbook's steps start again."""
        boxed = len(self._served)
        for overrun in (_OVERRUN, 0.0):
            gap = np.inf
            steps = iterates(self.matrix, cost, supply, self._interior(), boxed, overrun)
            # A step that breaks down ends the iterates, and is no matter for a warning.
            while iterate := np.errstate(all="ignore")(next)(steps, None):
                gap = iterate.gap
                yield iterate
            if gap < -_CONVERGED * cost.sum():
                return

    def _interior(self) -> Iterate:
        """A point well inside: every job partly served, every machine partly idle, time dear."""
        return Iterate(self._interior_flow(), self._interior_dual(), np.inf)

    def _interior_flow(self) -> Floats:
        """Each job spreads evenly over its window, and is thinned where machines run short."""
        spans, machines = self._spans, self._jobs.machines
        members = np.bincount(self._window_of, minlength=len(spans))
        rate = members / (spans.last - spans.first + 1)
        rate += np.bincount(spans.block, rate[spans.sender], len(spans))
        crowding = np.maximum(1, self._busy(rate[spans.server]) / machines)
        share = 0.5 / self._most_while_running(crowding)
        span_share = reduce_ranges(np.add, share, spans.first, spans.last + 1)
        serving = rate[spans.server] * share[spans.time]
        sending = rate[spans.sender] * span_share[spans.block]
        earning = (rate * span_share)[self._window_of] / members[self._window_of]
        return np.concatenate((serving, sending, machines - self._busy(serving), earning))

    def _interior_dual(self) -> Floats:
        grid, spans = self.grid, self._spans
        rent = 1 / self._most_while_running((grid.after - np.arange(len(grid))).astype(float))
        potential = np.append(np.cumsum(rent[::-1])[::-1], 0)
        cost = potential[:-1] - potential[grid.after]
        cheapest = reduce_ranges(np.minimum, cost, spans.first, spans.last + 1)
        is_window = np.arange(len(spans)) <= self._window_of.max()
        dual = np.empty(self.matrix.size)
        dual[self._time_row] = -potential[:-1]
        dual[self._span_row] = cheapest - np.where(is_window, 1, 0.5)
        return dual

    def _busy(self, serving: Floats) -> Floats:
        """The machines at work between each start time and the next."""
        starts = np.bincount(self._spans.time, serving, self._count)
        return np.cumsum(starts - np.bincount(self.grid.after, starts)[:-1])

    def _most_while_running(self, amounts: Floats) -> Floats:
        """For each start time, the largest amount from there until its job ends."""
        return reduce_ranges(np.maximum, amounts, np.arange(self._count), self.grid.after)

"""The linear relaxation under quotas, on HiGHS's simplex method.

Branching needs a corner, and a quick way from one set of quotas to the next. The interior-point
method gives neither. As there, all that comes back is advice.
"""

from collections.abc import Generator
from dataclasses import dataclass

import highspy
import numpy as np

from tardyviz.solvers.arrays import Floats, JobArrays
from tardyviz.solvers.start_times import Grid
from tardyviz.solvers.sweep.prices import Quotas
from tardyviz.solvers.sweep.spans import Spans

_LARGEST_COST = 1e6
_DEAR = 8
"""Times the heaviest job. At 1, a case that asks for too many starts keeps a bound worth a look."""
_TOLERANCE, _SHARP_TOLERANCE = 1e-7, 1e-9
_PIVOTS_AT_ONCE, _PIVOTS_TO_START = 1000, 50


@dataclass(frozen=True)
class Corner:
    """`starts_before` and `tolls` have an entry for each index, and one for the end."""

    starts_before: Floats
    tolls: Floats
    prices: Floats


class Simplex:
    """`pivots` counts those so far, and some more for each start."""

    def __init__(self, jobs: JobArrays, grid: Grid) -> None:
        self.pivots = 0
        self._unit = max(1.0, jobs.weight.max() / _LARGEST_COST)
        count, times = len(grid), np.arange(len(grid))
        windows, window_of = np.unique(grid.last * count + grid.first, return_inverse=True)
        spans = Spans.of_windows(windows % count, windows // count)

        sizes = np.cumsum([count + 1, count, len(spans.server), len(spans.sender), len(jobs)])
        before, empty, serving, sending, earning = np.split(np.arange(sizes[-1]), sizes[:-1])
        self._before, self._earning = before, earning
        starts_row, room_row, span_row = 0, count, 2 * count
        entries = [
            (starts_row + times, before[1:], 1),
            (starts_row + times, before[:-1], -1),
            (starts_row + times, empty, -1),
            (starts_row + spans.time, serving, -1),
            (room_row + times, before[grid.after], 1),
            (room_row + times, before[:-1], -1),
            (span_row + spans.server, serving, 1),
            (span_row + spans.sender, sending, 1),
            (span_row + spans.block, sending, -1),
            (span_row + window_of, earning, -1),
        ]
        rows, columns, signs = np.concatenate([np.broadcast_arrays(*each) for each in entries], 1)
        order = np.argsort(rows, kind="stable")
        lower, upper = np.zeros((2, span_row + len(spans)))
        lower[room_row:span_row], upper[room_row:span_row] = -np.inf, jobs.machines
        cost, most = np.zeros(sizes[-1]), np.full(sizes[-1], np.inf)
        cost[earning], most[earning] = -jobs.weight / self._unit, 1
        # Starts without a job are dear, but with them every quota can be met.
        cost[empty] = -_DEAR * cost.min()

        highs = self._highs = highspy.Highs()
        highs.setOptionValue("output_flag", False)
        highs.setOptionValue("presolve", "off")  # Or it could not go on from where it paused.
        highs.setOptionValue("simplex_iteration_limit", _PIVOTS_AT_ONCE)
        highs.addVars(len(cost), np.zeros(len(cost)), most)
        highs.changeColsCost(len(cost), np.arange(len(cost)), cost)
        begins = np.searchsorted(rows[order], np.arange(len(lower)))
        highs.addRows(len(lower), lower, upper, len(rows), begins, columns[order], signs[order])

    def solve(self, quotas: Quotas, sharp: bool) -> Generator[None, None, Corner | None]:
        """Pauses now and then. Gives None if HiGHS fails, as it may when asked to be `sharp`."""
        highs, before = self._highs, self._before
        highs.setOptionValue(
            "dual_feasibility_tolerance", _SHARP_TOLERANCE if sharp else _TOLERANCE
        )
        highs.changeColsBounds(len(before), before, quotas.least, quotas.most)
        while self._pivot() == highspy.HighsModelStatus.kIterationLimit:
            yield
        if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            return None
        solution = highs.getSolution()
        worth = -np.array(solution.col_dual) * self._unit
        return Corner(np.array(solution.col_value)[before], worth[before], worth[self._earning])

    def _pivot(self) -> object:
        try:
            self._highs.run()
        finally:
            highspy.Highs.resetGlobalScheduler(True)  # For the reason given in `solvers.highs`.
        self.pivots += _PIVOTS_TO_START + max(0, self._highs.getInfo().simplex_iteration_count)
        return self._highs.getModelStatus()

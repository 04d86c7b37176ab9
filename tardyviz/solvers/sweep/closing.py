"""Which passes to run, and with what effort, to close the gap of a part under given prices."""

from collections.abc import Iterator
from dataclasses import dataclass

from tardyviz.solvers.arrays import JobArrays, median
from tardyviz.solvers.control import Control
from tardyviz.solvers.start_times import Grid
from tardyviz.solvers.sweep.part import InstancePart
from tardyviz.solvers.sweep.passes import run_pass
from tardyviz.solvers.sweep.states import Tables

_STATES_A_JOB = 40
_LITTLE_MORE = 1.1
_CROWD, _CROWD_A_MACHINE = 16, 2


def is_crowded(jobs: JobArrays, grid: Grid) -> bool:
    """Whether so many jobs are open at a usual time that states differ mostly in which are gone."""
    return grid.pairs >= max(_CROWD, _CROWD_A_MACHINE * jobs.machines) * len(grid)


def small_loss(jobs: JobArrays) -> float:
    """A loss of about this much still leaves the sweep few states."""
    return median(jobs.weight) / 16


@dataclass(frozen=True)
class Closing:
    """`slack` is a small loss. Each `level` may do four times the work of the one before."""

    part: InstancePart
    grid: Grid
    tables: Tables
    slack: int
    control: Control

    def steps(self, level: int) -> Iterator[None]:
        """A beam to raise the schedule, then exact passes that lower the bound to meet it."""
        part = self.part
        beam = run_pass(
            self.tables,
            self.grid,
            part.worthwhile,
            self.control,
            budget=4 * self.budget(level),
            care=min(1, self.care(level)),
            width=16 << 2 * level,
            margin=min(part.gap, 2 * self.slack << level) * self.tables.scale,
        )
        part.learn(beam.starts)
        yield
        # The small steps have been taken at level 0.
        yield from self.descend(part.gap // (2 if level else 16), level)

    def descend(self, step: int, level: int) -> Iterator[None]:
        """Exact passes. A high target prunes hardest, so it is lowered from the bound in steps.

        The steps grow, since every pass repeats the work of those before it. They grow faster
        while a lower target adds little to that.
        """
        part, budget, before = self.part, self.budget(level), 0
        care = self.care(level)
        while part.gap:
            if not (effort := self.prove(max(part.worthwhile, part.bound - step), budget, care)):
                return
            step = (16 if effort < _LITTLE_MORE * before else 2) * step + 1
            before = effort
            yield

    def prove(self, target: int, budget: int, care: int = 0) -> int:
        """One exact pass. Gives the states that it took, or 0 if the budget did not suffice."""
        finding = run_pass(self.tables, self.grid, target, self.control, budget=budget, care=care)
        self.part.learn(finding.starts, finding.bound)
        return 0 if finding.bound is None else finding.effort

    def care(self, level: int) -> int:
        """Where few jobs are open, care costs more than it saves."""
        return level + 1 if is_crowded(self.part.jobs, self.grid) else 0

    def budget(self, level: int) -> int:
        open_jobs = int((self.tables.open_to - self.tables.open_from).mean())
        cost_of_a_state = (1 + open_jobs // 30) * (1 + self.tables.machines // 16)
        return (_STATES_A_JOB * len(self.part.jobs) + 20_000 << 2 * level) // cost_of_a_state

"""How every stage names, draws and tabulates a state of the recurrence."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from tardyviz.document.blocks import markdown_table
from tardyviz.document.text import counted, listed, plain, vector
from tardyviz.figures.calls import call_figure, job_roles
from tardyviz.figures.picture import Picture
from tardyviz.figures.table import Table
from tardyviz.figures.tables import job_table
from tardyviz.model import Instance, Job
from tardyviz.solvers.control import Control
from tardyviz.solvers.dp.profiles import Profile, machines_at
from tardyviz.solvers.dp.recurrence import Call, Recurrence

_LONGEST_UNBROKEN = 26
"""In characters. More would not fit beside a figure."""


def unbroken(text: str) -> str:
    return text.replace(" ", "\N{NO-BREAK SPACE}")


class Candidate(NamedTuple):
    """A candidate x with the values of its sides."""

    x: Profile
    left: int
    right: int
    total: int


class States:
    """All values come from `solver`, which is the real one or the record of a real run."""

    def __init__(self, instance: Instance, solver: Recurrence | None = None) -> None:
        self.solver = solver or Recurrence(instance, Control())
        self.ordered = instance.with_jobs(self.solver.jobs)
        self.length = instance.processing_time
        self.time, self.weight = instance.units.time_text, instance.units.weight_text

    def profile(self, x: Profile) -> str:
        return self.time(x[0]) if len(x) == 1 else vector(self.ordered.units, x)

    def equation(self, symbol: str, x: Profile) -> str:
        return unbroken(f"{symbol} = {self.profile(x)}")

    def length_text(self) -> str:
        return f"$p$ = {self.ordered.units.length_text(self.length)}"

    def name(self, call: Call) -> str:
        name = f"W({call.k}, {self.profile(call.a)}, {self.profile(call.b)})"
        return unbroken(name) if len(name) <= _LONGEST_UNBROKEN else name

    def last(self, call: Call) -> Job:
        return self.solver.jobs[call.k - 1]

    def last_name(self, call: Call) -> str:
        return plain(self.last(call).name)

    def members(self, call: Call) -> list[int]:
        bits = self.solver.members(*call)
        return [number for number in range(1, call.k + 1) if bits >> number - 1 & 1]

    def jobs(self, call: Call) -> list[Job]:
        return [self.solver.jobs[number - 1] for number in self.members(call)]

    def job_names(self, call: Call) -> str:
        return listed(job.name for job in self.jobs(call)) or "no job"

    def released(self, call: Call) -> str:
        """The release window in words. One that opens by time 0 finds no job too early."""
        low, high = call.a[-1] - self.length, self.time(call.b[0])
        if low <= 0:
            return f"released before {high}"
        return f"released at {self.time(low)} or later, and before {high}"

    def room(self, call: Call) -> str:
        """How many machines the room has, and when."""
        changes = {time for time in (*call.a, *call.b) if call.a.count(time) != call.b.count(time)}
        stretches = [
            f"{counted(count, 'machine')} from {self.time(begin)} to {self.time(end)}"
            for begin, end in pairwise(sorted(changes))
            if (count := machines_at(begin, call.a, call.b))
        ]
        return ", then ".join(stretches) or "no machine at any time"

    def horizon(self, jobs: Sequence[Job]) -> str:
        """Where the whole problem's room closes, and why."""
        return (
            f"{self.time(self.solver.times[-1])}, the latest release date "
            f"({self.time(max(job.release for job in jobs))}) plus the time for "
            f"{counted(len(jobs), 'job')} in a row"
        )

    def times_text(self, instance: Instance) -> str:
        """𝒯 up to the last due date, in full."""
        times, due = self.solver.times, max(job.due for job in instance.jobs)
        shown = ", ".join(self.time(time) for time in times if time <= due)
        return f"{{{shown}{f', and times after {self.time(due)}' if times[-1] > due else ''}}}"

    def option(self, call: Call, x: Profile) -> Candidate:
        left, right = map(self.solver.value, call.sides(x, self.length))
        return Candidate(x, left, right, left + self.last(call).weight + right)

    def options(self, call: Call) -> list[Candidate]:
        return [self.option(call, x) for x in sorted(self.solver.candidates(*call))]

    def without_last(self, call: Call) -> int:
        return self.solver.value(call._replace(k=call.k - 1))

    def sum_text(self, call: Call, option: Candidate) -> str:
        parts = (option.left, self.last(call).weight, option.right)
        text = f"{' + '.join(map(self.weight, parts))} = {self.weight(option.total)}"
        return unbroken(text)

    def starts(self, calls: Iterable[Call]) -> dict[int, int]:
        """The best schedules of these states, as a start for each job's number."""
        choices = (choice for call in calls for choice in self.solver.traceback(call))
        return {choice.call.k: choice.x[0] for choice in choices}

    def sides_text(self, call: Call, x: Profile) -> str:
        """Who is on each side, and who of them is early in the best schedule of that side."""
        lines = []
        for title, side in zip(("left", "right"), call.sides(x, self.length), strict=True):
            early = [self.solver.jobs[number - 1].name for number in sorted(self.starts([side]))]
            room = f" Its room has {self.room(side)}." if len(x) > 1 else ""
            outcome = " It earns"
            if early:
                outcome = f"{room} It runs {listed(early)}, and earns"
            elif self.members(side):
                outcome = f"{room} None of its jobs fits there at a time of 𝒯, so it earns"
            lines.append(
                f"**The {title} side** has {self.job_names(side)}.{outcome} "
                f"{self.weight(self.solver.value(side))}."
            )
        return "\n\n".join(lines)

    def tardy_row(self, call: Call, value: str) -> list[str]:
        return [f"{self.last_name(call)} is tardy", "", "", "", value]

    def candidate_row(self, call: Call, x: Profile, left: str, right: str, total: str) -> list[str]:
        return [f"x = {self.profile(x)}", left, self.weight(self.last(call).weight), right, total]

    def all_rows(self, call: Call) -> tuple[list[list[str]], int]:
        """A row for each option, and the number of the first best one."""
        options, tardy = self.options(call), self.without_last(call)
        rows = [self.tardy_row(call, self.weight(tardy))]
        rows += [self.candidate_row(call, each.x, *map(self.weight, each[1:])) for each in options]
        totals = [tardy, *(option.total for option in options)]
        return rows, totals.index(max(totals))

    def table(self, call: Call, rows: Sequence[Sequence[str]], marked: int | None = None) -> str:
        """The table of options, with the `marked` row in bold."""
        cells = [list(row) for row in rows]
        if marked is not None:
            cells[marked] = [f"**{cell}**" if cell else "" for cell in cells[marked]]
            cells[marked][0] = f"▸ {cells[marked][0]}"
        return markdown_table(("option", "left", self.last_name(call), "right", "total"), cells)

    def picture(
        self,
        call: Call,
        x: Profile = (),
        *,
        filled: bool = False,
        times: Mapping[int, bool] | None = None,
        dragged: bool = False,
        key: str = "state",
    ) -> Picture:
        """If `filled`, the rooms hold their best schedules. With no x, job k then stays out."""
        members, starts = self.members(call), None
        if filled:
            starts = self.starts(call.sides(x, self.length) if x else [call._replace(k=call.k - 1)])
        description = f"The state {self.name(call)}: its jobs above, and its room below."
        if x:
            description += (
                f" {self.last(call).name} starts at {self.time(x[0])}, between the sides."
            )
        return Picture(
            call_figure(self.ordered, {}, call, members, x, starts, times, dragged),
            key,
            description,
            lambda: self._roles(call, x),
        )

    def _roles(self, call: Call, x: Profile) -> Table:
        jobs, roles = job_table(self.ordered), job_roles(self.ordered, call, self.members(call), x)
        rows = [(*row, role) for row, role in zip(jobs.rows, roles, strict=True)]
        return Table([*jobs.headers, "role"], rows)

"""A failure in words, tables and pictures."""

from collections.abc import Sequence
from functools import partial

from tardyviz.checking.cases import case_text, profile_text, size_text, state_name
from tardyviz.checking.failure import Failure
from tardyviz.document.blocks import Anchor, Blocks, Words
from tardyviz.figures.picture import Picture
from tardyviz.figures.table import Table
from tardyviz.figures.tables import job_table
from tardyviz.figures.timeline import MOST_MACHINE_ROWS, extent, timeline
from tardyviz.model import Instance, Schedule
from tardyviz.model.display import printable, shortened
from tardyviz.solvers.dp.plain import release_window
from tardyviz.solvers.dp.profiles import Profile

ORDER = "Jobs come sorted by due date, then release date, then weight: job k is instance.jobs[k-1]."
_MOST_ROWS = 40


def explained(failure: Failure) -> Blocks:
    yield Words(failure.reason, "strong")
    if failure.line is not None:
        yield Words("In your code:")
        yield Words(str(failure.line), "quote")
    if failure.kind == "reduction":
        yield from _reduction(failure)
    elif failure.state is not None:
        yield from _state(failure, failure.arguments[0], *failure.state)
    else:
        yield from _optimum(failure, failure.arguments[0])
    if failure.reply.printed:
        yield Words("The end of what it printed on this case:")
        yield Words(failure.reply.printed, "quote")
    if failure.link is not None:
        yield Anchor(failure.link, f"Open {_behind_the_link(failure)}, once `tardyviz` runs")
    elif failure.instance is not None:
        yield Words("The jobs are too many for a link. Save them with tardyviz.write_instance.")


def _behind_the_link(failure: Failure) -> str:
    if failure.kind == "reduction":
        return "your jobs, coloured by family"
    return "the case in its lesson" if failure.step is None else "the state's step in its lesson"


def _jobs(lead: str, instance: Instance, schedules: dict[str, Schedule]) -> Blocks:
    """With a column for each schedule."""
    lead = f"{lead} has {size_text(instance)}"
    if not instance.jobs:
        yield Words(f"{lead}.")
        return
    places = [
        {item.job.name: f"machine {item.machine} at {item.start}" for item in schedule}
        for schedule in schedules.values()
    ]
    rows = [
        (job.name, job.release, job.due, job.weight, *(each.get(job.name, "-") for each in places))
        for job in instance.jobs
    ]
    yield Words(f"{lead}:")
    yield _table(("job", "release", "due", "weight", *schedules), rows)


def _table(headers: Sequence[str], rows: Sequence[Sequence[object]]) -> Table:
    shown = [headers, *rows[:_MOST_ROWS]]
    if (more := len(rows) - _MOST_ROWS) > 0:
        shown.append([f"… and {more:,} more", *[""] * (len(headers) - 1)])
    first, *others = ([shortened(printable(str(cell))) for cell in row] for row in shown)
    return Table(first, others)


def _pictures(instance: Instance, given: dict[str, Schedule]) -> Blocks:
    """By their titles, and all over the same stretch of time."""
    if not instance.jobs:
        return
    schedules: dict[str, Schedule | None] = {**given} or {"the jobs' windows": None}
    placed = [item for each in schedules.values() for item in each or ()]
    machines = range(1, min(instance.machines, MOST_MACHINE_ROWS) + 1)
    for title, schedule in schedules.items():
        figure = timeline(
            instance,
            schedule and [item for item in schedule if item.machine in machines],
            span=extent(instance, placed),
            machine_labels={number: f"Machine {number}" for number in machines},
            legend_keys=False,
        )
        yield Picture(figure, title, title, partial(job_table, instance))


def _optimum(failure: Failure, instance: Instance) -> Blocks:
    schedules = {} if failure.schedule is None else {"your schedule": failure.schedule}
    if failure.best is not None:
        schedules[f"a best schedule (weight {failure.expected})"] = Schedule(failure.best.early)
    yield from _jobs("The instance", instance, schedules)
    yield from _pictures(instance, schedules)


def _state(failure: Failure, instance: Instance, k: int, a: Profile, b: Profile) -> Blocks:
    yield from _jobs("The instance", instance, {})
    yield from _pictures(instance, {})
    yield Words(ORDER)
    if not failure.options:
        yield Words(f"The state is {state_name(k, a, b)}, and its value is {failure.expected}.")
        return
    job, (low, high) = instance.jobs[k - 1], release_window(a, b, instance.processing_time)
    where = "inside" if low <= job.release < high else "outside"
    lead = (
        f"Job {k} is released at {job.release}, {where} the state's release window "
        f"[{low}, {high}). The options of {state_name(k, a, b)}:"
    )
    rows = [
        (f"{job.name} is tardy", "", "", "", each.total)
        if each.x is None
        else (f"x = {profile_text(each.x)}", each.left, each.weight, each.right, each.total)
        for each in failure.options
    ]
    yield Words(lead)
    yield _table(("option", "left", job.name, "right", "total"), rows)
    if where == "inside" and len(rows) == 1:
        yield Words(f"No candidate x lets {job.name} be early between a and b.")


def _reduction(failure: Failure) -> Blocks:
    yield Words(f"The question is {case_text(failure.arguments)}")
    if failure.instance is not None:
        cheat = {} if failure.schedule is None else {"the cheating schedule": failure.schedule}
        yield from _jobs("Your instance", failure.instance, cheat)
        if failure.instance.jobs:
            title = " and ".join(["your jobs by family", *cheat])
            yield Picture(failure.figure(), "families", title, partial(job_table, failure.instance))

"""A failure in words, tables and pictures."""

from collections.abc import Iterator

from tardyviz.checking.blocks import Address, Block, Pictures, Quote, Table, Words
from tardyviz.checking.calling import Arguments
from tardyviz.checking.failure import Failure
from tardyviz.checking.instances import triples_of
from tardyviz.checking.kinds.reduction import braced
from tardyviz.checking.kinds.state import profile_text, state_name
from tardyviz.model import Instance, Schedule
from tardyviz.model.display import counted
from tardyviz.reduction import HittingSet
from tardyviz.solvers.dp.plain import release_window
from tardyviz.solvers.dp.profiles import Profile

ORDER = "Jobs come sorted by due date, then release date, then weight: job k is instance.jobs[k-1]."
_NO_LENGTH = (
    "With p = 0 a job takes no time. To see whether longer jobs fail too, hold p fixed: "
    "processing_time=1 in Python, or -p 1 in the command."
)


def size_text(instance: Instance) -> str:
    jobs, machines = counted(len(instance.jobs), "job"), counted(instance.machines, "machine")
    return f"{jobs} on {machines}, with p = {instance.processing_time}"


def case_text(arguments: Arguments) -> str:
    """In one sentence's end, with its full stop."""
    given, *others = arguments
    if isinstance(given, HittingSet):
        sets = ", ".join(braced(given, members) for members in given.sets)
        return f"the sets {sets}, with {counted(len(given.labels), 'element')} and k = {others[0]}."
    state = f"{state_name(*others)} for " if others else ""
    jobs = ", ".join(map(str, triples_of(given)))
    return f"{state}{size_text(given)}" + (f": (release, due, weight) = {jobs}." if jobs else ".")


def explained(failure: Failure) -> Iterator[Block]:
    yield Words(failure.reason, strong=True)
    if failure.line is not None:
        yield Quote("In your code:", str(failure.line))
    if failure.question is not None:
        yield from _reduction(failure)
    elif failure.state is not None:
        yield from _state(failure, failure.arguments[0], *failure.state)
    else:
        yield from _optimum(failure, failure.arguments[0])
    if failure.question is None and failure.arguments[0].processing_time == 0:
        yield Words(_NO_LENGTH)
    if failure.reply.printed:
        yield Quote("The end of what it printed on this case:", failure.reply.printed)
    yield Address("Open the case in its lesson", failure.link)


def _jobs(lead: str, instance: Instance, schedules: dict[str, Schedule]) -> Iterator[Block]:
    """With a column and a picture for each schedule."""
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
    yield Table(f"{lead}:", ("job", "release", "due", "weight", *schedules), rows)
    yield Pictures(instance, {**schedules} or {"the jobs' windows": None})


def _optimum(failure: Failure, instance: Instance) -> Iterator[Block]:
    schedules = {} if failure.schedule is None else {"your schedule": failure.schedule}
    if failure.best is not None:
        schedules[f"a best one, earning {failure.expected}"] = Schedule(failure.best.early)
    return _jobs("The instance", instance, schedules)


def _state(failure: Failure, instance: Instance, k: int, a: Profile, b: Profile) -> Iterator[Block]:
    yield from _jobs("The instance", instance, {})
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
    yield Table(lead, ("option", "left", job.name, "right", "total"), rows)
    if where == "inside" and len(rows) == 1:
        yield Words(f"No candidate x lets {job.name} be early between a and b.")


def _reduction(failure: Failure) -> Iterator[Block]:
    yield Words(f"The question is {case_text(failure.arguments)}")
    if failure.instance is not None:
        cheat = {} if failure.schedule is None else {"the cheating schedule": failure.schedule}
        yield from _jobs("Your instance", failure.instance, cheat)

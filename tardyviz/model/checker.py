"""The one judge of schedules. It shares no code with the solvers."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import pairwise
from numbers import Integral

from tardyviz.model.errors import InvalidScheduleError
from tardyviz.model.instance import Instance
from tardyviz.model.schedule import Placement


def check_schedule(instance: Instance, schedule: Iterable[Placement]) -> None:
    """Raise `InvalidScheduleError` unless the schedule is feasible and places every job once."""
    for message in broken_rules(instance, schedule):
        raise InvalidScheduleError(message)


def broken_rules(
    instance: Instance, schedule: Iterable[Placement], *, complete: bool = True
) -> Iterator[str]:
    """One sentence for each broken rule. With `complete=False`, jobs may be left out."""
    placements = list(schedule)
    jobs = {job.name: job for job in instance.jobs}
    time_text = instance.units.time_text

    counts = Counter(placement.job.name for placement in placements)
    for name in jobs:
        if counts[name] > 1:
            yield f"“{name}” is placed {counts[name]} times."
        elif complete and counts[name] == 0:
            yield f"“{name}” has no place."

    for placement in placements:
        job = placement.job
        if jobs.get(job.name) is not job and jobs.get(job.name) != job:
            yield f"“{job.name}” is not a job of this instance."
        if not (_is_whole(placement.start) and _is_whole(placement.machine)):
            yield f"The machine and the start of “{job.name}” must be whole numbers."
            return
        if not 1 <= placement.machine <= instance.machines:
            yield (
                f"“{job.name}” is on machine {placement.machine}, "
                f"but the machines are 1 to {instance.machines}."
            )
        if placement.start < job.release:
            yield (
                f"“{job.name}” starts at {time_text(placement.start)}, "
                f"before its release date {time_text(job.release)}."
            )
        if placement.end - placement.start != instance.processing_time:
            yield f"“{job.name}” does not run for exactly the processing time."

    placements.sort(key=lambda placement: (placement.machine, placement.start))
    for first, second in pairwise(placements):
        if first.machine == second.machine and second.start < first.end:
            yield (
                f"“{second.job.name}” starts at {time_text(second.start)} on machine "
                f"{first.machine}, where “{first.job.name}” runs until {time_text(first.end)}."
            )


def _is_whole(value: object) -> bool:
    return type(value) is int or isinstance(value, Integral)

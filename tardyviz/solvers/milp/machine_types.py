"""A machine's type is the set of release dates at which it starts afresh after idling."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations

import numpy as np

from tardyviz.model import Instance, Placement
from tardyviz.solvers.arrays import JobArrays
from tardyviz.solvers.slots import fill_slots

MachineType = tuple[int, ...]
"""Release dates, ascending."""


def release_dates(instance: Instance) -> list[int]:
    return sorted({job.release for job in instance.jobs})


def all_types(instance: Instance) -> Iterator[MachineType]:
    """All 2^r# subsets of the release dates, smallest first."""
    dates = release_dates(instance)
    for size in range(len(dates) + 1):
        yield from combinations(dates, size)


def available_times(kind: MachineType, length: int, times: Sequence[int]) -> list[int]:
    """The t among the ascending `times` that are available on this type.

    That is t = r + ℓp for an r of the type, with t + p no later than the type's next date.
    """
    available = []
    for date, following in zip(kind, (*kind[1:], None), strict=False):
        end = len(times) if following is None else bisect_right(times, following - length)
        stretch = times[bisect_left(times, date) : end]
        available += [time for time in stretch if (time - date) % length == 0]
    return available


def types_of(placements: Iterable[Placement]) -> dict[int, MachineType]:
    """Each machine's type in a left-shifted schedule: the starts that follow idle time."""
    dates: dict[int, MachineType] = {}
    ends: dict[int, int] = {}
    for placement in sorted(placements, key=lambda placement: placement.start):
        if ends.get(placement.machine) != placement.start:
            dates[placement.machine] = (*dates.get(placement.machine, ()), placement.start)
        ends[placement.machine] = placement.end
    return dict(sorted(dates.items()))


def useful_times(instance: Instance) -> list[int]:
    """The times of 𝒯 at which some job can start and be early."""
    length = instance.processing_time
    latest: dict[int, int] = {}
    for job in instance.jobs:
        latest[job.release] = max(latest.get(job.release, -1), job.due - length)
    horizon = max(latest.values(), default=-1)
    times = {
        time
        for date in latest
        for time in range(date, min(horizon, date + len(instance.jobs) * length) + 1, length)
    }
    return sorted(
        time for time in times if any(date <= time <= last for date, last in latest.items())
    )


def schedule_for_types(
    instance: Instance, kinds: Sequence[MachineType]
) -> tuple[dict[int, int], dict[int, int]]:
    """The best starts and machines, by job position, when machine i has the type `kinds[i − 1]`.

    What remains of the model with x_T fixed is an assignment of jobs to slots. Solving that
    directly gives an integral optimum (Lemma 16), however fractional the solver's own x_{j,t}
    are. Each job then takes a machine on which its start is available (Lemma 17).
    """
    times = useful_times(instance)
    slots = {kind: available_times(kind, instance.processing_time, times) for kind in set(kinds)}
    offering = defaultdict(list)
    for machine, kind in reversed(list(enumerate(kinds, start=1))):
        for time in slots[kind]:
            offering[time].append(machine)
    jobs = JobArrays.of(instance)
    counts = np.array([len(offering[time]) for time in times], dtype=np.int64)
    starts = jobs.by_position(fill_slots(jobs, np.array(times, dtype=np.int64), counts))
    return starts, {position: offering[start].pop() for position, start in starts.items()}

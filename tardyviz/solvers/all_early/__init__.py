"""Can every job be early? Unlike leaving the fewest tardy, this takes polynomial time.

`barriers` finds the schedule, or a cycle of barriers that rules it out. That cycle is read as a
sum of "must start" that exceeds a sum of "fits", which `check_proof` can judge.
"""

from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass, replace
from operator import attrgetter

import numpy as np

from tardyviz.model import Instance, Schedule, check_schedule
from tardyviz.model.proof import Fits, MustStart, Proof, check_proof
from tardyviz.solvers.all_early.barriers import Barrier, Contradiction, earliest_starts
from tardyviz.solvers.arrays import Integers, JobArrays
from tardyviz.solvers.control import Control, OutOfTime


@dataclass(frozen=True)
class AllEarly:
    """Either a `schedule` in which every job is early, or a `proof` that there is none."""

    schedule: Schedule | None = None
    proof: Proof | None = None

    @property
    def possible(self) -> bool:
        return self.schedule is not None


def all_early(
    instance: Instance,
    time_limit: float | None = None,
    *,
    should_stop: Callable[[], bool] | None = None,
) -> AllEarly:
    """Decide whether every job, whatever its weight, can be early. Both answers come checked.

    Raises `TimeoutError` after `time_limit` seconds, or once `should_stop()` is true.
    """
    try:
        return all_early_with(instance, control=Control(time_limit, should_stop=should_stop))
    except OutOfTime:
        raise TimeoutError("Stopped before it was known whether every job can be early.") from None


def all_early_with(instance: Instance, *, control: Control) -> AllEarly:
    """`all_early` under the caller's control. Raises `OutOfTime`."""
    found = _search(instance, control)
    if isinstance(found, Proof):
        check_proof(instance, found)
        return AllEarly(proof=found)
    check_schedule(instance, found)
    if found.tardy:
        raise RuntimeError("The schedule that should have every job early has a tardy one.")
    return AllEarly(schedule=found)


def _search(instance: Instance, control: Control) -> Schedule | Proof:
    jobs, length = instance.jobs, instance.processing_time
    for job in jobs:
        if not instance.can_be_early(job):
            return Proof((MustStart(job.release, job.release, (job,)),), ())
    order = sorted(range(len(jobs)), key=lambda position: jobs[position].due)
    release = [jobs[position].release for position in order]
    latest = [jobs[position].due - length for position in order]
    try:
        starts = earliest_starts(release, latest, instance.machines, length, control)
    except Contradiction as contradiction:
        return _proof_from(instance, contradiction.cycle)
    return Schedule.from_starts(instance, dict(zip(order, starts, strict=True)))


def all_early_starts(jobs: JobArrays, control: Control) -> Integers | None:
    """For a solver: starts at which all of `jobs` are early, or None. Raises `OutOfTime`."""
    starts_a_machine = int(jobs.latest.max() - jobs.release.min()) // jobs.length + 1
    if len(jobs) > jobs.machines * starts_a_machine:
        return None
    release, latest = jobs.release.tolist(), jobs.latest.tolist()
    try:
        starts = earliest_starts(release, latest, jobs.machines, jobs.length, control)
        return np.array(starts, np.int64)
    except Contradiction:
        return None


def fewest_machines(instance: Instance, *, control: Control) -> int | None:
    """The fewest machines, from 1, on which every job is early. None if no number is enough."""
    if not all(map(instance.can_be_early, instance.jobs)):
        return None

    def enough(machines: int) -> bool:
        return all_early_with(replace(instance, machines=machines), control=control).possible

    too_few, plenty = 0, 1
    while not enough(plenty):
        too_few, plenty = plenty, 2 * plenty
    while plenty - too_few > 1:
        middle = (too_few + plenty) // 2
        too_few, plenty = (too_few, middle) if enough(middle) else (middle, plenty)
    return plenty


def _proof_from(instance: Instance, cycle: list[Barrier]) -> Proof:
    """The cycle's intervals in order of time, or just one of them if it is overloaded alone."""
    length = instance.processing_time
    jobs = sorted(instance.jobs, key=attrgetter("release"))
    releases = [job.release for job in jobs]

    def must_start(begin: int, end: int) -> MustStart:
        released = jobs[bisect_left(releases, begin) : bisect_left(releases, end)]
        return MustStart(begin, end, tuple(job for job in released if job.due - length < end))

    def fits(begin: int, end: int) -> Fits:
        return Fits(begin, end, instance.machines * -((begin - end) // length))

    needs = [must_start(barrier.time, barrier.end) for barrier in cycle]
    for need in needs:
        if len(need.jobs) > (room := fits(need.begin, need.end)).starts:
            return Proof((need,), (room,))
    rooms = [
        fits(cause.time, barrier.end)
        for barrier, cause in zip(cycle, cycle[1:] + cycle[:1], strict=True)
        if cause.time < barrier.end
    ]
    in_time = attrgetter("begin", "end")
    return Proof(tuple(sorted(needs, key=in_time)), tuple(sorted(rooms, key=in_time)))

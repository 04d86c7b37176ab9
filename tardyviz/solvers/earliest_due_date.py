"""The rule a person would try first. It is fast, and often not optimal."""

import heapq

import numpy as np

from tardyviz.model import Instance, Schedule
from tardyviz.solvers.arrays import TARDY, Integers, JobArrays


def earliest_due_date(instance: Instance) -> Schedule:
    """Whenever a machine is free, start the released job that is due first. O(n log n).

    Jobs that can no longer be early are passed over. Weight only breaks ties.
    """
    jobs = JobArrays.of(instance)
    return Schedule.from_starts(instance, jobs.by_position(earliest_due_date_starts(jobs)))


def earliest_due_date_weight(instance: Instance) -> int:
    """Without making the schedule, which takes far longer."""
    jobs = JobArrays.of(instance)
    return jobs.weight_of(earliest_due_date_starts(jobs)) * jobs.weight_unit


def earliest_due_date_starts(jobs: JobArrays) -> Integers:
    release, latest = jobs.release.tolist(), jobs.latest.tolist()
    coming = np.argsort(-jobs.release).tolist()
    free_at = [0] * jobs.machines
    waiting: list[int] = []
    starts = [TARDY] * len(jobs)
    now = 0
    while coming or waiting:
        now = max(now, free_at[0], 0 if waiting else release[coming[-1]])
        while coming and release[coming[-1]] <= now:
            heapq.heappush(waiting, coming.pop())
        job = heapq.heappop(waiting)
        if now <= latest[job]:
            starts[job] = now
            heapq.heapreplace(free_at, now + jobs.length)
    return np.array(starts, dtype=np.int64)

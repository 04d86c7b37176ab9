"""The rule a person would try first. It is fast, and often not optimal."""

import heapq

from tardyviz.model import Instance, Schedule


def earliest_due_date(instance: Instance) -> Schedule:
    """Whenever a machine is free, start the released job that is due first. O(n log n).

    Jobs that can no longer be early are passed over. Weight only breaks ties.
    """
    jobs, length = instance.jobs, instance.processing_time
    coming = sorted(instance.contenders, key=lambda position: -jobs[position].release)
    free_at = [0] * min(instance.machines, len(coming))
    waiting: list[tuple[int, int, int]] = []
    starts = {}
    now = 0
    while coming or waiting:
        now = max(now, free_at[0], 0 if waiting else jobs[coming[-1]].release)
        while coming and jobs[coming[-1]].release <= now:
            position = coming.pop()
            heapq.heappush(waiting, (jobs[position].due, -jobs[position].weight, position))
        due, _, position = heapq.heappop(waiting)
        if now + length <= due:
            starts[position] = now
            heapq.heapreplace(free_at, now + length)
    return Schedule.from_starts(instance, starts)

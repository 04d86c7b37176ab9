"""An exact dynamic program from left to right over (free times, waiting jobs)."""

import heapq
from bisect import bisect_right

from tardyviz.model import Instance, Schedule
from tardyviz.solvers.control import Control, Outcome


def refusal(instance: Instance) -> str | None:
    return None


def solve(instance: Instance, control: Control) -> Outcome:
    jobs, length = instance.jobs, instance.processing_time
    order = sorted(instance.contenders, key=lambda position: jobs[position].release)
    releases = [jobs[position].release for position in order]
    best: dict = {}
    queue: list = []

    def reach(before: int, free: tuple, waiting: tuple, weight: int, trail: tuple) -> None:
        now = free[0]
        new = order[bisect_right(releases, before) : bisect_right(releases, now)]
        pool = [*waiting, *((jobs[j].due, jobs[j].weight, j) for j in new)]
        left = tuple(sorted(entry for entry in pool if now + length <= entry[0]))
        key = (free, tuple(entry[:2] for entry in left))
        if key not in best:
            heapq.heappush(queue, key)
        if key not in best or best[key][0] < weight:
            best[key] = (weight, left, trail)

    reach(-1, (releases[0],) * min(instance.machines, len(order)), (), 0, ())
    top, top_trail = 0, ()
    while queue:
        control.check()
        key = heapq.heappop(queue)
        free, now = key[0], key[0][0]
        weight, waiting, trail = best.pop(key)
        if weight > top:
            top, top_trail = weight, trail
        for index, (_, gain, job) in enumerate(waiting):
            later = (*free[1:], now + length)
            reach(now, later, waiting[index + 1 :], weight + gain, (job, now, trail))
        if (index := bisect_right(releases, now)) < len(releases):
            reach(now, tuple(max(time, releases[index]) for time in free), waiting, weight, trail)
    starts = {}
    while top_trail:
        job, starts[job], top_trail = top_trail  # type: ignore[misc]
    return Outcome(Schedule.from_starts(instance, starts), top)

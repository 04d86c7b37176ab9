"""Try every order of every subset of the jobs.

Any schedule, read in order of its starts, is matched by putting each job in turn on the machine
that is free first, as soon as it can start. So the orders cover all schedules. O(n!·n).
"""

from tardyviz.model import Instance, Schedule
from tardyviz.solvers.control import Control, Outcome

MOST_JOBS = 10


def refusal(instance: Instance) -> str | None:
    count = len(instance.contenders)
    if count > MOST_JOBS:
        return f"{count:,} jobs compete, and it tries all orders of at most {MOST_JOBS}"
    return None


def solve(instance: Instance, control: Control) -> Outcome:
    jobs, length = instance.jobs, instance.processing_time
    everything = sum(jobs[position].weight for position in instance.contenders)
    best_weight, best_starts, nodes = 0, {}, 0

    def extend(starts: dict[int, int], weight: int, free_at: list[int]) -> None:
        nonlocal best_weight, best_starts, nodes
        nodes += 1
        if weight > best_weight:
            best_weight, best_starts = weight, starts
        for position in instance.contenders:
            if best_weight == everything or control.expired():
                return
            job = jobs[position]
            start = max(job.release, free_at[0])
            if position not in starts and start + length <= job.due:
                later = sorted([*free_at[1:], start + length])
                extend({**starts, position: start}, weight + job.weight, later)

    extend({}, 0, [0] * min(instance.machines, len(instance.contenders)))
    control.work["nodes"] += nodes
    schedule = Schedule.from_starts(instance, best_starts)
    return Outcome(schedule, None if control.interrupted else best_weight)

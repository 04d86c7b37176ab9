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
    best_weight, nodes = 0, 0
    records: list[dict[int, int]] = [{}]

    def extend(starts: dict[int, int], weight: int, free_at: list[int]) -> None:
        nonlocal best_weight, nodes
        nodes += 1
        if weight > best_weight:
            best_weight = weight
            records.append(starts)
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
    if not control.interrupted:
        return Outcome(Schedule.from_starts(instance, records[-1]), best_weight)
    # Jobs that are left over may fit into the gaps, so the last record need not earn the most.
    schedules = (Schedule.from_starts(instance, starts) for starts in records)
    return Outcome(max(schedules, key=lambda schedule: schedule.early_weight), None)

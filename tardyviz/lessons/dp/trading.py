"""The swap argument, carried out on a schedule. The job that is due last is its last placement."""

from dataclasses import replace
from typing import NamedTuple

from tardyviz.model import Instance, Placement


class Trade(NamedTuple):
    """In the schedule `before`, the last job trades places with the one at `partner`."""

    before: list[Placement]
    partner: int
    after: list[Placement]


def first_schedule(ordered: Instance, start: int) -> list[Placement]:
    """Some schedule of early jobs in which the last job starts at `start`, on the last machine.

    The others, in due-date order, each take the earliest gap, or are left out.
    """
    *others, last = ordered.jobs
    length = ordered.processing_time
    placed = [Placement(last, ordered.machines, start, start + length)]
    for job in others:
        times = {job.release, *(item.end for item in placed if item.end > job.release)}
        time, machine = min(
            (time, machine)
            for time in times
            for machine in range(1, ordered.machines + 1)
            if all(item.machine != machine or abs(item.start - time) >= length for item in placed)
        )
        if time + length <= job.due:
            placed.insert(-1, Placement(job, machine, time, time + length))
    return placed


def trades(schedule: list[Placement]) -> list[Trade]:
    """Trade until no job that is released before the last job's start starts after it."""
    made: list[Trade] = []
    while True:
        last = schedule[-1]
        waiting = [
            i for i, item in enumerate(schedule) if item.job.release < last.start < item.start
        ]
        if not waiting:
            return made
        partner, after = min(waiting, key=lambda i: schedule[i].start), list(schedule)
        after[partner] = replace(last, job=schedule[partner].job)
        after[-1] = replace(schedule[partner], job=last.job)
        made.append(Trade(schedule, partner, after))
        schedule = after

"""Schedules on one machine in which the job that is due last has a length of its own."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from tardyviz.model import Instance, Job, Placement


class Stretched(NamedTuple):
    """`best` is a best schedule, if possible one with a trade to make. `traded` is after it.

    `split_weight` is the most that a schedule with no trade to make earns.
    """

    best: list[Placement]
    traded: list[Placement] | None
    split_weight: int


def weight_of(schedule: Sequence[Placement]) -> int:
    return sum(item.job.weight for item in schedule)


@lru_cache(maxsize=64)
def stretched(ordered: Instance, length: int) -> Stretched:
    last = ordered.jobs[-1]

    def schedules(placed: list[Placement], waiting: list[Job]) -> Iterator[list[Placement]]:
        yield placed
        for job in waiting:
            start = max(job.release, placed[-1].end if placed else 0)
            end = start + (length if job == last else ordered.processing_time)
            if end <= job.due:
                rest = [other for other in waiting if other != job]
                yield from schedules([*placed, Placement(job, 1, start, end)], rest)

    every = [(each, _traded(each, last)) for each in schedules([], list(ordered.jobs))]
    best, traded = max(every, key=lambda pair: (weight_of(pair[0]), pair[1] is not None))
    return Stretched(best, traded, max(weight_of(each) for each, trade in every if trade is None))


def _traded(schedule: list[Placement], last: Job) -> list[Placement] | None:
    """The last job and the first job on its wrong side exchange their starts."""
    for own in (item for item in schedule if item.job == last):
        for other in (item for item in schedule if item.job.release < own.start < item.start):
            starts = {own: other.start, other: own.start}
            return [_moved(item, starts.get(item, item.start)) for item in schedule]
    return None


def _moved(item: Placement, start: int) -> Placement:
    return replace(item, start=start, end=start + item.end - item.start)


def faults(schedule: Sequence[Placement], last: Job) -> tuple[bool, list[Job]]:
    """Whether the last job is tardy, and which jobs it overlaps."""
    (own,) = (item for item in schedule if item.job == last)
    met = [item for item in schedule if item.start < own.end and own.start < item.end]
    return not own.early, [item.job for item in met if item.job != last]

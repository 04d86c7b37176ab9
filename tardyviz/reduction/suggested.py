"""Questions just past a design's own numbers, where a bounded length, slack or offset gives way."""

from collections.abc import Iterable, Iterator

from tardyviz.model import Instance
from tardyviz.reduction.families import Asked, numbered

PROBES = tuple((numbered(size, [[0], [size - 1]]), 2) for size in (100, 103))
"""A number that is the same in the instances of both does not grow with U."""
LARGEST_NUMBER = 2_000
_LEAST_NUMBER = 3
_LARGEST_BUDGET = 10


def numbers_of(instance: Instance) -> tuple[int, ...]:
    """A probe's length, least and most slack, largest offset, and rounds of two periods."""
    length = max(instance.processing_time, 1)
    slacks = [job.due - job.release - length for job in instance.jobs] or [0]
    releases = [job.release for job in instance.jobs] or [0]
    offset = max(release % length for release in releases)
    return length, min(slacks), max(slacks), offset, max(releases) // (2 * length) + 1


def bounded(seen: Iterable[tuple[int, ...]], written: Iterable[int] = ()) -> list[int]:
    """The numbers that all probes share and the `written` ones, if small questions miss them."""
    shared = (each[0] for each in zip(*seen, strict=True) if len(set(each)) == 1)
    return sorted({number for number in (*shared, *written) if number >= _LEAST_NUMBER})


def questions_past(number: int) -> Iterator[Asked]:
    """With just too many elements, then drifts, then sets, then machines."""
    for last in (number, number + 1):
        for k, chosen in (
            (1, (0, last)),
            (1, (last - 1, last)),
            (2, (0, last)),
            (2, (0, 1, last)),
        ):
            for order in (chosen[::-1], chosen):
                yield numbered(last + 1, ([each] for each in order)), k
    # One machine gets through that many rounds, with a drift after every set.
    yield numbered(2 * number, (range(first, 2 * number, 2) for first in (0, 1))), 1
    for last in (0, 1):
        yield numbered(2, [*[[0]] * number, [last]]), 1
    if number <= _LARGEST_BUDGET:
        yield numbered(number + 2, [[0]]), number + 2

"""A solution with split jobs, for given numbers of slots. It is a best one if any such is."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from tardyviz.lessons.milp.figures.shares import Pair
from tardyviz.lessons.milp.pushes import Shares
from tardyviz.model import Instance


@dataclass(frozen=True)
class Split:
    """`is_best` for its slots. Unless it `trades`, it only lacks part of one job."""

    shares: Shares
    is_best: bool
    trades: bool


def possible_pairs(instance: Instance, slots: Mapping[int, int]) -> list[Pair]:
    return [
        (position, time)
        for position, job in enumerate(instance.jobs)
        for time in sorted(slots)
        if job.release <= time <= job.due - instance.processing_time
    ]


def split_solution(instance: Instance, slots: Mapping[int, int]) -> Split:
    """The mean of a best whole assignment and a rival. Some job must fit a slot.

    Weights are above 0, so any other best assignment lacks one of the first one's pairs. Doing
    without each in turn therefore finds it. If there is none, no best solution is split.
    """
    pairs = possible_pairs(instance, slots)
    best = _heaviest_assignment(instance, slots, pairs)
    rivals = [
        _heaviest_assignment(instance, slots, [pair for pair in pairs if pair != banned])
        for banned in sorted(best)
    ]

    def weight(assignment: set[Pair]) -> int:
        return sum(instance.jobs[position].weight for position, _ in assignment)

    rival = max(rivals, key=lambda each: (not each < best, weight(each), len(each ^ best)))
    halves = Counter([*best, *rival])
    shares = {pair: Fraction(count, 2) for pair, count in sorted(halves.items())}
    return Split(shares, weight(rival) == weight(best), not rival < best)


def _heaviest_assignment(
    instance: Instance, slots: Mapping[int, int], pairs: Sequence[Pair]
) -> set[Pair]:
    """Heaviest first, moving the others to make room. Such sets of jobs form a matroid."""
    starts: dict[int, int] = {}

    def seat(position: int, tried: set[int]) -> bool:
        for time in (time for at, time in pairs if at == position and time not in tried):
            tried.add(time)
            seated = [other for other, start in starts.items() if start == time]
            if len(seated) < slots[time] or any(seat(other, tried) for other in seated):
                starts[position] = time
                return True
        return False

    for position in sorted(range(len(instance.jobs)), key=lambda at: -instance.jobs[at].weight):
        seat(position, set())
    return set(starts.items())

"""Make a split assignment whole without losing weight, by pushing ε along cycles and paths.

This proves what Lemma 16 takes from total unimodularity. The numbers of slots must be whole.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise
from typing import Literal

from tardyviz.lessons.milp.figures.shares import Pair
from tardyviz.model import Instance

Shares = Mapping[Pair, Fraction]
Point = tuple[Literal["job", "time"], int]
"""A job by its position, or a start time."""


@dataclass(frozen=True)
class Push:
    """Along `walk`, each share changes by its sign times `epsilon`, and the value by `slope`
    times `epsilon`. A cycle's walk ends where it begins."""

    before: Shares
    walk: Sequence[Point]
    signs: Mapping[Pair, int]
    slope: int
    epsilon: Fraction

    @property
    def is_cycle(self) -> bool:
        return self.walk[0] == self.walk[-1]

    @property
    def after(self) -> Shares:
        return {
            pair: share + self.signs.get(pair, 0) * self.epsilon
            for pair, share in self.before.items()
        }

    def reversed(self) -> "Push":
        """The other direction, as far as it goes."""
        signs = {pair: -sign for pair, sign in self.signs.items()}
        return Push(self.before, self.walk, signs, -self.slope, _room(self.before, signs))


def value(instance: Instance, shares: Shares) -> Fraction:
    earned = (instance.jobs[position].weight * share for (position, _), share in shares.items())
    return sum(earned, Fraction(0))


def split_pairs(shares: Shares) -> list[Pair]:
    return sorted(pair for pair, share in shares.items() if 0 < share < 1)


def pushes(instance: Instance, shares: Shares) -> Iterator[Push]:
    """Each push makes at least one more share 0 or 1. After the last, all are."""
    while split := split_pairs(shares):
        walk = _cycle_or_path(split)
        pairs = [(dict(ends)["job"], dict(ends)["time"]) for ends in pairwise(walk)]
        signs = {pair: -1 if number % 2 else 1 for number, pair in enumerate(pairs)}
        slope = sum(sign * instance.jobs[position].weight for (position, _), sign in signs.items())
        push = Push(shares, walk, signs, slope, _room(shares, signs))
        push = push.reversed() if slope < 0 else push
        yield push
        shares = push.after


def overfull(slots: Mapping[int, int], shares: Shares) -> Iterator[tuple[Point, Fraction, int]]:
    """Each job or time whose total breaks its row, with that total and its limit."""
    totals: dict[Point, Fraction] = defaultdict(Fraction)
    for (position, time), share in shares.items():
        totals["job", position] += share
        totals["time", time] += share
    for (kind, index), total in totals.items():
        if total > (limit := 1 if kind == "job" else slots[index]):
            yield (kind, index), total, limit


def _room(shares: Shares, signs: Mapping[Pair, int]) -> Fraction:
    return min(1 - shares[pair] if sign > 0 else shares[pair] for pair, sign in signs.items())


def _cycle_or_path(split: Sequence[Pair]) -> list[Point]:
    """Each end of a path has only one split share."""
    neighbours: dict[Point, list[Point]] = defaultdict(list)
    for position, time in split:
        neighbours["job", position].append(("time", time))
        neighbours["time", time].append(("job", position))
    # Begin at a dead end if there is one. If there is none, the walk cannot get stuck.
    walk = [min(neighbours, key=lambda point: (len(neighbours[point]) > 1, point))]
    while onward := [point for point in neighbours[walk[-1]] if point not in walk[-2:]]:
        if onward[0] in walk:
            return [*walk[walk.index(onward[0]) :], onward[0]]
        walk.append(onward[0])
    return walk

"""The ways worth trying in which some machines each start a job in one period.

Take the batches in turn, the last released first. Only the number that each gives must be chosen:

1. Its jobs go to the latest machines that are in time for them. If a later one runs a job released
   no later, the two can swap: both jobs stay early, and the sorted starts do not rise.
2. A batch that ends here, and weighs no less than any that follow, leaves no job unused while a
   machine could start it at once. It could replace that machine's job.
3. No machine waits for a job while one is sure to stay unused that ends here, weighs as much, and
   could start sooner in its place.

Each exchange keeps the weight, the offsets and the jobs left for later at least as good. None
raises the sum of the starts, the third lowers it, and the second uses more of an earlier batch. So
they cannot go round in a circle, and every way is matched by one that obeys all three.

A way is *ideal* if it earns the most, with no wait and no job that could run later. It beats all
others with as many busy machines. If its jobs are the part's heaviest, no more machines need idle
either: they can do that in the next period, lose no more weight there, and be free at 0 after it.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from typing import NamedTuple

from tardyviz.solvers.sweep.periods import Shape

Numbers = tuple[int, ...]
Way = tuple[int, Numbers, Numbers, Numbers]
"""Its loss against the places, the state's numbers after it, the offsets at which it starts jobs,
batch by batch, and how many it takes of each batch."""
_Partial = tuple[Numbers, int, Numbers, Numbers]
"""The offsets of the machines that have no job yet, and then a way's loss, starts and counts."""

_MOST_WAYS = 2000


class TooMuchWork(Exception):
    """There are more ways, or more states, than are worth listing."""


class _Supply(NamedTuple):
    """A batch with `left` jobs. Those after it have `others`, and rule 3 counts `substitutes`."""

    first: int
    last: int
    weight: int
    left: int
    others: int
    substitutes: int
    lasting: bool
    eager: bool
    """Whether rule 2 applies."""


class Filling:
    """`listed` counts the work, since it was last taken."""

    def __init__(self, shape: Shape, machines: int, heaviest: int) -> None:
        self._shape, self._machines, self._heaviest = shape, machines, heaviest
        self._inherited = [index for index, batch in enumerate(shape) if batch.inherited]
        self._lasting = [index for index, batch in enumerate(shape) if batch.lasting]
        self._ways: dict[Numbers, tuple[list[Way], bool]] = {}
        self._supplies: dict[Numbers, list[_Supply]] = {}
        self.listed = 0
        self.best = [0]
        """The most that so many machines can earn, for as many as there are jobs."""
        for batch in sorted(shape, key=lambda batch: -batch.weight):
            for _ in range(min(batch.jobs, machines + 1 - len(self.best))):
                self.best.append(self.best[-1] + batch.weight)

    def ways(self, numbers: Numbers, allowed: int) -> Iterator[Way]:
        """From a state's numbers. Some may lose more than is `allowed`."""
        gone = numbers[self._machines :]
        for busy in reversed(range(len(self.best))):
            if self.best[-1] - self.best[busy] > allowed:
                return
            before = numbers[:busy] + gone
            if (known := self._ways.get(before)) is None:
                known = self._ways[before] = self._list(numbers[:busy], gone)
            ways, is_ideal = known
            yield from ways
            if is_ideal and self.best[busy] == busy * self._heaviest:
                return

    def _list(self, offsets: Numbers, gone: Numbers) -> tuple[list[Way], bool]:
        """The ways to keep all of these machines busy, and whether the one way is ideal."""
        if (supplies := self._supplies.get(gone)) is None:
            supplies = self._supplies[gone] = self._supplies_without(gone)
        idle, ways = (0,) * (self._machines - len(offsets)), []
        ideal = self._ideal(offsets, supplies)
        for _, loss, starts, taken in ideal or self._all(offsets, supplies):
            after = idle + tuple(sorted(starts))
            for index in self._lasting:
                after += (self._shape[index].jobs - supplies[index].left + taken[index],)
            ways.append((loss, after, starts, taken))
        return ways, bool(ideal)

    def take_work(self) -> int:
        work, self.listed = self.listed, 0
        return work

    def _ideal(self, free: Numbers, supplies: list[_Supply]) -> list[_Partial]:
        starts: Numbers = ()
        earned, taken = 0, []
        for first, last, weight, left, _, _, lasting, _ in supplies:
            end = bisect_right(free, last)
            begin = end if lasting else bisect_left(free, first, 0, end)
            if begin < end:
                begin = max(begin, end - left)
                starts, free = starts + free[begin:end], free[:begin] + free[end:]
                earned += weight * (end - begin)
            taken.append(end - begin)
        self.listed += len(supplies)
        if free or earned < self.best[len(starts)]:
            return []
        return [(free, self.best[-1] - earned, starts, tuple(taken))]

    def _all(self, offsets: Numbers, supplies: list[_Supply]) -> list[_Partial]:
        partial: list[_Partial] = [(offsets, self.best[-1], (), ())]
        for first, last, weight, left, others, substitutes, _, eager in supplies:
            earlier, partial = partial, []
            for free, loss, starts, taken in earlier:
                end = bisect_right(free, last)
                ready = min(left, end - bisect_left(free, first, 0, end))
                fewest = max(len(free) - others, ready if eager else 0)
                most = min(left, end, max(ready, len(free) - substitutes))
                if not fewest:
                    partial.append((free, loss, starts, (*taken, 0)))
                for count in range(fewest or 1, most + 1):
                    own = (first,) * (count - ready) + free[end - min(count, ready) : end]
                    rest = free[: end - count] + free[end:]
                    partial.append((rest, loss - count * weight, starts + own, (*taken, count)))
            self.listed += len(partial)
            if len(partial) > _MOST_WAYS:
                raise TooMuchWork
        return partial

    def _supplies_without(self, gone: Numbers) -> list[_Supply]:
        left = [batch.jobs for batch in self._shape]
        for index, count in zip(self._inherited, gone, strict=True):
            left[index] -= count
        supplies = []
        for index, (first, last, weight, _, _, lasting) in enumerate(self._shape):
            later, counts = self._shape[index + 1 :], left[index + 1 :]
            substitutes = sum(
                count
                for other, count in zip(later, counts, strict=True)
                if other.first < first <= other.last + 1
                and other.weight >= weight
                and not other.lasting
            )
            eager = not lasting and all(other.weight <= weight for other in later)
            supplies.append(
                _Supply(first, last, weight, left[index], sum(counts), substitutes, lasting, eager)
            )
        self.listed += len(supplies) ** 2
        return supplies

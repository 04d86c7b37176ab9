"""The parts of an instance, which are solved apart, and what is known about each."""

import numpy as np

from tardyviz.solvers.arrays import Integers, JobArrays

# Each part has a fixed cost of a few milliseconds, so small ones stay together.
_FEWEST_JOBS = 300


def split(jobs: JobArrays) -> list[JobArrays]:
    """Cut at the times that no window spans."""
    first_release_from = np.minimum.accumulate(jobs.release[::-1])[::-1]
    gaps = np.flatnonzero(jobs.latest[:-1] + jobs.length <= first_release_from[1:]) + 1
    cuts = [0]
    for gap in gaps.tolist():
        if gap - cuts[-1] >= _FEWEST_JOBS:
            cuts.append(gap)
    return [jobs.select(piece) for piece in np.split(np.arange(len(jobs)), cuts[1:])]


class InstancePart:
    """The best schedule and bound so far. Less than `needed` misses the caller's target."""

    def __init__(self, jobs: JobArrays, starts: Integers) -> None:
        self.jobs, self.starts = jobs, starts
        self.weight = jobs.weight_of(self.starts)
        self.bound = int(jobs.weight.sum())
        self.needed = 0
        self.limit = ""
        """A sentence on why the search has nothing left to try."""

    @property
    def gap(self) -> int:
        return self.bound - self.weight

    @property
    def worthwhile(self) -> int:
        """The least weight that is still of interest."""
        return max(self.weight + 1, self.needed)

    def learn(self, starts: Integers | None = None, bound: int | None = None) -> None:
        if starts is not None and (weight := self.jobs.weight_of(starts)) > self.weight:
            self.starts, self.weight = starts, weight
        if bound is not None:
            self.bound = min(self.bound, bound)

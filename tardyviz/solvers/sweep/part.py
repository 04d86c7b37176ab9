"""What is known about one piece of the instance."""

from tardyviz.solvers.arrays import Integers, JobArrays


class Part:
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

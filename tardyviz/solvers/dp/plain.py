"""Lemma 9's recurrence, memoised and otherwise word for word, and the way back to a schedule."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from functools import cache

from tardyviz.model import Instance, Job, relevant_start_times
from tardyviz.solvers.dp.profiles import Profile, after_start, precedes, profiles_from


def release_window(a: Profile, b: Profile, p: int) -> tuple[int, int]:
    """[a_m − p, b_1). A job starting at x_1 cuts it in two, with no gap and no overlap."""
    return a[-1] - p, b[0]


class StateTable:
    """W(k, a, b) for an instance with jobs. `whole` is the state of the whole problem."""

    def __init__(self, instance: Instance) -> None:
        m, p, times = instance.machines, instance.processing_time, relevant_start_times(instance)
        self.jobs = sorted(instance.jobs, key=lambda job: job.due)
        self.p, self.times = p, times
        self.whole = len(self.jobs), (0,) * m, (times[-1],) * m
        self.profiles = cache(
            lambda start: [(x, after_start(x, p)) for x in profiles_from(start, times, m, p)]
        )
        self.W = cache(self.solve)

    def candidates(self, job: Job, a: Profile, b: Profile) -> Iterator[tuple[Profile, Profile]]:
        """Each x with its x′."""
        first = bisect_left(self.times, max(job.release, a[0]))
        for start in self.times[first : bisect_right(self.times, min(job.due, b[-1]) - self.p)]:
            for x, x_after in self.profiles(start):
                if precedes(a, x) and precedes(x_after, b):
                    yield x, x_after

    def solve(self, k: int, a: Profile, b: Profile) -> int:
        if k == 0:
            return 0
        job, best = self.jobs[k - 1], self.W(k - 1, a, b)
        low, high = release_window(a, b, self.p)
        if not low <= job.release < high:
            return best
        for x, x_after in self.candidates(job, a, b):
            best = max(best, self.W(k - 1, a, x) + job.weight + self.W(k - 1, x_after, b))
        return best


def traceback(table: StateTable, k: int, a: Profile, b: Profile) -> dict[Job, int]:
    """The early jobs that earn W(k, a, b), each with its start."""
    if k == 0:
        return {}
    W, job = table.W, table.jobs[k - 1]
    if W(k, a, b) == W(k - 1, a, b):
        return traceback(table, k - 1, a, b)
    x, x_after = next(
        (x, x_after)
        for x, x_after in table.candidates(job, a, b)
        if W(k - 1, a, x) + job.weight + W(k - 1, x_after, b) == W(k, a, b)
    )
    return traceback(table, k - 1, a, x) | {job: x[0]} | traceback(table, k - 1, x_after, b)


def plain_optimum(instance: Instance) -> int:
    if not instance.jobs:
        return 0
    table = StateTable(instance)
    return table.W(*table.whole)

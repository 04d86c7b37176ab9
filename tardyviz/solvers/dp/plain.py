"""Lemma 9's recurrence, memoised and otherwise word for word, and the way back to a schedule.

The lesson steps through it. It is also the yardstick for the solver's speed, and it can be run
with another release window.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator
from functools import cache

from tardyviz.model import Instance, Job, relevant_start_times
from tardyviz.solvers.dp.profiles import Profile, after_start, precedes, profiles_from

Window = Callable[[Profile, Profile, int], tuple[int, int]]
Listener = Callable[[int, Profile, Profile, Profile, int, int], None]
"""Hears each option as k, a, b, x and the values of its two sides. No x means job k is tardy."""


def release_window(a: Profile, b: Profile, p: int) -> tuple[int, int]:
    """[a_m − p, b_1). A job starting at x_1 cuts it in two, with no gap and no overlap."""
    return a[-1] - p, b[0]


def other_window(a: Profile, b: Profile, p: int) -> tuple[int, int]:
    """[a_1, b_m − p), which loses jobs and so gives values that are too low."""
    return a[0], b[-1] - p


class Table:
    """W(k, a, b) for an instance with jobs. `whole` is the state of the whole problem."""

    def __init__(
        self, instance: Instance, window: Window = release_window, listener: Listener | None = None
    ) -> None:
        m, p, times = instance.machines, instance.processing_time, relevant_start_times(instance)
        self.jobs = sorted(instance.jobs, key=lambda job: job.due)
        self.p, self.times, self.window, self.listener = p, times, window, listener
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
        low, high = self.window(a, b, self.p)
        if not low <= job.release < high:
            return best
        if self.listener:
            self.listener(k, a, b, (), best, 0)
        for x, x_after in self.candidates(job, a, b):
            left, right = self.W(k - 1, a, x), self.W(k - 1, x_after, b)
            best = max(best, left + job.weight + right)
            if self.listener:
                self.listener(k, a, b, x, left, right)
        return best


def traceback(table: Table, k: int, a: Profile, b: Profile) -> dict[Job, int]:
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


def plain_optimum(
    instance: Instance, window: Window = release_window, listener: Listener | None = None
) -> int:
    if not instance.jobs:
        return 0
    table = Table(instance, window, listener)
    return table.W(*table.whole)

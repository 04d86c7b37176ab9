"""Lemma 9's recurrence, memoised and otherwise word for word.

The lesson steps through it. It is also the yardstick for the solver's speed, and it can be run
with another release window.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Callable
from functools import cache

from tardyviz.model import Instance, relevant_start_times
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


def plain_optimum(
    instance: Instance, window: Window = release_window, listener: Listener | None = None
) -> int:
    jobs = sorted(instance.jobs, key=lambda job: job.due)
    m, p, times = instance.machines, instance.processing_time, relevant_start_times(instance)
    profiles = cache(lambda t: [(x, after_start(x, p)) for x in profiles_from(t, times, m, p)])

    @cache
    def W(k: int, a: Profile, b: Profile) -> int:
        if k == 0:
            return 0
        job, best = jobs[k - 1], W(k - 1, a, b)
        low, high = window(a, b, p)
        if not low <= job.release < high:
            return best
        if listener:
            listener(k, a, b, (), best, 0)
        first = bisect_left(times, max(job.release, a[0]))
        for start in times[first : bisect_right(times, min(job.due, b[-1]) - p)]:
            for x, x_after in profiles(start):
                if precedes(a, x) and precedes(x_after, b):
                    left, right = W(k - 1, a, x), W(k - 1, x_after, b)
                    best = max(best, left + job.weight + right)
                    if listener:
                        listener(k, a, b, x, left, right)
        return best

    return W(len(jobs), (0,) * m, (times[-1],) * m) if jobs else 0

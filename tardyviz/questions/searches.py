"""Plain searches that find a key again. They share no code with the solvers or the reduction."""

from collections import Counter
from collections.abc import Callable, Sequence

from tardyviz.model import Job


def most_weight(jobs: Sequence[Job], length: int, machines_at: Callable[[int], int]) -> int:
    """Try every start of every job, and count the machines in use at each moment."""
    busy: Counter[int] = Counter()

    def best(rest: Sequence[Job]) -> int:
        if not rest:
            return 0
        job, *others = rest
        found, everything = 0, sum(each.weight for each in rest)
        for start in range(job.release, job.due - length + 1):
            moments = range(start, start + length)
            if found < everything and all(busy[time] < machines_at(time) for time in moments):
                busy.update(moments)
                found = max(found, job.weight + best(others))
                busy.subtract(moments)
        return found if found >= everything - job.weight else max(found, best(others))

    return best(jobs)


def is_start_time(time: int, dates: Sequence[int], length: int) -> bool:
    return any(date <= time and (time - date) % length == 0 for date in dates)


def is_profile(x: Sequence[int], dates: Sequence[int], length: int) -> bool:
    ascends = list(x) == sorted(x)
    return ascends and x[-1] <= x[0] + length and all(is_start_time(t, dates, length) for t in x)

"""Plain searches that find a key again. They share no code with the solvers or the reduction."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import permutations, product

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


def all_fit(jobs: Sequence[Job], length: int) -> bool:
    """On one machine."""
    return most_weight(jobs, length, lambda _: 1) == sum(job.weight for job in jobs)


def early_starts(lengths: Mapping[Job, int]) -> Iterator[dict[Job, int]]:
    """Every way to start all these jobs on one machine, so that they are early."""
    for starts in product(*(range(job.release, job.due - lengths[job] + 1) for job in lengths)):
        found = dict(zip(lengths, starts, strict=True))
        busy = [found[job] + step for job in lengths for step in range(lengths[job])]
        if len(set(busy)) == len(busy):
            yield found


def is_start_time(time: int, dates: Sequence[int], length: int) -> bool:
    return any(date <= time and (time - date) % length == 0 for date in dates)


def is_profile(x: Sequence[int], dates: Sequence[int], length: int) -> bool:
    ascends = list(x) == sorted(x)
    return ascends and x[-1] <= x[0] + length and all(is_start_time(t, dates, length) for t in x)


def longest_climb(offsets: Sequence[int], elements: int, *, apart: bool) -> int:
    """The rounds until no machine can rise, one step a round. `apart`, none may meet another."""
    now, rounds = list(offsets), 1
    while free := [
        machine
        for machine, offset in enumerate(now)
        if offset + 1 < elements and not (apart and offset + 1 in now)
    ]:
        now[free[0]] += 1
        rounds += 1
    return rounds


def lowest_last_offset(slots: Sequence[Sequence[Job]], length: int, kept: int) -> int | None:
    """That of the second machine, if the first keeps its offset and both fill every slot."""
    starts = [-length]
    for number, jobs in enumerate(slots):
        starts = [
            start
            for first, second in permutations(jobs, 2)
            if first.release <= number * length + kept <= first.due - length
            for start in range(second.release, second.due - length + 1)
            if any(before + length <= start for before in starts)
        ]
    return min(starts) % length if starts else None

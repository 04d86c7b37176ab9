"""A resource profile is x ∈ 𝒯^m with x_1 ≤ … ≤ x_m ≤ x_1 + p: when each machine is free."""

from bisect import bisect_left, bisect_right
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import combinations_with_replacement, pairwise
from math import comb, log10
from operator import le

from tardyviz.model import Placement

Profile = tuple[int, ...]


def after_start(profile: Profile, length: int) -> Profile:
    """x′: the profile once a job has started at x_1."""
    return (*profile[1:], profile[0] + length)


def precedes(one: Profile, other: Profile) -> bool:
    """one ≤ other in every component. Two profiles need not be comparable."""
    return all(map(le, one, other))


def machines_at(time: int, a: Profile, b: Profile) -> int:
    """How many machines the room between a and b has at `time`: those opened less those closed."""
    return bisect_right(a, time) - bisect_right(b, time)


def broken_profile_rules(vector: Sequence[int], times: Collection[int], length: int) -> list[str]:
    """Which of "times", "order" and "spread" the vector breaks."""
    holds = {
        "times": all(time in times for time in vector),
        "order": all(first <= second for first, second in pairwise(vector)),
        "spread": max(vector) - min(vector) <= length,
    }
    return [rule for rule, kept in holds.items() if not kept]


def times_within(first: int, times: Sequence[int], length: int) -> Sequence[int]:
    """Those that a profile with x_1 = `first` can use."""
    return times[bisect_left(times, first) : bisect_right(times, first + length)]


def rising_profile(first: int, times: Sequence[int], machines: int, length: int) -> Profile:
    """One with x_1 = `first` that rises where it can, as an example."""
    near = times_within(first, times, length)
    return tuple(near[entry * len(near) // machines] for entry in range(machines))


def profiles_from(
    first: int, times: Sequence[int], machines: int, length: int
) -> Iterator[Profile]:
    """The profiles with x_1 = `first`, in lexicographic order."""
    for rest in combinations_with_replacement(times_within(first, times, length), machines - 1):
        yield (first, *rest)


def count_profiles(
    times: Sequence[int], machines: int, length: int, last_start: int | None = None
) -> int:
    """|𝒳|, or with `last_start` the number of profiles whose x_1 is no later.

    After x_1, the other m − 1 entries are a multiset of the times within p of it.
    """
    firsts = len(times) if last_start is None else bisect_right(times, last_start)
    return sum(
        comb(bisect_right(times, times[index] + length) - index + machines - 2, machines - 1)
        for index in range(firsts)
    )


def bound_exponents(time_count: int, machines: int, length: int) -> tuple[float, float, float]:
    """log₁₀ of the bounds on |𝒳| in Theorems 7 and 8: |𝒯|^m, |𝒯|(p+1)^(m−1), |𝒯|(m+1)^(p+1)."""
    times = log10(time_count)
    return (
        machines * times,
        times + (machines - 1) * log10(length + 1),
        times + (length + 1) * log10(machines + 1),
    )


def profiles_along(
    placements: Iterable[Placement], machines: int
) -> list[tuple[Placement, Profile, tuple[int, ...]]]:
    """For each job in order of starts: the profile x at its start, and the machine of each entry.

    The job's own machine comes first. An idle machine counts as free from that start.
    """
    free_at = dict.fromkeys(range(1, machines + 1), 0)
    found = []
    for placement in sorted(placements, key=lambda placement: (placement.start, placement.machine)):
        others = sorted(
            (max(time, placement.start), machine)
            for machine, time in free_at.items()
            if machine != placement.machine
        )
        profile, owners = zip((placement.start, placement.machine), *others, strict=True)
        found.append((placement, profile, owners))
        free_at[placement.machine] = placement.end
    return found

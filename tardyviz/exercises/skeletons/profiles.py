"""The dynamic program on several machines. The lessons are "Dynamic program" and "Profiles".

Task: write the recurrence for W(k, a, b), where a and b are profiles: ascending tuples with a time
for each machine. It is the most weight that splits at profiles can earn between a and b, with those
of the jobs 1, ..., k that are released in [a[-1] - p, b[0]). Every entry of such a profile is one
of `relevant_start_times(instance)`. Here p is `instance.processing_time`, at least 1.

    tardyviz check profiles.py

The check fails a solution that calls one of tardyviz's own solvers or reductions.
In a notebook: tardyviz.check(W, kind="state")

The jobs come sorted by due date, so job k is `instance.jobs[k - 1]`. Keep that order where due
dates are equal. A job has a `release` date, a `due` date and a `weight`.

Hint: if job k starts at x[0], which profile does it leave behind? Profiles are compared entry by
entry, and Python's <= on tuples does something else.
"""

from functools import cache
from itertools import combinations_with_replacement

from tardyviz import Instance, relevant_start_times

EXERCISE = "profiles"  # Tells the check what to try, and how.

Profile = tuple[int, ...]


@cache
def profiles(instance: Instance) -> list[Profile]:
    """Every ascending tuple of relevant start times, one for each machine, at most p apart."""
    times, found = relevant_start_times(instance), []
    for first in times:
        near = [time for time in times if first <= time <= first + instance.processing_time]
        for rest in combinations_with_replacement(near, instance.machines - 1):
            found.append((first, *rest))
    return found


@cache
def W(instance: Instance, k: int, a: Profile, b: Profile) -> int:
    raise NotImplementedError("Write the recurrence here.")

"""The dynamic program on one machine. The lesson is "Dynamic program".

Task: write the recurrence for W(k, a, b), the most weight that can be earned between the times a
and b, by those of the jobs 1, ..., k that are released in [a - p, b). Every start is one of
`relevant_start_times(instance)`, and p is `instance.processing_time`, which is at least 1.

    tardyviz check dp.py

The check fails a solution that calls one of tardyviz's own solvers or reductions.
In a notebook: tardyviz.check(state, kind="state", machines=1)

The jobs come sorted by due date, so job k is `instance.jobs[k - 1]`. Keep that order where due
dates are equal. A job has a `release` date, a `due` date and a `weight`.

Hint: job k is due last. If it starts at x, which of the others run before it, and which after?
"""

from functools import cache

from tardyviz import Instance, relevant_start_times

EXERCISE = "dp"  # Tells the check what to try, and how.


@cache
def W(instance: Instance, k: int, a: int, b: int) -> int:
    raise NotImplementedError("Write the recurrence here.")


def state(instance: Instance, k: int, a: tuple[int], b: tuple[int]) -> int:
    """What is checked. A border comes with a time for each machine, and here there is one."""
    return W(instance, k, a[0], b[0])


def optimum(instance: Instance) -> int:
    """How W solves a whole instance with p >= 1."""
    by_due_date = instance.with_jobs(sorted(instance.jobs, key=lambda job: job.due))
    return W(by_due_date, len(instance.jobs), 0, max(relevant_start_times(instance), default=0))

"""A greedy rule. The lesson is "The problem".

Task: write a rule that decides on one job at a time, never takes a decision back, and always
finds a best schedule if all jobs have the length p = 1. Then see what p = 2 does to it.

    tardyviz check greedy.py          # with p = 1, it should pass
    tardyviz check greedy.py -p 2     # its smallest counterexample, and its worst ratio

The check fails a solution that calls one of tardyviz's own solvers or reductions.
In a notebook: tardyviz.check(greedy, processing_time=1)

An instance has `machines`, `processing_time` and `jobs`. A job has a `name`, a `release` date, a
`due` date and a `weight`. It is early if it starts at its release date or later, and ends by its
due date. There may be no jobs, and some may never be early.

Hint: decide which jobs to keep, and leave open when they run. `all_early_starts` does the rest.
"""

from tardyviz import Instance, Job, all_early

EXERCISE = "greedy"  # Tells the check what to try, and how.

Starts = dict[str, tuple[int, int]]


def all_early_starts(instance: Instance, jobs: list[Job]) -> Starts | None:
    """A schedule in which all of `jobs` are early, or None if there is none."""
    schedule = all_early(instance.with_jobs(jobs)).schedule
    if schedule is None:
        return None
    return {item.job.name: (item.machine, item.start) for item in schedule}


def greedy(instance: Instance) -> Starts:
    """The early jobs, as {job name: (machine, start)}. Machines count from 1."""
    raise NotImplementedError("Write your rule here.")

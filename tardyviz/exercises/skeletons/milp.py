"""The mixed integer linear program, in PuLP. The lesson is "MILP".

Task: write the model of Theorem 10. A machine's type is the set of release dates at which its
blocks of jobs begin. Count the machines of each type, and share the jobs out among their slots.
Only the counts need to be whole numbers.

    tardyviz check milp.py

The check fails a solution that calls one of tardyviz's own solvers or reductions.
In a notebook: tardyviz.check(milp)

An instance has `machines`, `processing_time` and `jobs`. A job has a `name`, a `release` date, a
`due` date and a `weight`. The times worth trying are `relevant_start_times(instance)`.

In PuLP:
    share = problem.add_variable("share_1", 0)                        # 0 or more
    count = problem.add_variable("count_1", 0, None, pulp.LpInteger)  # and whole
    problem += pulp.lpSum([share, count]) <= 3                        # a constraint
    problem += pulp.lpSum([5 * share])                                # the objective
"""

from itertools import combinations

import pulp

from tardyviz import Instance, relevant_start_times

EXERCISE = "milp"  # Tells the check what to try, and how.

MachineType = tuple[int, ...]


def machine_types(instance: Instance) -> list[MachineType]:
    """Every set of release dates, each ascending."""
    dates = sorted({job.release for job in instance.jobs})
    return [chosen for size in range(len(dates) + 1) for chosen in combinations(dates, size)]


def is_available(time: int, machine_type: MachineType, p: int) -> bool:
    """Whether a machine of this type has a slot that starts at `time`."""
    raise NotImplementedError("Say here when a time is available.")


def add_model(problem: pulp.LpProblem, instance: Instance, times: tuple[int, ...]) -> None:
    """Add the variables, the constraints and the objective. Some job can be early, and p >= 1."""
    raise NotImplementedError("Write the model here.")


def milp(instance: Instance) -> float:
    """The best early weight."""
    possible = sum(job.weight for job in instance.jobs if instance.can_be_early(job))
    if possible == 0 or instance.processing_time == 0:
        return possible  # No job is in another's way.
    problem = pulp.LpProblem("tardy_jobs", pulp.LpMaximize)
    add_model(problem, instance, relevant_start_times(instance))
    problem.solve(pulp.HiGHS(msg=False, gapRel=0))
    return pulp.value(problem.objective)

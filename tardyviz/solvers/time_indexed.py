"""The time-indexed model, through PuLP.

An integer y_t counts the starts at t, and x_{j,t} says that job j is one of them:

    Σ_j x_{j,t} = y_t      Σ_t x_{j,t} ≤ 1      at most m starts in any (t − p, t]

With y fixed an assignment remains, so only y need be integer.
"""

import numpy as np
import pulp

from tardyviz.model import Instance, Schedule
from tardyviz.solvers.arrays import JobArrays
from tardyviz.solvers.control import Control, Outcome, OutOfTime
from tardyviz.solvers.highs import earlier_values, linear, maximise
from tardyviz.solvers.slots import fill_slots
from tardyviz.solvers.start_times import Grid, usable_start_times

MOST_VARIABLES = 100_000
MOST_COEFFICIENTS = 600_000


def refusal(instance: Instance) -> str | None:
    jobs = JobArrays.of(instance)
    times = usable_start_times(jobs, MOST_VARIABLES)
    if times is None:
        return f"it has more than {MOST_VARIABLES:,} start times, each a variable"
    grid = Grid.over(jobs, times)
    if (variables := grid.pairs + len(grid)) > MOST_VARIABLES:
        return f"its model has {variables:,} variables, and the limit is {MOST_VARIABLES:,}"
    coefficients = 2 * grid.pairs + int((grid.after - np.arange(len(grid))).sum())
    if coefficients > MOST_COEFFICIENTS:
        return f"its model has {coefficients:,} coefficients; the limit is {MOST_COEFFICIENTS:,}"
    return None


def solve(instance: Instance, control: Control) -> Outcome:
    jobs = JobArrays.of(instance)
    times = usable_start_times(jobs, MOST_VARIABLES)
    assert times is not None
    grid = Grid.over(jobs, times)
    problem = pulp.LpProblem("time_indexed", pulp.LpMaximize)
    counts = [
        problem.add_variable(f"y_{time}", 0, jobs.machines, pulp.LpInteger)
        for time in range(len(grid))
    ]

    starting = [[(count, -1)] for count in counts]
    earnings = []
    for job, weight in enumerate(jobs.weight.tolist()):
        control.check()
        choices = []
        for time in range(grid.first[job], grid.last[job] + 1):
            choice = problem.add_variable(f"x_{job}_{time}", 0)
            choices.append((choice, 1))
            starting[time].append((choice, 1))
            earnings.append((choice, weight))
        problem += linear(choices) <= 1
    for time, terms in enumerate(starting):
        control.check()
        problem += linear(terms) == 0
        # A stretch that ends where the one before it does is part of that one.
        if time == 0 or grid.after[time] > grid.after[time - 1]:
            problem += pulp.lpSum(counts[time : grid.after[time]]) <= jobs.machines
    problem += linear(earnings)

    verdict = maximise(problem, int(jobs.weight.max()), control)
    if verdict.value is None:
        raise OutOfTime

    def schedule_for(values: list[float]) -> Schedule:
        starts = fill_slots(jobs, times, np.array([round(value) for value in values]))
        return Schedule.from_starts(instance, jobs.by_position(starts))

    found = [[count.varValue for count in counts], *earlier_values(problem, counts)]
    best = max(map(schedule_for, found), key=lambda schedule: schedule.early_weight)
    bound = None if verdict.bound is None else verdict.bound * jobs.weight_unit
    return Outcome(best, bound, verdict.limit)

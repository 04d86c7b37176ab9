"""What conjectures are often about, besides the optimum."""

from bisect import bisect_left

from tardyviz.model import Instance, Schedule, UnsuitableMethodError, left_shift
from tardyviz.solvers import Control

_MOST_VARIABLES = 100_000


def linear_relaxation(instance: Instance) -> float:
    """The most early weight if a job may be shared among starts. No schedule earns more.

    It is the time-indexed program: each job's shares add up to at most 1, and at most m shares
    start in any p consecutive times. HiGHS solves it in floating point, rounded to six places.
    """
    import pulp

    from tardyviz.solvers.highs import linear, maximise

    jobs, p = (
        [instance.jobs[position] for position in instance.contenders],
        instance.processing_time,
    )
    if p == 0 or not jobs:
        return float(sum(job.weight for job in jobs))

    # Shares slide left as jobs do, so only starts a multiple of p from a release date matter.
    remainders = {job.release % p for job in jobs}
    starts: list[list[range]] = []
    variables = 0
    for job in jobs:
        firsts = (job.release + (remainder - job.release) % p for remainder in remainders)
        starts.append([range(first, job.due - p + 1, p) for first in firsts])
        if (variables := variables + sum(map(len, starts[-1]))) > _MOST_VARIABLES:
            raise UnsuitableMethodError(
                f"The relaxation would have more than {_MOST_VARIABLES:,} variables."
            )

    problem = pulp.LpProblem("relaxation", pulp.LpMaximize)
    times = sorted({time for own in starts for run in own for time in run})
    counts = [problem.add_variable(f"y_{time}", 0) for time in times]
    starting = {time: [(count, -1)] for time, count in zip(times, counts, strict=True)}
    earnings = []
    for number, (job, own) in enumerate(zip(jobs, starts, strict=True)):
        shares = {t: problem.add_variable(f"x_{number}_{t}", 0) for run in own for t in run}
        problem += linear([(share, 1) for share in shares.values()]) <= 1
        for time, share in shares.items():
            starting[time].append((share, 1))
            earnings.append((share, job.weight))
    for place, time in enumerate(times):
        problem += linear(starting[time]) == 0
        problem += pulp.lpSum(counts[place : bisect_left(times, time + p)]) <= instance.machines
    problem += linear(earnings)
    return round(maximise(problem, 0, Control()).value or 0.0, 6)


def machine_types(schedule: Schedule) -> dict[int, tuple[int, ...]]:
    """For each machine with an early job, its type in the sense of Section 5.

    Those are the release dates at which it starts afresh, once the early jobs have slid left.
    """
    from tardyviz.solvers.milp.machine_types import types_of

    return types_of(left_shift(Schedule(schedule.early)))

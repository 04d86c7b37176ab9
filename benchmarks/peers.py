"""`auto` and the general solvers it is measured against. Each gives (early weight, bound)."""

import math
import time
from collections import Counter
from collections.abc import Callable

import numpy as np

from tardyviz import Instance, Reduction, decide, solve
from tardyviz.solvers.arrays import JobArrays, expand_ranges
from tardyviz.solvers.start_times import Grid, usable_start_times

Answer = tuple[int, int]
# CP-SAT runs its full portfolio from 8 workers on, which beats 2 even on two cores.
_WORKERS = 8


def auto(instance: Instance, time_limit: float) -> Answer:
    result = solve(instance, time_limit=time_limit)
    return result.early_weight, result.bound


def auto_deciding(reduction: Reduction, time_limit: float) -> Answer:
    if (result := decide(reduction, time_limit).result) is None:
        raise ValueError("This question needs no scheduling, so there is nothing to time.")
    return result.early_weight, result.bound


def cp_sat(instance: Instance, time_limit: float, target: int = 0) -> Answer:
    """Optional intervals under one cumulative, with the symmetry of equal jobs broken."""
    from ortools.sat.python import cp_model

    model, length = cp_model.CpModel(), instance.processing_time
    intervals, earnings = [], []
    equal = Counter(
        (job.release, job.due, job.weight) for job in instance.jobs if instance.can_be_early(job)
    )
    for (release, due, weight), copies in equal.items():
        previous = None
        for _ in range(copies):
            start, early = model.new_int_var(release, due - length, ""), model.new_bool_var("")
            intervals.append(model.new_optional_fixed_size_interval_var(start, length, early, ""))
            earnings.append(weight * early)
            if previous is not None:
                model.add_implication(early, previous[1])
                model.add(previous[0] <= start)
            previous = start, early
    model.add_cumulative(intervals, [1] * len(intervals), instance.machines)
    model.maximize(sum(earnings))
    if target:
        model.add(sum(earnings) >= target)
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds, solver.parameters.num_workers = time_limit, _WORKERS
    if (status := solver.solve(model)) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return 0, target - 1 if status == cp_model.INFEASIBLE else instance.total_weight
    return round(solver.objective_value), math.floor(solver.best_objective_bound + 1e-6)


def py_job_shop(instance: Instance, time_limit: float) -> Answer:
    """One renewable resource of capacity m, which avoids the symmetry of m named machines."""
    from pyjobshop import Model

    model, length = Model(), instance.processing_time
    machines = model.add_renewable(instance.machines)
    horizon = max(job.due for job in instance.jobs) + len(instance.jobs) * length
    for job in instance.jobs:
        owner = model.add_job(job.weight, job.release, due_date=job.due)
        model.add_mode(model.add_task(owner, latest_end=horizon), machines, length, 1)
    model.set_objective(weight_tardy_jobs=1)
    result = model.solve(time_limit=time_limit, display=False, num_workers=_WORKERS)
    total = instance.total_weight
    if not math.isfinite(result.objective):
        return 0, total
    return total - round(result.objective), total - math.ceil(result.lower_bound - 1e-6)


def highs(instance: Instance, time_limit: float, target: int = 0) -> Answer:
    """The time-indexed model on the usable start times, with only the start counts integer.

    It is handed to HiGHS as arrays, without the cost of a modelling layer.
    """
    import highspy

    started = time.perf_counter()
    jobs = JobArrays.of(instance)
    if (times := usable_start_times(jobs, 10**7)) is None:
        raise MemoryError("The model would have more than 10,000,000 start times.")
    grid = Grid.over(jobs, times)
    job, slot = expand_ranges(grid.first, grid.last)
    count, pairs, every = len(grid), len(job), np.arange(len(grid))
    choice = count + np.arange(pairs)
    stretch, member = expand_ranges(every, grid.after - 1)
    # Rows: each job once; the starts at t are y_t; at most m starts within p.
    blocks = [
        (job, choice, 1),
        (len(jobs) + slot, choice, 1),
        (len(jobs) + every, every, -1),
        (len(jobs) + count + stretch, member, 1),
    ]
    size = count + pairs
    rows = np.concatenate([block[0] for block in blocks])
    columns = np.concatenate([block[1] for block in blocks])
    values = np.concatenate([np.full(len(block[0]), float(block[2])) for block in blocks])
    order = np.argsort(rows, kind="stable")
    lower = np.zeros(len(jobs) + 2 * count)
    upper = np.concatenate((np.ones(len(jobs)), np.zeros(count), np.full(count, jobs.machines)))

    solver = highspy.Highs()
    solver.setOptionValue("output_flag", False)
    solver.setOptionValue("mip_rel_gap", 0.0)
    # Weights are whole, so a gap below 1 is a proof.
    solver.setOptionValue("mip_abs_gap", 0.999)
    solver.addVars(size, np.zeros(size), np.full(size, float(jobs.machines)))
    solver.changeColsCost(pairs, choice, -jobs.weight[job].astype(float))
    solver.changeColsIntegrality(count, every, np.ones(count, dtype=np.uint8))
    starts = np.searchsorted(rows[order], np.arange(len(lower)))
    solver.addRows(len(lower), lower, upper, len(rows), starts, columns[order], values[order])
    if target:
        solver.addRow(target / jobs.weight_unit, np.inf, pairs, choice, jobs.weight[job] * 1.0)
    solver.setOptionValue("time_limit", max(0.0, time_limit - (time.perf_counter() - started)))
    solver.run()
    if solver.getModelStatus() == highspy.HighsModelStatus.kInfeasible:
        return 0, target - 1
    info, total = solver.getInfo(), int(jobs.weight.sum())
    value = -info.objective_function_value if math.isfinite(info.objective_function_value) else 0
    bound = math.floor(min(total, -info.mip_dual_bound + 1e-6))
    return round(value) * jobs.weight_unit, bound * jobs.weight_unit


SOLVERS: dict[str, Callable[[Instance, float], Answer]] = {
    "auto": auto,
    "HiGHS": highs,
    "CP-SAT": cp_sat,
    "PyJobShop": py_job_shop,
}
DECIDERS: dict[str, Callable[[Reduction, float], Answer]] = {
    "auto": auto_deciding,
    "HiGHS": lambda reduction, limit: highs(reduction.instance, limit, reduction.target),
    "CP-SAT": lambda reduction, limit: cp_sat(reduction.instance, limit, reduction.target),
}

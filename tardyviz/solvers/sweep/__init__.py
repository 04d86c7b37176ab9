"""The fast exact method: a dynamic program from left to right, pruned by prices.

part         cuts the instance where nothing can interact
periods      the horizon in steps of p, each with m places
fronts       a dynamic program over periods, each filled by filling, where few windows span two
first_guess  a schedule and a bound at once; schedules from the relaxation
relaxation   the linear relaxation over spans, solved by interior_point with matrix and cholesky
thinning     which start times and jobs the relaxation gets to see
prices       exact bounds from any prices
steps        the dynamic program over states, with dominance and heap
passes       runs that once, and closing says how often
cutting      closes a long part's gap one stretch at a time
branching    splits the schedules into cases, each with a relaxation solved by simplex
mirroring    the same part backwards
search       what to try next
"""

from collections import deque
from contextlib import suppress

from tardyviz.model import Instance, Schedule
from tardyviz.solvers.arrays import JobArrays
from tardyviz.solvers.control import Control, Outcome, OutOfTime
from tardyviz.solvers.earliest_due_date import earliest_due_date_starts
from tardyviz.solvers.sweep.part import InstancePart, split
from tardyviz.solvers.sweep.search import Search


def refusal(instance: Instance) -> str | None:
    return None


def solve(instance: Instance, control: Control) -> Outcome:
    jobs = JobArrays.of(instance)
    parts = [InstancePart(group, earliest_due_date_starts(group)) for group in split(jobs)]
    unit = jobs.weight_unit
    target = None if control.target is None else -(-control.target // unit)
    weight, bound = sum(part.weight for part in parts), sum(part.bound for part in parts)

    # The parts take turns, so that all have a good schedule before any gets a long proof.
    turns = deque((part, Search(part, control).steps()) for part in parts)
    with suppress(OutOfTime):
        while turns and (target is None or weight < target <= bound):
            control.report(weight * unit, bound * unit)
            control.check()
            part, steps = turns.popleft()
            weight, bound = weight - part.weight, bound - part.bound
            part.needed = 0 if target is None else target - bound
            if part.weight < part.bound and next(steps, False) is None:
                turns.append((part, steps))
            weight, bound = weight + part.weight, bound + part.bound

    starts = {}
    for part in parts:
        starts.update(part.jobs.by_position(part.starts))
    limits = " ".join(sorted({part.limit for part in parts if part.gap and part.limit}))
    bound = sum(part.bound for part in parts) * unit
    return Outcome(Schedule.from_starts(instance, starts), bound, limits)

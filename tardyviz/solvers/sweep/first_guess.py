"""Schedules and a bound that need no search: fix the slots, then assign the jobs exactly."""

import numpy as np

from tardyviz.solvers.arrays import Floats, Integers, JobArrays
from tardyviz.solvers.slots import fill_slots, periodic_slots


def lockstep(jobs: JobArrays) -> tuple[Integers, int]:
    """The best schedule with all machines in step, and the bound from rounding down to that."""
    origin = int(jobs.release.min())
    relaxed = periodic_slots(jobs, origin, relaxed=True)
    return periodic_slots(jobs, origin), jobs.weight_of(relaxed)


def round_flow(jobs: JobArrays, times: Integers, starts_at: Floats, shift: float) -> Integers:
    """A schedule from fractional numbers of starts, for a `shift` between 0 and 1.

    A slot opens whenever the running total plus `shift` passes a whole number. That rounds the
    starts within any stretch of time up or down, so at most m stay within any p.
    """
    opened = np.floor(np.cumsum(starts_at) + shift).astype(np.int64)
    slots = np.repeat(times, np.diff(opened, prepend=0))
    # The flow is only nearly feasible: move any slot that comes too soon after its machine's last.
    for machine in range(jobs.machines):
        own = slots[machine :: jobs.machines]
        steps = np.arange(len(own), dtype=np.int64) * jobs.length
        own[:] = np.maximum.accumulate(own - steps) + steps
    return fill_slots(jobs, *np.unique(slots, return_counts=True))

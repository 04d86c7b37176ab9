"""The easy cases of Section 1: p = 1, or a single release date.

In both, all release dates differ by multiples of p. After the left shift (Lemma 13) every job
then starts on that one grid, so what is left is to assign jobs to its slots. O(n log n).
"""

from tardyviz.model import Instance, Schedule
from tardyviz.solvers.arrays import JobArrays
from tardyviz.solvers.control import Control, Outcome
from tardyviz.solvers.slots import periodic_slots, prepare_to_assign

_MOST_INTERPRETED_JOBS = 500


def refusal(instance: Instance) -> str | None:
    length = instance.processing_time
    groups = len({instance.jobs[position].release % length for position in instance.contenders})
    if groups > 1:
        return f"the release dates fall into {groups:,} groups that are not a multiple of p apart"
    return None


def solve(instance: Instance, control: Control) -> Outcome:
    jobs = JobArrays.of(instance)
    if len(jobs) > _MOST_INTERPRETED_JOBS:
        prepare_to_assign(jobs, control)
    starts = periodic_slots(jobs, int(jobs.release.min()))
    schedule = Schedule.from_starts(instance, jobs.by_position(starts))
    return Outcome(schedule, jobs.weight_of(starts) * jobs.weight_unit)

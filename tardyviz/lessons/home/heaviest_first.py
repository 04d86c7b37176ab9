"""The greedy rule: take the jobs from heaviest to lightest, and keep each that still fits."""

from dataclasses import dataclass

from tardyviz.model import Instance, Job, Schedule
from tardyviz.solvers.all_early import all_early


@dataclass(frozen=True)
class Turn:
    """`schedule` holds the jobs that are kept so far, all early."""

    job: Job
    kept: bool
    schedule: Schedule


def heaviest_first(instance: Instance) -> list[Turn]:
    turns, schedule = [], Schedule(())
    for job in sorted(instance.jobs, key=lambda job: -job.weight):
        with_it = all_early(instance.with_jobs([*(item.job for item in schedule), job])).schedule
        schedule = with_it or schedule
        turns.append(Turn(job, with_it is not None, schedule))
    return turns

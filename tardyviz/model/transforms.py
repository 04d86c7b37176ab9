"""The paper's three normal forms: relevant start times, the mirror and the left shift."""

from dataclasses import dataclass, replace

from tardyviz.model.instance import Instance, Job
from tardyviz.model.schedule import Schedule
from tardyviz.model.units import Units


def relevant_start_times(instance: Instance) -> tuple[int, ...]:
    """𝒯 = {r_j + ℓp : 0 ≤ ℓ ≤ n}, ascending: up to r#·(n + 1) times.

    Some optimal schedule starts every job at one of them (Lemma 2).
    """
    releases, length = sorted({job.release for job in instance.jobs}), instance.processing_time
    if length == 0:
        return tuple(releases)
    # Dates with one remainder share most of their times, so each goes on where the last ended.
    times: list[int] = []
    ends: dict[int, int] = {}
    for release in releases:
        first = max(release, ends.get(release % length, 0))
        end = ends[release % length] = release + (len(instance.jobs) + 1) * length
        times += range(first, end, length)
    return tuple(sorted(times))


@dataclass(frozen=True)
class Mirror:
    """`instance` is `original` with time running backwards from `horizon`, the last due date.

    `kept` holds the positions in `original` of the mirrored jobs.
    """

    original: Instance
    instance: Instance
    kept: tuple[int, ...]
    horizon: int

    def restore(self, schedule: Schedule) -> Schedule:
        """Turn a schedule of the mirror into one of the original with at least its weight."""
        early = {
            position: placement
            for position, placement in zip(self.kept, schedule, strict=True)
            if placement.early
        }
        return Schedule.from_starts(
            self.original,
            {position: self.horizon - placement.end for position, placement in early.items()},
            {position: placement.machine for position, placement in early.items()},
        )


def mirror(instance: Instance) -> Mirror:
    """Swap the roles of release and due dates. The optimum stays the same (Observation 1).

    Jobs that can never be early are set aside, since their mirrored dates may be negative.
    """
    kept = tuple(
        position for position, job in enumerate(instance.jobs) if instance.can_be_early(job)
    )
    jobs = [instance.jobs[position] for position in kept]
    horizon = max((job.due for job in jobs), default=0)
    reflected = (
        Job(job.name, horizon - job.due, horizon - job.release, job.weight) for job in jobs
    )
    units = instance.units
    if units.kind == "date":
        # Mirrored times are distances from the horizon, which no calendar date names.
        units = Units("clock", units.time_step, units.weight_step)
    mirrored = Instance(instance.machines, instance.processing_time, reflected, units)
    return Mirror(instance, mirrored, kept, horizon)


def left_shift(schedule: Schedule) -> Schedule:
    """Start each job at its release date or right behind the job before it (Lemma 13).

    Machines and their order of jobs stay, and no early job becomes tardy.
    """
    placements = list(schedule)
    free_at: dict[int, int] = {}
    for position in sorted(range(len(placements)), key=lambda index: placements[index].start):
        placement = placements[position]
        start = max(placement.job.release, free_at.get(placement.machine, 0))
        end = start + placement.end - placement.start
        placements[position] = replace(placement, start=start, end=end)
        free_at[placement.machine] = end
    return Schedule(tuple(placements))

"""The table behind a timeline, in the user's units."""

from collections.abc import Iterable

from tardyviz.figures.table import Table
from tardyviz.model import Instance, Job, Placement


def job_table(instance: Instance) -> Table:
    rows = [_job_cells(instance, job) for job in instance.jobs]
    return Table(["job", "release", "due", "weight"], rows)


def schedule_table(instance: Instance, placements: Iterable[Placement]) -> Table:
    time_value = instance.units.time_value
    rows = [
        (
            *_job_cells(instance, item.job),
            item.machine,
            time_value(item.start),
            time_value(item.end),
            "early" if item.early else "tardy",
        )
        for item in placements
    ]
    return Table(["job", "release", "due", "weight", "machine", "start", "end", "outcome"], rows)


def _job_cells(instance: Instance, job: Job) -> tuple[object, ...]:
    units = instance.units
    times = units.time_value(job.release), units.time_value(job.due)
    return job.name, *times, units.weight_value(job.weight)

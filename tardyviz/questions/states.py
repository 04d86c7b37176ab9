"""What the kinds share that are about the dynamic program."""

from dataclasses import replace

from tardyviz.figures.calls import call_figure
from tardyviz.figures.palette import job_colours
from tardyviz.figures.picture import Picture
from tardyviz.figures.tables import job_table
from tardyviz.model import Instance
from tardyviz.solvers.dp.profiles import Profile
from tardyviz.solvers.dp.recurrence import Call, Recurrence


def by_due_date(instance: Instance) -> Instance:
    """The jobs renamed, so that the last letter is due last."""
    ordered = sorted(instance.jobs, key=lambda job: job.due)
    return instance.with_jobs(
        replace(job, name=old.name) for job, old in zip(ordered, instance.jobs, strict=True)
    )


def state_picture(
    instance: Instance, solver: Recurrence, call: Call, x: Profile, description: str
) -> Picture:
    members = [number for number in range(1, call.k + 1) if solver.members(*call) >> number - 1 & 1]
    ordered = instance.with_jobs(solver.jobs)
    figure = call_figure(ordered, job_colours(instance), call, members, x)
    return Picture(figure, "question", description, lambda: job_table(ordered))

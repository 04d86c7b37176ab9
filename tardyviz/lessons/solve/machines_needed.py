"""The fewest machines on which every job is early, and the jobs that no machines can help."""

from tardyviz.model import Instance
from tardyviz.solvers.all_early import fewest_machines
from tardyviz.ui import lesson
from tardyviz.ui.computing import compute
from tardyviz.document.text import counted, listed

_MOST_JOBS_UNASKED = 20_000


def machines_needed(instance: Instance) -> None:
    hopeless = [job.name for job in instance.jobs if not instance.can_be_early(job)]
    if hopeless:
        lesson.notice(
            f"**No number of machines can help {listed(hopeless)}.** A job that starts at its "
            "release date and still ends after its due date is tardy in every schedule.",
            "warning",
        )
    others = instance.with_jobs(filter(instance.can_be_early, instance.jobs))
    if not others.jobs:
        return
    fewest = compute(
        fewest_machines,
        others,
        key="fewest",
        label="Find the fewest machines that make every job early",
        quick=len(others.jobs) <= _MOST_JOBS_UNASKED,
    )
    if fewest is not None:
        lesson.notice(
            f"Every {'other ' if hopeless else ''}job can be early on "
            f"**{counted(fewest, 'machine')}**{', and on no fewer' if fewest > 1 else ''}. "
            f"You have {instance.machines:,}."
        )

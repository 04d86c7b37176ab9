"""The fewest machines on which every job is early, and the jobs that no machines can help."""

from tardyviz.document.blocks import Blocks, Notice
from tardyviz.document.page import Page
from tardyviz.document.text import counted, listed
from tardyviz.model import Instance
from tardyviz.solvers.all_early import fewest_machines

_MOST_JOBS_UNASKED = 20_000


def machines_needed(page: Page, instance: Instance) -> Blocks:
    hopeless = [job.name for job in instance.jobs if not instance.can_be_early(job)]
    if hopeless:
        yield Notice(
            f"**No number of machines can help {listed(hopeless)}.** A job that starts at its "
            "release date and still ends after its due date is tardy in every schedule.",
            "warning",
        )
    others = instance.with_jobs(filter(instance.can_be_early, instance.jobs))
    if not others.jobs:
        return
    search = page.compute(
        fewest_machines,
        others,
        key="fewest",
        label="Find the fewest machines that make every job early",
        quick=len(others.jobs) <= _MOST_JOBS_UNASKED,
    )
    yield search
    if (fewest := search.answer) is not None:
        yield Notice(
            f"Every {'other ' if hopeless else ''}job can be early on "
            f"**{counted(fewest, 'machine')}**{', and on no fewer' if fewest > 1 else ''}. "
            f"You have {instance.machines:,}."
        )

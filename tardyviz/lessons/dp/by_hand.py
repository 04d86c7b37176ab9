"""Which of the reader's instances are small enough for an argument that names every job."""

from tardyviz.document.blocks import Blocks, Text
from tardyviz.document.page import Page
from tardyviz.document.text import listed
from tardyviz.lessons.obstacles import no_contest
from tardyviz.model import Instance

_MOST_JOBS_ON_ONE, _MOST_JOBS, _MOST_MACHINES = 6, 10, 3


def not_on_one_machine(own: Instance) -> str | None:
    if own.machines > 1 or len(own.jobs) > _MOST_JOBS_ON_ONE or len(own.contenders) < 2:
        return f"it needs one machine, and 2 to {_MOST_JOBS_ON_ONE} jobs that compete"
    return no_contest(own)


def not_small(own: Instance) -> str | None:
    if own.machines > _MOST_MACHINES or len(own.jobs) > _MOST_JOBS:
        return f"it needs at most {_MOST_JOBS} jobs on {_MOST_MACHINES} machines"
    return no_contest(own)


def not_on_several_machines(page: Page, own: Instance) -> str | None:
    if not 1 < own.machines <= len(own.contenders):
        return "it needs several machines, and a job for each"
    return not_small(own)


def set_aside(instance: Instance) -> Blocks:
    """“Due last” is said of the other jobs only."""
    competing = set(instance.contenders)
    if aside := listed(job.name for at, job in enumerate(instance.jobs) if at not in competing):
        yield Text(f"Set aside, because being early is impossible or earns nothing: {aside}.")

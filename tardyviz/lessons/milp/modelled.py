"""The part of an instance that the lesson models, and the whole that the reader keeps."""

from collections.abc import Callable
from dataclasses import replace

from tardyviz.document.blocks import Blocks, Text
from tardyviz.document.page import Page
from tardyviz.document.text import counted, listed
from tardyviz.figures.slots import ranked_dates
from tardyviz.lessons.jobs import JOBS, set_instance
from tardyviz.lessons.obstacles import too_large
from tardyviz.model import Instance, mirror
from tardyviz.solvers.milp import contenders_only
from tardyviz.state.tab import Tab

Writer = Callable[[Page, Instance], Blocks]


def unmodelled(page: Page, own: Instance) -> str | None:
    return too_large(page, own, most_jobs=3000, most_machines=10**12)


def on_modelled(write: Writer) -> Writer:
    def wrapped(page: Page, given: Instance) -> Blocks:
        instance = contenders_only(given)
        yield from write(page, instance)
        if ranks := ranked_dates(instance):
            key = (f"the {rank} is {given.units.time_text(date)}" for date, rank in ranks.items())
            yield Text(
                f"In pictures, a type names its release dates by their order: {listed(key, 6)}."
            )
        if aside := len(given.jobs) - len(instance.jobs):
            yield Text(
                f"This lesson leaves out {counted(aside, 'job')}. A job is left out if its window "
                "is too short for it, or if its weight is 0, because it can then earn nothing."
            )
        if instance.machines < given.machines:
            yield Text(
                f"There are more machines than jobs, so only {instance.machines:,} are modelled."
            )

    return wrapped


def go_on_with_the_mirror(tab: Tab, modelled: Instance) -> None:
    """The jobs and machines that the lesson leaves out go along too."""
    own = tab.own(JOBS)
    whole = own if own is not None and contenders_only(own) == modelled else modelled
    last = max(max(job.release, job.due) for job in whole.jobs)
    flipped = (replace(job, release=last - job.due, due=last - job.release) for job in whole.jobs)
    set_instance(tab, replace(whole, jobs=tuple(flipped), units=mirror(modelled).instance.units))

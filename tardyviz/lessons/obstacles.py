"""Why the reader's instance cannot show a stage's point, and the ways round that."""

from dataclasses import replace
from functools import partial

from tardyviz.document.blocks import Anchor, Inline
from tardyviz.document.controls import Button, Toggle
from tardyviz.document.page import Page
from tardyviz.document.text import counted
from tardyviz.lessons.jobs import set_instance
from tardyviz.model import Instance


def no_contest(instance: Instance) -> str | None:
    if instance.processing_time == 0:
        return "with $p = 0$ no job is in another's way"
    return None if instance.contenders else "no job can add weight by being early"


def size_of(instance: Instance) -> str:
    return f"{counted(len(instance.jobs), 'job')} on {counted(instance.machines, 'machine')}"


def offer_smaller(page: Page, instance: Instance, jobs: int, machines: int) -> None:
    first = sorted(instance.jobs, key=lambda job: job.release)[:jobs]
    smaller = replace(instance.with_jobs(first), machines=min(instance.machines, machines))
    cut = Button(
        f"Cut it to its first {size_of(smaller)}", partial(set_instance, page.tab, smaller)
    )
    solve = Anchor(page.address("solve"), "Solve all of it with another method →")
    page.offer(Inline(cut, solve, align="center"))


def too_large(page: Page, instance: Instance, most_jobs: int, most_machines: int) -> str | None:
    if len(instance.jobs) <= most_jobs and instance.machines <= most_machines:
        return no_contest(instance)
    offer_smaller(page, instance, min(most_jobs, 12), min(most_machines, 3))
    return (
        f"it has {size_of(instance)}, and the stage shows up to {most_jobs:,} jobs on "
        f"{most_machines:,} machines"
    )


def unless_insisted(page: Page, reason: str, label: str, step: str) -> str | None:
    """For a point that the reader may try on their own all the same. The `step` starts afresh."""
    insists, restart = page.switch("own", False), page.setter(step)

    def insist(wanted: bool) -> None:
        insists.set(wanted)
        restart(None)

    page.offer(Toggle(label, replace(insists, set=insist)))
    return None if insists.value else reason

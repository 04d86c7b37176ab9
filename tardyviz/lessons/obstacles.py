"""Why the reader's instance cannot show a stage's point, and the ways round that."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import streamlit as st

from tardyviz.model import Instance
from tardyviz.ui import controls, navigation, state
from tardyviz.ui.editor import set_instance
from tardyviz.ui.text import counted

Obstacle = Callable[[Instance], str | None]


def no_contest(instance: Instance) -> str | None:
    if instance.processing_time == 0:
        return "with $p = 0$ no job is in another's way"
    return None if instance.contenders else "no job can add weight by being early"


def size_of(instance: Instance) -> str:
    return f"{counted(len(instance.jobs), 'job')} on {counted(instance.machines, 'machine')}"


def offer_smaller(instance: Instance, jobs: int, machines: int) -> None:
    first = sorted(instance.jobs, key=lambda job: job.release)[:jobs]
    smaller = replace(instance.with_jobs(first), machines=min(instance.machines, machines))
    with st.container(horizontal=True, vertical_alignment="center"):
        controls.button(f"Cut it to its first {size_of(smaller)}", partial(set_instance, smaller))
        navigation.link(navigation.to("solve"), "Solve all of it with another method →")


def too_large(instance: Instance, most_jobs: int, most_machines: int) -> str | None:
    if len(instance.jobs) <= most_jobs and instance.machines <= most_machines:
        return no_contest(instance)
    offer_smaller(instance, min(most_jobs, 12), min(most_machines, 3))
    return (
        f"it has {size_of(instance)}, and the stage shows up to {most_jobs:,} jobs on "
        f"{most_machines:,} machines"
    )


def unless_insisted(reason: str, label: str, step: str) -> str | None:
    """For a point that the reader may try on their own all the same. The `step` starts afresh."""
    insists, restart = state.switch("own", False), state.setter(step)

    def insist(wanted: bool) -> None:
        insists.set(wanted)
        restart(None)

    return None if controls.control(st.toggle, label, replace(insists, set=insist)) else reason


def unless_linked(obstacle: Obstacle) -> Obstacle:
    """For a stage that showed its example in links of version 2, whatever their instance."""

    def wrapped(own: Instance) -> str | None:
        linked = state.cell("as_linked", False)
        if linked.value:
            controls.control(st.toggle, "Keep to the example, as the link does", linked)
            return "the link was made on the example"
        return obstacle(own)

    return wrapped

"""What a lesson says when the instance is not one it can show."""

from dataclasses import replace

import streamlit as st

from tardyviz.lessons import course
from tardyviz.model import Instance
from tardyviz.ui import lesson, state
from tardyviz.ui.text import counted


def has_a_contest(instance: Instance) -> bool:
    if instance.processing_time == 0:
        lesson.notice("With $p = 0$ no job is in another's way, so there is nothing to show here.")
    elif not instance.contenders:
        lesson.notice("No job can add weight by being early, so there is nothing to show here.")
    return instance.processing_time > 0 and bool(instance.contenders)


def offer_smaller(instance: Instance, size: str, jobs: int, machines: int) -> None:
    """Say what is too large, and offer a cut that the editor's Undo takes back."""
    lesson.notice(size, "warning")
    first = sorted(instance.jobs, key=lambda job: job.release)[:jobs]
    smaller = replace(instance.with_jobs(first), machines=min(instance.machines, machines))
    with st.container(horizontal=True, vertical_alignment="center"):
        st.button(
            f"Use its first {counted(len(first), 'job')} on {counted(smaller.machines, 'machine')}",
            type="primary",
            on_click=state.set_instance,
            args=(smaller,),
        )
        st.page_link(course.page("solve"), label="Solve all of it with another method →")


def fits(instance: Instance, most_jobs: int, most_machines: int) -> bool:
    if len(instance.jobs) <= most_jobs and instance.machines <= most_machines:
        return has_a_contest(instance)
    size = (
        f"This instance has {counted(len(instance.jobs), 'job')} on "
        f"{counted(instance.machines, 'machine')}. This lesson shows up to {most_jobs:,} jobs on "
        f"{most_machines:,} machines."
    )
    offer_smaller(instance, size, min(most_jobs, 12), min(most_machines, 3))
    return False

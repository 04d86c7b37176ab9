"""The editor's picture: drag a release or due date, and see the best schedule follow."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import streamlit as st

from tardyviz.app import state
from tardyviz.app.render import draw
from tardyviz.document.blocks import Text, flat
from tardyviz.document.handles import Handle, handles_at
from tardyviz.figures.palette import job_colours
from tardyviz.figures.picture import Picture
from tardyviz.figures.tables import job_table
from tardyviz.figures.timeline import MOST_WINDOWS, roomy_timeline
from tardyviz.lessons.verdicts import best_in_words
from tardyviz.model import Instance


def drag_dates(
    instance: Instance, change: Callable[[Callable[[Instance], Instance]], None]
) -> None:
    """A drag calls `change` with what it does to an instance."""
    if not 0 < len(instance.jobs) <= MOST_WINDOWS:
        st.markdown(f"With 1 to {MOST_WINDOWS} jobs, you can drag their dates here.")
        return
    page, task = state.page(), "Drag a release date **r** or a due date **d**"
    if any(stage.puzzle for stage in page.tab.lesson.shown_by(page.tab.slug)):
        # The best schedule is what the reader is to find.
        st.markdown(f"{task}.")
        solving, result = None, None
    else:
        st.markdown(f"{task}, and the best schedule follows.")
        result = (solving := page.solve(instance, key="editor")).answer
    first, last = _steady_span(instance)
    machines = min(instance.machines, len(instance.jobs))
    figure = roomy_timeline(
        replace(instance, machines=machines),
        result.schedule.early if result else (),
        span=(first, last),
    )
    below = ", and the best schedule below" if result else ""
    description = f"Each job's window, with its two dates to drag{below}."
    handles = _handles(instance, range(first, last + 1))
    dates = handles_at(
        Picture(figure, "editor.dates", description, partial(job_table, instance)),
        handles,
        [handle.default for handle in handles],
        instance.units,
        lambda dates: change(partial(_with_dates, dates)),
    )
    draw(flat([dates, solving, Text(best_in_words(result)) if result else None]))


def _steady_span(instance: Instance) -> tuple[int, int]:
    """The dates and some room. It stays until a date reaches its edge, or it is far too wide."""
    dates = [date for job in instance.jobs for date in (job.release, job.due)]
    room = max(instance.processing_time, 1)
    wanted = max(0, min(dates) - room), max(dates) + room
    first, last = st.session_state.get("editor.span", wanted)
    inside = (first == 0 or first < min(dates)) and max(dates) < last
    if not inside or last - first > 2 * (wanted[1] - wanted[0]):
        first, last = wanted
    st.session_state["editor.span"] = first, last
    return first, last


def _handles(instance: Instance, times: range) -> list[Handle]:
    colours = job_colours(instance)
    return [
        Handle(
            f"{letter} {job.name}",
            f"{kind} date of {job.name}",
            date,
            times,
            row,
            colour=colours[job.name],
            text=letter,
        )
        for row, job in enumerate(instance.jobs, start=-len(instance.jobs))
        for kind, letter, date in (("Release", "r", job.release), ("Due", "d", job.due))
    ]


def _with_dates(dates: list[int], instance: Instance) -> Instance:
    windows = zip(instance.jobs, dates[::2], dates[1::2], strict=True)
    jobs = (replace(job, release=release, due=due) for job, release, due in windows)
    return instance.with_jobs(jobs)

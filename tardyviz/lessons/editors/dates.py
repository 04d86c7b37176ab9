"""The editor's picture: drag a release or due date, and see the best schedule follow."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from tardyviz.document.blocks import Blocks, Text, flat
from tardyviz.document.handles import Handle, handles_at
from tardyviz.document.page import Page
from tardyviz.figures.palette import job_colours
from tardyviz.figures.picture import Picture
from tardyviz.figures.tables import job_table
from tardyviz.figures.timeline import MOST_WINDOWS, roomy_timeline
from tardyviz.lessons.verdicts import best_in_words
from tardyviz.model import Instance


def drag_dates(
    page: Page, instance: Instance, change: Callable[[Callable[[Instance], Instance]], None]
) -> Blocks:
    """A drag calls `change` with what it does to an instance."""
    if not 0 < len(instance.jobs) <= MOST_WINDOWS:
        yield Text(f"With 1 to {MOST_WINDOWS} jobs, you can drag their dates here.")
        return
    task = "Drag a release date **r** or a due date **d**"
    if any(stage.puzzle for stage in page.tab.lesson.shown_by(page.tab.slug)):
        # The best schedule is what the reader is to find.
        yield Text(f"{task}.")
        solving, result = None, None
    else:
        yield Text(f"{task}, and the best schedule follows.")
        result = (solving := page.solve(instance, key="editor")).answer
    dragged_in = page.switch("_span", "")
    first, last = _steady_span(instance, dragged_in.value)

    def release(dates: list[int]) -> None:
        change(partial(_with_dates, dates))
        dragged_in.set(f"{first} {last}")

    machines = min(instance.machines, len(instance.jobs))
    figure = roomy_timeline(
        replace(instance, machines=machines),
        result.schedule.early if result else (),
        span=(first, last),
    )
    below = ", and the best schedule below" if result else ""
    description = f"Each job's window, with its two dates to drag{below}."
    handles = _handles(instance, range(first, last + 1))
    yield handles_at(
        Picture(figure, "editor.dates", description, partial(job_table, instance)),
        handles,
        [handle.default for handle in handles],
        instance.units,
        release,
    )
    yield from flat([solving, Text(best_in_words(result)) if result else None])


def _steady_span(instance: Instance, dragged_in: str) -> tuple[int, int]:
    """The dates and some room. It stays until a date reaches its edge, or it is far too wide."""
    dates = [date for job in instance.jobs for date in (job.release, job.due)]
    room = max(instance.processing_time, 1)
    wanted = max(0, min(dates) - room), max(dates) + room
    first, last = map(int, dragged_in.split() or wanted)
    inside = (first == 0 or first < min(dates)) and max(dates) < last
    return (first, last) if inside and last - first <= 2 * (wanted[1] - wanted[0]) else wanted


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

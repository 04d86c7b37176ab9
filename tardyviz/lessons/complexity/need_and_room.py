"""Counting starts in one interval, which the reader drags."""

from functools import partial

from tardyviz.document.blocks import Blocks, Notice, Prompt, Text
from tardyviz.document.handles import Handle, handle_times, with_handles
from tardyviz.document.page import Page
from tardyviz.document.slides import FigureSlide
from tardyviz.document.text import counted, listed
from tardyviz.figures.picture import Picture
from tardyviz.figures.tables import job_table
from tardyviz.lessons.complexity.figures.interval import interval_figure
from tardyviz.lessons.complexity.proofs import has_overloaded_interval
from tardyviz.lessons.jobs import explain_steps
from tardyviz.lessons.obstacles import too_large
from tardyviz.model import Instance
from tardyviz.questions.intervals import key_times, must_start, room


def obstacle(page: Page, own: Instance) -> str | None:
    """For every stage that draws intervals on the jobs."""
    if hopeless := listed(job.name for job in own.jobs if not own.can_be_early(job)):
        return f"there is nothing to count, as {hopeless} cannot be early even alone"
    return too_large(page, own, 12, 6)


def write(page: Page, instance: Instance) -> Blocks:
    yield Text(
        "Can *every* job be early? Try counting. The dots are the times at which a job may start. "
        "A job whose dots all lie in the shaded interval *must* start there, and turns orange. "
        "The blue bars show how many jobs *can* start there.",
        Prompt("**Drag the interval's ends.**"),
        "**Can you make more jobs orange than there are bars?**",
    )
    yield from explain_steps(instance)
    keys = key_times(instance)
    times = range(keys[0], keys[-1])
    handles = [Handle("from", "from", times[0], times), Handle("to", "to", times[-1], times)]
    first, last = sorted(handle_times(page, handles))
    needed, fitting = must_start(instance, first, last + 1), room(instance, first, last + 1)
    figure = interval_figure(instance, range(first, last + 1), needed)
    figure["layout"]["showlegend"] = False  # The handles would cross it.
    figure["layout"]["margin"]["t"] = 4
    description = "The times at which each job may start, and the starts that fit in an interval."
    picture = Picture(figure, "interval", description, partial(job_table, instance))
    yield (interval := with_handles(page, picture, handles, instance.units))
    yield (verdict := _verdict(instance, len(needed), fitting))
    yield FigureSlide("interval", interval, verdict.markdown)
    yield Text(
        "Two starts on one machine are at least $p$ apart. So to get the capacity, count the "
        "interval's whole times, divide by $p$, round up, and multiply by the $m$ machines. Here "
        f"that is ${instance.machines} \\cdot \\lceil {last + 1 - first} / "
        f"{instance.processing_time} \\rceil = {fitting}$.\n\n"
        "Whole times are enough, because the dates and $p$ are whole: rounding every start down "
        "keeps each job in its window, and causes no overlap."
    )


def _verdict(instance: Instance, needed: int, fitting: int) -> Notice:
    counts = (
        f"{counted(needed, 'job')} must start here: that is the interval's **need**. At most "
        f"{fitting:,} can: that is its **capacity**."
    )
    if needed > fitting:
        return Notice(f"{counts} The interval is **overloaded**, so some job is tardy.", "success")
    if has_overloaded_interval(instance):
        return Notice(f"{counts} That is enough, so try another interval.")
    return Notice(f"{counts} With your jobs, every interval can hold its need.")

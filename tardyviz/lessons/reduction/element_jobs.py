"""How a start time can name an element."""

from collections import Counter

from tardyviz.document.blocks import Blocks, Columns, Text
from tardyviz.document.page import Page
from tardyviz.document.slides import FigureSlide, WordsSlide
from tardyviz.document.text import counted
from tardyviz.figures.gadget import gadget
from tardyviz.figures.picture import Picture
from tardyviz.figures.tables import job_table
from tardyviz.lessons.reduction import views
from tardyviz.lessons.reduction.question import SetsQuestion
from tardyviz.reduction import Reduction
from tardyviz.reduction.construction import Origin


def write(page: Page, asked: SetsQuestion) -> Blocks:
    single = asked.reduction.with_rounds(1)
    if notice := views.unbuildable(single):
        yield notice
        return
    sets = range(min(single.sets, views.SETS_AT_ONCE))
    origins = [o for o in single.origins if o.set in sets and o.element is not None]
    yield Text(
        f"Let $U$ be the set of all elements. Every job takes the time $p = 2|U| = "
        f"{single.length}$, for a reason that the stage *Length* gives. We cut time into "
        "**periods** of that length, one for each set. In its period, a set gets an **element "
        "job** for each of its elements. Such a job fills its window, so it has only one possible "
        "start.",
        f"The picture shows the first {len(sets)} periods." if len(sets) < single.sets else "",
    )
    jobs = Picture(
        gadget(single, sets, len(sets), dummies=False),
        "element_jobs",
        "The element jobs of each period, in one row for each element.",
        lambda: job_table(single.instance.with_jobs(map(single.job, origins))),
    )
    yield Columns(views.sets_picture(single.question, "elements"), jobs, widths=(1, 2))
    yield FigureSlide(
        "jobs",
        jobs,
        f"Each set gets a **period** of length $p = {single.length}$, with a job for each of its "
        "elements. A job of element $i$ can start only $i$ into its period: that is its "
        "**offset**.",
    )
    explained = list(_explain_offsets(single, origins)) if origins else []
    machines = Text(
        f"We take $k = {single.k}$ {'machine' if single.k == 1 else 'machines'}, one for each "
        "element that may be chosen. A machine's offset names its element. By running an element "
        "job, it shows that its element hits that period's set."
    )
    yield from (*explained, machines)
    yield WordsSlide("offsets", "A machine stands for an element", [*explained[-1:], machines])


def _explain_offsets(single: Reduction, origins: list[Origin]) -> Blocks:
    """By the element with the most jobs, and the last of those, since offset 0 shows little."""
    counts = Counter(origin.element or 0 for origin in origins)
    element = max(counts, key=lambda each: (counts[each], each))
    name = views.element_name(single.question, element)
    starts = ", and another ".join(
        f"at time {single.job(origin).release} in the period of A{origin.set + 1}"
        for origin in [origin for origin in origins if origin.element == element][:2]
    )
    yield Text(
        f"A job of {name} starts {starts}: {counted(element, 'time unit')} after its period "
        "begins. How far into its period a job starts is its **offset**. We number the elements "
        f"from 0 to {single.elements - 1}, and all jobs of element $i$ get the offset $i$."
    )
    yield Text(
        f"A job is exactly as long as a period. So one that starts at offset {element} ends at "
        f"offset {element} of the next period, just in time for another. A machine that keeps this "
        f"rhythm can run every job of {name}: it **stands for** {name}."
    )

"""The slots that a type offers, and how many types there are."""

from collections.abc import Mapping, Sequence
from functools import partial
from itertools import islice, pairwise

from tardyviz.document import slide_buttons
from tardyviz.document.blocks import Blocks, Notice, Text
from tardyviz.document.controls import Cell, Options
from tardyviz.document.page import Page
from tardyviz.document.slides import Ask, FigureSlide
from tardyviz.document.text import counted, large, plain
from tardyviz.figures import slots
from tardyviz.figures.picture import Picture
from tardyviz.figures.table import Table
from tardyviz.lessons.milp.figures.type_rows import MOST_TYPES, Lit, type_rows
from tardyviz.lessons.milp.names import type_text
from tardyviz.model import Instance
from tardyviz.solvers.milp.machine_types import (
    MachineType,
    all_types,
    available_times,
    release_dates,
)

_MOST_PILLS = 30
_MOST_LAPS = 100


def type_cell(page: Page, instance: Instance, name: str, default: list[int]) -> Cell:
    """It holds a type's dates, in any order."""
    return page.cell(name, default, release_dates(instance)[:_MOST_PILLS])


def drawn_times(instance: Instance) -> list[int]:
    """The starts of the slots that pictures show: those that end by the last due date."""
    length, last = instance.processing_time, max(job.due for job in instance.jobs)
    laps = min(len(instance.jobs) + 1, _MOST_LAPS)
    dates = release_dates(instance)[:_MOST_PILLS]
    return sorted(
        {time for date in dates for time in range(date, last - length + 1, length)[:laps]}
    )


def slot_table(instance: Instance, offered: Mapping[MachineType, Sequence[int]]) -> Table:
    rows = [
        (slots.type_name(instance.units, kind), ", ".join(map(instance.units.time_text, times)))
        for kind, times in offered.items()
    ]
    return Table(["type", "slots start at"], rows)


def write(page: Page, instance: Instance) -> Blocks:
    length, dates, times = instance.processing_time, release_dates(instance), drawn_times(instance)
    yield Text(
        "All jobs take the same time $p$. So where a block begins tells us when its second and "
        "third job start, whichever jobs they are. A type thus gives a machine a timetable of "
        "**slots**, each for one job."
    )
    chosen = type_cell(page, instance, "type", dates[:1] + dates[2:3])
    yield Options("Choose the dates of a type", chosen, instance.units.time_text)
    kind = tuple(sorted(chosen.value))
    available = available_times(kind, length, times)
    span = dates[0], times[-1] + length
    picture = Picture(
        slots.type_slots(instance, kind, available, span[1]),
        "slots",
        "The slots that a machine of the chosen type offers.",
        partial(slot_table, instance, {kind: available}),
    )
    yield picture
    yield Notice(offers := _what_it_offers(instance, kind, available))
    buttons = [slide_buttons.some_of("The type's dates", chosen, instance.units.time_text)]
    yield FigureSlide("slots", picture, offers, title="A type offers slots", buttons=buttons)
    yield Text(
        "From each date of a type, lay slots back to back, as long as they end by its next date. "
        "After its last date, just go on. The type **offers** these slots, and any may stay empty. "
        "This loses nothing: after sliding left, every job sits in a slot of its machine's type. "
        "And it is safe, because the slots of one type never overlap."
    )
    count = 2 ** len(dates)
    yield Text(
        "Each release date is in a type or not, which makes "
        f"$2^{{r_\\#}} = 2^{{{len(dates)}}}$ = **{large(count)} types**, however many jobs share "
        f"these dates. Here are {'all' if count <= MOST_TYPES else 'some'} of them. The empty "
        f"type does nothing. {_close_dates_text(instance)}"
    )
    offered = {
        each: available_times(each, length, times)
        for each in (*islice(all_types(instance), MOST_TYPES), kind)
    }
    picture = Picture(
        type_rows(instance, offered, span, Lit([kind], available), {}),
        "types",
        "The types, each with the slots that it offers.",
        partial(slot_table, instance, offered),
    )
    yield picture
    yield FigureSlide(
        "types",
        picture,
        "Each release date is in a type or not. That makes $2^{r_\\#}$ types, however many jobs "
        "share these dates.",
        ask=Ask(
            f"The jobs have {counted(len(dates), 'release date')}. We add 100 more jobs with the "
            "same dates. How many types are there then, with the empty one?",
            str(count) if count < 10**12 else "",
            over=lambda: None,
        ),
    )


def _what_it_offers(instance: Instance, kind: MachineType, available: Sequence[int]) -> str:
    if not kind:
        return "The empty type has no date, so it begins no block and offers no slot."
    length, time_text = instance.processing_time, instance.units.time_text
    words = (
        f"A machine of type {type_text(instance, kind)} can start jobs at "
        f"{', '.join(plain(time_text(time)) for time in available[:6])} and so on."
    )
    for date, following in pairwise(kind):
        if (cut := following - (following - date) % length) < following:
            words += (
                f" It has no slot at {time_text(cut)}: that slot would last until "
                f"{time_text(cut + length)}, but a new block begins at {time_text(following)}."
            )
            break
    return words


def _close_dates_text(instance: Instance) -> str:
    time_text = instance.units.time_text
    for kind in pairwise(release_dates(instance)):
        if kind[1] - kind[0] < instance.processing_time:
            return (
                f"The type {type_text(instance, kind)} has no slot at {time_text(kind[0])}, "
                f"because that slot would not end by its next date, {time_text(kind[1])}."
            )
    return ""

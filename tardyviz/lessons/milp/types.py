"""The slots that a type offers, and how many types there are."""

from collections.abc import Mapping, Sequence
from functools import partial
from itertools import islice, pairwise

import pandas as pd
import streamlit as st

from tardyviz.figures import slots
from tardyviz.lessons.milp.figures.type_rows import MOST_TYPES, Lit, type_rows
from tardyviz.lessons.milp.names import type_text
from tardyviz.model import Instance
from tardyviz.solvers.milp.machine_types import (
    MachineType,
    all_types,
    available_times,
    release_dates,
)
from tardyviz.ui import lesson, state
from tardyviz.ui.controls import control
from tardyviz.ui.text import counted, large, listed

_MOST_PILLS = 30
_MOST_LAPS = 100


def pick_type(instance: Instance, name: str, label: str, default: list[int]) -> MachineType:
    dates = release_dates(instance)[:_MOST_PILLS]
    picked = control(
        st.pills,
        label,
        state.cell(name, default, dates),
        format_func=instance.units.time_text,
        selection_mode="multi",
        wrap=True,
    )
    return tuple(sorted(set(picked)))


def drawn_times(instance: Instance) -> list[int]:
    """The starts of the slots that pictures show: those that end by the last due date."""
    length, last = instance.processing_time, max(job.due for job in instance.jobs)
    laps = min(len(instance.jobs) + 1, _MOST_LAPS)
    dates = release_dates(instance)[:_MOST_PILLS]
    return sorted(
        {time for date in dates for time in range(date, last - length + 1, length)[:laps]}
    )


def slot_table(instance: Instance, offered: Mapping[MachineType, Sequence[int]]) -> pd.DataFrame:
    rows = [
        (slots.type_name(instance.units, kind), ", ".join(map(instance.units.time_text, times)))
        for kind, times in offered.items()
    ]
    return pd.DataFrame(rows, columns=["type", "slots start at"])


def show(instance: Instance) -> None:
    length, dates, times = instance.processing_time, release_dates(instance), drawn_times(instance)
    lesson.say(
        "All jobs take the same time $p$. So once we know where a block begins, we know when its "
        "second and its third job start, whichever jobs they are. A type therefore gives a machine "
        "a fixed timetable of **slots**, each with room for one job."
    )
    kind = pick_type(instance, "type", "Choose the dates of a type", dates[:1] + dates[2:3])
    available = available_times(kind, length, times)
    span = dates[0], times[-1] + length
    lesson.show(
        slots.type_slots(instance, kind, available, span[1]),
        "slots",
        "The slots that a machine of the chosen type offers.",
        partial(slot_table, instance, {kind: available}),
    )
    lesson.notice(_what_it_offers(instance, kind, available))
    lesson.say(
        "The rule is the same for every type. From each of its dates, lay slots back to back, "
        "as long as they end by the type's next date. After its last date, just go on. We say "
        "that the type **offers** these slots, or that their start times are *available* on it. "
        "A slot may stay empty."
    )
    lesson.say(
        "This loses nothing: after sliding left, every job sits in a slot of its machine's type. "
        "It is also safe: the slots of one type never overlap, so neither do the jobs in them."
    )

    lesson.heading("How many types are there?")
    count = 2 ** len(dates)
    lesson.say(
        "Each release date is either in a type or not. With "
        f"{counted(len(dates), 'release date')}, that makes $2^{{r_\\#}} = 2^{{{len(dates)}}}$ = "
        f"**{large(count)} types**. A thousand more jobs with the same release dates would not "
        f"add a single one. Here are {'all' if count <= MOST_TYPES else 'some'} of them, with "
        "yours lit up and each type's dates marked. The empty type is a machine that does nothing. "
        f"{_close_dates_text(instance)}Two types may offer the same slots, which does no harm."
    )
    offered = {
        each: available_times(each, length, times)
        for each in (*islice(all_types(instance), MOST_TYPES), kind)
    }
    lesson.show(
        type_rows(instance, offered, span, Lit([kind], available), {}),
        "types",
        "The types, each with the slots that it offers.",
        partial(slot_table, instance, offered),
    )


def _what_it_offers(instance: Instance, kind: MachineType, available: Sequence[int]) -> str:
    if not kind:
        return "The empty type has no date, so it begins no block and offers no slot."
    length, time_text = instance.processing_time, instance.units.time_text
    words = (
        f"A machine of type {type_text(instance, kind)} can start jobs at "
        f"{listed(map(time_text, available), 6)}."
    )
    for date, following in pairwise(kind):
        if (cut := following - (following - date) % length) < following:
            words += (
                f" It has no slot at {time_text(cut)}: that slot would last until "
                f"{time_text(cut + length)}, but a new block begins at {time_text(following)}."
            )
            break
    beyond, last_due = available[-1] + length, max(job.due for job in instance.jobs)
    words += f" Its slots go on at {time_text(beyond)}, {time_text(beyond + length)} and so on"
    if beyond + length > last_due:
        words += f", but those end after the last due date, {time_text(last_due)}, and earn nothing"
    return f"{words}."


def _close_dates_text(instance: Instance) -> str:
    time_text = instance.units.time_text
    for kind in pairwise(release_dates(instance)):
        if kind[1] - kind[0] < instance.processing_time:
            return (
                f"The type {type_text(instance, kind)} has no slot at {time_text(kind[0])}, "
                f"because that slot would not end by its next date, {time_text(kind[1])}. "
            )
    return ""

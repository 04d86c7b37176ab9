"""The slots that a type offers."""

from itertools import islice

import pandas as pd
import streamlit as st

from tardyviz.figures import slots
from tardyviz.model import Instance
from tardyviz.solvers.milp.machine_types import all_types, available_times, release_dates
from tardyviz.ui import lesson, state
from tardyviz.ui.text import counted, large, listed, plain

_MOST_PILLS = 30


def type_text(instance: Instance, kind: tuple[int, ...]) -> str:
    return plain(slots.type_name(instance.units, kind))


def types_stage(instance: Instance) -> None:
    units, length, dates = instance.units, instance.processing_time, release_dates(instance)
    lesson.say(
        "A type $T$ is any subset of the release dates. From each of its dates it offers slots "
        "back to back, as long as a slot ends by the type's next date. Their start times are "
        "**available** on $T$."
    )
    offered = dates[:_MOST_PILLS]
    key = state.linked("type", offered[:1] + offered[2:3], offered)
    kind = tuple(
        sorted(
            set(
                st.pills(
                    "The dates of the type",
                    offered,
                    format_func=units.time_text,
                    selection_mode="multi",
                    wrap=True,
                    key=key,
                )
            )
        )
    )
    laps = range(min(len(instance.jobs), slots.MOST_COLUMNS) + 1)
    times = sorted({date + lap * length for date in offered for lap in laps})
    last = min(max(job.due for job in instance.jobs), offered[-1] + len(laps) * length)
    available = available_times(kind, length, times)
    lesson.show(
        slots.type_slots(instance, kind, available, last),
        "slots",
        "The slots that a machine of the chosen type offers.",
        lambda: pd.DataFrame({"available start": [units.time_text(time) for time in available]}),
    )
    starts = listed((units.time_text(time) for time in available), 6) or "no time at all"
    lesson.notice(
        f"Type {type_text(instance, kind)} can start jobs at {starts}. With $r_\\# = "
        f"{len(dates)}$ different release dates there are $2^{{{len(dates)}}}$ = "
        f"{large(2 ** len(dates))} types, however many jobs there are."
    )
    kinds, columns = list(islice(all_types(instance), slots.MOST_ROWS)), times[: slots.MOST_COLUMNS]
    table = {
        each: set(available_times(each, length, columns)) for each in dict.fromkeys([*kinds, kind])
    }
    partial = len(kinds) < 2 ** len(dates) or len(columns) < len(times)
    note = f" (showing {counted(len(table), 'type')} and the first {len(columns)} times)" * partial
    lesson.say(
        "Here is each type against the relevant start times $\\mathcal{T}$. A filled cell is "
        "an available time."
    )
    lesson.show(
        slots.type_heat_map(units, table, columns, kind, note),
        "heat",
        "Which start times are available on which type.",
        lambda: pd.DataFrame(
            [
                (slots.type_name(units, each), ", ".join(map(units.time_text, sorted(found))))
                for each, found in table.items()
            ],
            columns=["type", "available starts"],
        ),
    )

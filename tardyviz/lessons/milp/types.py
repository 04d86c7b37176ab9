"""Stages 1 and 2: why a machine can be summed up by a type, and what a type offers."""

from itertools import islice

import pandas as pd
import streamlit as st

from tardyviz.figures import slots
from tardyviz.figures.base import bands
from tardyviz.figures.palette import NEUTRAL, faded
from tardyviz.figures.tables import schedule_table
from tardyviz.figures.timeline import timeline
from tardyviz.files.blocks import Block
from tardyviz.lessons.milp.inspection import sliding_left
from tardyviz.model import Instance
from tardyviz.solvers.milp.machine_types import all_types, available_times, release_dates, types_of
from tardyviz.ui import lesson, state
from tardyviz.ui.computing import solved
from tardyviz.ui.scene import Picture, Scene
from tardyviz.ui.stepper import stepper
from tardyviz.ui.text import counted, large, listed, plain

_MOST_SLIDING = 40
_MOST_PILLS = 30


def type_text(instance: Instance, kind: tuple[int, ...]) -> str:
    return plain(slots.type_name(instance.units, kind))


def left_shift_stage(instance: Instance) -> None:
    lesson.say(
        "Take a schedule and slide each job left, until it meets its release date or the "
        "job before it (Lemma 13). No job becomes tardy. A machine then runs in unbroken blocks, "
        "each beginning at a release date. Those dates are the machine's **type**."
    )
    if (result := solved(instance, key="shifted")) is None:
        return
    early = sorted(result.schedule.early, key=lambda item: item.start)
    frames, units = sliding_left(tuple(early[:_MOST_SLIDING])), instance.units
    span = (
        min(item.job.release for item in frames[0][1]),
        max(item.job.due for item in frames[0][1]),
    )

    def scene(index: int) -> Scene:
        moved, placements = frames[index]
        done, ghost = index + 1 == len(frames), []
        kinds = types_of(placements) if done else {}
        if moved is not None:
            before = frames[0][1][moved]
            ghost = [
                bands(
                    [(before.machine, placements[moved].end, before.end)],
                    faded(NEUTRAL),
                    "vacated",
                    width=0.82,
                )
            ]
        labels = {
            q: f"<b>Machine {q}</b> {slots.type_name(units, kind[:4])}{' …' * (len(kind) > 4)}"
            for q, kind in kinds.items()
        }
        picture = Picture(
            timeline(instance, placements, span=span, machine_labels=labels, extra_traces=ghost),
            "sliding",
            "The early jobs in their windows and on the machines, sliding left.",
            lambda: schedule_table(instance, placements),
        )
        if done:
            read = "; ".join(
                f"machine {q} has type {type_text(instance, kind)}"
                for q, kind in list(kinds.items())[:6]
            )
            words = f"Nothing can move further. Reading off where the blocks begin: {read}."
        elif moved is None:
            words = "Every job starts as late as it can. Press Play to slide them left."
        else:
            item = placements[moved]
            words = f"{plain(item.job.name)} slides left to {units.time_text(item.start)}."
        return Scene([picture], [Block("notice", words, tone="success" if done else "info")])

    stepper("slide", len(frames), scene)
    if len(early) > _MOST_SLIDING:
        lesson.say(f"Only the first {_MOST_SLIDING} of {len(early):,} early jobs are shown.")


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

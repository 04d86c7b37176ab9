"""The pictures and controls that several stages share."""

from collections.abc import Collection, Sequence

import pandas as pd
import streamlit as st

from tardyviz.figures.gadget import slot_schedule
from tardyviz.figures.offsets import offset_staircase
from tardyviz.figures.tables import schedule_table
from tardyviz.model import Instance, Placement
from tardyviz.reduction import HittingSet, Reduction
from tardyviz.reduction.solutions import Offsets
from tardyviz.ui import lesson, state
from tardyviz.ui.text import listed, plain

MOST_SETS_SHOWN = 12
_MOST_PILLS = 16


def can_build(reduction: Reduction) -> bool:
    """Says why not, and what the answer is where no schedule is needed to tell."""
    if reduction.sets == 0:
        lesson.notice("There is no set to hit, so the answer is **yes**, and there are no jobs.")
    elif reduction.k == 0 or reduction.elements == 0:
        lesson.notice(f"Nothing can be chosen, so the answer is **no**. {reduction.obstacle}")
    elif reduction.obstacle is not None:
        lesson.notice(plain(reduction.obstacle), "warning")
    return reduction.sets > 0 and reduction.obstacle is None


def set_names(numbers: Sequence[int]) -> str:
    return listed(f"A{number + 1}" for number in numbers)


def element_names(question: HittingSet, elements: Collection[int]) -> str:
    return f"\\{{{', '.join(map(plain, question.names(sorted(set(elements)))))}\\}}"


def set_table(question: HittingSet, chosen: Collection[int] = ()) -> pd.DataFrame:
    missed = set(question.missed_by(chosen))
    rows = [
        (f"A{number + 1}", ", ".join(question.names(members)), number not in missed)
        for number, members in enumerate(question.sets)
    ]
    return pd.DataFrame(rows, columns=["set", "elements", "hit"]).iloc[:, : 3 if chosen else 2]


def choose_elements(reduction: Reduction, place: str) -> list[int]:
    """The reader's choice of elements, which stages 1 and 3 share."""
    chosen = state.value("chosen", [], range(reduction.elements))
    key = state.key_of(f"chosen.{place}")
    st.session_state[key] = chosen = list(dict.fromkeys(chosen))
    label, names = f"Choose up to k = {reduction.k} elements", reduction.question.labels

    def note() -> None:
        state.set_linked("chosen", st.session_state[key])

    elements = range(reduction.elements)
    if len(elements) <= _MOST_PILLS:
        st.pills(
            label,
            elements,
            selection_mode="multi",
            wrap=True,
            format_func=lambda at: plain(str(names[at])),
            key=key,
            on_change=note,
        )
    else:
        st.multiselect(
            label, elements, format_func=lambda at: str(names[at]), key=key, on_change=note
        )
    return chosen


def show_round(
    reduction: Reduction, placements: Sequence[Placement], number: int, key: str
) -> None:
    first = 0
    if reduction.sets > MOST_SETS_SHOWN:
        starts = range(1, reduction.sets - MOST_SETS_SHOWN + 2)
        label = f"Showing {MOST_SETS_SHOWN} of {reduction.sets} sets, from number"
        first = st.slider(label, 1, starts[-1], key=state.linked(f"{key}_from", 1, starts)) - 1
    begin = number * reduction.sets + first
    slots = range(begin, begin + min(reduction.sets, MOST_SETS_SHOWN))
    shown = [item for item in placements if item.early and item.start // reduction.length in slots]
    lesson.show(
        slot_schedule(reduction, shown, slots),
        key,
        "The early jobs on each machine, set by set. An element job shows its element.",
        lambda: schedule_table(Instance(1, 0), shown),
    )


def show_offsets(
    reduction: Reduction,
    offsets: Offsets,
    key: str,
    steady: Collection[int] = (),
    marked: int | None = None,
) -> None:
    def as_table() -> pd.DataFrame:
        slots = range(len(offsets[0]))
        columns = {
            "round": [slot // reduction.sets + 1 for slot in slots],
            "set": [f"A{slot % reduction.sets + 1}" for slot in slots],
        }
        machines = {
            f"machine {q}": pd.array(own, "Int64") for q, own in enumerate(offsets, start=1)
        }
        return pd.DataFrame({**columns, **machines})

    lesson.show(
        offset_staircase(reduction, offsets, steady, marked),
        key,
        "Each machine's offset over time: a staircase that never goes down.",
        as_table,
    )

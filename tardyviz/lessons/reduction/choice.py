"""The elements that the reader has chosen, which the plan and the first schedule share."""

from collections.abc import Sequence
from dataclasses import replace

import streamlit as st

from tardyviz.reduction import Reduction
from tardyviz.ui import slide_buttons, state
from tardyviz.ui.controls import control
from tardyviz.document.text import plain

_MOST_PILLS = 16


def choose_elements(reduction: Reduction, first: Sequence[int] = ()) -> list[int]:
    """`first` stands in until the reader has chosen. Whatever they choose is kept, even that."""
    cell = _cell(reduction, first)
    label, names = f"Choose up to k = {reduction.k} elements", reduction.question.labels
    if reduction.elements > _MOST_PILLS:
        return control(st.multiselect, label, cell, format_func=lambda at: str(names[at]))
    return control(
        st.pills,
        label,
        cell,
        selection_mode="multi",
        wrap=True,
        format_func=lambda at: plain(str(names[at])),
    )


def toggle(chosen: Sequence[int], element: int) -> None:
    others = [other for other in chosen if other != element]
    state.setter("chosen")(others if element in chosen else [*others, element])


def buttons(reduction: Reduction, first: Sequence[int] = ()) -> slide_buttons.Buttons:
    """`choose_elements` for a slide."""
    names = reduction.question.labels
    return slide_buttons.some_of("Choose", _cell(reduction, first), lambda at: str(names[at]))


def _cell(reduction: Reduction, first: Sequence[int]) -> state.Cell:
    cell = state.cell("chosen", list(first), range(reduction.elements))
    return replace(cell, set=state.setter("chosen"))

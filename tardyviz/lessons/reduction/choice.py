"""The elements that the reader has chosen, which the plan and the first schedule share."""

from collections.abc import Sequence
from dataclasses import replace

import streamlit as st

from tardyviz.reduction import Reduction
from tardyviz.ui import state
from tardyviz.ui.controls import control
from tardyviz.ui.text import plain

_MOST_PILLS = 16


def choose_elements(reduction: Reduction, first: Sequence[int] = ()) -> list[int]:
    """`first` stands in until the reader has chosen. Whatever they choose is kept, even that."""
    cell = state.cell("chosen", list(first), range(reduction.elements))
    cell = replace(cell, set=state.setter("chosen"))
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

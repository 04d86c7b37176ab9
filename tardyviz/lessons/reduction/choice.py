"""The elements that the reader has chosen, which the plan and the first schedule share."""

from collections.abc import Sequence

import streamlit as st

from tardyviz.reduction import Reduction
from tardyviz.ui import state
from tardyviz.ui.text import plain

_MOST_PILLS = 16


def choose_elements(reduction: Reduction, place: str, first: Sequence[int] = ()) -> list[int]:
    """`first` stands in until the reader has chosen."""
    chosen = state.value("chosen", [], range(reduction.elements))
    if not chosen and not state.value("_has_chosen", False):
        chosen = first
    key = state.key_of(f"chosen.{place}")
    st.session_state[key] = chosen = list(dict.fromkeys(chosen))
    label, names = f"Choose up to k = {reduction.k} elements", reduction.question.labels

    def note() -> None:
        _keep(st.session_state[key])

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


def toggle(chosen: Sequence[int], element: int) -> None:
    others = [other for other in chosen if other != element]
    _keep(others if element in chosen else [*others, element])


def _keep(chosen: list[int]) -> None:
    state.set_linked("chosen", chosen)
    state.set_linked("_has_chosen", True)

"""A solution that the app puts on a puzzle's board. The reader gets no credit for it."""

from collections.abc import Callable, Iterable

import streamlit as st

from tardyviz.model import Instance, Placement
from tardyviz.ui import controls, state
from tardyviz.ui.drag import board_action


def action(board: str, instance: Instance, solution: Iterable[Placement]) -> Callable[[], None]:
    """Its mark goes into links, so that a slide or a kept view knows whose solution it shows."""
    put, mark = board_action(board, instance, solution), state.setter(f"{board}.shown")

    def show() -> None:
        put()
        mark(True)

    return show


def button(label: str, show: Callable[[], None]) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        controls.button(label, show)
        st.markdown("Seeing a solution first gives up the ★.")


def has_given_up(board: str) -> bool:
    marks = [state.value(name, False) for name in (f"{board}.shown", f"_{board}.shown")]
    return any(marks)

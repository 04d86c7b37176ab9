"""Which question to show: an edition, a topic, a set and a number."""

from typing import NamedTuple

import streamlit as st

from tardyviz.practice import EDITIONS, LATEST
from tardyviz.ui import state

_NUMBERS = range(1, 10**6 + 1)
_UNSET = "latest"


class Place(NamedTuple):
    topic: str
    seed: int
    number: int
    edition: int


def choose() -> Place:
    edition = _edition()
    topics = EDITIONS[edition]
    with st.container(horizontal=True):
        topic = st.selectbox(
            "Topic",
            list(topics),
            format_func=lambda name: topics[name].title,
            key=state.linked_choice("topic", list(topics)),
            width=300,
        )
        seed, number = (
            st.number_input(label, 1, _NUMBERS[-1], key=state.linked(name, 1, _NUMBERS), width=150)
            for label, name in (("Set", "seed"), ("Question", "question"))
        )
    if edition != LATEST:
        with st.container(horizontal=True, vertical_alignment="center"):
            st.markdown(f"Your link asks for edition {edition} of the questions, so you get those.")
            st.button(
                "Use the newest questions", on_click=state.set_linked, args=("edition", _UNSET)
            )
    return Place(topic, seed, number, edition)


def _edition() -> int:
    """The address always gets the number, so that a link outlives the next edition."""
    known = (_UNSET, *map(str, EDITIONS))
    if state.value("edition", _UNSET, known) == _UNSET:
        state.set_linked("edition", str(LATEST))
    return int(state.value("edition", _UNSET, known))

"""Which question to show: an edition, a topic, a set and a number."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

import streamlit as st

from tardyviz.practice import EDITIONS, LATEST, SETS
from tardyviz.ui import state
from tardyviz.ui.controls import button, control

_NUMBERS = range(1, 10**6 + 1)
_NEWEST = "latest"


class Place(NamedTuple):
    topic: str
    seed: int
    number: int
    edition: int


def choose() -> Place:
    asked = state.switch("edition", _NEWEST, (_NEWEST, *map(str, EDITIONS)))
    edition = LATEST if asked.value == _NEWEST else int(asked.value)
    # The address always gets the number, so that a link outlives the next edition.
    state.session().run.read["edition"] = str(edition)
    topics, number = EDITIONS[edition], state.switch("question", 1, _NUMBERS)

    def from_the_first(set_value: Callable[[Any], None], new: Any) -> None:
        set_value(new)
        number.set(1)

    topic, seed = (
        replace(cell, set=partial(from_the_first, cell.set))
        for cell in (state.switch("topic", "all", topics), state.switch("seed", 1, SETS))
    )
    with st.container(horizontal=True):
        control(st.selectbox, "Topic", topic, format_func=lambda at: topics[at].title, width=300)
        control(st.number_input, "Set", seed, width=200)
        control(st.number_input, "Question", number, width=150)
    if edition != LATEST:
        with st.container(horizontal=True, vertical_alignment="center"):
            st.markdown(f"Your link asks for edition {edition} of the questions, so you get those.")
            button("Use the newest questions", partial(from_the_first, asked.set, _NEWEST))
    return Place(topic.value, seed.value, number.value, edition)

"""A reader's errors and notes on a page: each way on is a button, or names a field."""

from collections.abc import Callable, Iterable
from functools import partial

import streamlit as st

from tardyviz.files.messages import Note
from tardyviz.model.errors import WayOn
from tardyviz.ui import controls
from tardyviz.ui.text import plain

Button = tuple[str, Callable[[], None]]
"""A label in Markdown, and what a press does."""


def with_fields(note: Note, field_of: Callable[[WayOn], str | None]) -> str:
    """Markdown. `field_of` gives the label of the field for a way on, if the page has one."""
    sentences = [plain(note.text)]
    for way_on in note.ways_on:
        if not way_on.values and (label := field_of(way_on)):
            sentences.append(f"{plain(way_on.advice)}, under **{label}**.")
    return " ".join(sentences)


def offer(notes: Iterable[Note], button_for: Callable[[WayOn, str], Button], key: str) -> None:
    """A row of buttons for each way on that has values."""
    ways_on = (way_on for note in notes for way_on in note.ways_on if way_on.values)
    for row, way_on in enumerate(dict.fromkeys(ways_on)):
        with st.container(horizontal=True, vertical_alignment="center"):
            st.markdown(f"{plain(way_on.advice)}:", width="content")
            for label, action in map(partial(button_for, way_on), way_on.values):
                controls.button(label, action, f"{key} {row} {label}")

"""The blocks a lesson is written in. Each is shown, and also noted down for the handout."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, Literal

import pandas as pd
import streamlit as st

from tardyviz.figures.base import Figure
from tardyviz.files.blocks import Block
from tardyviz.ui import browser, controls, state
from tardyviz.ui.scene import Picture, markdown_table

_ONLY_IN_THE_APP = re.compile(
    r"(?:^|(?<=[.?] )|(?<=\.\*\* ))(\*\*)?(?:Drag|Click) .*?[.?](?(1)\*\*)(?: |$)", re.M
)
"""A sentence that asks for what a handout cannot do."""


def note(block: Block) -> None:
    state.session().run.blocks.append(block)


def begin(title: str) -> None:
    note(Block("title", title))
    st.title(title, anchor=False, width="content")


def heading(text: str) -> None:
    note(Block("heading", text))
    st.header(text, anchor=False)


def say(markdown: str) -> None:
    """Prose, with $…$ for mathematics. Users' text goes through `text.plain` first."""
    note(Block("text", _ONLY_IN_THE_APP.sub("", markdown)))
    st.markdown(markdown)


def notice(markdown: str, tone: Literal["info", "success", "warning", "error"] = "info") -> None:
    """What to take from the picture above, computed from the current instance."""
    note(Block("notice", markdown, tone=tone))
    getattr(st, tone)(markdown)


def formula(latex: str) -> None:
    note(Block("formula", latex))
    st.latex(latex)


def table(frame: pd.DataFrame) -> None:
    """Data: its cells are plain text."""
    note(Block("table", frame))
    st.dataframe(frame, hide_index=True)


def text_table(headers: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """A small table whose cells are Markdown, and wrap."""
    say(markdown_table(headers, rows))


def show(
    figure: Figure,
    key: str,
    description: str,
    as_table: Callable[[], pd.DataFrame],
    on_click: Callable[[Any], None] | None = None,
) -> None:
    """Make a `Picture`, and show it."""
    show_picture(Picture(figure, key, description, as_table, on_click))


def show_picture(picture: Picture) -> None:
    name = f"{picture.key}.figure"
    view = picture.on_click and controls.listen(name, picture.on_click)
    note(Block("figure", picture.figure, picture.description, view=view))
    if state.session().rehearsing:
        return
    browser.component("chart")(
        key=state.key_of(name),
        data={
            "content": picture.json,
            "description": picture.description,
            "view": view,
            "library": browser.plotly_address(),
        },
        height=picture.figure["layout"]["height"],
    )
    table_fold(picture)


def table_fold(picture: Picture) -> None:
    """It lies in the corner beside the axis title, if the figure has room there."""
    corner = "corner" if picture.figure["layout"]["margin"]["b"] >= 40 else "below"
    key = state.key_of(f"{picture.key}.figure.table.{corner}")
    folded = st.expander("As a table", key=key, type="compact", on_change="rerun")
    if folded.open:
        folded.dataframe(picture.as_table(), hide_index=True)


@contextmanager
def fold(title: str) -> Iterator[None]:
    """A proof or an aside, folded away."""
    note(Block("heading", title))
    with st.expander(title):
        yield


def folded_code(title: str, source: str) -> None:
    """Sent only when opened, because the browser's highlighter holds up the first picture."""
    markdown = f"```python\n{source}```"
    note(Block("heading", title))
    note(Block("text", markdown))
    folded = st.expander(title, key=state.key_of(title), on_change="rerun")
    if folded.open:
        folded.markdown(markdown)


def choice(name: str, label: str, options: Mapping[str, str]) -> str:
    """A row of buttons for one of the `options`, which map a value to its text."""
    return controls.control(
        st.segmented_control,
        label,
        state.switch(name, next(iter(options)), options),
        format_func=options.__getitem__,
        required=True,
        label_visibility="collapsed",
        wrap=True,
    )

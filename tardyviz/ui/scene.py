"""What a step shows, as data, so that the browser can fetch it ahead of the rerun."""

import json
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import pandas as pd
import streamlit as st
from plotly.io.json import to_json_plotly

from tardyviz.figures.base import Figure
from tardyviz.files.blocks import Block, blocks_html
from tardyviz.ui import browser, state


@dataclass(frozen=True)
class Picture:
    """A figure, with a plain-text description and, on request, the same data as a table.

    `on_click` gets the `customdata` of the point that was clicked.
    """

    figure: Figure
    key: str
    description: str
    as_table: Callable[[], pd.DataFrame]
    on_click: Callable[[Any], None] | None = None

    @cached_property
    def json(self) -> str:
        return to_json_plotly(self.figure)


@dataclass(frozen=True)
class Scene:
    """`jumps` are the text and the step's index of buttons that lead elsewhere."""

    pictures: Sequence[Picture]
    words: Sequence[Block]
    jumps: Sequence[tuple[str, int]] = ()

    @cached_property
    def html(self) -> str:
        return blocks_html(self.words)

    @cached_property
    def jumps_json(self) -> str:
        return json.dumps(self.jumps)


def markdown_table(headers: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [headers, ["---"] * len(headers), *rows]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)


def draw_picture(picture: Picture, steps: Mapping[str, Any] | None = None) -> None:
    """`steps` is what `browser/steps.js` needs to show other steps."""
    key = state.key_of(f"{picture.key}.figure")

    def clicked() -> None:
        if picture.on_click and (data := st.session_state[key].get("clicked")) is not None:
            picture.on_click(data)

    browser.component("chart", "steps")(
        key=key,
        data={
            "content": picture.json,
            "steps": steps,
            "description": picture.description,
            "clickable": picture.on_click is not None,
            "library": browser.plotly_address(),
        },
        height=picture.figure["layout"]["height"],
        on_clicked_change=clicked,
    )
    folded = st.expander("As a table", key=f"{key}.table", type="compact", on_change="rerun")
    if folded.open:
        folded.dataframe(picture.as_table(), hide_index=True)


def draw_words(scene: Scene, key: str, steps: Mapping[str, Any] | None) -> None:
    browser.component("words", "steps")(
        key=state.key_of(f"{key}.words"), data={"content": scene.html, "steps": steps}
    )


def draw_jumps(scene: Scene, name: str, label: str, steps: Mapping[str, Any] | None) -> None:
    """A click sets the linked value `name` to the step, counted from 1."""
    key = state.key_of(f"{name}.jumps")

    def chosen() -> None:
        if type(index := st.session_state[key].get("chosen")) is int:
            state.set_linked(name, index + 1)

    browser.component("jumps", "steps")(
        key=key,
        data={"content": scene.jumps_json, "steps": steps, "label": label},
        on_chosen_change=chosen,
    )

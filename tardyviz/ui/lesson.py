"""The blocks a lesson is written in. Each is shown, and also noted down for the handout."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, Literal

import pandas as pd
import plotly.graph_objects as go
import streamlit as st

from tardyviz.ui import router, state

_CHART_OPTIONS = {
    "displaylogo": False,
    "toImageButtonOptions": {"format": "svg"},
    "modeBarButtonsToRemove": ["select2d", "lasso2d", "autoScale2d"],
}


@dataclass
class Block:
    kind: Literal["title", "heading", "text", "notice", "formula", "figure", "table", "group"]
    content: Any = field(default_factory=list)
    description: str = ""


def note(block: Block) -> None:
    st.session_state["lesson.open"].append(block)


@contextmanager
def rewriting(group: Block) -> Iterator[None]:
    """Note blocks into `group`, in place of those from a fragment's earlier run."""
    outer = st.session_state["lesson.open"]
    group.content = st.session_state["lesson.open"] = []
    yield
    st.session_state["lesson.open"] = outer


def begin(title: str) -> None:
    """The first call of every page."""
    router.ensure_routed()
    st.session_state["lesson.blocks"] = st.session_state["lesson.open"] = [Block("title", title)]
    st.title(title, anchor=False)


def heading(text: str) -> None:
    note(Block("heading", text))
    st.subheader(text, anchor=False)


def say(markdown: str) -> None:
    """Prose, with $…$ for mathematics. Users' text goes through `text.plain` first."""
    note(Block("text", markdown))
    st.markdown(markdown)


def notice(markdown: str, tone: Literal["info", "success", "warning", "error"] = "info") -> None:
    """What to take from the picture above, computed from the current instance."""
    note(Block("notice", markdown))
    getattr(st, tone)(markdown)


def formula(latex: str) -> None:
    note(Block("formula", latex))
    st.latex(latex)


def table(frame: pd.DataFrame, **options: Any) -> Any:
    note(Block("table", frame))
    return st.dataframe(frame, hide_index=True, **options)


def show(
    figure: go.Figure,
    key: str,
    description: str,
    as_table: Callable[[], pd.DataFrame] | None = None,
    **options: Any,
) -> Any:
    """A figure, with a plain-text description and, on request, the same data as a table."""
    note(Block("figure", figure, description))
    shown = st.plotly_chart(
        figure, key=state.key_of(key), config=_CHART_OPTIONS, alt=description, **options
    )
    if as_table is not None:
        folded = st.expander(
            "As a table", key=state.key_of(f"{key}.table"), type="compact", on_change="rerun"
        )
        if folded.open:
            folded.dataframe(as_table(), hide_index=True)
    return shown


@contextmanager
def fold(title: str) -> Iterator[None]:
    """A proof or an aside, folded away."""
    note(Block("heading", title))
    with st.expander(title):
        yield


def stages(parts: Mapping[str, Callable[[], None]]) -> None:
    """Show one part at a time, with its number in the URL. Stage 0 shows them all."""
    names = ["All", *(f"{number} {name}" for number, name in enumerate(parts, start=1))]
    stage = st.segmented_control(
        "Stage",
        [*range(1, len(names)), 0],
        format_func=names.__getitem__,
        required=True,
        key=state.linked("stage", 1, range(len(names))),
        label_visibility="collapsed",
    )
    for number, draw in enumerate(parts.values(), start=1):
        if stage == 0:
            heading(names[number])
        if stage in (0, number):
            draw()
    if stage and stage + 1 < len(names):
        st.button(
            f"Next stage: {list(parts)[stage]}",
            type="primary",
            on_click=state.set_linked,
            args=("stage", stage + 1),
        )


def showing_all_stages() -> bool:
    return st.session_state.get(state.key_of("stage")) == 0

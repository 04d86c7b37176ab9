"""A Plotly chart that is updated in place.

`st.plotly_chart` builds a new chart whenever its figure changes, which flickers and takes most
of a step's time.
"""

from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

import plotly
import plotly.graph_objects as go
import streamlit as st
from streamlit.components.v1 import declare_component

_PLOTLY_FOLDER = Path(plotly.__file__).with_name("package_data")


@cache
def _script() -> str:
    return Path(__file__).with_suffix(".js").read_text(encoding="utf-8")


def _library_address() -> str:
    """Declaring a component is how to have Streamlit serve a folder outside the app."""
    served = declare_component("plotly", path=_PLOTLY_FOLDER)
    return f"component/{served.name}/plotly.min.js?v={plotly.__version__}"


def chart(
    figure: go.Figure, key: str, description: str, on_click: Callable[[Any], None] | None
) -> None:
    """`on_click` gets the `customdata` of the point that was clicked."""

    def clicked() -> None:
        if on_click is not None and (data := st.session_state[key].get("clicked")) is not None:
            on_click(data)

    component = st.components.v2.component("chart", js=_script(), isolate_styles=False)
    component(
        key=key,
        data={
            "figure": figure.to_json(validate=False),
            "description": description,
            "clickable": on_click is not None,
            "library": _library_address(),
        },
        height=figure.layout.height,
        on_clicked_change=clicked,
    )

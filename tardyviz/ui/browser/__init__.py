"""The scripts that run in the browser, as Streamlit components."""

from functools import cache
from pathlib import Path
from typing import Any

import plotly
import streamlit as st
from streamlit.components.v1 import declare_component


@cache
def _read(file: str) -> str:
    return Path(__file__).with_name(file).read_text(encoding="utf-8")


def component(name: str, *helpers: str) -> Any:
    """A component is one module, so the scripts of its `helpers` are put in front of its own."""
    script = "\n".join(_read(f"{part}.js") for part in (*helpers, name))
    return st.components.v2.component(name, js=script, isolate_styles=False)


def plotly_address() -> str:
    """Declaring a component is how to have Streamlit serve a folder outside the app."""
    served = declare_component("plotly", path=Path(plotly.__file__).with_name("package_data"))
    return f"component/{served.name}/plotly.min.js?v={plotly.__version__}"

"""The scripts that run in the browser, as Streamlit components."""

from typing import Any

import streamlit as st

from tardyviz.scripts import script, style


def component(name: str) -> Any:
    """Mounts the default export of `name`.js, with `name`.css if there is one."""
    return st.components.v2.component(name, js=script(name), css=style(name), isolate_styles=False)

"""Streamlit's components. Each is a stub that calls its function in app/browser/components.js."""

from typing import Any

import streamlit as st

from tardyviz.scripts import address_of

MODULE = "app/browser/components.js"
STYLE = "app/browser/page.css"


def component(name: str) -> Any:
    """All wait for the one module, so they get their data in the order in which it came."""
    stub = (
        f'const loading = import(new URL("{address_of(MODULE)}", location.href).href);\n'
        f"export default async (component) => (await loading).default.{name}(component);"
    )
    return st.components.v2.component(name, js=stub, isolate_styles=False)

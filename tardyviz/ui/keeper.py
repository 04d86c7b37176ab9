"""A copy of the user's work in their browser tab, for what the address bar cannot hold."""

import secrets
from typing import Any

import streamlit as st

from tardyviz.ui.browser import component


def _mount(name: str, data: dict[str, Any]) -> Any:
    with st.container(key=f"keeper-{name}"):
        return component("keeper")(key=f"keeper.{name}", data=data, on_kept_change=lambda: None)


def keep(name: str, text: str) -> None:
    _mount(name, {"name": name, "text": text})


def recall(needed: bool) -> dict[str, str] | None:
    """What the tab kept before this session, or None until the browser has answered.

    Unless the answer is `needed`, a tab with nothing kept stays silent, which saves a rerun.
    """
    session = st.session_state.setdefault("keeper.session", secrets.token_hex(4))
    kept = _mount("recall", {"recall": session, "needed": needed}).get("kept")
    if not isinstance(kept, dict):
        return None
    return {name: text for name, text in kept.items() if isinstance(text, str)}

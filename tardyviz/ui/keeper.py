"""The browser tab's side of the state: a copy of the user's work, its history, and its steps."""

import secrets
from collections.abc import Callable
from typing import Any

import streamlit as st

from tardyviz.files.links import LINK_VERSION
from tardyviz.ui.browser import component


def session_token() -> str:
    """Tells this session from all others, and from the tab's earlier ones."""
    return st.session_state.setdefault("keeper.session", secrets.token_hex(8))


def _mount(name: str, data: dict[str, Any], **callbacks: Callable[[], None]) -> Any:
    with st.container(key=f"keeper-{name}"):
        data = data | {"version": str(LINK_VERSION)}
        return component("keeper")(key=f"keeper.{name}", data=data, **callbacks)


def keep(pages: str, instance: str, on_return: Callable[[str], None]) -> None:
    """The instance has an element of its own, so that a long one is sent only when it changes."""

    def returned() -> None:
        if isinstance(stage := st.session_state["keeper.pages"].get("returned"), str):
            on_return(stage)

    data = {"name": "pages", "text": pages}
    _mount("pages", data, on_returned_change=returned, on_places_change=lambda: None)
    _mount("instance", {"name": "instance", "text": instance})


def reported_place(name: str) -> Any:
    """Where the browser last said that the player with this name stands."""
    places = st.session_state.get("keeper.pages", {}).get("places")
    return places.get(name) if isinstance(places, dict) else None


def recall(needed: bool) -> dict[str, str] | None:
    """What the tab kept before this session, or None until the browser has answered.

    Unless the answer is `needed`, a tab with nothing kept stays silent, which saves a rerun.
    """
    data = {"recall": session_token(), "needed": needed}
    kept = _mount("recall", data, on_kept_change=lambda: None).get("kept")
    if not isinstance(kept, dict):
        return None
    return {name: text for name, text in kept.items() if isinstance(text, str)}

"""The frame around every page: navigation, style, and the address."""

import gc
from collections.abc import Sequence
from functools import cache
from pathlib import Path

import streamlit as st

from tardyviz.ui import address, state

_HERE = Path(__file__).parent
_ROUTED = "frame.routed"


def run(pages: Sequence[st.Page], migrate: address.Migration) -> None:
    st.set_page_config(page_icon=str(_HERE / "icon.svg"), layout="wide")
    current = st.navigation(pages, position="top")
    st.html(_HERE / "style.css")
    with st.container(key="page", gap=12):
        # One container whatever it holds, so that the page's elements keep their places.
        with st.container(key="arrival"):
            ready = address.arrive(current.url_path or "home", migrate)
        if ready:
            st.session_state[_ROUTED] = True
            current.run()
    if ready:
        state.back_up()
        _freeze_once()


@cache
def _freeze_once() -> None:
    """A full collection would otherwise walk every library's objects, and stall for 100 ms."""
    gc.freeze()


def is_around() -> bool:
    """Whether `run` started the page that asks. It answers yes once."""
    return st.session_state.pop(_ROUTED, False)

"""Ways to take a page away: its link, its files and its handout."""

from collections.abc import Callable
from urllib.parse import urlencode

import streamlit as st

from tardyviz.ui import address, lesson, state

File = tuple[str, Callable[[], str | bytes]]
"""A file's name, and how to make it."""


def download(label: str, file: File) -> None:
    name, make = file
    st.download_button(label, make, name, key=state.key_of(f"download.{label}"), on_click="ignore")


@st.dialog("Share or save")
def dialog(file: File | None) -> None:
    """`file` is offered where the link would be too long."""
    _link(file)
    _handout()


def _link(file: File | None) -> None:
    if address.is_complete():
        st.markdown("This link opens the page as it is now. Nothing is stored on the server.")
        st.code(f"{st.context.url or ''}?{urlencode(st.query_params.to_dict())}", language=None)
    else:
        st.markdown("This instance is too large for a link. Send its file instead.")
    if file is not None:
        download("Download the instance", file)


def _handout() -> None:
    st.markdown("A handout is one HTML file that works offline.")
    lesson.handout_button("Handout of this stage" if lesson.stage() else "Handout of this lesson")
    if lesson.stage() and st.button("Show all stages, for one handout"):
        state.set_linked("stage", 0)
        st.rerun()
    st.markdown("For a figure as SVG, point at it and press the camera in its corner.")

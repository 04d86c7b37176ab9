"""The end of every lesson: its questions, the next lesson, and ways to take it away."""

from collections.abc import Callable
from urllib.parse import urlencode

import streamlit as st

from tardyviz.ui import address, lesson, router, state

File = tuple[str, Callable[[], str | bytes]]
"""A file's name, and how to make it."""


def download(label: str, file: File) -> None:
    name, make = file
    st.download_button(label, make, name, key=state.key_of(f"download.{label}"), on_click="ignore")


def finish(questions: str | None = None, file: File | None = None) -> None:
    """The last call of every page. `file` is offered where the link would be too long."""
    st.divider()
    routes = list(router.TITLES)
    with st.container(horizontal=True, vertical_alignment="center"):
        sharing = st.button("Share or save")
        if questions is not None:
            st.page_link(
                router.page("practice"),
                label="Practise this lesson →",
                query_params={"topic": questions},
            )
        for following in routes[routes.index(address.route()) + 1 :][:1]:
            st.page_link(router.page(following), label=f"Next: {router.TITLES[following]} →")
    if sharing:
        _share(file)


@st.dialog("Share or save")
def _share(file: File | None) -> None:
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
    st.caption("For a figure as SVG, point at it and press the camera in its corner.")

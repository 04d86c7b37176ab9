"""The end of every lesson: its questions, the next lesson, and ways to take it away."""

import streamlit as st

from tardyviz.ui import router, state


def finish() -> None:
    """The last call of every page."""
    st.divider()
    routes = list(router.TITLES)
    with st.container(horizontal=True):
        for following in routes[routes.index(state.route()) + 1 :][:1]:
            st.link_button(f"Next: {router.TITLES[following]}", following)

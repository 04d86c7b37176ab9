"""Ways to look something up: the search, the summary, and the glossary as a menu."""

import streamlit as st

from tardyviz.app import state
from tardyviz.app.components import component
from tardyviz.lessons.terms import terms_for


def search_button() -> None:
    component("search")(key="search", data={}, width="content")


def summary(html: str) -> None:
    component("summary")(key="summary", data={"html": html})


def menu() -> None:
    popover = st.popover("Terms", key="button-terms", type="tertiary", on_change="rerun")
    if popover.open:
        for title, terms in terms_for(state.session().run.document):
            popover.markdown("\n- ".join([f"##### {title}", *(term.entry for term in terms)]))

"""Ways to look something up: the search, the summary, and the glossary as a menu."""

import re

import streamlit as st

from tardyviz.app import state
from tardyviz.app.components import component
from tardyviz.document.markdown import blocks_markdown
from tardyviz.lessons.glossary import GLOSSARY


def search_button() -> None:
    component("search")(key="search", data={}, width="content")


def summary(html: str) -> None:
    component("summary")(key="summary", data={"html": html})


def menu() -> None:
    """With the symbols and terms of the page on show first."""
    popover = st.popover("Terms", key="button-terms", type="tertiary", on_change="rerun")
    if not popover.open:
        return
    page = blocks_markdown(state.session().run.document.sections)
    terms = [term for term in GLOSSARY if state.tab().route in term.routes or not term.routes]
    here = [term for term in terms if re.search(term.written, page)]
    others = [term for term in terms if term not in here]
    # A letter means something else there.
    rest = [term for term in GLOSSARY if term not in terms and not term.name.startswith("$")]
    for title, listed in (("On this page", here), ("Elsewhere", others), ("Other lessons", rest)):
        entries = "".join(f"\n- {term.entry}" for term in listed)
        if entries:
            popover.markdown(f"##### {title}{entries}")

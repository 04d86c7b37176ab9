"""The glossary as a menu, with the symbols and terms of the page on show first."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import streamlit as st

from tardyviz.ui import state


@dataclass(frozen=True)
class Term:
    """`name` and `meaning` are Markdown, and `written` is a pattern for how pages write it.

    A symbol that means something else in other lessons names the `routes` that it is for.
    """

    name: str
    written: str
    meaning: str
    routes: tuple[str, ...] = ()


def menu(glossary: Sequence[Term]) -> None:
    popover = st.popover("Terms", key="button-terms", type="tertiary", on_change="rerun")
    if not popover.open:
        return
    blocks = state.session().run.blocks
    page = "\n".join(block.content for block in blocks if isinstance(block.content, str))
    terms = [term for term in glossary if state.tab().route in term.routes or not term.routes]
    here = [term for term in terms if re.search(term.written, page)]
    others = [term for term in terms if term not in here]
    for title, listed in (("On this page", here), ("Elsewhere", others)):
        entries = "".join(f"\n- **{term.name}**: {term.meaning}" for term in listed)
        if entries:
            popover.markdown(f"##### {title}{entries}")

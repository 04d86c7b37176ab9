"""Ways to take a page away: its link, its file and its lesson's handout."""

from functools import partial

import streamlit as st

from tardyviz.document import Anchor
from tardyviz.document.handout import handout_html
from tardyviz.scripts import plotly_address
from tardyviz.state.outline import ALL
from tardyviz.ui import controls, keeper, navigation, state
from tardyviz.ui.components import component
from tardyviz.ui.tikz import offer_tikz


def handout_button(label: str) -> None:
    title, sections = state.tab().lesson.question, state.session().run.document.sections
    make = partial(handout_html, title, sections)
    controls.download(label, (f"tardyviz-{state.tab().route}.html", make))


def menu() -> None:
    popover = st.popover("Share", key="button-share", type="tertiary", on_change="rerun")
    if popover.open:
        with popover:
            _link()
            _handout()
            offer_tikz(state.session().run.document.sections)


def _link() -> None:
    tab, address = state.tab(), keeper.address()
    if any(reference in address for reference in tab.work.long_texts):
        st.markdown("This is too large for a link. Send its file instead.")
    else:
        st.markdown("This link opens the page as it is now. Nothing is stored on the server.")
        st.code(keeper.base() + address.removeprefix("./"), language=None, width=480)
    for example in [stage.example for stage in tab.lesson.shown_by(tab.slug) if stage.example][:1]:
        subject, own = example.subject, tab.own(example.subject)
        file = subject.file(example.value if own is None else own)
        controls.download(f"Download the {subject.noun}", file)


def _handout() -> None:
    tab = state.tab()
    if tab.slug != ALL and tab.lesson.in_sequence and len(tab.lesson.stages) > 1:
        address = tab.link_to(tab.route, ALL).address
        navigation.link(Anchor(address, "Show all stages, for one handout →"))


def present_button() -> None:
    """The deck's own script is fetched only when it is needed."""
    component("present")(key="present", data={"library": plotly_address()}, width="content")

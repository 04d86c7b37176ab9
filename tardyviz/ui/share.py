"""Ways to take a page away: its link, its file and its lesson's handout."""

from functools import partial

import streamlit as st

from tardyviz.files.handout import handout_html
from tardyviz.state.outline import ALL
from tardyviz.ui import browser, controls, keeper, navigation, state
from tardyviz.ui.tikz import offer_tikz


def handout_button(label: str) -> None:
    """The file is made at the click, from everything that the page has shown by then."""
    blocks = state.session().run.blocks
    make = partial(handout_html, blocks, browser.script("handout"), browser.style("player") or "")
    controls.download(label, (f"tardyviz-{state.tab().route}.html", make))


def menu() -> None:
    popover = st.popover("Share", key="button-share", type="tertiary", on_change="rerun")
    if popover.open:
        with popover:
            _link()
            _handout()
            offer_tikz(state.session().run.blocks)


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
        navigation.link(navigation.to(tab.route, ALL), "Show all stages, for one handout →")

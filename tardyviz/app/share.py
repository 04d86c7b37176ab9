"""Ways to take a page away: its link, its file and its lesson's handout."""

from collections.abc import Sequence
from functools import partial

import streamlit as st

from tardyviz.app import controls, state, sync
from tardyviz.app.components import component
from tardyviz.app.render import draw
from tardyviz.document.blocks import Anchor, Block, on_paper
from tardyviz.document.steps import Player
from tardyviz.figures.drawing import is_timeline
from tardyviz.figures.picture import Picture
from tardyviz.figures.tikz import figures_document
from tardyviz.notebook.single_file import handout
from tardyviz.scripts import plotly_address
from tardyviz.state.outline import ALL


def handout_button(label: str) -> None:
    make = partial(handout, state.session().run.document)
    controls.download(label, (f"tardyviz-{state.tab().route}.html", make))


def menu() -> None:
    popover = st.popover("Share", key="button-share", type="tertiary", on_change="rerun")
    if popover.open:
        with popover:
            _link()
            _handout()
            _offer_tikz(state.session().run.document.sections)


def _link() -> None:
    tab, address = state.tab(), sync.address()
    if any(reference in address for reference in tab.work.long_texts):
        st.markdown("This is too large for a link. Send its file instead.")
    else:
        st.markdown("This link opens the page as it is now. Nothing is stored on the server.")
        st.code(sync.base() + address.removeprefix("./"), language=None, width=480)
    for example in [stage.example for stage in tab.lesson.shown_by(tab.slug) if stage.example][:1]:
        subject, own = example.subject, tab.own(example.subject)
        file = subject.file(example.value if own is None else own)
        controls.download(f"Download the {subject.noun}", file)


def _handout() -> None:
    tab = state.tab()
    if tab.slug != ALL and tab.lesson.in_sequence and len(tab.lesson.stages) > 1:
        address = tab.link_to(tab.route, ALL).address
        draw([Anchor(address, "Show all stages, for one handout →")])


def present_button() -> None:
    """The deck's own script is fetched only when it is needed."""
    component("present")(key="present", data={"library": plotly_address()}, width="content")


def _offer_tikz(blocks: Sequence[Block]) -> None:
    pictures = [block for block in on_paper(blocks) if isinstance(block, Picture)]
    players = (block for block in on_paper(blocks) if isinstance(block, Player))
    pictures += [picture for each in players for picture in each.scene(each.index).pictures]
    if timelines := [(it.figure, it.description) for it in pictures if is_timeline(it.figure)]:
        st.markdown("For LaTeX slides, each timeline on this page is a picture to copy.")
        controls.download(
            "Timelines as TikZ", ("timelines.tex", lambda: figures_document(timelines))
        )

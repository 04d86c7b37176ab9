"""The timelines that are on show, as TikZ for slides."""

from collections.abc import Sequence

import streamlit as st

from tardyviz.document import Block, Picture, Player
from tardyviz.document.blocks import on_paper
from tardyviz.figures.drawing import is_timeline
from tardyviz.figures.tikz import figures_document
from tardyviz.ui import controls


def offer_tikz(blocks: Sequence[Block]) -> None:
    pictures = [block for block in on_paper(blocks) if isinstance(block, Picture)]
    players = (block for block in on_paper(blocks) if isinstance(block, Player))
    pictures += [picture for each in players for picture in each.scene(each.index).pictures]
    if timelines := [(it.figure, it.description) for it in pictures if is_timeline(it.figure)]:
        st.markdown("For LaTeX slides, each timeline on this page is a picture to copy.")
        controls.download(
            "Timelines as TikZ", ("timelines.tex", lambda: figures_document(timelines))
        )

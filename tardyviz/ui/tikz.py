"""The timelines that are on show, as TikZ for slides."""

from collections.abc import Sequence

import streamlit as st

from tardyviz.figures.drawing import is_timeline
from tardyviz.figures.tikz import figures_document
from tardyviz.files.blocks import Block
from tardyviz.ui import controls


def offer_tikz(blocks: Sequence[Block]) -> None:
    figures = [(block.content, block.description) for block in blocks if block.kind == "figure"]
    players = (block.content for block in blocks if block.kind == "player")
    pictures = (picture for steps in players for picture in steps.scene(steps.index).pictures)
    figures += [(picture.figure, picture.description) for picture in pictures]
    if timelines := [(figure, words) for figure, words in figures if is_timeline(figure)]:
        st.markdown("For LaTeX slides, each timeline on this page is a picture to copy.")
        controls.download(
            "Timelines as TikZ", ("timelines.tex", lambda: figures_document(timelines))
        )

"""The words of blocks as Markdown, without their figures. A player gives those of its step."""

from collections.abc import Iterable

from tardyviz.document.blocks import Block, Code, Formula, Heading, Notice, Text, on_paper
from tardyviz.document.steps import Player
from tardyviz.document.text import plain


def blocks_markdown(blocks: Iterable[Block]) -> str:
    return "\n\n".join(filter(None, map(_markdown, on_paper(blocks))))


def _markdown(block: Block) -> str:
    match block:
        case Heading(text):
            return f"### {plain(text)}"
        case Text() | Notice() | Code():
            return block.markdown
        case Player():
            return blocks_markdown(block.scene(block.index).words)
        case Formula(latex):
            return f"$${latex}$$"
    return ""

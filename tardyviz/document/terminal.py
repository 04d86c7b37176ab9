"""Plain words, tables and links as text for a terminal. Pictures are left out."""

import textwrap
from collections.abc import Iterable

from tardyviz.document.blocks import Anchor, Block, Words, on_paper
from tardyviz.figures.picture import Picture
from tardyviz.figures.table import Table
from tardyviz.model.display import printable

_WIDTH, _INDENT = 88, "  "


def blocks_text(blocks: Iterable[Block]) -> str:
    """A table or a quote stands indented, right below the words that lead to it."""
    return "".join(map(_text, on_paper(blocks))).lstrip("\n")


def _text(block: Block) -> str:
    match block:
        case Words(look="quote"):
            return "\n" + textwrap.indent(block.shown, _INDENT)
        case Words():
            return "\n\n" + textwrap.fill(block.shown, _WIDTH, break_on_hyphens=False)
        case Table():
            return "".join(f"\n{_INDENT}{line}" for line in _lines(block))
        case Anchor(address, text):
            return f"\n\n{printable(text)}:\n{printable(address)}"
        case Picture():
            return ""
    raise TypeError(f"A terminal cannot show {type(block).__name__}.")


def _lines(table: Table) -> list[str]:
    rows = [
        ["" if cell is None else printable(str(cell)) for cell in row]
        for row in (table.headers, *table.rows)
    ]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]

"""Hitting Set questions as text: sets, 0/1 matrices, graphs and formulas.

A text is cut into `lines` and `rows`, and given to the `forms`. `readings` takes it if exactly one
reading results, and otherwise asks.
"""

from tardyviz.files import limits
from tardyviz.files.hitting_sets.choice import READ_AS, FormChoice
from tardyviz.files.hitting_sets.lines import fenced
from tardyviz.files.hitting_sets.understood import Understood
from tardyviz.files.hitting_sets.writing import hitting_set_text
from tardyviz.files.messages import ImportNote
from tardyviz.files.text import decode
from tardyviz.reduction.hitting_set import HittingSet

__all__ = [
    "READ_AS",
    "HittingSet",
    "Understood",
    "hitting_set_text",
    "understand",
]


def understand(
    content: str | bytes,
    read_as: str | None = None,
    *,
    encoding: str | None = None,
    most_lines: int | None = limits.MOST_LINES_ON_A_PAGE,
) -> Understood:
    """Bytes are a file. `most_lines` refuses, unread, a text that would hold up a server."""
    # `tardyviz solve` imports this package too, and should not wait for the forms' patterns.
    from tardyviz.files.hitting_sets import readings

    choice = FormChoice.of(read_as)
    limits.check_size(len(content))
    text, notes = decode(content, encoding) if isinstance(content, bytes) else (content, [])
    limits.check_set_text(text, most_lines)
    if (block := fenced(text)) is not None:
        text, notes = block, [*notes, ImportNote("Only the first code fence was read.")]
    return readings.read(text, choice).with_notes(notes)

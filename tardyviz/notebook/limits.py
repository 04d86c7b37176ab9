"""How much a notebook's file may hold, told before any of it is parsed."""

from tardyviz.model import InputError

MOST_ITEMS = 20_000
TOO_MANY = f"This file has more than {MOST_ITEMS:,} cells and other entries."
MOST_MINUTES = 999
MOST_PICTURE_BYTES = 200_000
"""notebook/browser/pictures.js shrinks a picture to this."""
_MOST_FIELDS = 10 * MOST_ITEMS
"""No entry has as many as ten."""


def refuse_crowded(data: bytes) -> None:
    """Parsing costs far more for each of JSON's values than for each byte, so they are counted."""
    most_quotes = 4 * _MOST_FIELDS
    pieces = data.replace(b"\\\\", b"").replace(b'\\"', b"").split(b'"', most_quotes)
    between_texts = b"".join(pieces[::2])
    if len(pieces) > most_quotes or any(
        between_texts.count(mark) > _MOST_FIELDS for mark in b",[{"
    ):
        raise InputError(TOO_MANY)

"""A reader's errors and notes on a page: each way on that needs a value names its field."""

from collections.abc import Callable

from tardyviz.files.messages import Note
from tardyviz.model.errors import WayOn
from tardyviz.ui.text import plain


def with_fields(note: Note, field_of: Callable[[WayOn], str | None]) -> str:
    """Markdown. `field_of` gives the label of the field for a way on, if the page has one."""
    sentences = [plain(note.text)]
    for way_on in note.ways_on:
        if not way_on.values and (label := field_of(way_on)):
            sentences.append(f"{plain(way_on.advice)}, under **{label}**.")
    return " ".join(sentences)

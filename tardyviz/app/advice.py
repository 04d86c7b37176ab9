"""A reader's errors and notes on a page, where a way on names its field."""

from collections.abc import Callable

from tardyviz.document.text import plain
from tardyviz.files.messages import ImportNote
from tardyviz.model.errors import WayOn


def with_fields(note: ImportNote, field_of: Callable[[WayOn], str | None]) -> str:
    """Markdown. `field_of` gives the label of the field for a way on, if the page has one."""
    sentences = [plain(note.text)]
    for way_on in note.ways_on:
        if not way_on.values and (label := field_of(way_on)):
            sentences.append(f"{plain(way_on.advice)}, under **{label}**.")
    return " ".join(sentences)

"""Hitting Set questions as text: sets, 0/1 matrices, graphs and formulas.

A text is cut into `lines` and `rows`, and given to the `forms`. `readings` takes it if exactly one
reading results, and otherwise asks.
"""

from contextlib import suppress

from tardyviz.files import limits
from tardyviz.files.hitting_sets.choice import READ_AS, FormChoice
from tardyviz.files.hitting_sets.lines import fenced
from tardyviz.files.hitting_sets.understood import Understood
from tardyviz.files.hitting_sets.writing import hitting_set_text
from tardyviz.files.messages import ImportNote, log_notes
from tardyviz.files.text import decode
from tardyviz.migrations.first_sets import saved_sets
from tardyviz.model import InputError
from tardyviz.reduction.hitting_set import HittingSet

__all__ = [
    "READ_AS",
    "Understood",
    "hitting_set_text",
    "parse_hitting_set",
    "read_hitting_set",
    "understand",
    "understand_file",
]

AS_SAVED = ImportNote(
    "The file is just as an earlier tardyviz saved sets, so every word is a label of its own. If "
    "it is something else, end its last line with a line break."
)


def read_hitting_set(
    path: limits.FileSource, read_as: str | None = None, *, encoding: str | None = None
) -> HittingSet:
    """Read sets, a 0/1 matrix, a graph or a formula. Raises `InputError` with the cause.

    `read_as` names the form, such as "counted" or "vertex-cover". A text that has several readings
    is refused, and the error's `ways_on` have a `read_as` for each. `encoding` is for a file that
    is not Unicode. What was understood is logged as warnings of the logger "tardyviz".
    """
    understood = understand_file(path, read_as, encoding)
    log_notes([ImportNote(understood.summary), *understood.notes])
    return understood.question


def understand_file(
    path: limits.FileSource, read_as: str | None, encoding: str | None
) -> Understood:
    return understand(limits.read_bytes(path), read_as, encoding=encoding, most_lines=None)


def parse_hitting_set(text: str) -> HittingSet:
    return understand(text).question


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
    if isinstance(content, bytes) and read_as in (None, "sets") and (saved := saved_sets(text)):
        with suppress(InputError):
            if (today := readings.read(text, choice)).question == saved:
                return today.with_notes(notes)
        return Understood(saved, FormChoice(form="sets"), (*notes, AS_SAVED))
    if (block := fenced(text)) is not None:
        text, notes = block, [*notes, ImportNote("Only the first code fence was read.")]
    return readings.read(text, choice).with_notes(notes)

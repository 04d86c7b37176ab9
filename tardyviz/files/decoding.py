"""Bytes to text."""

import codecs

from tardyviz.files.messages import Note
from tardyviz.model.errors import InputError, WayOn

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_NOT_TEXT = "This is not a text file or an .xlsx workbook. Save it as CSV or .xlsx."


def decode(
    data: bytes, encoding: str | None = None, *, can_be_named: bool = False
) -> tuple[str, list[Note]]:
    """The text, and a note if its encoding was assumed. Not every caller has an option for it."""
    notes = []
    encoding = _marked_encoding(data) or encoding
    try:
        text = data.decode(encoding or "utf-8")
        text.encode()
    except LookupError:
        raise InputError(f"There is no text encoding called “{encoding}”.") from None
    except UnicodeError as error:
        if encoding is not None:
            ways_on = [] if _marked_encoding(data) else [WayOn("Give another one", "encoding")]
            raise InputError(f"The file is not valid {encoding}: {error}.", *ways_on) from None
        text, note = _decode_as_well_as_possible(data, can_be_named)
        notes.append(note)
    if "\0" in text:
        raise InputError(_NOT_TEXT)
    return text.lstrip("\ufeff").removesuffix("\x1a"), notes


def _decode_as_well_as_possible(data: bytes, can_be_named: bool) -> tuple[str, Note]:
    text = data.decode(errors="replace")
    damaged = text.count("\ufffd")
    accents = len(text) - len(text.encode("ascii", errors="ignore")) - damaged
    if accents > 2 * damaged:
        row = text.count("\n", 0, text.index("\ufffd")) + 1
        damage = f"The file is UTF-8 with damage, first in row {row}. It shows as “\ufffd”."
        return text, Note(damage)
    assumed = "The file is not UTF-8, so it was read as Windows-1252."
    note = Note(f"{assumed} If names look wrong, save it as UTF-8.")
    if can_be_named:
        advice = "If names look wrong, give its encoding, such as cp1251"
        note = Note(assumed, (WayOn(advice, "encoding"),))
    return data.decode("cp1252", errors="replace"), note


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in the zero half of its digits and separators.
    sample = data[:2000]
    even, odd = sample[0::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 6 and min(even, odd) < len(sample) / 40:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None

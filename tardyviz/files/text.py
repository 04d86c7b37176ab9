"""Bytes to text."""

import codecs
import math

import charset_normalizer

from tardyviz.files.messages import ImportNote
from tardyviz.model.errors import InputError, WayOn

# In the order of preference. The library's own ranking takes some short UTF-8 for Windows-1252.
_ENCODINGS = {"utf_8": "UTF-8", "utf_32": "UTF-32", "utf_16": "UTF-16", "cp1252": "Windows-1252"}
_NOT_TEXT = "This is not a text file or an .xlsx workbook. Save it as CSV or .xlsx."


def decode(data: bytes, encoding: str | None = None) -> tuple[str, list[ImportNote]]:
    """The text, and a note that names its encoding if that was not given and is not UTF-8."""
    notes = []
    if data.startswith(codecs.BOM_UTF8):
        encoding = "utf-8"
    if encoding is None:
        matches = charset_normalizer.from_bytes(
            data, cp_isolation=[*_ENCODINGS], threshold=math.inf
        )
        possible = [match.encoding for match in matches]
        encoding = next((name for name in _ENCODINGS if name in possible), None)
        if encoding is None:
            raise InputError(_NOT_TEXT, WayOn("If it is text, give its encoding", "encoding"))
        if encoding != "utf_8":
            way_on = WayOn("If names look wrong, give its encoding, such as cp1251", "encoding")
            notes.append(ImportNote(f"The file was read as {_ENCODINGS[encoding]}.", (way_on,)))
    try:
        text = data.decode(encoding)
        text.encode()  # Some codecs let half a character through.
    except LookupError:
        raise InputError(f"There is no text encoding called “{encoding}”.") from None
    except UnicodeError as error:
        way_on = WayOn("Give another encoding", "encoding")
        raise InputError(f"The file is not valid {encoding}: {error}.", way_on) from None
    if "\0" in text:
        raise InputError(_NOT_TEXT, WayOn("If it is text, give its encoding", "encoding"))
    return text.lstrip("\ufeff").removesuffix("\x1a"), notes

"""The one reader behind the app, the command line and `read_instance`."""

import logging
import re
from decimal import Decimal
from pathlib import Path

from tardyviz.files import limits
from tardyviz.files.decoding import decode
from tardyviz.files.documents import table_from_json
from tardyviz.files.instances import Choices, Imported, build_instance
from tardyviz.files.layout import table_from_text
from tardyviz.files.table import Table
from tardyviz.files.workbooks import table_from_workbook
from tardyviz.model import InputError, Instance

# A fence or a comment before it is not JSON, but the JSON parser names that best.
_JSON = re.compile(r"\s*+((```|//).*+\s*+)?(\{|\[\s*[{\]])")


def read_instance(
    path: str | Path,
    machines: int | None = None,
    processing_time: int | float | Decimal | str | None = None,
    *,
    day_first: bool | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
) -> Instance:
    """Read JSON, CSV, TSV, space-aligned text or .xlsx. Raises `InputError` with the cause.

    `machines` and `processing_time` (3, 1.5 or "45min") go before what the file says. The other
    arguments settle what a file leaves ambiguous. Whatever had to be assumed is logged as a
    warning of the logger "tardyviz".
    """
    choices = Choices(
        None if machines is None else str(machines),
        None if processing_time is None else str(processing_time),
        day_first,
        decimal,
    )
    imported = import_bytes(limits.read_bytes(path), choices, encoding)
    for note in imported.notes:
        logging.getLogger("tardyviz").warning(note)
    return imported.instance


def import_bytes(data: bytes, choices: Choices, encoding: str | None = None) -> Imported:
    if choices.decimal not in (None, ".", ","):
        raise InputError(f"The decimal mark must be “.” or “,”, not “{choices.decimal}”.")
    return build_instance(read_table(data, encoding), choices)


def read_table(data: bytes, encoding: str | None = None) -> Table:
    """The format is told from the content, since file names are often wrong."""
    limits.check_size(len(data))
    if data.startswith(b"PK\x03\x04"):
        return table_from_workbook(data)
    text, notes = decode(data, encoding)
    table = table_from_json(text) if is_json(text) else table_from_text(text)
    table.notes[:0] = notes
    return table


def is_json(text: str) -> bool:
    return bool(_JSON.match(text))

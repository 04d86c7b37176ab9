"""The one reader behind the app, the command line and `read_instance`."""

import re
import sys
from collections.abc import Mapping
from datetime import date, time, timedelta
from decimal import Decimal
from functools import partial
from itertools import islice
from typing import TYPE_CHECKING, cast

from tardyviz.files import limits, markdown
from tardyviz.files.choices import Choices
from tardyviz.files.documents import table_from_json
from tardyviz.files.grids import sample
from tardyviz.files.headers import find_start
from tardyviz.files.instances import Imported, build_instance
from tardyviz.files.layout import table_from_lines, table_from_own_csv, table_from_text
from tardyviz.files.lekin import is_lekin, table_from_lekin
from tardyviz.files.messages import log_notes
from tardyviz.files.separators import best_separator
from tardyviz.files.table import Table
from tardyviz.files.text import decode
from tardyviz.files.workbooks import table_from_workbook
from tardyviz.files.writing import JOB_HEADERS
from tardyviz.model import InputError, Instance

if TYPE_CHECKING:
    import pandas as pd

# A comment before it is not JSON, but the JSON parser names that best.
_JSON = re.compile(r"\s*+(//.*+\s*+)?(\{|\[\s*[{\]])")
_SEARCHED_BLOCKS = 12
Number = int | float | Decimal | str


def read_instance(
    source: "limits.Source | pd.DataFrame | None" = None,
    machines: int | None = None,
    processing_time: Number | timedelta | None = None,
    *,
    columns: Mapping[str, str | int | None] | None = None,
    weights: Mapping[str, Number] | None = None,
    release: Number | date | time | timedelta | None = None,
    day_first: bool | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    path: limits.Source | None = None,
) -> Instance:
    """Read jobs from a path, an open file or a DataFrame. Raises `InputError` with the cause.

    `machines` and `processing_time` (3, 1.5 or "45min") go before what the file says. `columns`
    gives a role (name, release, due, weight, length or machines) its column: a header, a number
    from 1, or None. `weights` gives words such as "high" their numbers, and `release` is for
    jobs that have none. The other arguments settle what a file leaves ambiguous, and `path` is
    another name for `source`. Whatever had to be assumed is logged as a warning of the logger
    "tardyviz".
    """
    if (source is None) == (path is None):
        raise TypeError("read_instance() takes one source: a path, an open file or a DataFrame.")
    source = path if source is None else source
    if decimal not in (None, ".", ","):
        raise InputError(f"The decimal mark must be “.” or “,”, not “{decimal}”.")
    choices = Choices(
        _text(machines),
        _text(processing_time),
        day_first,
        decimal,
        tuple((columns or {}).items()),
        tuple((str(word), str(weight)) for word, weight in (weights or {}).items()),
        _text(release),
    )
    # Whoever holds a DataFrame has imported pandas. Nobody else should wait for it.
    if "pandas" in sys.modules and isinstance(source, sys.modules["pandas"].DataFrame):
        from tardyviz.files.frames import import_frame

        imported = import_frame(source, choices)
    else:
        imported = import_bytes(limits.read_bytes(cast(limits.Source, source)), choices, encoding)
    log_notes(imported.notes)
    return imported.instance


def _text(value: object) -> str | None:
    return None if value is None else str(value)


def import_bytes(data: bytes, choices: Choices, encoding: str | None = None) -> Imported:
    return build_instance(read_table(data, encoding), choices)


def read_table(data: bytes, encoding: str | None = None) -> Table:
    """The format is told from the content, since file names are often wrong."""
    limits.check_size(len(data))
    if data.startswith(b"PK\x03\x04"):
        return table_from_workbook(data)
    text, notes = decode(data, encoding)
    if text.startswith(",".join(JOB_HEADERS)):
        table = table_from_own_csv(text)
    else:
        text = markdown.with_plain_frames(text)
        table = _embedded_table(text) or _whole_table(text)
    table.notes[:0] = notes
    return table


def is_json(text: str) -> bool:
    return bool(_JSON.match(text))


def _whole_table(text: str) -> Table:
    if is_json(text):
        return table_from_json(text)
    return table_from_lekin(text) if is_lekin(text) else table_from_text(text)


def _embedded_table(text: str) -> Table | None:
    """Of the Markdown tables and code fences that hold a number, the one most like a job table."""
    if is_json(text) or not any(mark in text for mark in ("|", "```", "~~~")):
        return None
    lines, found = markdown.text_lines(text), []
    for rows in islice(markdown.bar_tables(lines), _SEARCHED_BLOCKS):
        if any(re.search(r"\d", "".join(cells)) for _, cells in rows):
            found.append((find_start(sample(rows)).score, partial(table_from_lines, rows, "|")))
    for block in islice(markdown.fenced_blocks(lines), _SEARCHED_BLOCKS):
        if re.search(r"\d", block):
            score = 4 if is_json(block) or is_lekin(block) else best_separator(block.lstrip())[1]
            found.append((score, partial(_whole_table, block)))
    if not found:
        return None
    table = max(found, key=lambda candidate: candidate[0])[1]()
    if table.line_word == "Row" and table.numbers:
        first, last = table.numbers[0], table.numbers[-1]
        table.note(f"The jobs were read from rows {first} to {last}, and nothing else.")
    elif len(found) > 1:
        table.note(f"Of {len(found)} tables, only the one most like jobs was read.")
    return table

"""The one reader behind the app, the command line and `read_instance`."""

import sys
from collections.abc import Iterable, Mapping
from dataclasses import replace
from datetime import date, time, timedelta
from decimal import Decimal
from typing import TYPE_CHECKING, cast

from tardyviz.files import limits
from tardyviz.files.choices import VALUES, Choices
from tardyviz.files.documents import is_json, json_text, table_from_json
from tardyviz.files.embedded import find_embedded
from tardyviz.files.grids import CellGrid
from tardyviz.files.instances import Imported, build_instance
from tardyviz.files.layout import find_table
from tardyviz.files.lekin import is_lekin, table_from_lekin
from tardyviz.files.messages import ImportNote, log_notes
from tardyviz.files.separators import first_rows, split
from tardyviz.files.table import RawTable
from tardyviz.files.text import decode
from tardyviz.files.workbooks import table_from_workbook
from tardyviz.files.writing import JOB_HEADERS
from tardyviz.model import InputError, Instance

if TYPE_CHECKING:
    import pandas as pd

Number = int | float | Decimal | str


def read_instance(
    source: "limits.FileSource | pd.DataFrame",
    machines: int | None = None,
    processing_time: Number | timedelta | None = None,
    *,
    columns: Mapping[str, str | int | None] | None = None,
    weights: Mapping[str, Number] | None = None,
    release: Number | date | time | timedelta | None = None,
    day_first: bool | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    due_at: time | str | None = None,
    priority: str | None = None,
    header: int | str | None = None,
    skip: Iterable[int] = (),
    jobs_in: str | None = None,
    comments: bool | None = None,
) -> Instance:
    """Read jobs from a path, an open file or a DataFrame. Raises `InputError` with the cause.

    `machines` and `processing_time` (3, 1.5 or "45min") go before what the file says. `columns`
    gives a role (name, release, due, date, weight, length or machines) its column: a header, a
    number from 1, or None. `weights` gives words such as "high" their numbers. `release` is for
    jobs that have none. The other arguments answer the questions that a file can raise.
    The logger "tardyviz" warns of what was assumed or left out, and counts the rows as INFO.
    """
    if decimal not in (None, ".", ","):
        raise InputError(f"The decimal mark must be “.” or “,”, not “{decimal}”.")
    for option, value in (("priority", priority), ("jobs_in", jobs_in)):
        if value not in (None, *VALUES[option]):
            raise InputError(f"{option} must be {' or '.join(VALUES[option])}, not “{value}”.")
    choices = Choices(
        machines=_text(machines),
        processing_time=_text(processing_time),
        release=_text(release),
        due_at=_text(due_at),
        dates={True: "day-first", False: "month-first", None: None}[day_first],
        decimal={".": "point", ",": "comma", None: None}[decimal],
        priority=priority,
        encoding=encoding,
        header=_text(header),
        skip=",".join(map(str, skip)),
        jobs_in=jobs_in,
        comments={True: "on", False: "off", None: None}[comments],
        columns=tuple((role.strip().casefold(), at) for role, at in (columns or {}).items()),
        weights=tuple((str(word), str(weight)) for word, weight in (weights or {}).items()),
    )
    # Whoever holds a DataFrame has imported pandas. Nobody else should wait for it.
    if "pandas" in sys.modules and isinstance(source, sys.modules["pandas"].DataFrame):
        from tardyviz.files.frames import import_frame

        imported = import_frame(source, choices)
    else:
        imported = import_bytes(limits.read_bytes(cast(limits.FileSource, source)), choices)
    log_notes(imported.notes)
    return imported.instance


def _text(value: object) -> str | None:
    return None if value is None else str(value)


def import_bytes(data: bytes, choices: Choices) -> Imported:
    return build_instance(read_table(data, choices), choices)


def read_table(data: bytes, choices: Choices) -> RawTable:
    """The format is told from the content, since file names are often wrong."""
    limits.check_size(len(data))
    if data.startswith(b"PK\x03\x04"):
        return table_from_workbook(data, choices)
    if choices.encoding is None and (text := json_text(data)) is not None:
        return table_from_json(text)
    text, notes = decode(data, choices.encoding)
    table = _table_from_text(text, choices)
    table.notes[:0] = notes
    return table


def _table_from_text(text: str, choices: Choices, is_embedded: bool = False) -> RawTable:
    if is_json(text):
        return table_from_json(text)
    if text.startswith(",".join(JOB_HEADERS)):
        limits.check_table_text(text)
        table = find_table(split(text, ",", is_ours=True), replace(choices, jobs_in="rows"), ",")
        return replace(table, decimal_point=True)
    if is_lekin(text) and "```" not in text:
        return table_from_lekin(text)
    limits.check_table_text(text)
    grid = first_rows(text, choices)
    if grid.hides_blanks:
        limits.check_words(text)
    if is_embedded or (found := find_embedded(text, choices)) is None:
        return find_table(split(text, grid.separator or ","), choices, grid.separator)
    row, source = found
    if isinstance(source, CellGrid):
        table = find_table(source.lines, choices)
    else:
        table = _table_from_text(source, choices, is_embedded=True)
    table.notes.append(ImportNote(f"Only the table that begins in row {row} was read."))
    return table

"""The one reader behind the app, the command line and `read_instance`."""

import codecs
import re
import sys
from collections.abc import Iterable, Mapping
from dataclasses import replace
from datetime import date, time, timedelta
from decimal import Decimal
from itertools import islice
from typing import TYPE_CHECKING, cast

from tardyviz.files import limits, markdown
from tardyviz.files.choices import VALUES, Choices
from tardyviz.files.documents import table_from_json
from tardyviz.files.grids import Grid, has_value
from tardyviz.files.instances import Imported, build_instance
from tardyviz.files.layout import due_rank, find_table
from tardyviz.files.lekin import is_lekin, table_from_lekin
from tardyviz.files.messages import Note, log_notes
from tardyviz.files.separators import MARKS, first_rows, split
from tardyviz.files.table import Table
from tardyviz.files.text import decode
from tardyviz.files.workbooks import table_from_workbook
from tardyviz.files.writing import JOB_HEADERS
from tardyviz.model import InputError, Instance
from tardyviz.model.errors import WayOn

if TYPE_CHECKING:
    import pandas as pd

# A comment before it is not JSON, but the JSON parser names that best.
_JSON = re.compile(r"\s*+(//.*+\s*+)?(\{|\[\s*[{\]])")
_SEARCHED_BLOCKS = 12
_WORD_SHAPES = b" " * 33 + b"x" * 223
"""Turns every byte into a space or an x, which counts words far more quickly than splitting."""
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
    due_at: time | str | None = None,
    priority: str | None = None,
    header: int | str | None = None,
    skip: Iterable[int] = (),
    jobs_in: str | None = None,
    comments: bool | None = None,
    path: limits.Source | None = None,
) -> Instance:
    """Read jobs from a path, an open file or a DataFrame. Raises `InputError` with the cause.

    `machines` and `processing_time` (3, 1.5 or "45min") go before what the file says. `columns`
    gives a role (name, release, due, date, weight, length or machines) its column: a header, a
    number from 1, or None. `weights` gives words such as "high" their numbers. `release` is for
    jobs that have none. The other arguments answer the questions that a file can raise, and `path`
    is another name for `source`. What was read is logged as warnings of the logger "tardyviz".
    """
    if (source is None) == (path is None):
        raise TypeError("read_instance() takes one source: a path, an open file or a DataFrame.")
    source = path if source is None else source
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
        imported = import_bytes(limits.read_bytes(cast(limits.Source, source)), choices)
    log_notes(imported.notes)
    return imported.instance


def _text(value: object) -> str | None:
    return None if value is None else str(value)


def import_bytes(data: bytes, choices: Choices) -> Imported:
    return build_instance(read_table(data, choices), choices)


def read_table(data: bytes, choices: Choices) -> Table:
    """The format is told from the content, since file names are often wrong."""
    limits.check_size(len(data))
    if data.startswith(b"PK\x03\x04"):
        return table_from_workbook(data, choices)
    if choices.encoding is None and (text := json_text(data)) is not None:
        limits.check_cells(text.count(","))
        return table_from_json(text)
    text, notes = decode(data, choices.encoding)
    limits.check_cells(max(map(text.count, (*MARKS, "│", "\n"))))
    if text.startswith(",".join(JOB_HEADERS)):
        _check_line_count(text.replace("\r\n", "\r").count("\r"))
        table = find_table(split(text, ",", is_ours=True), replace(choices, jobs_in="rows"), ",")
        table.decimal_point = True
    else:
        table = _embedded_table(text, choices) or _whole_table(text, choices)
    table.notes[:0] = notes
    return table


def json_text(data: bytes) -> str | None:
    """None if this is not JSON."""
    if not _JSON.match(data.removeprefix(codecs.BOM_UTF8)[:10_000].decode(errors="replace")):
        return None
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(f"Line {line} of the JSON is not UTF-8. Save it as UTF-8.") from None


def _check_line_count(count: int) -> None:
    limits.check_rows(count, limits.MOST_SPARE_ROWS)


def _whole_table(text: str, choices: Choices) -> Table:
    if _JSON.match(text):
        return table_from_json(text)
    if is_lekin(text):
        return table_from_lekin(text)
    line_count = max(text.count("\n"), text.count("\r"))
    _check_line_count(line_count // 2 if "\n\n" in text or "\n\r\n" in text else line_count)
    grid = first_rows(text.lstrip("\r\n") if choices.header is None else text, choices)
    if grid.hides_blanks:
        limits.check_cells(text.encode().translate(_WORD_SHAPES).count(b" x"))
    return find_table(split(text, grid.separator or ","), choices, grid.separator)


def _embedded_table(text: str, choices: Choices) -> Table | None:
    """The Markdown table or code fence whose header names the due date."""
    if _JSON.match(text) or not any(mark in text for mark in ("|", "│", "┃", "║", "```", "~~~")):
        return None
    lines = markdown.text_lines(markdown.with_plain_frames(text))
    # By the number of its first row: each table's rank, and its cells or its text.
    found: dict[int, tuple[int, Grid | str]] = {}
    for block in islice(markdown.fenced_blocks(lines), _SEARCHED_BLOCKS):
        if re.search(r"\d", body := block.lstrip("\n")):
            is_named = _JSON.match(body) or is_lekin(body)
            rank = 0 if is_named else due_rank(first_rows(body, choices), choices)
            found[len(block) - len(body) + 1] = rank, block
    for rows in islice(markdown.bar_tables(lines), _SEARCHED_BLOCKS):
        if any(has_value(cells) for _, cells in rows):
            found.pop(rows[0][0] - 1, None)
            found[rows[0][0]] = due_rank(Grid(rows), choices), Grid(rows)
    if not found:
        return None
    best = min(rank for rank, _ in found.values())
    starts = sorted(row for row, (rank, _) in found.items() if rank == best)
    if choices.header_row:
        starts = [max((row for row in found if row <= choices.header_row), default=min(found))]
    if len(starts) > 1:
        way_on = WayOn("Give the first row of the one to read", "header", tuple(map(str, starts)))
        raise InputError(f"The text holds {len(starts)} tables that could be the jobs.", way_on)
    source = found[starts[0]][1]
    if isinstance(source, Grid):
        table = find_table(source.lines, choices)
    else:
        table = _whole_table(source, choices)
    table.notes.append(Note(f"Only the table that begins in row {starts[0]} was read."))
    return table

"""The cells of an .xlsx workbook, as the text that a CSV file would hold."""

import io
import re
import warnings
import zipfile
from collections.abc import Container, Iterator
from datetime import datetime, time, timedelta
from decimal import Decimal
from itertools import islice
from typing import Any

from tardyviz.files import limits
from tardyviz.files.choices import Choices
from tardyviz.files.grids import SAMPLED_ROWS, CellGrid, GridLine, content, has_value
from tardyviz.files.headers import find_start
from tardyviz.files.layout import due_rank, find_table
from tardyviz.files.messages import ImportNote, quoted
from tardyviz.files.numbers import unmistakable
from tardyviz.files.table import UNSAVED_FORMULA, RawTable
from tardyviz.model import InputError

_LAST_ROW = 1_048_576
_NUMBER = re.compile(rb'<c(?: (?:[rs]="\w*+"|t="n"))*+><v>')
_VALUE = re.compile(rb"<v>[^<]|<is>")


def table_from_workbook(data: bytes, choices: Choices) -> RawTable:
    try:
        row_count, has_formulas = _survey(data)
        with warnings.catch_warnings(action="ignore"):
            sheets = _open(data, formulas=False).worksheets
            sheet = _job_sheet(sheets, choices)
            if row_count > limits.MOST_JOBS:
                limits.check_rows(row_count - find_start(_first_rows(sheet), choices).first_job)
            lines = list(_lines(sheet, _formula_cells(data, sheet.title) if has_formulas else ()))
    except InputError:
        raise
    except Exception as error:  # A damaged archive fails in zipfile, zlib, XML or openpyxl.
        raise InputError("The file is not a readable .xlsx workbook.") from error
    table = find_table(lines, choices)
    if len(sheets) > 1:
        table.notes.append(ImportNote(f"Of {len(sheets)} sheets, only “{sheet.title}” was read."))
    return table


def _open(data: bytes, formulas: bool) -> Any:
    import openpyxl

    return openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=not formulas)


def _first_rows(sheet: Any) -> CellGrid:
    return CellGrid(list(islice(content(_lines(sheet)), SAMPLED_ROWS)))


def _job_sheet(sheets: list[Any], choices: Choices) -> Any:
    """The first visible sheet whose header names the due date, or else with values."""
    visible = [sheet for sheet in sheets if sheet.sheet_state == "visible"]
    grids = {sheet: _first_rows(sheet) for sheet in visible}
    if with_values := [sheet for sheet in visible if any(map(has_value, grids[sheet].sample))]:
        return min(with_values, key=lambda sheet: due_rank(grids[sheet], choices))
    if hidden := [sheet.title for sheet in sheets if sheet not in visible]:
        raise InputError(f"No visible sheet holds jobs. To read {quoted(hidden)}, unhide it.")
    return sheets[0]


def _formula_cells(data: bytes, title: str) -> set[str]:
    """openpyxl gives a cell's formula or its saved value, so this takes a pass of its own."""
    rows = _rows(_open(data, formulas=True)[title])
    return {cell.coordinate for _, cells in rows for cell in cells if cell.data_type == "f"}


def _survey(data: bytes) -> tuple[int, bool]:
    """The most filled rows of a sheet, and whether there are formulas, without opening the book."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > limits.MOST_UNPACKED_BYTES:
            megabytes = limits.MOST_UNPACKED_BYTES // 10**6
            raise InputError(f"The workbook unpacks to more than the limit of {megabytes} MB.")
        sheets = [archive.read(name) for name in archive.namelist() if "worksheets/" in name]
    most = 0
    for sheet in sheets:
        limits.check_cells(sheet.count(b"</c>"))
        limits.check_rows(sheet.count(b"</row>"), limits.MOST_SPARE_ROWS)
        rows = sheet.split(b"</row>")
        limits.check_rows(sum(map(bool, map(_NUMBER.search, rows))))
        most = max(most, sum(map(bool, map(_VALUE.search, rows))))
    return most, any(re.search(rb"[<:]f[ >/]", sheet) for sheet in sheets)


def _rows(sheet: Any) -> Iterator[tuple[int, tuple[Any, ...]]]:
    # The size that a sheet declares is often wrong, and may be huge.
    sheet.reset_dimensions()
    cell_count = 0
    for number, cells in zip(range(1, _LAST_ROW + 1), sheet.iter_rows(), strict=False):
        cell_count += len(cells)
        limits.check_cells(cell_count)
        yield number, cells


def _lines(sheet: Any, formulas: Container[str] = ()) -> Iterator[GridLine]:
    def text(cell: Any) -> str:
        # A formula that gave empty text has saved that, and the cell has the type of text.
        is_blank = cell.value is None and cell.data_type == "n"
        if is_blank and getattr(cell, "coordinate", "") in formulas:
            return UNSAVED_FORMULA
        is_midnight = isinstance(cell.value, datetime) and cell.value.time() == time()
        if is_midnight and not re.search("h", cell.number_format, re.I):
            return str(cell.value.date())
        return _text(_past_midnight(cell, sheet.parent.epoch) or cell.value)

    return ((number, list(map(text, cells))) for number, cells in _rows(sheet))


def _past_midnight(cell: Any, epoch: datetime) -> timedelta | None:
    """Excel keeps 24:00 as day 1, which openpyxl turns into a date at the start of its calendar."""
    if not isinstance(cell.value, datetime) or not 0 <= (cell.value - epoch).days <= 31:
        return None
    from openpyxl.utils.datetime import to_excel

    shows_a_date = re.search("y", cell.number_format, re.I) and cell.value.year != 1900
    return None if shows_a_date else timedelta(days=to_excel(cell.value, epoch))


def _text(value: Any) -> str:
    if isinstance(value, float):
        # Excel keeps 15 digits. What lies beyond them is noise from its arithmetic.
        return unmistakable(f"{Decimal(f'{value:.15g}'):f}")
    if isinstance(value, timedelta):
        minutes, seconds = divmod(value.total_seconds(), 60)
        return f"{int(minutes // 60):02}:{int(minutes % 60):02}:{seconds:06.3f}"
    return "" if value is None else str(value)

"""The cells of an .xlsx workbook, as the text that a CSV file would hold."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from datetime import timedelta
from decimal import Decimal
from typing import Any

from tardyviz.files import limits
from tardyviz.files.layout import Line, looks_like_jobs, table_from_lines
from tardyviz.files.table import Table
from tardyviz.model import InputError

_LAST_ROW = 1_048_576


def table_from_workbook(data: bytes) -> Table:
    import openpyxl

    try:
        _check_unpacked_size(data)
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            sheets = book.worksheets
            sheet = next((sheet for sheet in sheets if looks_like_jobs(_lines(sheet))), sheets[0])
            table = table_from_lines(_lines(sheet))
    except InputError:
        raise
    except Exception as error:  # A damaged archive fails in zipfile, zlib, XML or openpyxl.
        raise InputError("The file is not a readable .xlsx workbook.") from error
    if len(sheets) > 1:
        table.notes.append(f"Of {len(sheets)} sheets, only “{sheet.title}” was read.")
    return table


def _check_unpacked_size(data: bytes) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > limits.MOST_UNPACKED_BYTES:
            megabytes = limits.MOST_UNPACKED_BYTES // 10**6
            raise InputError(f"The workbook unpacks to more than the limit of {megabytes} MB.")
        for name in archive.namelist():
            if "worksheets/" in name:
                limits.check_rows(archive.read(name).count(b"</row>"), limits.MOST_SPARE_ROWS)


def _lines(sheet: Any) -> Iterator[Line]:
    # The size that a sheet declares is often wrong, and may be huge.
    sheet.reset_dimensions()
    rows = zip(range(1, _LAST_ROW + 1), sheet.iter_rows(values_only=True), strict=False)
    cell_count = 0
    for number, values in rows:
        cell_count += len(values)
        limits.check_cells(cell_count)
        yield number, [_text(value) for value in values]


def _text(value: Any) -> str:
    if isinstance(value, float):
        # Excel keeps 15 digits. What lies beyond them is noise from its arithmetic.
        text = f"{Decimal(f'{value:.15g}'):f}"
        # A fourth decimal keeps 1.234 from looking like a grouped thousand.
        return text + "0" if re.fullmatch(r"\d+\.\d{3}", text) else text
    if isinstance(value, timedelta):
        minutes, seconds = divmod(value.total_seconds(), 60)
        return f"{int(minutes // 60):02}:{int(minutes % 60):02}:{seconds:06.3f}"
    return "" if value is None else str(value)

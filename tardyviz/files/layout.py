"""From text, or from a grid of cells, to the table of the rows that hold jobs."""

import csv
import io
import re
from collections import deque
from collections.abc import Iterable
from itertools import zip_longest

from tardyviz.files import limits
from tardyviz.files.closing_words import without_closing_words
from tardyviz.files.columns import choose_columns, header_score
from tardyviz.files.grids import Line, as_header, content, filled, is_value, sample
from tardyviz.files.headers import find_start
from tardyviz.files.messages import doubt
from tardyviz.files.names import means_total
from tardyviz.files.separators import ALIGNED, SPACED, best_separator, split
from tardyviz.files.table import Table
from tardyviz.model import InputError
from tardyviz.model.display import listed, shortened


def table_from_text(text: str) -> Table:
    line_count = max(text.count("\n"), text.count("\r"))
    limits.check_rows(
        line_count // 2 if "\n\n" in text or "\n\r\n" in text else line_count,
        limits.MOST_SPARE_ROWS,
    )
    separator, _ = best_separator(text)
    limits.check_cells(text.count(separator) if separator.strip(" ") else 0)
    return table_from_lines(split(text, separator, strict=True), separator)


def table_from_own_csv(text: str) -> Table:
    """A name in our own CSV may hold anything, even lines that look like further rows."""
    try:
        deque(csv.reader(io.StringIO(text, newline=""), strict=True), maxlen=0)
    except csv.Error:
        return table_from_text(text)
    return table_from_lines(split(text, ",", strict=False), ",")


def table_from_lines(all_lines: Iterable[Line], separator: str | None = None) -> Table:
    lines, cell_count = [], 0
    for line in content(all_lines):
        lines.append(line)
        cell_count += len(line[1])
        limits.check_cells(cell_count)
        limits.check_rows(len(lines), limits.MOST_SPARE_ROWS)
    if not lines:
        raise InputError("The file is empty.")
    score, begin, transposed, could_be_turned = find_start(sample(lines), separator == SPACED)
    table = Table([], [], [], separator=separator)
    if not score and _is_count(lines[0][1], lines[1:]):
        begin = 1 + find_start(sample(lines[1:]), separator == SPACED).position
    if begin:
        table.note(f"The text above row {lines[begin][0]} was taken as a title or a count.")
    lines = without_closing_words(lines[begin:], table)
    if could_be_turned:
        table.notes.append(
            doubt(
                f"Both row {lines[0][0]} and the first column look like a header, and the jobs "
                f"were read from the {'columns' if transposed else 'rows'}. If that is wrong, "
                "give the jobs names that are no headers."
            )
        )
    if transposed:
        lines = _transpose(lines, table)
    if not score and (any(map(is_value, lines[0][1])) or _is_one_value_a_line(lines)):
        table.has_header = False
        table.note("No header was found, so the columns are numbered.")
        # Spaces show no blank cells, so there a longer row is an error, and no further column.
        rows = sample(lines[:1] if separator in (ALIGNED, SPACED) else lines)
        if len(lines) > 2 and lines[0][1][0].strip() == str(len(lines) - 1):
            table.note(f"Row {lines[0][0]} was read as a job. If it counts, remove it.")
        lines.insert(0, (0, [""] * max(map(len, rows))))
    headers = as_header(lines[0][1])
    table.headers = [header or f"column {number}" for number, header in enumerate(headers, 1)]
    _collect_rows(lines[1:], table)
    return table


def _is_one_value_a_line(lines: list[Line]) -> bool:
    """Names among the values of a single column show that the first name is no header."""
    rows = sample(lines)
    return all(len(cells) == 1 for cells in rows) and not all(is_value(row[0]) for row in rows[1:])


def _is_count(cells: list[str], below: list[Line]) -> bool:
    """Whether this is a short row of whole numbers, one of which counts the rows below."""
    words = " ".join(cells).split()
    if not below or len(words) >= len(filled(below[0][1])) or not all(map(str.isdigit, words)):
        return False
    return str(sum(not row[0].lstrip().startswith("#") for _, row in below)) in words


def _transpose(lines: list[Line], table: Table) -> list[Line]:
    table.line_word = "Column"
    table.note("The jobs were read from the columns, as in a textbook.")
    grid = [cells for _, cells in lines]
    spaced = table.separator in (ALIGNED, SPACED)
    if spaced and len(grid) > 1 and len(grid[0]) == len(grid[1]) - 1:
        grid[0] = ["", *grid[0]]
    for (number, _), cells in zip(lines, grid, strict=True):
        if spaced and len(cells) != len(grid[0]):
            raise InputError(
                f"Row {number} has {len(cells)} cells, but the first has {len(grid[0])}."
            )
    limits.check_rows(max(map(len, grid)), limits.MOST_SPARE_ROWS)
    limits.check_cells(max(map(len, grid)) * len(grid))
    turned = list(content(enumerate(map(list, zip_longest(*grid, fillvalue="")), start=1)))
    if not header_score(turned[0][1][:1]):
        turned[0][1][0] = "job"
    return turned


def _collect_rows(lines: list[Line], table: Table) -> None:
    width = len(table.headers)
    limits.check_cells(width * len(lines))
    columns = choose_columns(table, strict=False)
    due, name = columns.get("due", width - 1), columns.get("name", 0)
    if len(lines) > 1 and means_total(label := "".join(lines[-1][1][name : name + 1])):
        table.note(
            f"{table.line_word} {lines.pop()[0]}, “{label.strip()}”, was taken as a sum and left "
            "out. If it is a job, rename it."
        )
    is_job = bool(lines) and len(lines[0][1]) == width and lines[0][1][due].strip()
    if lines and not is_job and _is_count(lines[0][1], lines[1:]):
        table.note(f"{table.line_word} {lines.pop(0)[0]} was taken as the count of jobs.")
    comments = []
    for number, cells in lines:
        has_date = due < len(cells) and cells[due].strip()[:1].isdigit()
        if re.match(r"\s*#", cells[0]) and not (has_date and re.match(r"\s*#\w", cells[0])):
            comments.append(number)
            continue
        # Spaces cannot show which cell of a short row is the missing one.
        too_short = len(cells) < width and table.separator in (ALIGNED, SPACED)
        if too_short or any(cell.strip() for cell in cells[width:]):
            hint = " If it is no job, begin it with #."
            if table.separator == ",":
                hint += " A decimal comma needs quotation marks."
            elif table.separator in (ALIGNED, SPACED):
                hint += " If a cell is blank or holds a space, put commas between the cells."
            raise InputError(
                f"{table.line_word} {number} (“{shortened(cells[0])}”) has {len(cells)} cells, "
                f"but the header has {width}.{hint}"
            )
        table.rows.append(cells[:width] + [""] * (width - len(cells)))
        table.numbers.append(number)
    limits.check_rows(len(table.rows))
    if comments:
        table.note(f"Rows that begin with # were taken as comments: {listed(comments)}.")

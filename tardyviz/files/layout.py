"""From text, or from a grid of cells, to the table of the rows that hold jobs."""

import csv
import io
import re
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import zip_longest

from tardyviz.files import limits
from tardyviz.files.columns import choose_columns, header_score
from tardyviz.files.headers import (
    COMMENT_LEAD,
    Line,
    as_header,
    content,
    filled,
    find_start,
    is_value,
    sample,
)
from tardyviz.files.names import means_total
from tardyviz.files.table import Table
from tardyviz.model import InputError
from tardyviz.model.display import listed, shortened

_ALIGNED, _SPACED = "  ", " "
_SEPARATORS = (",", ";", "\t", "|", _ALIGNED, _SPACED)
_WORD = re.compile(r'"[^"]*"|\S+')


def table_from_text(text: str) -> Table:
    """Split the text with the separator under which it looks most like a job table."""
    line_count = max(text.count("\n"), text.count("\r"))
    limits.check_rows(
        line_count // 2 if "\n\n" in text or "\n\r\n" in text else line_count,
        limits.MOST_SPARE_ROWS,
    )
    separator = max(_SEPARATORS, key=lambda separator: _fit(text, separator))
    limits.check_cells(text.count(separator) if separator.strip(" ") else 0)
    return table_from_lines(_split(text, separator, strict=True), separator)


def table_from_own_csv(text: str) -> Table:
    """A name in our own CSV may hold anything, even lines that look like further rows."""
    try:
        deque(csv.reader(io.StringIO(text, newline=""), strict=True), maxlen=0)
    except csv.Error:
        return table_from_text(text)
    return table_from_lines(_split(text, ",", strict=False), ",")


def text_score(text: str) -> float:
    return max(_fit(text.lstrip(), separator)[0] for separator in _SEPARATORS)


def _fit(text: str, separator: str) -> tuple[float, int, int, int]:
    """The header's score, how many rows are as long as the first, and two ways to break a tie."""
    try:
        rows = sample(_split(text[:200_000], separator, strict=False))
    except InputError:
        return 0, 0, 0, 0
    score, position, transposed = find_start(rows)
    rows = rows[position:]
    if not rows or len(rows[0]) < 2:
        return min(score, 2), 0, 0, 0
    alike = [cells for cells in rows if len(cells) == len(rows[0])]
    unsplit = [
        cell for cell in alike[-1][:200] if re.search(r"[,;\t]", cell) and not is_value(cell)
    ]
    return score, len(alike), -transposed, 0 if score else -len(unsplit)


def _split(text: str, separator: str, strict: bool) -> Iterator[Line]:
    source = io.StringIO(text, newline="")
    if separator == _ALIGNED:
        yield from enumerate((re.split(r"\s{2,}|\t", line.strip()) for line in source), start=1)
    elif separator == _SPACED:
        for number, line in enumerate(source, start=1):
            words = _WORD.findall(COMMENT_LEAD.sub("#", line))
            yield number, [word.strip('"') for word in words]
    else:
        reader = csv.reader(source, delimiter=separator, skipinitialspace=True, strict=False)
        number = 1
        try:
            for cells in reader:
                if strict and reader.line_num > number and _swallows_rows(cells, separator):
                    raise InputError(f"Row {number} opens a quotation mark that it does not close.")
                yield number, cells
                number = reader.line_num + 1
        except csv.Error as error:
            raise InputError(f"Row {number} cannot be read: {error}.") from error


def _swallows_rows(cells: list[str], separator: str) -> bool:
    """Whether a cell that spans lines holds what looks like further rows of numbers."""
    row = re.compile(rf"[\r\n][^\r\n]*{re.escape(separator)} *+\d[^\r\n]*[\r\n]")
    return any(row.search(cell[:2000] + "\n") for cell in cells)


def table_from_lines(all_lines: Iterable[Line], separator: str | None = None) -> Table:
    lines, cell_count = [], 0
    for line in content(all_lines):
        lines.append(line)
        cell_count += len(line[1])
        limits.check_cells(cell_count)
        limits.check_rows(len(lines), limits.MOST_SPARE_ROWS)
    if not lines:
        raise InputError("The file is empty.")
    score, begin, transposed = find_start(sample(lines))
    table = Table([], [], [], separator=separator)
    if not score and _is_count(lines[0][1], lines[1:]):
        begin = 1 + find_start(sample(lines[1:])).position
    if begin:
        table.notes.append(f"The text above row {lines[begin][0]} was taken as a title or a count.")
    lines = lines[begin:]
    if transposed:
        lines = _transpose(lines, table)
    if not score and any(map(is_value, lines[0][1])):
        table.has_header = False
        table.notes.append("No header was found, so the columns are numbered.")
        # Spaces show no blank cells, so there a longer row is an error, and no further column.
        rows = sample(lines[:1] if separator in (_ALIGNED, _SPACED) else lines)
        if len(lines) > 2 and lines[0][1][0].strip() == str(len(lines) - 1):
            table.notes.append(f"Row {lines[0][0]} was read as a job. If it counts, remove it.")
        lines.insert(0, (0, [""] * max(map(len, rows))))
    headers = as_header(lines[0][1])
    table.headers = [header or f"column {number}" for number, header in enumerate(headers, 1)]
    _collect_rows(lines[1:], table)
    return table


def _is_count(cells: list[str], below: list[Line]) -> bool:
    """Whether this is a short row of whole numbers, one of which counts the rows below."""
    words = " ".join(cells).split()
    if not below or len(words) >= len(filled(below[0][1])) or not all(map(str.isdigit, words)):
        return False
    return str(sum(not row[0].lstrip().startswith("#") for _, row in below)) in words


def _transpose(lines: list[Line], table: Table) -> list[Line]:
    table.line_word = "Column"
    table.notes.append("The jobs were read from the columns, as in a textbook.")
    grid = [cells for _, cells in lines]
    spaced = table.separator in (_ALIGNED, _SPACED)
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
        table.notes.append(
            f"{table.line_word} {lines.pop()[0]}, “{label.strip()}”, was taken as a sum and left "
            "out. If it is a job, rename it."
        )
    is_job = bool(lines) and len(lines[0][1]) == width and lines[0][1][due].strip()
    if lines and not is_job and _is_count(lines[0][1], lines[1:]):
        table.notes.append(f"{table.line_word} {lines.pop(0)[0]} was taken as the count of jobs.")
    comments = []
    for number, cells in lines:
        has_date = due < len(cells) and cells[due].strip()[:1].isdigit()
        if re.match(r"\s*#", cells[0]) and not (has_date and re.match(r"\s*#\w", cells[0])):
            comments.append(number)
            continue
        # Spaces cannot show which cell of a short row is the missing one.
        too_short = len(cells) < width and table.separator in (_ALIGNED, _SPACED)
        if too_short or any(cell.strip() for cell in cells[width:]):
            hint = " A decimal comma needs quotation marks." if table.separator == "," else ""
            raise InputError(
                f"{table.line_word} {number} (“{shortened(cells[0])}”) has {len(cells)} cells, "
                f"but the header has {width}.{hint}"
            )
        table.rows.append(cells[:width] + [""] * (width - len(cells)))
        table.numbers.append(number)
    limits.check_rows(len(table.rows))
    if comments:
        table.notes.append(f"Rows that begin with # were taken as comments: {listed(comments)}.")

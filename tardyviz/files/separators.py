"""What separates the cells of a text: the mark under which it looks most like a job table."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator

from tardyviz.files.grids import COMMENT_LEAD, Line, as_header, is_value, sample
from tardyviz.files.headers import due_column, find_start
from tardyviz.model import InputError

ALIGNED, SPACED = "  ", " "
_MARKS = (",", ";", "\t", "|")
_WORD = re.compile(r'"[^"]*"|\S+')
_VALUE_WITH_COMMA = re.compile(
    r"[$€£]?\s?[\d.]++(?:,\d{3})*(?:[,.]\d++)?\s?[^\d\s,]{0,4}"
    r"|(?:[a-z]{3,9}, )?(?:[a-z]{3,9}\.? \d\d?, |\d\d? [a-z]{3,9},? )\d{4}(?:,? \d\d?:[^,]*)?",
    re.I,
)
_WORDS_AND_NUMBER = re.compile(r"(?!.*\d{4}|\d\d? [a-z]{3}).{0,80}\S \d\d?$", re.I)
Grid = list[list[str]]


def best_separator(text: str) -> tuple[str, float]:
    """The separator, and the score of the header that it gives."""
    grids = {separator: _first_rows(text, separator) for separator in (*_MARKS, ALIGNED, SPACED)}
    marks = [mark for mark in (*_MARKS, ALIGNED) if _is_table(grids[mark])]
    fits = {separator: _fit(rows, separator, marks) for separator, rows in grids.items()}
    if ALIGNED in marks and _has_header_with_spaces(grids[ALIGNED]):
        del fits[SPACED]
    best = max(fits, key=fits.__getitem__)
    return best, fits[best][1]


def _first_rows(text: str, separator: str) -> Grid:
    try:
        return [cells[:200] for cells in sample(split(text[:200_000], separator, strict=False))]
    except InputError:
        return []


def _holds(cell: str, marks: list[str] | tuple[str, ...]) -> bool:
    """Whether this looks like several cells."""
    has_mark = any(mark in cell.strip() for mark in marks)
    return has_mark and not (len(cell) < 80 and _VALUE_WITH_COMMA.fullmatch(cell.strip()))


def _is_one_value(cell: str) -> bool:
    return is_value(cell) and not _holds(cell, (*_MARKS, ALIGNED))


def _is_table(rows: Grid) -> bool:
    """Whether most rows with a digit have equally many cells, and a value among them."""
    numeric = [cells for cells in rows if re.search(r"\d", "".join(cells))]
    widths = Counter(len(cells) for cells in numeric if any(map(_is_one_value, cells)))
    return any(width > 1 and 2 * count > len(numeric) for width, count in widths.items())


def _has_header_with_spaces(rows: Grid) -> bool:
    """Whether wide gaps split a header such as “Must end by” into as many cells as the rows."""
    first = next((at for at, cells in enumerate(rows) if any(map(_is_one_value, cells[1:]))), 0)
    header = rows[first - 1] if first else []
    lacks_corner = len(header) == len(rows[first]) - 1 and find_start(rows).transposed
    fits = len(header) > 1 and (len(header) == len(rows[first]) or lacks_corner)
    return fits and any(" " in cell for cell in as_header(header))


def _fit(rows: Grid, separator: str, marks: list[str]) -> tuple[bool, float, int, int, int]:
    """In this order: no table is left unsplit, the header's score, and three ways to break a tie.

    `marks` are those that split the text into a table.
    """
    score, position, transposed, _ = find_start(rows, spaced=separator == SPACED)
    rows = rows[position:]
    if not rows:
        return False, 0, 0, 0, 0
    is_split = not _leaves_cells_joined(rows, [mark for mark in marks if mark != separator])
    if len(rows[0]) < 2:
        is_split = is_split and not any(_WORDS_AND_NUMBER.match(row[0]) for row in rows[-1:])
        return is_split and bool(score or not marks), min(score, 2), 0, 0, 0
    alike = [cells for cells in rows if len(cells) == len(rows[0])]
    unsplit = [cell for cell in alike[-1] if re.search(r"[,;\t]", cell) and not is_value(cell)]
    count = sum(any(map(is_value, cells)) for cells in alike)
    return is_split, score, count, -transposed, 0 if score else -len(unsplit)


def _leaves_cells_joined(rows: Grid, marks: list[str]) -> bool:
    """Names and remarks may hold any mark, so a header above its due dates settles it."""
    header, *body = rows
    if (due := due_column(header)) is not None:
        dated = [cells for cells in body if _is_one_value("".join(cells[due : due + 1]))]
        if 2 * sum(len(cells) == len(header) for cells in dated) > len(body):
            return False
    joined = [any(_holds(cell, marks) for cell in cells) for cells in rows]
    return joined[0] or 2 * sum(joined) >= len(rows)


def split(text: str, separator: str, strict: bool) -> Iterator[Line]:
    source = io.StringIO(text, newline="")
    if separator == ALIGNED:
        yield from enumerate((re.split(r"\s{2,}|\t", line.strip()) for line in source), start=1)
    elif separator == SPACED:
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

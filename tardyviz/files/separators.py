"""What separates the cells of a text."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from tardyviz.files.choices import Choices
from tardyviz.files.columns import roles_named
from tardyviz.files.directions import side_labels
from tardyviz.files.grids import (
    ALIGNED,
    SAMPLED_ROWS,
    SPACED,
    WORDED_DATE,
    CellGrid,
    GridLine,
    content,
    has_hash,
    has_value,
)
from tardyviz.files.headers import COMMENT_LEAD, as_header, due_position, find_start, named_header
from tardyviz.model import InputError

_MARKS = ("\t", ";", "|", ",")
_WORD = re.compile(rf'{COMMENT_LEAD.pattern}\S*|"[^"]*"|\S+')
_NO_DECIMAL_COMMA = re.compile(r";|(?<!\d),|,(?!\d)|,\d+,")
_SPACED_NUMBERS = re.compile(r"(^|\s)\d+\s+\d+(\s|$)|\S\s\s\d+$")


def first_rows(text: str, choices: Choices) -> CellGrid:
    """Split by the separator that fits best. Of equally good ones, the earlier wins."""
    head, grids = text[: len(text) - len(text.lstrip()) + 100_000], []
    first = choices.header_row or 0
    for separator in (*_MARKS, ALIGNED, SPACED):
        lines: list[GridLine] = []
        with suppress(InputError):
            later = (line for line in content(split(head, separator)) if line[0] >= first)
            kept = (line for line in later if not choices.skips(line[0]))
            lines.extend(islice(kept, SAMPLED_ROWS))
        grids.append(CellGrid(lines, separator))
    return max(grids, key=lambda grid: _fit(grid, choices))


def _fit(grid: CellGrid, choices: Choices) -> tuple[float, ...]:
    """A header counts first, then the rows, and then what is left to go by in a faulty table."""
    rows = [cells for cells in grid.sample if re.search(r"\d", "".join(cells))]
    rows = [cells for cells in rows if not has_hash(cells)] or rows
    share = sum(_row_fit(cells, grid) for cells in rows) / max(1, len(rows))
    if not grid.hides_blanks and share > 0.5:
        share = 2  # Words may fall into columns by chance, so a mark goes before spaces.
    header = _header_fit(grid, choices) if share or grid.width == 1 else 0
    if share:
        return header, share
    roles = max((len(roles_named(as_header(cells))) for cells in grid.sample), default=0)
    return header, 0, roles, grid.width > 1 and not grid.hides_blanks


def _row_fit(cells: list[str], grid: CellGrid) -> float:
    if len(cells) < 2 or not has_value(cells) or (grid.hides_blanks and len(cells) != grid.width):
        return 0
    if grid.separator == SPACED:
        text = " ".join(cells)
        return not (_NO_DECIMAL_COMMA.search(text) or WORDED_DATE.match(text))
    # In “A 4 1,5” the comma may be a decimal one.
    texts = (cell.strip()[:80] for cell in cells if not WORDED_DATE.match(cell))
    return 0.5 if grid.separator == "," and any(map(_SPACED_NUMBERS.search, texts)) else 1


def _header_fit(grid: CellGrid, choices: Choices) -> int:
    """2 for a header of several cells, and 1 for a lone one of due dates."""
    if side_labels(grid):
        return 2
    if choices.header_row is not None:
        position = 0 if choices.header_row and grid.lines else None
    elif grid.separator == SPACED or grid.width == 1:
        position = named_header(grid, choices)
    else:
        position = find_start(grid, choices).header
    if position is None:
        return 0
    header = as_header(grid.sample[position])
    due = due_position(header, choices)
    fits = grid.has_room(header) and any(has_value(row, due) for row in grid.sample[position + 1 :])
    return min(2, len(header)) if fits else 0


def split(text: str, separator: str, is_ours: bool = False) -> Iterator[GridLine]:
    """A name in a file that `is_ours` may hold anything, even what looks like further rows."""
    source = io.StringIO(text, newline="")
    if separator == ALIGNED:
        yield from enumerate((re.split(r"\s{2,}|\t", line.strip()) for line in source), start=1)
    elif separator == SPACED:
        for number, line in enumerate(source, start=1):
            yield number, [word.strip('"') for word in _WORD.findall(line)]
    else:
        reader = csv.reader(source, delimiter=separator, skipinitialspace=True, strict=is_ours)
        number = 1
        try:
            for cells in reader:
                if reader.line_num > number and not is_ours and _swallows_a_row(cells, separator):
                    raise InputError(f"Row {number} opens a quotation mark that it does not close.")
                yield number, cells
                number = reader.line_num + 1
        except csv.Error as error:
            raise InputError(f"Row {number} cannot be read: {error}.") from error


def _swallows_a_row(cells: list[str], separator: str) -> bool:
    """Whether a cell that spans lines holds as many cells again, with a number among them."""
    inside = (cell.split(separator) for cell in cells if re.search(r"[\r\n]", cell))
    return any(len(parts) >= len(cells) and _has_number(parts[1:]) for parts in inside)


def _has_number(parts: list[str]) -> bool:
    return any(re.match(r" *\d", part) for part in parts)

"""Which row is the header, and where the jobs begin."""

import re
from typing import NamedTuple

from tardyviz.files.choices import Choices
from tardyviz.files.columns import folded, recognise, roles_named
from tardyviz.files.grids import SPACED, CellGrid, filled, has_hash, has_value
from tardyviz.model.errors import InputError, WayOn

COMMENT_LEAD = re.compile(r"^\s*+#++\s*+(?:[^:\d]{1,20}:\s*)?")
_LINKING_WORDS = {"and", "with", "of", "for", "the", "their", "by"}


class TableStart(NamedTuple):
    """Positions among the lines of a grid."""

    header: int | None
    first_job: int


def as_header(cells: list[str]) -> list[str]:
    """A header may stand in a comment, as in “# Format: id, deadline”."""
    return [cell.strip() for cell in (COMMENT_LEAD.sub("", "".join(cells[:1])), *cells[1:])]


def given_headers(choices: Choices) -> set[str]:
    texts = {folded(column) for _, column in choices.columns if isinstance(column, str)}
    return {text for text in texts if not text.isdigit() and text != "none"}


def given_due(choices: Choices) -> int | None:
    """The position of the due dates, if the user gave it as a number."""
    due = str(dict(choices.columns).get("due")).strip()
    return int(due) - 1 if re.fullmatch(r"[1-9][0-9]{0,8}", due) else None


def due_position(header: list[str], choices: Choices) -> int | None:
    labels = list(map(folded, as_header(header)))
    if (given := dict(choices.columns).get("due")) is not None:
        label = folded(str(given))
        return labels.index(label) if label in labels else given_due(choices)
    claims = [(found, at) for at, label in enumerate(labels) if (found := recognise(label))]
    return min((claim for claim in claims if claim[0].role == "due"), default=(None, None))[1]


def find_start(grid: CellGrid, choices: Choices) -> TableStart:
    """The header is the row that the user names, or a row of known words, or above the jobs."""
    if (row := choices.header_row) is not None:
        numbers = [number for number, _ in grid.lines]
        if row in numbers:
            return TableStart(numbers.index(row), numbers.index(row) + 1)
        if row:
            raise InputError(f"Row {row} holds no header.", WayOn("Give another row", "header"))
        return TableStart(None, 0)
    rows = grid.sample
    if (header := named_header(grid, choices)) is not None:
        return TableStart(header, header + 1)
    due = None if grid.separator == SPACED else given_due(choices)
    for first, cells in enumerate(rows):
        is_job = has_value(cells) and grid.is_wide(cells)
        if is_job or (due is not None and has_value(cells, due)):
            above = [at for at in range(first) if _could_head(rows[at], grid)]
            return TableStart(above[-1], above[-1] + 1) if above else TableStart(None, first)
    return TableStart(0, 1)


def named_header(grid: CellGrid, choices: Choices) -> int | None:
    """The row with the headers that the user gave, or else the best that names the due date."""
    rows = [as_header(cells) for cells in grid.sample]
    if given := given_headers(choices):
        found = [at for at, cells in enumerate(rows) if given <= set(map(folded, cells))]
    else:
        found = [at for at in range(len(rows)) if _names_due_dates(grid, at, given_due(choices))]

    def merit(at: int) -> tuple[bool, int, bool]:
        return grid.has_room(rows[at]), len(roles_named(rows[at])), not has_hash(grid.sample[at])

    return max(found, key=merit, default=None)


def _is_title(cells: list[str], grid: CellGrid) -> bool:
    """Where every word is a cell, so are those of a title."""
    links = (word in _LINKING_WORDS or word.endswith(",") for word in cells)
    return grid.separator == SPACED and any(links)


def _could_head(cells: list[str], grid: CellGrid) -> bool:
    return grid.is_wide(cells) and grid.has_room(cells) and not _is_title(cells, grid)


def _names_due_dates(grid: CellGrid, position: int, given: int | None) -> bool:
    """A job may be called End, and its ward D."""
    cells, rows = as_header(grid.sample[position]), grid.sample
    if (due := due_position(cells, Choices())) is None or _is_title(cells, grid):
        return False
    if given is not None and (has_value(cells, given) or not _could_head(cells, grid)):
        return False
    heads_values = any(has_value(row, due) for row in rows[position + 1 : position + 2])
    is_below_values = any(has_value(row) and grid.is_wide(row) for row in rows[:position])
    role_count = len(roles_named(cells))
    if has_value(cells):
        return heads_values and not is_below_values and (len(cells[due]) > 1 or role_count > 1)
    if len(filled(cells)) == 1:
        is_a_name = is_below_values and len(cells[due]) == 1
        return not is_a_name and (grid.width == 1 or (due > 0 and heads_values))
    return True

"""A job table in other text: a Markdown table, one drawn with boxes, or a code fence."""

import re
from itertools import islice

from tardyviz.files import markdown
from tardyviz.files.choices import Choices
from tardyviz.files.documents import is_json
from tardyviz.files.grids import CellGrid, has_value
from tardyviz.files.layout import due_rank
from tardyviz.files.lekin import is_lekin
from tardyviz.files.separators import first_rows
from tardyviz.model.errors import InputError, WayOn

_SEARCHED_BLOCKS = 12


def find_embedded(text: str, choices: Choices) -> tuple[int, CellGrid | str] | None:
    """The first row of the one whose header names the due date, and its cells or its text."""
    if not any(mark in text for mark in ("|", "│", "┃", "║", "```", "~~~")):
        return None
    lines = markdown.text_lines(markdown.with_plain_frames(text))
    found: dict[int, CellGrid | str] = {}
    for block in islice(markdown.fenced_blocks(lines), _SEARCHED_BLOCKS):
        if re.search(r"\d", block):
            found[len(block) - len(block.lstrip("\n")) + 1] = block
    for rows in islice(markdown.bar_tables(lines), _SEARCHED_BLOCKS):
        if any(has_value(cells) for _, cells in rows):
            found.pop(rows[0][0] - 1, None)  # The same table in a fence, from its upper border.
            found[rows[0][0]] = CellGrid(rows)
    if not found:
        return None
    ranks = {row: _rank(table, choices) for row, table in found.items()}
    starts = sorted(row for row in found if ranks[row] == min(ranks.values()))
    if choices.header_row:
        starts = [max((row for row in found if row <= choices.header_row), default=min(found))]
    if len(starts) > 1:
        way_on = WayOn("Give the header of the one to read", "header", tuple(map(str, starts)))
        raise InputError(f"The text holds {len(starts)} tables that could be the jobs.", way_on)
    return starts[0], found[starts[0]]


def _rank(table: CellGrid | str, choices: Choices) -> int:
    if isinstance(table, CellGrid):
        return due_rank(table, choices)
    is_named = is_json(table) or is_lekin(table)
    return 0 if is_named else due_rank(first_rows(table, choices), choices)

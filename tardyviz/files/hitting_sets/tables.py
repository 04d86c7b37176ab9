"""Sets in a spreadsheet's or Markdown's table, or in a JSON object."""

import csv
import json
import re
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from tardyviz.files import markdown
from tardyviz.files.grids import Line
from tardyviz.files.hitting_sets.prose import ELEMENTS
from tardyviz.files.hitting_sets.rows import Row, Rows, filled_lines, split_rows, tidied
from tardyviz.model import InputError

_LISTED = re.compile(r"(elements|members|items|contents|contains|covers)|element|member|item", re.I)


class Grid(NamedTuple):
    """The cells of a text, if it is a table. One that `has_bars` is certainly that."""

    lines: list[Line]
    has_bars: bool


def grid_of(text: str) -> Grid:
    bars = next(markdown.bar_tables(markdown.text_lines(text)), []) if "|" in text else []
    lines = [(number, list(map(tidied, row))) for number, row in bars or _even_rows(text)]
    return Grid(lines, bool(bars))


def rows_of(text: str, grid: Grid) -> Rows | None:
    """The rows of a table or an object that lists sets. None for any other text."""
    table = grid.lines
    if table and not grid.has_bars and ELEMENTS.match(table[0][1][0]):
        return None
    if table and len(table[0][1]) == 2 and (header := _LISTED.fullmatch(table[0][1][1])):
        return _listed(table[1:], one_a_row=not header[1])
    if grid.has_bars:
        raise InputError(
            f"The table in line {table[0][0]} is no 0/1 matrix. To list sets, give it the two "
            "columns “Set” and “Elements”."
        )
    return _from_json(text)


def _even_rows(text: str) -> list[Line]:
    """The cells of a spreadsheet's text, in which all rows are equally long."""
    lines = enumerate(text.splitlines(), start=1)
    rows = [(number, line) for number, line in lines if line.strip() and line[0] != "#"]
    if len(rows) < 2:
        return []
    separator = max("\t;,", key=rows[0][1].count)
    with suppress(csv.Error, ValueError):
        cells = csv.reader((line for _, line in rows), delimiter=separator, skipinitialspace=True)
        table = [(number, row) for (number, _), row in zip(rows, cells, strict=True)]
        if len({len(row) for _, row in table}) == 1 < len(table[0][1]):
            return table
    return []


def _listed(table: list[Line], one_a_row: bool) -> Rows:
    """A row names a set, and gives it some or all of its elements."""
    names = {number: row[0] for number, row in table}
    cells = {number: " ".join(row[1:]).strip("{}[]") for number, row in table}
    lines = (f"{{{cells[n]}}}" if n in cells else "" for n in range(1, table[-1][0] + 1))
    rows = split_rows("\n".join(lines))
    sets: dict[str | int, Row] = {}
    for line, labels in rows.sets:
        members = [cells[line]] if one_a_row and labels else labels
        sets.setdefault(names[line] or line, Row(line, [])).labels.extend(members)
    return replace(rows, sets=list(sets.values()), names=[])


def _from_json(text: str) -> Rows | None:
    """An object of named lists, or one that holds the sets under a key of its own."""
    if not re.match(r'\s*+\{\s*+"', text):
        return None
    try:
        found = json.loads(text, parse_int=str, parse_float=str)
    except (ValueError, RecursionError):
        return None
    for family in (*found.values(), found):
        sets = list(family.values()) if isinstance(family, dict) else family
        if isinstance(sets, list) and sets and all(map(_is_list_of_labels, sets)):
            line = filled_lines(text)[0][0]
            rows = Rows([Row(line, labels) for labels in sets], marked_as_sets=True)
            names = list(family) if isinstance(family, dict) else []
            return replace(rows, names=names, quoted={label for each in sets for label in each})
    return None


def _is_list_of_labels(value: object) -> bool:
    return isinstance(value, list) and all(isinstance(label, str) and label for label in value)

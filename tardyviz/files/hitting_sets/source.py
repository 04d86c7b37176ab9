"""A text on its way to being read. Each way of splitting it is worked out once, when needed."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from tardyviz.files.hitting_sets import tables
from tardyviz.files.hitting_sets.prose import Line
from tardyviz.files.hitting_sets.rows import COMMENT, Row, Rows, filled_lines, split_rows
from tardyviz.files.hitting_sets.understood import GRAPHS
from tardyviz.model import InputError

_SPACES_SEPARATE = {"words": True, "phrases": False}


class Evidence(NamedTuple):
    """What a line shows about the form of a text. `finding` goes on from “…, but”."""

    line: int
    finding: str
    is_certain: bool = False


@dataclass
class Source:
    """`read_as` is what the user chose, if anything."""

    text: str
    read_as: str | None = None

    @property
    def is_graph(self) -> bool:
        return self.read_as in GRAPHS

    @cached_property
    def lines(self) -> list[Line]:
        return [line for line in filled_lines(self.text) if not COMMENT.match(line[1])]

    @cached_property
    def table(self) -> tables.Grid:
        return tables.grid_of(self.text)

    @cached_property
    def rows(self) -> Rows:
        spaces_separate = _SPACES_SEPARATE.get(self.read_as or "")
        rows = tables.rows_of(self.text, self.table) or split_rows(self.text, spaces_separate)
        if not rows.sets and rows.elements is None:
            raise InputError("There is no set here. Write one set a line, such as: a b c")
        return rows

    @property
    def bare_rows(self) -> list[Row]:
        """The rows, unless braces, names or a list of the elements show them to be sets."""
        rows = self.rows
        return [] if rows.marked_as_sets or (rows.names and all(rows.names)) else rows.sets

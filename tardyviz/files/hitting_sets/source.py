"""A text on its way to being read. Each way of splitting it is worked out once, when needed."""

import re
from dataclasses import dataclass, field
from functools import cached_property

from tardyviz.files.hitting_sets import tables
from tardyviz.files.hitting_sets.choice import FormChoice
from tardyviz.files.hitting_sets.lines import (
    TextLine,
    filled_lines,
    without_comments,
    without_prose,
)
from tardyviz.files.hitting_sets.rows import SetRow, SetRows, split_rows
from tardyviz.files.messages import ImportNote
from tardyviz.model import InputError
from tardyviz.model.display import shortened


@dataclass
class SourceText:
    """`notes` say which lines were left out on the way to the `rows`."""

    text: str
    choice: FormChoice
    notes: list[ImportNote] = field(default_factory=list)

    @cached_property
    def lines(self) -> list[TextLine]:
        return without_comments(filled_lines(self.text), self.notes)

    @cached_property
    def dimacs_lines(self) -> list[SetRow]:
        """The words of each line, where a c begins a comment whatever follows."""
        lines = ((n, re.split("#|%|//", x)[0]) for n, x in self.lines if x[0] not in "cC")
        rows = (SetRow(n, line.replace(",", " ").replace(";", " ").split()) for n, line in lines)
        return [row for row in rows if row.labels]

    @cached_property
    def bar_table(self) -> list[SetRow]:
        return tables.bar_table(self.text)

    @cached_property
    def table(self) -> list[SetRow]:
        return self.bar_table or tables.spreadsheet(self.text)

    @cached_property
    def rows(self) -> SetRows:
        spaces_separate = self.choice.spaces == "words"
        rows = tables.listed_rows(self.table, spaces_separate) or tables.json_rows(self.text)
        if rows is None and self.bar_table:
            raise InputError(
                f"The table in line {self.bar_table[0].line} is no 0/1 matrix. To list sets, give "
                "it the two columns “Set” and “Elements”."
            )
        rows = rows or split_rows(without_prose(self.lines, self.notes), spaces_separate)
        if not rows.sets and rows.elements is None:
            raise InputError("There is no set here. Write one set a line, such as: a b c")
        return rows

    @cached_property
    def bare_rows(self) -> list[SetRow]:
        """The rows, unless braces, names or a list of the elements say what they are."""
        if self.bar_table or self.rows.are_sets or all(row.name for row in self.rows.sets):
            return []
        return self.rows.sets

    @property
    def first_line(self) -> int:
        return self.lines[0][0] if self.lines else 1

    def line_with(self, start: re.Pattern[str]) -> int:
        """The first line that begins so, or 0."""
        return next((number for number, line in self.lines if start.match(line)), 0)

    def quote(self, line: int) -> str:
        return f"“{shortened(''.join(self.text.splitlines()[line - 1 : line]).strip())}”"

    def misfit(self, line: int, cause: str) -> InputError:
        return InputError(f"Line {line}, {self.quote(line)}, {cause}")

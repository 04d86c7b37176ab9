"""A job table as text cells, before anything is interpreted."""

from dataclasses import dataclass, field

from tardyviz.files.messages import Note
from tardyviz.model.display import shortened

UNSAVED_FORMULA = "=(a formula with no saved value)"
"""Stands for such a cell of a workbook, which is an error only in a column that is used."""


@dataclass
class Table:
    """`numbers[i]` is where the user finds `rows[i]`: a row, a column or a job of the file.

    `decimal` is the decimal mark if the format fixes it. With `verbatim`, names are taken
    exactly as they are. `machines` and `processing_time` are given beside the table.
    `name_column` holds the names, whatever its header. `joined_columns` were read as halves of
    a date and time.
    """

    headers: list[str]
    rows: list[list[str]]
    numbers: list[int]
    line_word: str = "Row"
    separator: str | None = None
    decimal: str | None = None
    verbatim: bool = False
    machines: str | None = None
    processing_time: str | None = None
    has_header: bool = True
    name_column: int | None = None
    joined_columns: frozenset[int] = frozenset()
    notes: list[Note] = field(default_factory=list)

    def note(self, text: str) -> None:
        self.notes.append(Note(text))

    def where(self, row: int, column: int) -> str:
        across = {"Row": "column", "Column": "row"}.get(self.line_word, "field")
        name = f"“{shortened(self.headers[column])}”" if self.has_header else column + 1
        return f"{self.line_word} {self.numbers[row]}, {across} {name}"

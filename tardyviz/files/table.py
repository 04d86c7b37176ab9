"""A job table as text cells, before anything is interpreted."""

from dataclasses import dataclass, field

from tardyviz.files.messages import ImportNote
from tardyviz.model.display import shortened
from tardyviz.model.errors import WayOn

UNSAVED_FORMULA = "=(a formula with no saved value)"
"""Stands for such a cell of a workbook, which is an error only in a column that is used."""


@dataclass
class RawTable:
    """`numbers[i]` is where the user finds `rows[i]`: a row, a column or a job of the file.

    With `decimal_point`, 1.200 is known to be a decimal. With `verbatim`, names are taken exactly
    as they are. `machines` and `processing_time` are given beside the table. `name_column` holds
    the names, whatever its header.
    """

    headers: list[str]
    rows: list[list[str]]
    numbers: list[int]
    line_word: str = "Row"
    decimal_point: bool = False
    verbatim: bool = False
    machines: str | None = None
    processing_time: str | None = None
    has_header: bool = True
    name_column: int | None = None
    notes: list[ImportNote] = field(default_factory=list)

    def where(self, row: int, column: int) -> str:
        across = {"Row": "column", "Column": "row"}.get(self.line_word, "field")
        name = f"“{shortened(self.headers[column])}”" if self.has_header else column + 1
        return f"{self.line_word} {self.numbers[row]}, {across} {name}"

    def ways_past(self, number: int) -> list[WayOn]:
        """For a row that cannot be read as a job."""
        if self.line_word != "Row":
            return []
        if not self.has_header and self.numbers[:1] in ([], [number]):
            return [WayOn("If it is the header, say so", "header", (str(number),)), _skip(number)]
        return [_skip(number)]


def _skip(number: int) -> WayOn:
    return WayOn("If it is no job, leave it out", "skip", (str(number),))

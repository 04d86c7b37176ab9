"""What can be said of rows of cells before their meaning is known."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

GridLine = tuple[int, list[str]]
"""A row's number in the file, and its cells."""

ALIGNED, SPACED = "  ", " "
SAMPLED_ROWS, SAMPLED_CELLS = 60, 200
WORDED_DATE = re.compile(
    r"([a-z]+,? )?(\d\d?[ -])?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[.,]?[ -]\d",
    re.I,
)
_NUMERIC = re.compile(r"[-+$€£]?\s?[.,]?\d(?!.*([;|\t]|,[^\d\s]|,\d\d?,))")


@dataclass(frozen=True)
class CellGrid:
    """The lines that hold something. A workbook has no `separator`."""

    lines: list[GridLine]
    separator: str | None = None

    @property
    def hides_blanks(self) -> bool:
        """Spaces cannot show which cell of a short row is the missing one."""
        return self.separator in (ALIGNED, SPACED)

    @cached_property
    def sample(self) -> list[list[str]]:
        return [cells[:SAMPLED_CELLS] for _, cells in self.lines[:SAMPLED_ROWS]]

    @cached_property
    def width(self) -> int:
        """How many cells a row of values usually fills."""
        rows = [cells for cells in self.sample if has_value(cells)] or self.sample
        counts = Counter(len(filled(cells)) for cells in rows)
        return max(counts, key=lambda width: (counts[width], width), default=0)

    def is_wide(self, cells: list[str]) -> bool:
        """A title is not."""
        return 2 * len(filled(cells)) > self.width

    def has_room(self, header: list[str]) -> bool:
        return len(header) == self.width if self.hides_blanks else len(header) >= self.width


def is_rule(text: str) -> bool:
    return not re.search(r"[^-=:+|\s]", text) and bool(re.search(r"[-=]{3}|\|[ :]?-", text))


def is_value(cell: str) -> bool:
    """Whether this looks like one number or time."""
    text = cell.strip()
    return len(text) < 80 and bool(_NUMERIC.match(text) or WORDED_DATE.match(text))


def has_value(cells: list[str], column: int | None = None) -> bool:
    """In that column, or else in any."""
    return any(map(is_value, cells[:SAMPLED_CELLS] if column is None else cells[column:][:1]))


def has_hash(cells: list[str]) -> bool:
    return cells[0].lstrip().startswith("#")


def filled(cells: Iterable[str]) -> list[str]:
    return [cell.strip() for cell in cells if cell.strip()]


def content(lines: Iterable[GridLine]) -> Iterator[GridLine]:
    """Without empty rows and the rules that underline headers."""
    for number, cells in lines:
        joined = "".join(cells)
        if joined.strip() and not is_rule(joined):
            yield number, cells

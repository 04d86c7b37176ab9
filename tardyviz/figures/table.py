"""Data in rows."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Table:
    """A cell is plain text, a number, a date, or None if it is empty."""

    headers: Sequence[str]
    rows: Sequence[Sequence[Any]]

    @classmethod
    def of(cls, columns: Mapping[str, Iterable[Any]]) -> "Table":
        return cls(list(columns), list(zip(*columns.values(), strict=True)))

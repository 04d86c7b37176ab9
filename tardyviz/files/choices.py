"""What the user says about a job table, which goes before anything in the file."""

import re
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from tardyviz.model.display import shortened
from tardyviz.model.errors import InputError, WayOn

VALUES = {
    "dates": ("day-first", "month-first"),
    "decimal": ("point", "comma"),
    "priority": ("large-first", "small-first"),
    "jobs_in": ("rows", "columns"),
    "comments": ("on", "off"),
}


@dataclass(frozen=True)
class Choices:
    """Each field is an option of `tardyviz solve`, with its text as it is typed there.

    `columns` pairs a role with a header, a number from 1, or None for no column. `weights` pairs
    a word with its weight.
    """

    machines: str | None = None
    processing_time: str | None = None
    release: str | None = None
    due_at: str | None = None
    dates: str | None = None
    decimal: str | None = None
    priority: str | None = None
    encoding: str | None = None
    header: str | None = None
    skip: str | None = None
    jobs_in: str | None = None
    comments: str | None = None
    columns: tuple[tuple[str, str | int | None], ...] = ()
    weights: tuple[tuple[str, str], ...] = ()

    @property
    def mark(self) -> str | None:
        return {"point": ".", "comma": ","}.get(self.decimal or "")

    @property
    def header_row(self) -> int | None:
        """A file without a header has it in row 0."""
        if self.header is None:
            return None
        if not re.fullmatch(r"[0-9]{1,9}|none", self.header, re.I):
            cause = f"The header is a row's number or “none”, not “{shortened(self.header)}”."
            raise InputError(cause, WayOn("Give another", "header"))
        return int(self.header) if self.header.isdigit() else 0

    def skips(self, row: int) -> bool:
        return any(row in span for span in self._skipped_rows)

    @cached_property
    def _skipped_rows(self) -> list[range]:
        spans = []
        for part in filter(None, (self.skip or "").replace(" ", "").split(",")):
            if not (found := re.fullmatch(r"([0-9]{1,9})(?:-([0-9]{1,9}))?", part)):
                cause = f"“{shortened(part)}” is not a row's number, or a range such as 7-9."
                raise InputError(cause, WayOn("Give the rows to leave out", "skip"))
            spans.append(range(int(found[1]), int(found[2] or found[1]) + 1))
        return spans

    def answered(self, way_on: WayOn, value: str) -> "Choices":
        new: Any = value
        if way_on.keys:
            answers = dict(getattr(self, way_on.option)) | dict.fromkeys(way_on.keys, value)
            new = tuple(answers.items())
        elif way_on.option == "skip" and self.skip:
            new = f"{self.skip},{value}"
        return replace(self, **{way_on.option: new})


def question(advice: str, option: str) -> WayOn:
    return WayOn(advice, option, VALUES[option])

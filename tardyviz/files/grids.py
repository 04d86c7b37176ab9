"""What can be said of rows of cells before their meaning is known."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

Line = tuple[int, list[str]]
"""A row's number in the file, and its cells."""

COMMENT_LEAD = re.compile(r"^\s*+#++\s*+(?:[^:]{1,20}:\s*)?")
LINKING_WORDS = {"and", "with", "of", "for", "the", "their", "by"}
_SEARCHED_ROWS = 60
_VALUE = re.compile(r"[-+$€£]?\s?[.,]?\d|.*\d.*\b\d{4}\b")


class Start(NamedTuple):
    """The position of the header or, with a `score` of 0, of the first row that fits the rest."""

    score: float
    position: int
    transposed: bool = False
    could_be_turned: bool = False


def is_rule(text: str) -> bool:
    return not re.search(r"[^-=:+|\s]", text) and bool(re.search(r"[-=]{3}|\|[ :]?-", text))


def is_value(cell: str) -> bool:
    """Whether this looks like a number or a time, and so not like a header."""
    return len(cell) < 80 and bool(_VALUE.match(cell.strip()))


def has_value(cells: list[str]) -> bool:
    return any(map(is_value, cells[:200]))


def filled(cells: Iterable[str]) -> list[str]:
    return [cell.strip() for cell in cells if cell.strip()]


def content(lines: Iterable[Line]) -> Iterator[Line]:
    """Without empty rows and the rules that underline headers."""
    for number, cells in lines:
        joined = "".join(cells)
        if joined.strip() and not is_rule(joined):
            yield number, cells


def sample(lines: Iterable[Line]) -> list[list[str]]:
    return [cells for _, cells in islice(content(lines), _SEARCHED_ROWS)]


def as_header(cells: list[str]) -> list[str]:
    return [COMMENT_LEAD.sub("", cells[0]).strip(), *(cell.strip() for cell in cells[1:])]

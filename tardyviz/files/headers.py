"""Where a table begins in a grid of cells, and in which direction it runs."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from tardyviz.files.columns import header_score, is_stand_in, recognise

Line = tuple[int, list[str]]
"""A row's number in the file, and its cells."""

COMMENT_LEAD = re.compile(r"^\s*+#++\s*+(?:[^:]{1,20}:\s*)?")
_SEARCHED_ROWS = 60
_NEIGHBOURS = (("D", "ABCE"), ("d", "abe"))
_VALUE = re.compile(r"[-+$€£]?\s?[.,]?\d|.*\d.*\b\d{4}\b")


class Start(NamedTuple):
    """The position of the header or, with a `score` of 0, of the first row that fits the rest."""

    score: float
    position: int
    transposed: bool = False


def is_rule(text: str) -> bool:
    return not re.search(r"[^-=:+|\s]", text) and bool(re.search(r"[-=]{3}|\|[ :]?-", text))


def is_value(cell: str) -> bool:
    """Whether this looks like a number or a time, and so not like a header."""
    return len(cell) < 80 and bool(_VALUE.match(cell.strip()))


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


def find_start(rows: list[list[str]]) -> Start:
    if not rows:
        return Start(0, 0)
    scores = [
        0 if _is_job(rows, at) else header_score(as_header(rows[at])) for at in range(len(rows))
    ]
    across = max(scores)
    if (down := _down_the_side(rows, stand_ins=across < 2)) and _wins(down, across, rows):
        return down
    return Start(across, scores.index(across)) if across > 1 else Start(0, _first_full_row(rows))


def _wins(down: Start, across: float, rows: list[list[str]]) -> bool:
    """Start and End are jobs above a row of due dates, but headers above a list of other names."""
    labels = [filled(cells)[0] for cells in rows[down.position :]]
    dated = (filled(cells)[0] for cells in rows if any(map(is_value, cells[:200])))
    if any(_role(label) == "due" and label != "D" for label in dated):
        plain = max(header_score([c for c in row[:200] if not is_stand_in(c)]) for row in rows)
        unknown = sum(recognise(label) is None for label in labels)
        if _role(labels[0]) == "name" and 2 * unknown >= len(labels) and across > max(plain, 2):
            return False
        across = min(across, plain)
    return down.score > across or down.score == across == 2


def _role(label: str) -> str | None:
    found = recognise(label)
    return found[0] if found and not is_stand_in(label) else None


def _is_job(rows: list[list[str]], position: int) -> bool:
    """In a row of values, one known letter such as D is a name, unless it heads only values."""
    cells = as_header(rows[position])[:200]
    known = [at for at, cell in enumerate(cells) if recognise(cell)]
    if len(known) != 1 or not any(map(is_value, cells)):
        return False
    at, letter = known[0], cells[known[0]]
    below = ["".join(row[at : at + 1]) for row in rows[position + 1 :]]
    heads_values = bool(below) and all(map(is_value, below))
    return len(letter) == 1 and (at == 0 or letter.isupper()) and not heads_values


def _down_the_side(rows: list[list[str]], stand_ins: bool) -> Start | None:
    """The start of a table whose jobs are columns, if the first cells name enough roles."""
    labels = [filled(cells)[0] if len(cells) > 1 else "" for cells in rows]
    widths = [len(filled(cells)) for cells in rows]
    score = header_score([label for label in labels if stand_ins or not is_stand_in(label)])
    if score < 1.5 or (score == 2 and not len(rows) <= 2 < max(widths)):
        return None
    # Among jobs named by letters, D is no due date.
    if any(letter in labels and set(others) & set(labels) for letter, others in _NEIGHBOURS):
        return None
    first = next(position for position, label in enumerate(labels) if recognise(label))
    has_name_row = first > 0 and widths[first - 1] >= max(2, widths[first] - 1)
    return Start(score, first - has_name_row, transposed=True)


def _first_full_row(rows: list[list[str]]) -> int:
    """Titles and comments are told from the table by their number of cells."""
    with_values = [cells for cells in rows if any(map(is_value, cells[:200]))] or rows
    counts = Counter((len(cells), len(filled(cells))) for cells in with_values)
    length, width = max(counts, key=lambda shape: (counts[shape], shape))
    for position, cells in enumerate(rows):
        words = filled(cells)
        mostly_values = 2 * sum(map(is_value, words[:200])) >= len(words[:200])
        # Names for groups of columns stand above a fuller header.
        below = rows[position + 1] if position + 1 < len(rows) else []
        is_group = len(words) < len(filled(below)) and not any(map(is_value, [*words, *below]))
        if 2 * len(words) > width and (len(cells) == length or mostly_values) and not is_group:
            return position
    return 0

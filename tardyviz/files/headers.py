"""Where a table begins in a grid of cells, and in which direction it runs."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice, pairwise
from typing import NamedTuple

from tardyviz.files.columns import header_score, is_stand_in, recognise

Line = tuple[int, list[str]]
"""A row's number in the file, and its cells."""

COMMENT_LEAD = re.compile(r"^\s*+#++\s*+(?:[^:]{1,20}:\s*)?")
_SEARCHED_ROWS = 60
_NEIGHBOURS = (("D", "ABCE"), ("d", "abe"))
_LINKING_WORDS = {"and", "with", "of", "for", "the", "their", "by"}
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


def due_column(cells: list[str]) -> int | None:
    claims = ((recognise(cell), at) for at, cell in enumerate(as_header(cells)[:200]))
    ranked = [(found[1], at) for found, at in claims if found and found[0] == "due"]
    return min(ranked)[1] if ranked else None


def find_start(rows: list[list[str]], spaced: bool = False) -> Start:
    """With `spaced`, every word is a cell, and so are those of a title."""
    if not rows:
        return Start(0, 0)
    scores = [header_score(as_header(cells)) for cells in rows]
    for at, score in enumerate(scores):
        if score and (_is_job(rows, at) or _is_title(rows, at, spaced)):
            scores[at] = 0
    across = max(scores)
    position = scores.index(across)
    while scores[position + 1 : position + 2] == [across] and not _has_value(rows[position + 1]):
        position += 1
    start = Start(across, position) if across > 1 else Start(0, _first_full_row(rows))
    return _choose_direction(rows, start, across)


def _choose_direction(rows: list[list[str]], start: Start, across: float) -> Start:
    """Jobs may be named d or End, but by chance they seldom all name different roles."""
    side = _side(rows)
    dated = [at for at, cells in enumerate(rows) if _has_value(cells[1:]) and side[at]]
    top, labels = filled(as_header(rows[start.position])[:200]), [side[at] for at in dated]
    is_header = (
        bool(start.score) and _are_all_roles(top) and any(at > start.position for at in dated)
    )
    if len(labels) > 1 and _are_all_roles(labels):
        first = _first_row_down(rows, side)
        turned = Start(header_score(side[first:]), first, transposed=True)
        if is_header:
            chosen = turned if turned.score > start.score + 0.5 else start
            return chosen._replace(could_be_turned=abs(turned.score - start.score) <= 1)
        if not (start.score and any(len(cell) > 1 and _role(cell) == "due" for cell in top)):
            return turned._replace(score=max(turned.score, across))
    down = None if is_header else _down_the_side(rows, stand_ins=across < 2)
    return down if down and _wins(down, across, rows) else start


def _are_all_roles(labels: list[str]) -> bool:
    """The due date and some other role, and no role twice."""
    roles = [found[0] if (found := recognise(label)) else None for label in labels]
    others = [role for role in roles if role != "name"]
    is_each_once = len(set(others)) == len(others)
    return None not in roles and "due" in roles and len(roles) > 1 and is_each_once


def _first_row_down(rows: list[list[str]], side: list[str]) -> int:
    """The first row with a role or, if that is not the names, the row of names above it."""
    first = next(position for position, label in enumerate(side) if recognise(label))
    if not first or _role(side[first]) == "name":
        return first
    return first - (len(filled(rows[first - 1])) >= max(2, len(filled(rows[first])) - 1))


def _has_value(cells: list[str]) -> bool:
    return any(map(is_value, cells[:200]))


def _is_title(rows: list[list[str]], position: int, spaced: bool) -> bool:
    """Whether known words such as “Deadline” stand above rows whose columns they cannot name."""
    cells, below = rows[position], list(filter(_has_value, rows[position + 1 :]))
    words, due = filled(as_header(cells)[:200]), due_column(cells)
    if due is None or not below or (len(words) > 1 and all(map(recognise, words))):
        return False
    if spaced:
        fits = any(len(row) == len(cells) for row in below)
        return not fits or not _LINKING_WORDS.isdisjoint(words)
    heads_values = any(is_value("".join(row[due : due + 1])) for row in below)
    width = 1 if len(words) == 1 and not heads_values else len(cells)
    return all(len(filled(row)) > width for row in below) and (len(cells) == 1 or not heads_values)


def _wins(down: Start, across: float, rows: list[list[str]]) -> bool:
    """Start and End are jobs above a row of due dates, but headers above a list of other names."""
    side = _side(rows)
    labels = side[down.position :]
    dated = (label for label, cells in zip(side, rows, strict=True) if _has_value(cells))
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
    """In a row of values, a known word such as D is a name, unless it heads values."""
    cells = as_header(rows[position])[:200]
    known = [at for at, cell in enumerate(cells) if recognise(cell)]
    if len(cells) == 1:
        return len(cells[0]) == 1 and sum(map(_has_value, rows[:position])) > 1
    if len(known) != 1 or not _has_value(cells):
        return False
    at, word = known[0], cells[known[0]]
    below = [is_value("".join(row[at : at + 1])) for row in rows[position + 1 :]]
    if len(word) > 1:
        return not any(below)
    return (at == 0 or word.isupper()) and not (below and all(below))


def _side(rows: list[list[str]]) -> list[str]:
    """The first column, without titles. Spaces show a blank corner only by a short row."""
    dated = list(filter(_has_value, rows)) or rows
    margin = min(next(at for at, cell in enumerate(cells) if cell.strip()) for cells in dated)
    side = ["".join(cells[margin : margin + 1]).strip() if len(cells) > 1 else "" for cells in rows]
    for at, (cells, below) in enumerate(pairwise(rows)):
        lacks_corner = len(cells) == len(below) - 1 and below[-1].strip()
        if not _has_value(cells) and (lacks_corner or not _LINKING_WORDS.isdisjoint(cells)):
            side[at] = ""
    return side


def _down_the_side(rows: list[list[str]], stand_ins: bool) -> Start | None:
    """The start of a table whose jobs are columns, if the first cells name enough roles."""
    labels = _side(rows)
    widths = [len(filled(cells)) for cells in rows]
    score = header_score([label for label in labels if stand_ins or not is_stand_in(label)])
    if score < 1.5 or (score == 2 and not len(rows) <= 2 < max(widths)):
        return None
    # Among jobs named by letters, D is no due date.
    if any(letter in labels and set(others) & set(labels) for letter, others in _NEIGHBOURS):
        return None
    return Start(score, _first_row_down(rows, labels), transposed=True)


def _first_full_row(rows: list[list[str]]) -> int:
    """Titles and comments are told from the table by their number of cells."""
    with_values = list(filter(_has_value, rows)) or rows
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

"""0/1 matrices: a row a set, a column an element. Rows and columns may have names."""

import re
from collections.abc import Sequence

from tardyviz.files import limits
from tardyviz.files.hitting_sets.rows import Row, Rows, is_count
from tardyviz.files.hitting_sets.understood import Understood
from tardyviz.model import InputError
from tardyviz.model.display import shortened
from tardyviz.reduction.hitting_set import HittingSet, Label

_ENTRY = re.compile(r"[01](?:\.0*(?:e\+00)?)?")
_RUN = re.compile(r"[01]{2,}")


def _are_entries(words: list[str]) -> bool:
    return all(map(_ENTRY.fullmatch, set(words)))


def _parts(rows: Rows) -> tuple[Row | None, list[Row]]:
    """The line above the entries, if there is one, and the rows without their names."""
    body = [
        Row(line, list(words[0]) if len(words) == 1 and _RUN.fullmatch(words[0]) else words)
        for line, words in rows.sets
    ]
    top = None
    if len(body) > 1 and not _are_entries(body[0].labels):
        is_named_row = len(body[0].labels) == len(body[1].labels) and _are_entries(
            body[0].labels[1:]
        )
        top = None if is_named_row else body.pop(0)
    if not all(_are_entries(words[:1]) for _, words in body):
        body = [Row(line, words[1:]) for line, words in body]
    return top, body


def could_be_matrix(rows: Rows) -> bool:
    _, body = _parts(rows)
    return bool(body) and all(len(words) > 1 and _are_entries(words) for _, words in body)


def is_matrix(rows: Rows) -> bool:
    """Only where sets make no sense: a set would not name 0 or 1 twice."""
    if rows.elements is not None or not could_be_matrix(rows):
        return False
    if all(len(words) == 1 for _, words in rows.sets[1:]) and len(rows.sets[-1].labels) == 1:
        # Without spaces, 10 and 11 are labels, and 0110 is a row.
        runs = [words[0] for _, words in rows.sets if _RUN.fullmatch(words[0])]
        even = len(set(map(len, runs))) == 1 and len(runs) > 1 and len(runs[0]) > 2
        return not rows.marked_as_sets and even and any(run[0] == "0" for run in runs)
    top, body = _parts(rows)
    if any(len(set(words)) < len(words) for _, words in rows.sets[top is not None :]):
        return True
    plain = top is None and not rows.marked_as_sets and len(rows.sets[0].labels) == 2
    return plain and len({tuple(words) for _, words in body}) > 1


def read(rows: Rows) -> Understood:
    return from_entries(*_parts(rows))


def from_entries(top: Row | None, body: list[Row]) -> Understood:
    width = len(body[0].labels) if body else 0
    way_on = "If these are sets, choose one set a line (--read-as sets)."
    for line, words in body:
        if not _are_entries(words):
            word = next(word for word in words if not _ENTRY.fullmatch(word))
            raise InputError(f"Line {line}: “{shortened(word)}” is not 0 or 1. {way_on}")
        if len(words) != width:
            raise InputError(
                f"Line {line} has {len(words)} entries, but the first row of the matrix has "
                f"{width}. {way_on}"
            )
    limits.check_cells(width * len(body))
    labels = _column_labels(top, len(body), width)
    sets = (
        [label for label, word in zip(labels, words, strict=True) if word[0] == "1"]
        for _, words in body
    )
    return Understood.of_sets(HittingSet.of(sets, labels), "matrix", [row.line for row in body])


def _column_labels(top: Row | None, height: int, width: int) -> Sequence[Label]:
    numbered = list(range(1, width + 1))
    if top is None:
        return numbered
    if all(map(is_count, top.labels)) and list(map(int, top.labels)) in (
        [height, width],
        [width, height],
        [height],
        [width],
    ):
        return numbered
    names = top.labels[-width:]
    if len(top.labels) > width + 1 or len(set(names)) != width:
        raise InputError(
            f"Line {top.line} is neither the size of the matrix, {height} by {width}, "
            "nor a name for each of its columns. If it is a title, begin it with #."
        )
    return names

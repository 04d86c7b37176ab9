"""0/1 matrices: a row a set, a column an element. Rows and columns may have names."""

import re
from collections.abc import Sequence

from tardyviz.files import limits
from tardyviz.files.hitting_sets.rows import Row, Rows, is_count
from tardyviz.files.hitting_sets.source import Evidence, Source
from tardyviz.files.hitting_sets.tables import Grid
from tardyviz.files.hitting_sets.understood import AS_SETS, Understood
from tardyviz.model import InputError
from tardyviz.model.display import shortened
from tardyviz.reduction.hitting_set import HittingSet, Label

_ENTRY = re.compile(r"[01](?:\.0*(?:e\+00)?)?")
_RULING = re.compile(r"[^\w\s]+")
_MARKS = dict.fromkeys(["", "0", "0.0", "false", "no", "-"], "0") | dict.fromkeys(
    ["1", "1.0", "true", "yes", "x", "✓", "✔"], "1"
)
_RUN = re.compile(r"[01]{2,}")


def _are_entries(words: list[str]) -> bool:
    return all(map(_ENTRY.fullmatch, set(words)))


def _without_ruling(rows: list[Row]) -> list[Row]:
    """A mark that ends every row, or LaTeX's & between all entries, is no entry."""
    below = rows[1:] or rows
    if all(words and _RULING.fullmatch(words[-1]) for _, words in below):
        rows = [
            Row(n, words[:-1] if _RULING.fullmatch("".join(words[-1:])) else words)
            for n, words in rows
        ]
    if all("&" in words for _, words in below):
        rows = [
            Row(line, [word for word in words if word not in ("&", "\\\\")]) for line, words in rows
        ]
    return rows


def _parts(rows: Rows) -> tuple[Row | None, list[Row]]:
    """The line above the entries, if there is one, and the rows without their names."""
    body = [
        Row(line, list(words[0]) if len(words) == 1 and _RUN.fullmatch(words[0]) else words)
        for line, words in _without_ruling(rows.sets)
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


def _could_be_matrix(rows: Rows) -> bool:
    _, body = _parts(rows)
    return bool(body) and all(len(words) > 1 and _are_entries(words) for _, words in body)


def _is_matrix(rows: Rows) -> bool:
    """Only where sets make no sense: a set would not name 0 or 1 twice."""
    if rows.elements is not None or not _could_be_matrix(rows):
        return False
    if all(len(words) == 1 for _, words in rows.sets[1:]) and len(rows.sets[-1].labels) == 1:
        # Without spaces, 10 and 11 are labels, and 0110 is a row.
        runs = [words[0] for _, words in rows.sets if _RUN.fullmatch(words[0])]
        even = len(set(map(len, runs))) == 1 and len(runs) > 1 and len(runs[0]) > 2
        return not rows.marked_as_sets and even and any(run[0] == "0" for run in runs)
    top, body = _parts(rows)
    if any(
        len(set(words)) < len(words) for _, words in _without_ruling(rows.sets)[top is not None :]
    ):
        return True
    plain = top is None and not rows.marked_as_sets and len(rows.sets[0].labels) == 2
    return plain and len({tuple(words) for _, words in body}) > 1


def _are_marks(cells: list[str]) -> bool:
    return all(cell.casefold() in _MARKS for cell in cells)


def _ticked(grid: Grid) -> tuple[Row | None, list[Row]] | None:
    """A matrix whose cells may be blank, crosses or truth values, where sets make no sense."""
    table, certain = grid
    if not table or not all(_are_marks(row[1:]) for _, row in table[1:]):
        return None
    line, top = table[0]
    has_top = not _are_marks(top[1:] if any(top[1:]) else top)
    has_corner = has_top and not top[0]
    body = table[has_top:]
    has_names = has_corner or not _are_marks([row[0] for _, row in body])
    body = [(number, row[has_names:]) for number, row in body]
    if not certain and not has_corner and all(_could_be_set(row) for _, row in body):
        return None
    return (
        Row(line, list(filter(None, top[has_names:]))) if has_top else None,
        [Row(number, [_MARKS[cell.casefold()] for cell in row]) for number, row in body],
    )


def _could_be_set(cells: list[str]) -> bool:
    """A set has no label twice, and its blank cells last."""
    labels = list(dict.fromkeys(filter(None, cells)))
    return labels == cells[: len(labels)] and not any(cells[len(labels) :])


def evidence(source: Source) -> Evidence | None:
    finding = "the lines are mostly 0 and 1"
    if _ticked(source.table):
        return Evidence(source.table.lines[0][0], finding, is_certain=True)
    rows = source.rows.sets
    if not any(word[0] in "01" for _, words in rows[:50] for word in words):
        return None
    if _is_matrix(source.rows):
        return Evidence(rows[0].line, finding, is_certain=True)
    if not source.bare_rows:
        return None
    if len(rows) > 1 and all(len(words) > 1 and _are_entries(words) for _, words in rows):
        return Evidence(rows[0].line, finding)
    lines = [line for line, words in rows if _is_mostly_entries(words)]
    return Evidence(lines[0], finding) if 2 * len(lines) >= len(rows) else None


def _is_mostly_entries(words: list[str]) -> bool:
    """More of them than a set can hold, or a run such as 0110."""
    runs = [word for word in words if len(word) > 4 and _RUN.fullmatch(word)]
    entries = sum(map(len, runs)) + sum(map(bool, map(_ENTRY.fullmatch, words)))
    return entries > 2 and 2 * entries > len(words)


def read(source: Source, form: str) -> Understood:
    if ticked := _ticked(source.table):
        return _from_entries(*ticked)
    return _from_entries(*_parts(source.rows)).with_notes(source.rows.notes)


def _from_entries(top: Row | None, body: list[Row]) -> Understood:
    width = len(body[0].labels) if body else 0
    for line, words in body:
        if not _are_entries(words):
            word = next(word for word in words if not _ENTRY.fullmatch(word))
            raise InputError(
                f"Line {line}: “{shortened(word)}” is not 0 or 1. Correct it.", AS_SETS
            )
        if len(words) != width:
            raise InputError(
                f"Line {line} has {len(words)} entries, but the first row of the matrix has "
                f"{width}. Make them equally long.",
                AS_SETS,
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
            "nor a name for each of its columns. If it is a title, begin it with #.",
            AS_SETS,
        )
    return names

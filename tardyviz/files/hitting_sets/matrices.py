"""0/1 matrices: a row a set, a column an element. Rows and columns may have names."""

import re

from tardyviz.files import limits
from tardyviz.files.hitting_sets.rows import SetRow, numbers_of
from tardyviz.files.hitting_sets.source import SourceText
from tardyviz.files.hitting_sets.understood import Understood
from tardyviz.reduction.hitting_set import HittingSet, Label

_ENTRY = re.compile(r"[01](?:\.0*)?(?:[eE]\+00)?")
_RUN = re.compile(r"[01]{2,}")
_TICKS = dict.fromkeys(["", "0", "0.0", "false", "no", "-"], "0") | dict.fromkeys(
    ["1", "1.0", "true", "yes", "x", "✓", "✔"], "1"
)


def _are_entries(words: list[str]) -> bool:
    return all(map(_ENTRY.fullmatch, set(words)))


def _could_be_set(cells: list[str]) -> bool:
    """A set has no label twice, and its blank cells last."""
    labels = list(dict.fromkeys(filter(None, cells)))
    return labels == cells[: len(labels)] and not any(cells[len(labels) :])


def _ticked(source: SourceText) -> list[SetRow]:
    """A table of blanks, crosses or truth values, as 0s and 1s, if it makes no sense as sets."""
    table = source.table
    cells = {cell.casefold() for row in table[1:] for cell in row.labels[1:]}
    if not cells or not cells <= _TICKS.keys():
        return []
    if not source.bar_table and all(_could_be_set(row.labels) for row in table):
        return []
    rows = [SetRow(row.line, [_TICKS.get(x.casefold(), x) for x in row.labels]) for row in table]
    corner, *names = table[0].labels
    if _are_entries(rows[0].labels[1:] if any(names) else rows[0].labels):
        return rows
    top = SetRow(table[0].line, table[0].labels[not corner :])
    return [top, *(SetRow(row.line, row.labels[not corner :]) for row in rows[1:])]


def is_matrix(source: SourceText) -> bool:
    """Half of the rows repeat a 0 or a 1, as no set would, or are runs such as 0110."""
    if _ticked(source):
        return True
    rows = [row.labels for row in source.rows.sets if source.rows.elements is None]
    telling = sum(map(_repeats_entries, rows))
    runs = [row.labels[0] for row in source.bare_rows if _is_run(row) and len(row.labels[0]) > 2]
    telling += len(runs) if len(runs) > 1 and any(run[0] == "0" for run in runs) else 0
    # “1 0” and “0 1” repeat nothing, but as sets they would be equal.
    is_narrow = may_be_matrix(source) and len(rows[0]) == 2 and len(set(map(tuple, rows))) > 1
    return is_narrow or 2 * telling >= max(len(rows) - 1, 1)


def _repeats_entries(row: list[str]) -> bool:
    if len(set(row)) == len(row):
        return False
    found = list(filter(_ENTRY.fullmatch, row))
    return len(set(found)) < len(found) >= len(row) / 2


def may_be_matrix(source: SourceText) -> bool:
    rows = source.bare_rows
    fit = (len(" ".join(row.labels)) > 2 and _are_entries(_entries(row)) for row in rows)
    return len(rows) > 1 and all(fit)


def _is_run(row: SetRow) -> bool:
    return len(row.labels) == 1 and bool(_RUN.fullmatch(row.labels[0]))


def _entries(row: SetRow) -> list[str]:
    """A mark that ends a row, or LaTeX's & between entries, is no entry."""
    words = list(row.labels[0]) if _is_run(row) else [x for x in row.labels if x != "&"]
    return words[:-1] if words and re.fullmatch(r"\W+", words[-1]) else words


def read(source: SourceText) -> Understood:
    body = _ticked(source) or [SetRow(row.line, _entries(row)) for row in source.rows.sets]
    top = None
    if len(body) > 1 and not _are_entries(body[0].labels):
        is_row = len(body[0].labels) == len(body[1].labels) and _are_entries(body[0].labels[1:])
        top = None if is_row else body.pop(0)
    if top and len(body) > 1 and not any(map(_ENTRY.fullmatch, body[0].labels)):
        raise source.misfit(top.line, "stands above the matrix's header. Begin a title with #.")
    # A stray 2 in the first column does not make it a column of names.
    firsts = [row.labels[0] for row in body if row.labels]
    is_numbered = firsts in ([str(at + start) for at in range(len(body))] for start in (0, 1))
    if not _are_entries(firsts) and (is_numbered or not any(map(_ENTRY.fullmatch, firsts))):
        body = [SetRow(row.line, row.labels[1:]) for row in body]
    if not body or not (width := len(body[0].labels)):
        raise source.misfit(source.first_line, "is no row of 0s and 1s.")
    for row in body:
        if not _are_entries(row.labels):
            raise source.misfit(row.line, "has an entry that is not 0 or 1. Correct it.")
        if len(row.labels) != width:
            raise source.misfit(row.line, f"must have {width} entries, like the first row.")
    limits.check_cells(width * len(body))
    labels: list[Label] = list(range(1, width + 1))
    sizes = ([len(body), width], [width, len(body)], [len(body)], [width])
    if top and numbers_of(top) not in sizes:
        labels = list(top.labels[-width:])
        if len(top.labels) > width + 1 or len(set(labels) - {""}) != width:
            cause = "is neither 0s and 1s, nor the matrix's size, nor a name for each column."
            raise source.misfit(top.line, f"{cause} Begin a title with #.")
    sets = ([labels[at] for at, word in enumerate(row.labels) if word[0] == "1"] for row in body)
    return Understood.of_sets(HittingSet.of(sets, labels), [row.line for row in body])

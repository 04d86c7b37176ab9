"""Where a table begins in a grid of cells."""

from collections import Counter

from tardyviz.files.columns import header_score, recognise
from tardyviz.files.directions import choose_direction
from tardyviz.files.grids import LINKING_WORDS, Start, as_header, filled, has_value, is_value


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
    # Of two rows that could be the header, the lower one is, unless it is worse and no better fit.
    for below in range(position + 1, len(rows)):
        is_rival = scores[below] == across or len(rows[below]) != len(rows[position])
        if scores[below] <= 1 or has_value(rows[below]) or not is_rival:
            break
        position = below
    start = Start(scores[position], position) if across > 1 else Start(0, _first_full_row(rows))
    return choose_direction(rows, start, across)


def _is_title(rows: list[list[str]], position: int, spaced: bool) -> bool:
    """Whether known words such as “Deadline” stand above rows whose columns they cannot name."""
    cells, below = rows[position], list(filter(has_value, rows[position + 1 :]))
    words, due = filled(as_header(cells)[:200]), due_column(cells)
    if due is None or not below or (len(words) > 1 and all(map(recognise, words))):
        return False
    if spaced:
        fits = any(len(row) == len(cells) for row in below)
        return not fits or not LINKING_WORDS.isdisjoint(words)
    heads_values = any(is_value("".join(row[due : due + 1])) for row in below)
    width = 1 if len(words) == 1 and not heads_values else len(cells)
    return all(len(filled(row)) > width for row in below) and (len(cells) == 1 or not heads_values)


def _is_job(rows: list[list[str]], position: int) -> bool:
    """In a row of values, a known word such as D is a name, unless it heads values."""
    cells = as_header(rows[position])[:200]
    known = [at for at, cell in enumerate(cells) if recognise(cell)]
    if len(cells) == 1:
        return len(cells[0]) == 1 and sum(map(has_value, rows[:position])) > 1
    if len(known) != 1 or not has_value(cells):
        return False
    at, word = known[0], cells[known[0]]
    below = [is_value("".join(row[at : at + 1])) for row in rows[position + 1 :]]
    if len(word) > 1:
        return not any(below)
    return (at == 0 or word.isupper()) and not (below and all(below))


def _first_full_row(rows: list[list[str]]) -> int:
    """Titles and comments are told from the table by their number of cells."""
    with_values = list(filter(has_value, rows)) or rows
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

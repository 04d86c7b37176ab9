"""Whether the jobs of a table are its rows or, as in a textbook, its columns."""

from itertools import chain, pairwise

from tardyviz.files.columns import header_score, is_stand_in, recognise
from tardyviz.files.grids import LINKING_WORDS, Start, as_header, filled, has_value, is_value

_NEIGHBOURS = (("D", "ABCE"), ("d", "abe"))


def choose_direction(rows: list[list[str]], start: Start, across: float) -> Start:
    """Jobs may be named d or End, but by chance they seldom all name different roles."""
    side = _side(rows)
    dated = [at for at, cells in enumerate(rows) if has_value(cells[1:]) and side[at]]
    top = filled(as_header(rows[start.position])[:200]) if start.score else []
    labels = [side[at] for at in dated]
    is_header = _are_all_roles(top) and any(at > start.position for at in dated)
    value_rows = (filled(rows[at])[1:200] for at in dated if _role(side[at]) != "name")
    if len(labels) > 1 and _are_all_roles(labels) and all(map(is_value, chain(*value_rows))):
        first = _first_row_down(rows, side)
        turned = Start(header_score(side[first:]), first, transposed=True)
        is_mostly_roles = 3 * sum(recognise(cell) is not None for cell in top) > 2 * len(top) + 1
        if is_header or (is_mostly_roles and not _spells_out_due(labels)):
            chosen = turned if turned.score > start.score + 0.5 else start
            return chosen._replace(could_be_turned=abs(turned.score - start.score) <= 1)
        if not _spells_out_due(top):
            return turned._replace(score=max(turned.score, across))
    down = None if is_header else _down_the_side(rows, stand_ins=across < 2)
    return down if down and _wins(down, across, rows) else start


def _side(rows: list[list[str]]) -> list[str]:
    """The first column, without titles. Spaces show a blank corner only by a short row."""
    dated = list(filter(has_value, rows)) or rows
    margin = min(next(at for at, cell in enumerate(cells) if cell.strip()) for cells in dated)
    side = ["".join(cells[margin : margin + 1]).strip() if len(cells) > 1 else "" for cells in rows]
    for at, (cells, below) in enumerate(pairwise(rows)):
        lacks_corner = len(cells) == len(below) - 1 and below[-1].strip()
        if not has_value(cells) and (lacks_corner or not LINKING_WORDS.isdisjoint(cells)):
            side[at] = ""
    return side


def _role(label: str) -> str | None:
    found = recognise(label)
    return found[0] if found and not is_stand_in(label) else None


def _are_all_roles(labels: list[str]) -> bool:
    """The due date and some other role, and no role twice."""
    roles = [found[0] if (found := recognise(label)) else None for label in labels]
    others = [role for role in roles if role != "name"]
    is_each_once = len(set(others)) == len(others)
    return None not in roles and "due" in roles and len(roles) > 1 and is_each_once


def _spells_out_due(labels: list[str]) -> bool:
    """A job may be named d, but hardly “deadline”."""
    return any(len(label) > 1 and _role(label) == "due" for label in labels)


def _first_row_down(rows: list[list[str]], side: list[str]) -> int:
    """The first row with a role or, if that is not the names, the row of names above it."""
    first = next(position for position, label in enumerate(side) if recognise(label))
    if not first or _role(side[first]) == "name":
        return first
    return first - (len(filled(rows[first - 1])) >= max(2, len(filled(rows[first])) - 1))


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


def _wins(down: Start, across: float, rows: list[list[str]]) -> bool:
    """Start and End are jobs above a row of due dates, but headers above a list of other names."""
    side = _side(rows)
    labels = side[down.position :]
    dated = (label for label, cells in zip(side, rows, strict=True) if has_value(cells))
    if any(_role(label) == "due" and label != "D" for label in dated):
        plain = max(header_score([c for c in row[:200] if not is_stand_in(c)]) for row in rows)
        unknown = sum(recognise(label) is None for label in labels)
        if _role(labels[0]) == "name" and 2 * unknown >= len(labels) and across > max(plain, 2):
            return False
        across = min(across, plain)
    return down.score > across or down.score == across == 2

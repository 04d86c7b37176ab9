"""PACE and DIMACS files, in which a line such as “p hs 4 3” says what follows."""

from tardyviz.files.hitting_sets.choice import FORMULA, VERTEX_COVER
from tardyviz.files.hitting_sets.graphs import NO_EDGE
from tardyviz.files.hitting_sets.lines import ELEMENTS
from tardyviz.files.hitting_sets.rows import SetRow, is_count
from tardyviz.files.hitting_sets.source import SourceText
from tardyviz.files.hitting_sets.understood import NO_WEIGHTS, Understood
from tardyviz.model.display import counted, shortened
from tardyviz.model.errors import InputError
from tardyviz.reduction.hitting_set import MOST_ELEMENTS, HittingSet

KINDS = {
    "hs": "sets",
    **dict.fromkeys(("edge", "edges", "col", "td"), VERTEX_COVER),
    "ds": "dominating-set",
    "cnf": FORMULA,
}


def p_line(source: SourceText) -> SetRow | None:
    """An unknown kind counts only in the first line, since “p q 1” may be a set."""
    if not source.lines or ELEMENTS.match(source.lines[0][1]):
        return None
    if not any(line[0] in "pP" for _, line in source.lines):
        return None
    for at, row in enumerate(source.dimacs_lines):
        first, kind, size = (*map(str.lower, row.labels[:3]), "", "")[:3]
        is_kind = kind in KINDS or (at == 0 and kind[:1].isalpha())
        if first == "p" and (kind == "hs" or (is_kind and is_count(size))):
            return row
    return None


def parts(source: SourceText, things: str) -> tuple[SetRow, int, int, list[SetRow]]:
    """The p line, its two counts, and the rows below it."""
    header, *rows = source.dimacs_lines
    if header != p_line(source):
        raise source.misfit(header.line, "stands above the p line. Begin a comment with c.")
    words = header.labels
    if len(words) != 4 or not all(map(is_count, words[2:])):
        kind = shortened(words[1])
        raise InputError(f"Line {header.line} must read “p {kind}”, the number of {things}.")
    if (size := int(words[2])) > MOST_ELEMENTS and words[1].lower() != "cnf":
        raise InputError(f"There are {size:,} elements, and the limit is {MOST_ELEMENTS:,}.")
    return header, size, int(words[3]), rows


def read_sets(source: SourceText) -> Understood:
    header, size, count, rows = parts(source, "elements, and of sets")
    if len(rows) < count:
        # A blank line is an empty set only where the count of sets leaves no other reading.
        lines = enumerate(source.text.splitlines()[header.line :], start=header.line + 1)
        blank = [SetRow(number, []) for number, line in lines if not line.strip()]
        rows = sorted([*rows, *blank]) if len(rows) + len(blank) == count else rows
    sets = [_numbers(row, size, "an element") for row in rows]
    if len(rows) != count:
        announced = counted(count, "set")
        raise InputError(f"Line {header.line} announces {announced}, but {len(rows):,} follow.")
    return Understood.of_sets(HittingSet.of(sets, range(1, size + 1)), [row.line for row in rows])


def read_graph(source: SourceText) -> Understood:
    header, size, count, rows = parts(source, "vertices, and of edges")
    edges, has_weights = [], False
    for row in rows:
        keyword = row.labels[0].lower()
        has_weights |= keyword == "n" or (keyword == "e" and len(row.labels) > 3)
        if keyword != "n":
            ends = row.labels[1:3] if keyword == "e" else row.labels
            if len(ends) != 2:
                raise source.misfit(row.line, NO_EDGE)
            edges.append(_numbers(SetRow(row.line, ends), size, "a vertex"))
    # Files disagree on whether an edge is listed, and counted, in both directions.
    distinct = len(set(map(frozenset, edges)))
    if count not in (len(edges), distinct, 2 * distinct):
        announced = counted(count, "edge")
        raise InputError(f"Line {header.line} announces {announced}, but {len(edges):,} follow.")
    understood = Understood.of_graph(edges, range(1, size + 1))
    return understood.with_notes([NO_WEIGHTS] if has_weights else [])


def _numbers(row: SetRow, size: int, what: str) -> list[int]:
    for word in row.labels:
        if not (is_count(word) and 1 <= int(word) <= size):
            raise InputError(
                f"Line {row.line}: “{shortened(word)}” is not {what} from 1 to {size}."
            )
    return list(map(int, row.labels))

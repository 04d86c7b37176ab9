"""Which form links 2 and 3 took a text for. An `InputError` says only that they refused it."""

import re

from tardyviz.migrations import first_sets
from tardyviz.migrations import guessed_graphs as graphs
from tardyviz.migrations import guessed_tables as tables
from tardyviz.migrations.guessed_counts import find_counts, labels_of, numbers_of, without
from tardyviz.migrations.guessed_rows import (
    BULLET,
    COMMENT,
    RULE,
    WORD,
    Line,
    Rows,
    filled_lines,
    split_rows,
)
from tardyviz.model import InputError
from tardyviz.reduction.graphs import Graph
from tardyviz.reduction.hitting_set import MOST_ELEMENTS, HittingSet

GRAPHS = ("vertex-cover", "dominating-set")
_FENCE = re.compile(r"\s*+(```|~~~)[^`]*+`*+\s*+")
_P_LINE = re.compile(r"p[\s,;]++(?:hs\b|[a-z][\w-]*+[\s,;]++\d++(?:[\s,;]|$))", re.I)
_KINDS = {"hs": "sets", "cnf": "cnf", "ds": GRAPHS[1]} | dict.fromkeys(
    ("edge", "edges", "col", "td"), GRAPHS[0]
)
_HAND_MADE = re.compile(
    rf"{WORD.pattern}|{BULLET.pattern}|^{RULE.pattern}|^\d++-\d++$|[，、；]|^[(\[][^)\]]*+$"
)

Guess = tuple[str, HittingSet | Graph | None]
"""The form, and what was read. None for a formula or a p line, whose grammar has not changed."""


def guess(text: str, read_as: str | None, version: int) -> Guess:
    saved = first_sets.saved_in(text.replace("\r\n", "\n").rstrip("\n"))
    if saved is None or read_as not in (None, "sets"):
        return _by_its_looks(text, read_as, version)
    if read_as or not text.endswith("\n") or re.search(r'^elements: |"|\{\}', text):
        return "sets", saved
    try:
        form, found = _by_its_looks(text, None, version)
    except InputError:
        return "sets", saved
    lost = set(saved.labels) - set(found.labels if found else ())
    is_hand_made = form != "sets" or any(_HAND_MADE.search(str(label)) for label in lost)
    return (form, found) if is_hand_made else ("sets", saved)


def _by_its_looks(text: str, read_as: str | None, version: int) -> Guess:
    split = re.split(r"\r\n?|\n", text)
    fences = [number for number, line in enumerate(split) if _FENCE.fullmatch(line)]
    if "```" in text and len(fences) > 1:
        text = "\n".join(split[fences[0] + 1 : fences[1]]) + "\n"
    lines = [line for line in filled_lines(text) if not COMMENT.match(line[1])]
    if text.lstrip()[:14].lower() == "%%matrixmarket":
        raise InputError
    if form := "cnf" if read_as == "cnf" else _announced(lines, read_as):
        return form, None
    bars = tables.bar_table(text)
    table = bars or tables.even_table(text)
    ticked = tables.ticked_parts(table, bool(bars))
    if ticked and read_as in (None, "matrix"):
        return "matrix", tables.matrix(*ticked)
    if ticked and version > 2 and read_as in GRAPHS and (graph := _adjacency(ticked)):
        return read_as, graph
    spaces_separate = {"words": True, "phrases": False}.get(read_as or "")
    rows = tables.table_rows(text, table, bool(bars), version)
    rows = rows or split_rows(text, spaces_separate, version)
    if not rows.sets and rows.elements is None:
        raise InputError
    if read_as == "matrix" or (read_as is None and tables.is_matrix(rows)):
        return "matrix", tables.matrix(*tables.matrix_parts(rows))
    if version == 2:
        return _in_version_2(rows, read_as)
    if read_as in (None, *GRAPHS) and graphs.marked_edges(rows.bare):
        return read_as or GRAPHS[0], graphs.of_edges(rows)
    if read_as in GRAPHS:
        is_matrix = not ticked and (rows.bare or tables.is_matrix(rows))
        graph = _adjacency(tables.matrix_parts(rows)) if is_matrix else None
        graph = graph or graphs.in_sections(lines, rows) or graphs.of_neighbours(text, lines, rows)
        return read_as, graph or graphs.of_edges(rows)
    return _as_sets(rows, read_as, find_counts(rows.bare) if read_as == "counted" else None)


def _in_version_2(rows: Rows, read_as: str | None) -> Guess:
    """It knew only one count line, and graphs only as one edge a line."""
    are_marked = all(len(x) == 3 and x[0] == "e" and numbers_of(x[1:]) for x in rows.sets)
    if rows.sets and are_marked and not rows.marked and read_as in (None, *GRAPHS):
        rows.sets, read_as = [row[1:] for row in rows.sets], read_as or GRAPHS[0]
    if read_as not in GRAPHS:
        return _as_sets(rows, read_as, None)
    if any(len(row) not in (1, 2) for row in rows.sets):
        raise InputError
    vertices = rows.elements or first_sets.in_order(labels_of(rows.sets))
    return read_as, Graph.of((row for row in rows.sets if len(row) == 2), vertices)


def _as_sets(rows: Rows, read_as: str | None, counts: tuple[int, list[int]] | None) -> Guess:
    if read_as == "counted":
        rows = _below_counts(rows, counts)
    elements = first_sets.in_order(labels_of(rows.sets)) if rows.elements is None else rows.elements
    return "counted" if read_as == "counted" else "sets", HittingSet.of(rows.sets, elements)


def _announced(lines: list[Line], read_as: str | None) -> str | None:
    found = next(filter(None, (_P_LINE.match(line) for _, line in lines)), None)
    if found is None or read_as not in (None, "sets", *GRAPHS):
        return None
    first = next(line for _, line in lines if line[0] not in "cC" and line.strip(",; \t"))
    form = _KINDS.get(re.split(r"[\s,;#%]+", found.string)[1].lower())
    if first.lower().startswith("elements") or (read_as == "sets" and form != "sets"):
        return None
    if first != found.string and form in (None, "cnf"):
        return None
    if first != found.string or not (read_as or form):
        raise InputError
    return read_as or form


def _adjacency(parts: tuple[list[str] | None, list[list[str]]]) -> Graph | None:
    try:
        question = tables.matrix(*parts)
    except InputError:
        return None
    arcs = {(one, other) for one, members in enumerate(question.sets) for other in members}
    is_square = 2 < len(question.sets) == len(question.labels)
    if not is_square or not arcs or any(x == y or (y, x) not in arcs for x, y in arcs):
        return None
    return Graph(question.labels, tuple(sorted(arc for arc in arcs if arc[0] < arc[1])))


def _below_counts(rows: Rows, counts: tuple[int, list[int]] | None) -> Rows:
    if not (first := numbers_of(rows.sets[0]) if rows.sets else []):
        raise InputError
    lines, numbers = counts or (1, first)
    sets, elements = rows.sets[lines:], rows.elements
    others, labels = without(numbers, len(sets)), labels_of(sets)
    if others == numbers and (len(others) > 1 or others[0] < len(labels)):
        raise InputError
    if others and others[0] <= MOST_ELEMENTS and elements is None:
        numbered = [str(number) for number in range(1, others[0] + 1)]
        elements = numbered if labels <= set(numbered) else None
    return Rows(sets, elements=elements)

"""Graphs without a p line: as edges, as the neighbours of each vertex, or as a matrix."""

import re
from itertools import dropwhile, pairwise

from tardyviz.files.hitting_sets import matrices
from tardyviz.files.hitting_sets.lines import COMMENT
from tardyviz.files.hitting_sets.rows import ARROW, SetRow, is_count, labels_of, numbers_of
from tardyviz.files.hitting_sets.sets import all_elements, below_counts
from tardyviz.files.hitting_sets.source import SourceText
from tardyviz.files.hitting_sets.understood import NO_WEIGHTS, Understood

NO_EDGE = "is not an edge with two ends. Write one edge a line, with no weight."
_NO_VERTEX = re.compile(r"^-\d+$|:")
_JOINTS = [re.compile(joint) for joint in (ARROW, " - ", "-")]


def _graph(source: SourceText, rows: list[SetRow], vertices: list[str] | None = None) -> Understood:
    """Two labels are an edge, and one alone is a vertex."""
    for row in rows:
        bare = set(row.labels) - source.rows.quoted
        is_vertex = len(row.labels) == 1 and not any("-" in label for label in bare)
        if not (is_vertex or len(row.labels) == 2) or any(map(_NO_VERTEX.search, bare)):
            raise source.misfit(row.line, NO_EDGE)
    vertices = all_elements(source, rows, source.rows.elements or vertices)
    return Understood.of_graph((row.labels for row in rows if len(row.labels) == 2), vertices)


def read_edges(source: SourceText) -> Understood:
    rows = source.rows.sets
    if len(rows) > 1 and len(numbers := numbers_of(rows[0])) == 2 and numbers[0] == numbers[1]:
        raise source.misfit(rows[0].line, "is a loop, or wrong counts. Move it down, or mend it.")
    return _graph(source, rows)


def may_be_edges(source: SourceText) -> bool:
    """Without a graph problem, two labels are simply a set. “a: b e” is no named edge."""
    rows = source.rows.sets
    are_numbered = all(is_count(row.name) for row in rows) and _one_sided(rows)
    is_open = source.bare_rows or are_numbered or not may_be_lists(source)
    return bool(source.choice.problem and is_open)


def read_counted(source: SourceText) -> Understood:
    return _graph(source, *below_counts(source, source.rows.sets, "edge"))


def may_be_counted(source: SourceText) -> bool:
    return bool(source.choice.problem) and all(len(x.labels) == 2 for x in source.rows.sets[2:])


def is_dimacs(source: SourceText) -> bool:
    """Below any counts, each line is like “e 1 2”, as it would be below a p line."""
    edges = [" ".join(row.labels) for row in dropwhile(numbers_of, source.bare_rows)]
    return bool(edges) and all(re.fullmatch(r"e(?: \d+){2,3}", edge) for edge in edges)


def read_dimacs(source: SourceText) -> Understood:
    rows = source.rows.sets
    plain = [SetRow(row.line, row.labels[1:3]) if "e" in row.labels else row for row in rows]
    edges, vertices = below_counts(source, plain, "edge") if numbers_of(rows[0]) else (plain, None)
    if "e" not in rows[-len(edges)].labels:
        raise source.misfit(edges[0].line, "is neither a count nor an edge with its e.")
    has_weights = any(len(row.labels) > 3 for row in rows[-len(edges) :])
    return _graph(source, edges, vertices).with_notes([NO_WEIGHTS] if has_weights else [])


def _ends(label: str, source: SourceText) -> list[str]:
    """The vertices that a label such as a-b joins, or nothing. A hyphen is the weakest joint."""
    for joint in () if label in source.rows.quoted else _JOINTS:
        if joint.search(label):
            ends = [end.strip() for end in joint.split(label)]
            return ends if all(ends) else []
    return []


def read_joined(source: SourceText) -> Understood:
    """A line may hold several edges, and a-b-c is a path."""
    rows = []
    for row in source.rows.sets:
        paths = [_ends(label, source) for label in row.labels]
        if any(paths) and not all(paths):
            raise source.misfit(row.line, NO_EDGE)
        edges = [SetRow(row.line, list(edge)) for path in paths for edge in pairwise(path)]
        rows += edges or [row]
    return _graph(source, rows)


def may_be_joined(source: SourceText) -> bool:
    """Among sets, x-1 is an ordinary label, and so is Jean-Luc beside Ann."""
    paths = [_ends(label, source) for label in labels_of(source.rows.sets)]
    are_alike = (len(set(map(is_count, ends))) == 1 for ends in paths if ends)
    return any(paths) if source.choice.problem else bool(source.bare_rows) and any(are_alike)


def _one_sided(lists: list[SetRow]) -> SetRow | None:
    """The first row with itself as a neighbour, or with one that does not name it in turn."""
    arcs = {(row.name, other) for row in lists for other in row.labels}
    rows = (row for row in lists for x in row.labels if x == row.name or (x, row.name) not in arcs)
    return next(rows, None)


def _of_lists(source: SourceText, lists: list[SetRow]) -> Understood:
    edges = [SetRow(row.line, [row.name, other]) for row in lists for other in row.labels]
    return _graph(source, [*edges, *(SetRow(x.line, [x.name]) for x in lists if not x.labels)])


def _lists(source: SourceText) -> list[SetRow]:
    """Without names, the first label of a line is its vertex."""
    led = [SetRow(row.line, row.labels[1:], "".join(row.labels[:1])) for row in source.bare_rows]
    return source.rows.sets if any(row.name for row in source.rows.sets) or not led else led


def read_lists(source: SourceText) -> Understood:
    if unnamed := [row for row in _lists(source) if not row.name]:
        raise source.misfit(unnamed[0].line, "is not a vertex and its neighbours, like “a: b c”.")
    return _of_lists(source, _lists(source))


def may_be_lists(source: SourceText) -> bool:
    """The name of a set is seldom an element. A numbered set often holds its own number."""
    rows = _lists(source)
    names = {row.name for row in rows}
    if source.bare_rows:
        return len(names) == len(rows) > 3 and bool(labels_of(rows)) and not _one_sided(rows)
    holds_itself = any(is_count(row.name) and row.name in row.labels for row in rows)
    is_no_edge = bool(source.choice.problem) and any(len(row.labels) != 2 for row in rows)
    return all(names) and (is_no_edge or not (holds_itself or names.isdisjoint(labels_of(rows))))


def read_metis(source: SourceText) -> Understood:
    """Below “n m”, line i lists the neighbours of vertex i. A third number announces weights."""
    header, *rows = source.bare_rows or [SetRow(source.first_line, [])]
    numbers = numbers_of(header)
    if not rows or not 2 <= len(numbers) <= 4 or numbers[2:3] not in ([], [0], [1], [10], [11]):
        raise source.misfit(header.line, "is not the first line of a METIS graph.")
    size, count, weights, per_vertex = [*numbers, *(0, 1)[len(numbers) - 2 :]]
    skipped, step = (per_vertex if weights >= 10 else 0), 1 + weights % 10
    filled = {row.line: row.labels[skipped::step] for row in rows}
    if len(lines := list(filled)) < size:
        # A vertex without an edge has a blank line.
        below = enumerate(source.text.split("\n")[header.line :], start=header.line + 1)
        lines = [number for number, line in below if not COMMENT.match(line.strip())][:size]
    listed = sum(map(len, filled.values()))
    if len(lines) != size or filled.keys() - set(lines) or listed not in (count, 2 * count):
        raise source.misfit(header.line, "does not count the vertices and edges that follow.")
    lists = [SetRow(line, filled.get(line, []), str(at)) for at, line in enumerate(lines, start=1)]
    if row := _one_sided(lists):
        raise source.misfit(row.line, "has a neighbour whose own line does not name this vertex.")
    return _of_lists(source, lists).with_notes([NO_WEIGHTS] if weights else [])


def read_matrix(source: SourceText) -> Understood:
    question = matrices.read(source).question
    arcs = {(one, other) for one, members in enumerate(question.sets) for other in members}
    labels = question.labels
    if len(question.sets) != len(labels) or any(x == y or (y, x) not in arcs for x, y in arcs):
        cause = "begins no adjacency matrix, which is square and symmetric, with a diagonal of 0s."
        raise source.misfit(source.first_line, cause)
    return Understood.of_graph(([labels[x], labels[y]] for x, y in sorted(arcs) if x < y), labels)

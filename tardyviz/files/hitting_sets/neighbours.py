"""A graph as the neighbours of each vertex: named lists, METIS, or an adjacency matrix."""

import re

from tardyviz.files.hitting_sets import matrices
from tardyviz.files.hitting_sets.counts import numbers_of
from tardyviz.files.hitting_sets.plain_sets import labels_of
from tardyviz.files.hitting_sets.rows import (
    COMMENT,
    Row,
    in_natural_order,
    is_count,
    split_rows,
)
from tardyviz.files.hitting_sets.source import Evidence, Source
from tardyviz.files.hitting_sets.understood import NO_WEIGHTS, Understood
from tardyviz.files.messages import doubt
from tardyviz.model import InputError
from tardyviz.model.display import shortened
from tardyviz.reduction.graphs import Graph

Lists = list[tuple[str, Row]]
"""Each vertex, and the row of its neighbours."""

_POINTS_AT = re.compile(r"^[ \t]*+(\w++)[ \t]*+(?:->|→|:)(?![^\n]*(?::|->|→))", re.M)


def _named_lists(source: Source) -> Lists:
    """“a: b e”, and also “a -> b, e”. Lines of counts may stand above."""
    rows = source.rows
    if not any(rows.names) and all(_POINTS_AT.match(line) for _, line in source.lines):
        pointed = split_rows(_POINTS_AT.sub(r"\1: ", source.text))
        if ":" in source.text or any(len(row.labels) > 1 for row in pointed.sets):
            rows = pointed
    lists = list(zip(rows.names, rows.sets, strict=False))
    while lists and not lists[0][0] and numbers_of(lists[0][1]) and len(rows.sets) - len(lists) < 2:
        lists.pop(0)
    return lists if all(name for name, _ in lists) else []


def _arcs(lists: Lists) -> set[tuple[str, str]]:
    return {(vertex, other) for vertex, row in lists for other in row.labels}


def _is_symmetric(lists: Lists) -> bool:
    arcs = _arcs(lists)
    return bool(arcs) and all(one != other and (other, one) in arcs for one, other in arcs)


def _are_pairs(lists: Lists) -> bool:
    return all(len(row.labels) == 2 for _, row in lists)


def evidence_of_names(source: Source) -> Evidence | None:
    """The name of a set is seldom an element. A numbered set often holds its own number."""
    if not (lists := _named_lists(source)):
        return None
    labels = labels_of([row for _, row in lists])
    recurring = [(name, row) for name, row in lists if name in labels]
    is_numbered = all(is_count(name) for name, _ in lists)
    if is_numbered and any(name in row.labels for name, row in recurring):
        recurring = []
    if not recurring and not (source.is_graph and not _are_pairs(lists)):
        return None
    name, row = lists[0]
    return Evidence(row.line, f"“{shortened(name)}” may be a vertex, before its neighbours")


def read_named(source: Source, form: str) -> Understood:
    lists = _named_lists(source)
    understood = _graph(lists, form, source.rows.elements or ())
    if _are_pairs(lists) and not _is_symmetric(lists) and is_count(lists[0][0]):
        text = (
            f"The answer may be wrong: line {lists[0][1].line} was read as a vertex and its "
            "neighbours. If it is a numbered edge, remove the numbers in front."
        )
        return understood.with_notes([doubt(text)])
    return understood


def _graph(lists: Lists, form: str, first: tuple[()] | list[str] = ()) -> Understood:
    vertices = labels_of([row for _, row in lists]) | {vertex for vertex, _ in lists}
    edges = ((vertex, other) for vertex, row in lists for other in row.labels)
    return Understood.of_graph(Graph.of(edges, [*first, *in_natural_order(vertices)]), form)


def _led_lists(source: Source) -> Lists:
    """Each line is a vertex and then its neighbours, and so every edge stands there twice."""
    rows = source.bare_rows
    lists = [(labels[0], Row(line, labels[1:])) for line, labels in rows if labels]
    is_each_once = len({vertex for vertex, _ in lists}) == len(rows) > 2
    is_long = any(len(row.labels) > 2 for row in rows)
    return lists if is_each_once and is_long and _is_symmetric(lists) else []


def evidence_of_leading_vertices(source: Source) -> Evidence | None:
    if not (lists := _led_lists(source)) or (len(lists) < 4 and not source.is_graph):
        return None
    return Evidence(lists[0][1].line, "it may be a vertex, and then its neighbours")


def read_led(source: Source, form: str) -> Understood:
    return _graph(_led_lists(source), form)


def _metis_lists(source: Source) -> Lists:
    """Below “n m”, line i lists the neighbours of vertex i. A third number announces weights."""
    rows = source.bare_rows
    if len(rows) < 3 or not 2 <= len(header := numbers_of(rows[0])) <= 4:
        return []
    size, count, weights, per_vertex = [*header, *(0, 1)[len(header) - 2 :]]
    if size < len(rows) - 1 or size > len(source.text) or weights not in (0, 1, 10, 11):
        return []
    skipped, step = (per_vertex if weights >= 10 else 0), 1 + weights % 10
    filled = {line: labels[skipped::step] for line, labels in rows[1:]}
    if sum(map(len, filled.values())) not in (count, 2 * count):
        return []
    # A vertex without an edge has a blank line.
    lines = enumerate(source.text.splitlines()[rows[0].line :], start=rows[0].line + 1)
    numbers = [number for number, line in lines if not COMMENT.match(line.strip())]
    numbers = list(filled) if len(filled) == size else [*numbers, *[0] * size][:size]
    lists = [(str(at), Row(line, filled.get(line, []))) for at, line in enumerate(numbers, start=1)]
    return lists if filled.keys() <= set(numbers) and _is_symmetric(lists) else []


def evidence_of_metis(source: Source) -> Evidence | None:
    if not _metis_lists(source):
        return None
    finding = "it counts the vertices and edges of a graph whose neighbours follow, as in METIS"
    return Evidence(source.rows.sets[0].line, finding)


def read_metis(source: Source, form: str) -> Understood:
    has_weights = any(numbers_of(source.rows.sets[0])[2:3])
    return _graph(_metis_lists(source), form).with_notes([NO_WEIGHTS] if has_weights else [])


def _matrix_graph(source: Source) -> Graph | None:
    try:
        question = matrices.read(source, "matrix").question if matrices.evidence(source) else None
    except InputError:
        return None
    if question is None or not 2 < len(question.sets) == len(question.labels):
        return None
    arcs = {(one, other) for one, members in enumerate(question.sets) for other in members}
    if not arcs or not all(one != other and (other, one) in arcs for one, other in arcs):
        return None
    return Graph(question.labels, tuple(sorted(arc for arc in arcs if arc[0] < arc[1])))


def evidence_of_matrix(source: Source) -> Evidence | None:
    if _matrix_graph(source) is None or (found := matrices.evidence(source)) is None:
        return None
    return Evidence(found.line, "the matrix is symmetric with an empty diagonal, like a graph's")


def read_matrix(source: Source, form: str) -> Understood:
    graph = _matrix_graph(source)
    assert graph is not None
    return Understood.of_graph(graph, form)

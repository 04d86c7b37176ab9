"""A graph as one edge a line: “a b”, “a-b”, or “e 1 2” as in DIMACS."""

import re
from collections.abc import Iterator
from itertools import pairwise, takewhile

from tardyviz.files.hitting_sets.counts import find_counts, numbers_of, size_of
from tardyviz.files.hitting_sets.plain_sets import all_elements, labels_of
from tardyviz.files.hitting_sets.rows import Row, Rows, is_count
from tardyviz.files.hitting_sets.source import Evidence, Source
from tardyviz.files.hitting_sets.strays import shared_mark
from tardyviz.files.hitting_sets.understood import AS_SETS, NO_WEIGHTS, Understood
from tardyviz.files.messages import Note, doubt
from tardyviz.model import InputError
from tardyviz.model.display import shortened
from tardyviz.reduction.graphs import Graph
from tardyviz.reduction.hitting_set import MOST_ELEMENTS

_ARROW = re.compile(r"<?-{1,2}>|<-|--|[–—→↔]")
_SPACED_DASH = re.compile(" - ")
_DASH = re.compile("-")


def _is_marked(row: Row) -> bool:
    mark, *numbers = row.labels or [""]
    return mark == "e" and len(numbers) in (2, 3) and all(map(is_count, numbers))


def _marked_edges(rows: list[Row]) -> tuple[list[Row], list[Row]] | None:
    """The lines of counts and the edges, if the text is DIMACS without its p line."""
    top = list(takewhile(numbers_of, rows[:3]))
    if not (edges := rows[len(top) :]) or not all(map(_is_marked, edges)):
        return None
    return top, edges


def evidence_of_marks(source: Source) -> Evidence | None:
    if (found := _marked_edges(source.bare_rows)) is None:
        return None
    return Evidence(found[1][0].line, "it begins with the “e” of an edge", is_certain=True)


def _ends(label: str, rows: Rows) -> list[str]:
    """The vertices that a label such as a-b joins, or nothing. A hyphen is the weakest joint."""
    if label not in rows.quoted:
        for joint in (_ARROW, _SPACED_DASH, _DASH):
            if len(ends := [end.strip() for end in joint.split(label)]) > 1:
                return ends if all(ends) else []
    return []


def _joined_labels(rows: Rows) -> dict[str, list[str]]:
    """The labels that are edges, and not names such as Jean-Luc or v-1."""
    labels = labels_of(rows.sets)
    joined = {label: ends for label in labels if (ends := _ends(label, rows))}
    if not joined or all(len(row.labels) <= 1 for row in rows.sets):
        return joined
    firsts = {ends[0] for ends in joined.values() if len(ends) == 2}
    form_a_path = any(len(ends) == 2 and ends[1] in firsts for ends in joined.values())
    if len(joined) == len(labels) and form_a_path:
        return joined
    in_company = labels_of([row for row in rows.sets if len(row.labels) > 1])
    return {
        label: ends
        for label, ends in joined.items()
        if _ARROW.search(label) or (label not in in_company and not labels.isdisjoint(ends))
    }


def evidence_of_joints(source: Source) -> Evidence | None:
    joined = _joined_labels(source.rows)
    for line, labels in source.rows.sets if joined else ():
        if found := [label for label in labels if label in joined]:
            return Evidence(line, f"“{shortened(found[0])}” may be an edge, and not one element")
    return None


def _taken_apart(lines: list[Row], joined: dict[str, list[str]]) -> Iterator[Row]:
    for line, labels in lines:
        if joined.keys().isdisjoint(labels):
            yield Row(line, labels)
        elif all(label in joined for label in labels):
            yield from (Row(line, list(pair)) for each in labels for pair in pairwise(joined[each]))
        else:
            raise _no_edge(Row(line, labels))


def _no_edge(row: Row) -> InputError:
    return InputError(
        f"Line {row.line}, “{shortened(' '.join(row.labels))}”, is not an edge with two ends. "
        "Write one edge a line, with no weight.",
        AS_SETS,
    )


def read(source: Source, form: str) -> Understood:
    """Two labels are an edge, and one alone is a vertex."""
    rows, notes = source.rows, list(source.rows.notes)
    top, lines = _split_off_counts(source, notes)
    lines = list(_taken_apart(lines, _joined_labels(rows)))
    for row in lines:
        if not 1 <= len(row.labels) <= 2:
            raise _no_edge(row)
    vertices = all_elements(lines, rows.elements or None)
    if top:
        notes.append(Note(f"The numbers up to line {top[-1].line} were taken as counts."))
        vertices = _counted_vertices(top, lines) or vertices
    edges = (labels for _, labels in lines if len(labels) == 2)
    return Understood.of_graph(Graph.of(edges, vertices), form).with_notes(notes)


def _split_off_counts(source: Source, notes: list[Note]) -> tuple[list[Row], list[Row]]:
    """The lines that can only be counts, and the others without the mark that they share."""
    rows = source.rows.sets
    if marked := _marked_edges(source.bare_rows):
        top, edges = marked
        if any(len(labels) > 3 for _, labels in edges):
            notes.append(NO_WEIGHTS)
        return top, [Row(line, labels[1:3]) for line, labels in edges]
    if mark := shared_mark(source.bare_rows):
        top = list(takewhile(lambda row: mark not in row.labels and numbers_of(row), rows[:3]))
        if all(len(labels) == 3 and mark in labels for _, labels in rows[len(top) :]):
            notes.append(Note(f"The “{shortened(mark)}” in every line was left out."))
            return top, [Row(n, [x for x in labels if x != mark]) for n, labels in rows[len(top) :]]
    if (counts := find_counts(source.bare_rows)) is None:
        return [], rows
    top, below = rows[: counts.lines], rows[counts.lines :]
    could_be_edge = len(set(counts.numbers)) == len(counts.numbers) <= 2
    if len(below) in counts.numbers and not could_be_edge:
        return top, below
    notes.append(
        doubt(
            f"The answer may be wrong: line {top[0].line} was read as part of the graph, but it "
            "may count what follows. If it does, remove it. If not, move it down."
        )
    )
    return [], rows


def _counted_vertices(top: list[Row], lines: list[Row]) -> list[str]:
    """1 to n, since a vertex without an edge must be dominated too."""
    numbers, labels = [number for row in top for number in numbers_of(row)], labels_of(lines)
    if len(lines) in numbers:
        numbers.remove(len(lines))
    if not numbers or not size_of(lines) <= numbers[0] <= MOST_ELEMENTS:
        return []
    first = 0 if "0" in labels else 1
    vertices = [str(number) for number in range(first, first + numbers[0])]
    return vertices if labels <= set(vertices) else []

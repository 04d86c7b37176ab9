"""Rows of labels as sets, as sets below a count line, or as the edges of a graph."""

from tardyviz.files.hitting_sets.prose import WORD
from tardyviz.files.hitting_sets.rows import Row, Rows, in_natural_order, is_count
from tardyviz.files.hitting_sets.understood import Understood
from tardyviz.model import InputError
from tardyviz.model.display import shortened
from tardyviz.reduction.graphs import Graph
from tardyviz.reduction.hitting_set import MOST_ELEMENTS, HittingSet


def read_sets(rows: Rows) -> Understood:
    return _sets(rows.sets, rows.elements, "sets")


def _labels(sets: list[Row]) -> set[str]:
    return {label for row in sets for label in row.labels}


def _sets(sets: list[Row], elements: list[str] | None, form: str) -> Understood:
    if elements is None:
        elements = in_natural_order(_labels(sets))
    question = HittingSet.of((row.labels for row in sets), elements)
    return Understood.of_sets(question, form, [row.line for row in sets])


def _counts(rows: Rows) -> list[int]:
    """The one or two numbers of the first line, if it holds nothing else."""
    words = " ".join(rows.sets[0].labels).split() if rows.sets else []
    return list(map(int, words)) if len(words) <= 2 and all(map(is_count, words)) else []


def may_begin_with_count(rows: Rows) -> bool:
    counts, sets = _counts(rows), rows.sets[1:]
    if not counts or not sets:
        return False
    labels = _labels(sets)
    largest = max((int(label) for label in labels if is_count(label)), default=0)
    return max(counts) >= largest or len(sets) in counts or len(labels) in counts


def may_begin_with_title(rows: Rows) -> bool:
    """Whether the first line has words, and shares none of them with the sets below."""
    words = {label for row in rows.sets[:1] for label in row.labels if WORD.search(label)}
    return bool(words) and len(rows.sets) > 2 and words.isdisjoint(_labels(rows.sets[1:]))


def note_sizes(rows: Rows) -> list[str]:
    sized = all(labels[:1] == [str(len(labels) - 1)] for _, labels in rows.sets[1:])
    if rows.marked_as_sets or len(rows.sets) < 4 or not sized:
        return []
    return ["The number that begins a line was read as an element. If it is a size, remove it."]


def read_counted(rows: Rows) -> Understood:
    """The first line gives the number of sets, of elements, or both in either order."""
    if not (counts := _counts(rows)):
        raise InputError(
            "The first line is not a count: one or two whole numbers. "
            "If it is a set, choose one set a line (--read-as sets)."
        )
    sets, elements = rows.sets[1:], rows.elements
    if len(sets) in counts:
        counts.remove(len(sets))
    elif len(counts) == 2 or counts[0] < len(_labels(sets)):
        raise InputError(
            f"Line {rows.sets[0].line} counts {' and '.join(map(str, counts))}, "
            f"but {len(sets):,} sets follow."
        )
    if counts and counts[0] <= MOST_ELEMENTS and elements is None:
        numbered = [str(number) for number in range(1, counts[0] + 1)]
        elements = numbered if _labels(sets) <= set(numbered) else None
    return _sets(sets, elements, "counted")


def has_edge_marks(rows: Rows) -> bool:
    """Whether every line is an edge of DIMACS, such as “e 1 2”."""
    return (
        bool(rows.sets)
        and not rows.marked_as_sets
        and all(
            len(labels) == 3 and labels[0] == "e" and all(map(is_count, labels[1:]))
            for _, labels in rows.sets
        )
    )


def read_edges(rows: Rows, form: str) -> Understood:
    """Two labels are an edge, and one alone is a vertex."""
    lines = rows.sets
    if has_edge_marks(rows):
        lines = [Row(line, labels[1:]) for line, labels in lines]
    for line, labels in lines:
        if not 1 <= len(labels) <= 2:
            raise InputError(
                f"Line {line}, “{shortened(' '.join(labels))}”, is not an edge with two ends. "
                "If it is a set, choose one set a line (--read-as sets)."
            )
    edges = (labels for _, labels in lines if len(labels) == 2)
    graph = Graph.of(edges, rows.elements or in_natural_order(_labels(lines)))
    notes = []
    if not rows.marked_as_sets and len(lines) - 1 in _counts(rows)[-1:]:
        notes.append(
            f"Line {lines[0].line} was read as part of the graph. If it counts, remove it."
        )
    return Understood.of_graph(graph, form).with_notes(notes)

"""What the reader made of a file, so that the user can see a wrong guess."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from tardyviz.model.display import counted, listed
from tardyviz.reduction.graphs import Graph
from tardyviz.reduction.hitting_set import HittingSet

READ_AS = {
    "sets": "one set a line",
    "counted": "a count line, then one set a line",
    "matrix": "a 0/1 matrix, with a row for each set",
    "vertex-cover": "a graph for Vertex Cover, with a set for each edge",
    "dominating-set": "a graph for Dominating Set, with a set for each vertex and its neighbours",
}


@dataclass(frozen=True)
class Understood:
    """`form` is a key of `READ_AS`. `graph` is set for the two forms that are graphs."""

    question: HittingSet
    form: str
    notes: tuple[str, ...] = ()
    graph: Graph | None = None

    @classmethod
    def of_sets(cls, question: HittingSet, form: str, lines: Sequence[int]) -> "Understood":
        """`lines` says where each set stands in the file."""
        empty = (line for line, members in zip(lines, question.sets, strict=True) if not members)
        if (line := next(empty, None)) is None:
            return cls(question, form)
        note = f"The set in line {line} is empty. Nothing can hit it, so the answer is always no."
        return cls(question, form, (note,))

    @classmethod
    def of_graph(cls, graph: Graph, form: str) -> "Understood":
        question = graph.vertex_cover() if form == "vertex-cover" else graph.dominating_set()
        return cls(question, form, graph=graph)

    def with_notes(self, notes: Iterable[str]) -> "Understood":
        return replace(self, notes=(*self.notes, *notes))

    @property
    def summary(self) -> str:
        elements, sets = len(self.question.labels), self.question.sets
        first = f" The first set is {{{listed(self.question.names(sets[0]))}}}." if sets else ""
        counts = f"{counted(elements, 'element')} and {counted(len(sets), 'set')}"
        return f"Read as {READ_AS[self.form]}: {counts}.{first}"

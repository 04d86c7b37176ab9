"""What the reader made of a file, so that the user can see a wrong guess."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from tardyviz.files import limits
from tardyviz.files.messages import Note
from tardyviz.model.display import counted, listed
from tardyviz.model.errors import WayOn
from tardyviz.reduction.cnf import Cnf
from tardyviz.reduction.graphs import Graph
from tardyviz.reduction.hitting_set import HittingSet

READ_AS = {
    "sets": "one set a line",
    "counted": "a count line, then one set a line",
    "matrix": "a 0/1 matrix, with a row for each set",
    "vertex-cover": "a graph for Vertex Cover, with a set for each edge",
    "dominating-set": "a graph for Dominating Set, with a set for each vertex and its neighbours",
    "words": "one set a line, where spaces separate labels as commas do",
    "phrases": "one set a line, where a label may hold spaces",
    "cnf": "a formula in DIMACS CNF, with a set for each variable and each clause",
}
FORMULA = "cnf"
GRAPHS = ("vertex-cover", "dominating-set")
AS_SETS = WayOn("If every line is a set, say so", "read_as", ("sets",))
NO_WEIGHTS = Note("The weights in the file were not used: every vertex counts as 1.")


@dataclass(frozen=True)
class Understood:
    """`form` is a key of `READ_AS`. `graph` and `formula` are set for the forms that are such.

    `layout` names what the text was recognised as, if anything.
    """

    question: HittingSet
    form: str
    notes: tuple[Note, ...] = ()
    graph: Graph | None = None
    layout: str = ""
    formula: Cnf | None = None

    @classmethod
    def of_sets(cls, question: HittingSet, form: str, lines: Sequence[int]) -> "Understood":
        """`lines` says where each set stands in the file."""
        limits.check_members(sum(map(len, question.sets)))
        empty = (line for line, members in zip(lines, question.sets, strict=True) if not members)
        if (line := next(empty, None)) is None:
            return cls(question, form)
        note = f"The set in line {line} is empty. Nothing can hit it, so the answer is always no."
        return cls(question, form, (Note(note),))

    @classmethod
    def of_graph(cls, graph: Graph, form: str) -> "Understood":
        limits.check_members(2 * len(graph.edges))
        question = graph.vertex_cover() if form == "vertex-cover" else graph.dominating_set()
        return cls(question, form, graph=graph)

    def with_notes(self, notes: Iterable[Note]) -> "Understood":
        return replace(self, notes=(*self.notes, *notes))

    @property
    def doubts(self) -> list[Note]:
        return [note for note in self.notes if note.is_doubt]

    @property
    def summary(self) -> str:
        if (formula := self.formula) is not None:
            return (
                f"Read as {READ_AS[self.form]}: {counted(formula.variables, 'variable')} and "
                f"{counted(len(formula.clauses), 'clause')}, so k = {formula.variables:,}."
            )
        elements, sets = len(self.question.labels), self.question.sets
        first = f" The first set is {{{listed(self.question.names(sets[0]))}}}." if sets else ""
        counts = f"{counted(elements, 'element')} and {counted(len(sets), 'set')}"
        layout = f", from {self.layout}" if self.layout and self.graph else ""
        return f"Read as {READ_AS[self.form]}{layout}: {counts}.{first}"

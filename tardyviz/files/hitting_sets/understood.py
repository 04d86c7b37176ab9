"""One reading of a text, and how to show it to the user."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from tardyviz.files import limits
from tardyviz.files.hitting_sets.choice import FORMULA, VERTEX_COVER, FormChoice
from tardyviz.files.messages import ImportNote
from tardyviz.model.display import counted, listed, shortened
from tardyviz.reduction.cnf import Cnf, literal_name
from tardyviz.reduction.graphs import Graph
from tardyviz.reduction.hitting_set import HittingSet, Label

NO_WEIGHTS = ImportNote("The weights in the file were not used: every vertex counts as 1.")
_SHOWN = 4


@dataclass(frozen=True)
class Understood:
    """`choice` leads to this reading with no question. A `graph` or `formula` gave the sets."""

    question: HittingSet
    choice: FormChoice
    notes: tuple[ImportNote, ...] = ()
    graph: Graph | None = None
    formula: Cnf | None = None

    @classmethod
    def of_sets(cls, question: HittingSet, lines: Sequence[int]) -> "Understood":
        """`lines` says where each set stands in the file."""
        limits.check_members(sum(map(len, question.sets)))
        empty = (line for line, members in zip(lines, question.sets, strict=True) if not members)
        if (line := next(empty, None)) is None:
            return cls(question, FormChoice())
        note = f"The set in line {line} is empty. Nothing can hit it, so the answer is always no."
        return cls(question, FormChoice(), (ImportNote(note),))

    @classmethod
    def of_graph(cls, edges: Iterable[Iterable[Label]], vertices: Iterable[Label]) -> "Understood":
        graph = Graph.of(edges, vertices)
        limits.check_members(2 * len(graph.edges))
        return cls(graph.vertex_cover(), FormChoice(VERTEX_COVER), graph=graph)

    @classmethod
    def of_formula(cls, formula: Cnf) -> "Understood":
        return cls(formula.hitting_set(), FormChoice(form=FORMULA), formula=formula)

    def chosen_by(self, choice: FormChoice) -> "Understood":
        """For a graph, the choice also says which problem gives the sets."""
        if (graph := self.graph) is None:
            return replace(self, choice=choice)
        is_cover = choice.problem == VERTEX_COVER
        question = graph.vertex_cover() if is_cover else graph.dominating_set()
        return replace(self, question=question, choice=choice)

    def with_notes(self, notes: Iterable[ImportNote]) -> "Understood":
        return replace(self, notes=(*self.notes, *notes))

    @property
    def form(self) -> str:
        """A key of `READ_AS`."""
        return self.choice.problem or self.choice.form

    @property
    def summary(self) -> str:
        return f"Read as {self.choice.in_words}: {self.preview}."

    @property
    def preview(self) -> str:
        if (formula := self.formula) is not None:
            clauses = (" ∨ ".join(map(literal_name, each)) for each in formula.clauses[:_SHOWN])
            shown = [f"({shortened(clause)})" for clause in clauses]
            size = f"k = {counted(formula.variables, 'variable')}"
            return _first_of(size, len(formula.clauses), "clause", shown)
        question = self.question
        shown = [f"{{{listed(question.names(members))}}}" for members in question.sets[:_SHOWN]]
        return _first_of(counted(len(question.labels), "element"), len(question.sets), "set", shown)


def _first_of(size: str, count: int, noun: str, shown: list[str]) -> str:
    rest = [f"and {count - len(shown):,} more"] if count > len(shown) else []
    return ", ".join([f"{size} and {counted(count, noun)}", *shown, *rest])

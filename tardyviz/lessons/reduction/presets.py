"""The examples that the editor offers, as the reader could have typed them."""

from typing import NamedTuple

from tardyviz.files.hitting_sets import Understood, hitting_set_text
from tardyviz.files.hitting_sets.choice import FORMULA, PROBLEMS
from tardyviz.reduction.cnf import Cnf
from tardyviz.reduction.examples import EXAMPLES, FORMULAS, GRAPHS
from tardyviz.reduction.graphs import Graph

AUTO = "auto"


class Preset(NamedTuple):
    text: str
    form: str
    k: int


def _edges(graph: Graph) -> str:
    return "\n".join(f"{graph.labels[one]} {graph.labels[other]}" for one, other in graph.edges)


def _clauses(formula: Cnf) -> str:
    """Without a p line, whose counts the reader would have to keep up."""
    return "\n".join(" ".join(map(str, (*clause, 0))) for clause in formula.clauses)


_OF_SETS = {name: Preset(hitting_set_text(sets), AUTO, k) for name, (sets, k) in EXAMPLES.items()}
_OF_GRAPHS = {
    f"{problem} of {name}": Preset(_edges(graph), form, budgets[number])
    for number, (form, problem) in enumerate(PROBLEMS.items())
    for name, (graph, *budgets) in GRAPHS.items()
}
_OF_FORMULAS = {
    name: Preset(_clauses(formula), FORMULA, formula.variables)
    for name, formula in FORMULAS.items()
}
PRESETS = _OF_SETS | _OF_GRAPHS | _OF_FORMULAS
FIRST_GRAPH, FIRST_FORMULA = next(iter(_OF_GRAPHS)), next(iter(_OF_FORMULAS))


def name_of(source: Understood) -> str | None:
    """None, unless this is one of the examples."""
    if source.formula is not None:
        names = (name for name, formula in FORMULAS.items() if formula == source.formula)
    elif source.graph is not None:
        graphs = (name for name, (graph, *_) in GRAPHS.items() if graph == source.graph)
        names = (f"{PROBLEMS[source.form]} of {name}" for name in graphs)
    else:
        names = (name for name, (sets, _) in EXAMPLES.items() if sets == source.question)
    return next(names, None)

"""Satisfiability as a special case of Hitting Set.

The elements are the literals. With v variables, the v sets {x, ¬x} use up a budget of v, so a
hitting set holds exactly one literal of each. It hits a clause if it makes that clause true.
"""

from collections.abc import Collection, Iterable
from dataclasses import dataclass

from tardyviz.reduction.construction import MOST_JOBS, Reduction
from tardyviz.reduction.deciding import Decision
from tardyviz.reduction.hitting_set import HittingSet


def literal_name(literal: int) -> str:
    return f"x{literal}" if literal > 0 else f"¬x{-literal}"


@dataclass(frozen=True)
class Cnf:
    """A formula in conjunctive normal form. As in DIMACS, the literal 3 is x3 and −3 is ¬x3."""

    variables: int
    clauses: tuple[tuple[int, ...], ...]

    @property
    def literals(self) -> list[int]:
        """In the order of the elements."""
        return [sign * variable for variable in range(1, self.variables + 1) for sign in (1, -1)]

    def hitting_set(self) -> HittingSet:
        """A set for each variable, and then one for each clause. The budget is `variables`."""
        pairs = [(variable, -variable) for variable in range(1, self.variables + 1)]
        sets = (map(literal_name, members) for members in (*pairs, *self.clauses))
        return HittingSet.of(sets, map(literal_name, self.literals))

    def literals_of(self, elements: Iterable[int]) -> list[int]:
        literals = self.literals
        return [literals[element] for element in sorted(elements)]

    def is_satisfied_by(self, literals: Collection[int]) -> bool:
        """Whether these give each variable one value, and make every clause true."""
        true = set(literals)
        if sorted(map(abs, true)) != list(range(1, self.variables + 1)):
            return False
        return not any(map(true.isdisjoint, self.clauses))

    def assignment(self, decision: Decision) -> list[int] | None:
        """For a yes, the true literals. They are checked against the clauses, not the sets."""
        if decision.answer != "yes":
            return None
        literals = self.literals_of(decision.reading.elements if decision.reading else ())
        if not self.is_satisfied_by(literals):
            raise RuntimeError("A hitting set gave an assignment that fails the formula.")
        return literals


def too_large(reduction: Reduction) -> str | None:
    """Why the jobs for a formula cannot be built. Its own obstacle would advise a lower k."""
    if reduction.job_count <= MOST_JOBS:
        return None
    return (
        f"The formula would give {reduction.job_count:,} jobs, and the limit is {MOST_JOBS:,}. "
        "Use fewer variables or clauses."
    )

"""Hitting Set, on the questions of the gadget lab, and 3-SAT."""

from collections.abc import Iterator
from itertools import combinations, combinations_with_replacement, product
from operator import attrgetter
from random import Random
from typing import NamedTuple

from tardyviz.checking.sources.source import Source, each_replaced, each_without
from tardyviz.reduction.counterexamples import smaller_questions
from tardyviz.reduction.families import Asked, numbered, trials
from tardyviz.reduction.hitting_set import HittingSet, find_hitting_set
from tardyviz.solvers import Control

Clause = tuple[int, ...]


class SetsToHit(NamedTuple):
    """Do at most k elements hit every set? There is a set, none is empty, and 1 ≤ k ≤ elements."""

    elements: int
    sets: tuple[tuple[int, ...], ...]
    k: int

    @classmethod
    def of(cls, question: HittingSet, k: int) -> "SetsToHit":
        return cls(len(question.labels), question.sets, k)

    @property
    def asked(self) -> Asked:
        return numbered(self.elements, self.sets), self.k


def _draw_sets(chance: Random, size: int) -> SetsToHit:
    sets = [chance.sample(range(size), chance.randint(1, (size + 1) // 2)) for _ in range(size)]
    return SetsToHit.of(numbered(size, sets), chance.randint(1, min(size, 3)))


HITTING_SET = Source(
    _draw_sets,
    lambda question: find_hitting_set(*question.asked, control=Control()) is not None,
    lambda question: (SetsToHit.of(*each) for each in smaller_questions(*question.asked)),
    attrgetter("k"),
    lambda: (SetsToHit.of(trial.question, trial.k) for trial in trials()),
)


class ThreeSat(NamedTuple):
    """Can every clause be true? Each has three literals, which may repeat. −2 is ¬x2."""

    variables: int
    clauses: tuple[Clause, ...]


def _first_formulas() -> Iterator[ThreeSat]:
    for variables in (1, 2):
        literals = [sign * each for each in range(1, variables + 1) for sign in (1, -1)]
        clauses = [(a, b, b) for a, b in combinations_with_replacement(literals, 2)]
        for count in (1, 2, 3):
            yield from (ThreeSat(variables, each) for each in combinations(clauses, count))
    # Each clause forbids one assignment, so all of them give a no, and any fewer a yes.
    for variables, chosen in ((2, (1, 2, 2)), (3, (1, 2, 3))):
        every = tuple(
            tuple(signs[each - 1] * each for each in chosen)
            for signs in product((1, -1), repeat=variables)
        )
        yield from (ThreeSat(variables, each) for each in (every, *each_without(every)))


def _draw_formula(chance: Random, size: int) -> ThreeSat:
    """With about as many clauses as make a no as likely as a yes."""
    clauses = (
        tuple(chance.choice((1, -1)) * chance.randint(1, size) for _ in range(3))
        for _ in range(chance.randint(4 * size, 5 * size))
    )
    return ThreeSat(size, tuple(clauses))


def _is_satisfiable(formula: ThreeSat) -> bool:
    choices = product(*((each, -each) for each in range(1, formula.variables + 1)))
    return any(not any(map(set(true).isdisjoint, formula.clauses)) for true in choices)


def _smaller_formulas(formula: ThreeSat) -> Iterator[ThreeSat]:
    variables, clauses = formula
    for gone, value in product(range(1, variables + 1), (1, -1)):
        left = [
            [each - (each > gone) + (each < -gone) for each in clause if abs(each) != gone]
            for clause in clauses
            if value * gone not in clause
        ]
        if left and all(left):
            yield ThreeSat(variables - 1, tuple(map(_padded, left)))
    for fewer in (*each_without(clauses), *each_replaced(clauses, _shorter)):
        yield ThreeSat(variables, fewer)


def _padded(literals: list[int]) -> Clause:
    return (*literals, *literals[-1:] * 2)[:3]


def _shorter(clause: Clause) -> Iterator[Clause]:
    return (_padded(list(each)) for each in each_without(tuple(dict.fromkeys(clause))))


THREE_SAT = Source(_draw_formula, _is_satisfiable, _smaller_formulas, first=_first_formulas)

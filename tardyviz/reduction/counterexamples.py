"""Try to break a gadget: answer small questions both directly and by scheduling, and compare."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import combinations, islice, permutations
from typing import Literal

from tardyviz.model import InputError, Result
from tardyviz.reduction.construction import Reduction
from tardyviz.reduction.gadget import SMALL_SIZES, Gadget
from tardyviz.reduction.hitting_set import HittingSet, find_hitting_set
from tardyviz.solvers import Control, OutOfTime, solve_with

MOST_SETS = {1: 1, 2: 3, 3: 4, 4: 3}
"""For each number of elements. It takes four sets to catch a dummy that slips a whole slot."""
QUESTION_COUNT = sum(
    math.perm(2**elements - 1, count + 1)
    for elements, _ in SMALL_SIZES
    for count in range(MOST_SETS[elements])
)


@dataclass(frozen=True)
class Counterexample:
    """A question on which the gadget's instance gives the wrong answer.

    For a false yes, `result` has a schedule that meets the target, and there is no hitting set.
    For a false no, `hitting_set` has the numbers of elements that hit every set, and `result`
    has a proven bound below the target.
    """

    question: HittingSet
    k: int
    kind: Literal["false yes", "false no"]
    hitting_set: tuple[int, ...] | None
    reduction: Reduction = field(repr=False)
    result: Result = field(repr=False)


@dataclass(frozen=True)
class Search:
    """`tried` questions were answered both ways, the counterexample included."""

    counterexample: Counterexample | None
    tried: int

    @property
    def exhausted(self) -> bool:
        return self.tried == QUESTION_COUNT


def find_counterexample(gadget: Gadget, time_limit: float | None = None) -> Counterexample | None:
    """The first small Hitting Set question that `gadget` gets wrong.

    It tries 8,139 questions, smallest first: those with k ≤ 2 and distinct sets in every order,
    up to four sets on three elements and up to three sets on four. None means that it found none
    among those that it reached within `time_limit` seconds. That is no proof.
    """
    if not isinstance(gadget, Gadget):
        raise InputError(f"The gadget must be a Gadget, not {gadget!r}.")
    return search(gadget, control=Control(time_limit)).counterexample


def search(gadget: Gadget, most_questions: int | None = None, *, control: Control) -> Search:
    """Reports its progress as (questions tried, questions in all)."""
    questions = list(islice(small_questions(), most_questions))
    # Each solve would report its own weights, so it gets a control without the listener.
    solving = Control(should_stop=control.expired)
    for tried, (question, k) in enumerate(questions):
        control.report(tried, len(questions))
        try:
            found = disagreement(Reduction(question, k, gadget=gadget), solving)
        except OutOfTime:
            return Search(None, tried)
        if found is not None:
            return Search(found, tried + 1)
    return Search(None, len(questions))


def small_questions() -> Iterator[tuple[HittingSet, int]]:
    """By elements, then sets. The sets come in every order, since a machine drifts one way only."""
    for elements, most_sets in MOST_SETS.items():
        labels = tuple(f"u{element}" for element in range(elements))
        subsets = [
            subset for size in range(elements) for subset in combinations(range(elements), size + 1)
        ]
        budgets = [k for size, k in SMALL_SIZES if size == elements]
        for count in range(1, most_sets + 1):
            for sets in permutations(subsets, count):
                yield from ((HittingSet(labels, sets), k) for k in budgets)


def disagreement(reduction: Reduction, control: Control) -> Counterexample | None:
    """Raises `OutOfTime` unless both answers are proven."""
    question, k, target = reduction.question, reduction.k, reduction.target
    hitting_set = find_hitting_set(question, k, control=control)
    result = solve_with(reduction.instance, "auto", target, control=control)
    if result.early_weight < target <= result.bound:
        raise OutOfTime
    met = result.early_weight >= target
    if met == (hitting_set is not None):
        return None
    return Counterexample(
        question, k, "false yes" if met else "false no", hitting_set, reduction, result
    )

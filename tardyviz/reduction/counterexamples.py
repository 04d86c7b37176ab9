"""Try to break a reduction: answer questions both directly and by scheduling, and compare."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Literal

from tardyviz.model import InputError, Instance, Result
from tardyviz.reduction.construction import Reduction
from tardyviz.reduction.families import QUESTION_COUNT, SMALL, Asked, numbered, trials
from tardyviz.reduction.gadget import Gadget
from tardyviz.reduction.hitting_set import HittingSet, find_hitting_set
from tardyviz.solvers import Control, OutOfTime, solve_with

_MOST_JOBS = 50_000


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
class SearchResult:
    """It reached the first `tried` of the trials, that of the counterexample included.

    `skipped` has the numbers of those for which the gadget gives no instance, because a formula
    has no value there or the jobs are too many.
    """

    counterexample: Counterexample | None
    tried: int
    skipped: tuple[int, ...] = ()

    @property
    def exhausted(self) -> bool:
        return self.tried == QUESTION_COUNT


def find_counterexample(gadget: Gadget, time_limit: float | None = None) -> Counterexample | None:
    """A Hitting Set question that `gadget` gets wrong, shrunk as far as it stays wrong.

    It tries the smallest questions, then structured families and larger random questions, and
    then the other small ones. None means that none of those that it reached within `time_limit`
    seconds refutes the gadget. That is no proof. Raises `InputError` if the gadget gives no
    instance for a small question.
    """
    if not isinstance(gadget, Gadget):
        raise InputError(f"The gadget must be a Gadget, not {gadget!r}.")
    return search(gadget, control=Control(time_limit)).counterexample


def search(
    gadget: Gadget,
    most_questions: int | None = None,
    most_jobs: int | None = None,
    *,
    control: Control,
) -> SearchResult:
    """It skips the instances above `most_jobs`, and reports (questions tried, questions in all)."""
    questions, skipped = trials()[:most_questions], []
    # Each solve would report its own weights, so it gets a control without the listener.
    solving = Control(should_stop=control.expired)
    for tried, (family, question, k) in enumerate(questions):
        control.report(tried, len(questions))
        try:
            reduction = Reduction(question, k, gadget=gadget)
            if most_jobs is not None and reduction.exceeds(most_jobs):
                skipped.append(tried)
                continue
            found = disagreement(reduction, solving)
        except InputError:
            if family == SMALL:
                raise
            skipped.append(tried)
            continue
        except OutOfTime:
            return SearchResult(None, tried, tuple(skipped))
        if found is not None:
            return SearchResult(shrunk(found, solving), tried + 1, tuple(skipped))
    return SearchResult(None, len(questions), tuple(skipped))


def within_limit(reduction: Reduction, most_jobs: int = _MOST_JOBS) -> tuple[Instance, int]:
    """Its instance and target, or an `InputError` if they would take more than a moment."""
    if reduction.exceeds(most_jobs):
        raise InputError(
            f"When U = {reduction.elements}, k = {reduction.k} and S = {reduction.sets}, the "
            f"families have more than {most_jobs:,} jobs, or range over more combinations."
        )
    return reduction.instance, reduction.target


def disagreement(reduction: Reduction, control: Control) -> Counterexample | None:
    """None if the jobs and the sets agree. Raises `OutOfTime` unless both answers are proven."""
    question, k = reduction.question, reduction.k
    hitting_set = find_hitting_set(question, k, control=control)
    instance, target = within_limit(reduction)
    result = solve_with(instance, "auto", target, control=control)
    if result.early_weight < target <= result.bound:
        raise OutOfTime
    met = result.early_weight >= target
    if met == (hitting_set is not None):
        return None
    return Counterexample(
        question, k, "false yes" if met else "false no", hitting_set, reduction, result
    )


def shrunk(found: Counterexample, control: Control) -> Counterexample:
    """Take parts away while the answer stays wrong, or until the time is up."""
    with suppress(OutOfTime):
        while (smaller := _smaller_counterexample(found, control)) is not None:
            found = smaller
    return found


def _smaller_counterexample(found: Counterexample, control: Control) -> Counterexample | None:
    for question, k in smaller_questions(found.question, found.k):
        with suppress(InputError):
            reduction = Reduction(question, k, gadget=found.reduction.gadget)
            if (smaller := disagreement(reduction, control)) is not None:
                return smaller
    return None


def smaller_questions(question: HittingSet, k: int) -> Iterator[Asked]:
    """Those one step smaller that are like the trials: 1 ≤ k ≤ U, a set, and no empty one."""
    for smaller, budget in _one_step_smaller(question, k):
        if 1 <= budget <= len(smaller.labels) and smaller.sets and all(smaller.sets):
            yield smaller, budget


def _one_step_smaller(question: HittingSet, k: int) -> Iterator[Asked]:
    """With one element, one unit of the budget, one set or one member of a set fewer."""
    elements, sets = len(question.labels), question.sets
    for gone in range(elements):
        rest = ([each - (each > gone) for each in members if each != gone] for members in sets)
        without = numbered(elements - 1, filter(None, rest))
        yield from ((without, k), (without, k - 1))
    yield question, k - 1
    for place in range(len(sets)):
        yield numbered(elements, sets[:place] + sets[place + 1 :]), k
    for place, members in enumerate(sets):
        for gone in members:
            yield numbered(elements, [*sets[:place], set(members) - {gone}, *sets[place + 1 :]]), k

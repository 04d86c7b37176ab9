"""Try to break a reduction: answer questions both directly and by scheduling, and compare."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Literal

from tardyviz.model import InputError, Instance, Result
from tardyviz.reduction import suggested
from tardyviz.reduction.construction import Reduction
from tardyviz.reduction.families import FIRST_LOOK, QUESTION_COUNT, SMALL, Asked, numbered, trials
from tardyviz.reduction.formula import SETS
from tardyviz.reduction.gadget import TOTALS, Gadget
from tardyviz.reduction.hitting_set import HittingSet, find_hitting_set
from tardyviz.reduction.job_family import COLUMNS
from tardyviz.solvers import Control, OutOfTime, solve_with

_MOST_JOBS = 50_000
MOST_JOBS_AT_FIRST = 2_500
"""A table can make many times the paper's jobs, and the first look has only a moment."""
_MOST_JOBS_TO_SHRINK = 300
"""Of a suggested question, which is nearly minimal already, and has many steps down."""
_SECONDS_FOR_THE_OPTIMUM = 0.5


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
    has no value there or the jobs are too many. After the trials come the questions just past the
    gadget's own numbers: it answered all of those for the numbers `passed`, and not for `beyond`.
    """

    counterexample: Counterexample | None
    tried: int
    skipped: tuple[int, ...] = ()
    passed: tuple[int, ...] = ()
    beyond: tuple[int, ...] = ()

    @property
    def exhausted(self) -> bool:
        return self.tried == QUESTION_COUNT


def find_counterexample(gadget: Gadget, time_limit: float | None = None) -> Counterexample | None:
    """A Hitting Set question that `gadget` gets wrong, shrunk as far as it stays wrong.

    It tries the smallest questions, then structured families and larger random questions, and
    then the other small ones, and those just past the gadget's own numbers. None means that none
    of those that it reached within `time_limit` seconds refutes the gadget. That is no proof.
    Raises `InputError` if the gadget gives no instance for a small question.
    """
    if not isinstance(gadget, Gadget):
        raise InputError(f"The gadget must be a Gadget, not {gadget!r}.")
    control = Control(time_limit)
    first = search(gadget, FIRST_LOOK, control=control)
    if first.counterexample and first.tried < FIRST_LOOK:
        return first.counterexample
    # A listed question is smaller than a suggested one, but the time may not suffice to reach it.
    return search(gadget, control=control).counterexample or first.counterexample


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
            found = _with_optimum(shrunk(found, solving), solving)
            return SearchResult(found, tried + 1, tuple(skipped))
    outcome = SearchResult(None, len(questions), tuple(skipped))
    if len(questions) < FIRST_LOOK:
        return outcome
    most_jobs = most_jobs or (_MOST_JOBS if outcome.exhausted else MOST_JOBS_AT_FIRST)
    return _past_its_numbers(gadget, outcome, most_jobs, solving)


def _past_its_numbers(
    gadget: Gadget, outcome: SearchResult, most_jobs: int, control: Control
) -> SearchResult:
    numbers = _own_numbers(gadget)
    beyond = {number for number in numbers if number > suggested.LARGEST_NUMBER}
    for number in sorted(set(numbers) - beyond):
        for asked in suggested.questions_past(number):
            try:
                within_limit(reduction := Reduction(*asked, gadget=gadget), most_jobs)
                found = disagreement(reduction, control)
            except (InputError, OutOfTime):
                beyond.add(number)
                if control.expired():
                    break
                continue
            if found is not None:
                if reduction.job_count <= _MOST_JOBS_TO_SHRINK:
                    found = shrunk(found, control)
                return replace(outcome, counterexample=_with_optimum(found, control))
    passed = (number for number in numbers if number not in beyond)
    return replace(outcome, passed=tuple(passed), beyond=tuple(sorted(beyond)))


def _own_numbers(gadget: Gadget) -> list[int]:
    """Those in its formulas, those that do not grow with U, and the length that U catches up."""
    texts = [getattr(gadget, total) for total in TOTALS]
    texts += [getattr(family, column) for family in gadget.table for column in COLUMNS]
    written = [int(digits) for digits in re.findall("[0-9]+", " ".join(texts))]
    try:
        probes = [Reduction(*asked, gadget=gadget) for asked in suggested.PROBES]
        seen = [
            (each.rounds, *suggested.numbers_of(within_limit(each.with_rounds(1))[0]))
            for each in probes
        ]
    except InputError:
        seen = []
    return suggested.bounded(seen, [*written, *_overtaken_length(gadget)])


def _overtaken_length(gadget: Gadget) -> list[int]:
    length = gadget.total("length")
    with suppress(InputError):
        for elements in range(3, suggested.LARGEST_NUMBER):
            if length.value({"U": elements, "k": 2, "S": 2, SETS: ((0,), (1,))}) < elements:
                return [elements - 1]
    return []


def _with_optimum(found: Counterexample, control: Control) -> Counterexample:
    """A false no is settled by any bound below the target, but a best schedule tells more."""
    if found.kind == "false yes" or found.result.status == "optimal":
        return found
    brief = Control(_SECONDS_FOR_THE_OPTIMUM, should_stop=control.expired)
    best = solve_with(found.reduction.instance, "auto", control=brief)
    return replace(found, result=best) if best.status == "optimal" else found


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

"""A function from a source's questions to jobs and a target."""

import math
from collections import Counter
from collections.abc import Iterator
from functools import partial
from itertools import islice
from typing import Any

from tardyviz.checking.calling import Arguments
from tardyviz.checking.failure import Failure
from tardyviz.checking.kinds import Ask, Kind, for_one_solve
from tardyviz.checking.sources import SOURCES
from tardyviz.checking.sources.sets import HITTING_SET, SetsToHit
from tardyviz.checking.sources.source import Source, questions_of, samples_of
from tardyviz.model import InputError, Instance, Schedule
from tardyviz.model.display import counted
from tardyviz.reduction import Reduction, suggested
from tardyviz.reduction.counterexamples import MOST_JOBS_AT_FIRST
from tardyviz.reduction.families import FIRST_LOOK
from tardyviz.reduction.growth import GrowthReport, hitting_set_samples, measure
from tardyviz.reduction.hitting_set import find_hitting_set
from tardyviz.solvers import Control, OutOfTime, solve_with

_PROBES = [SetsToHit.of(*asked) for asked in suggested.PROBES]


class Construction(Kind):
    """Without a source it is from Hitting Set, and the function takes `question, k`.

    `answers` counts the right ones that it gave. `faults` are those that it had while measured.
    """

    def __init__(self, source: Source | None) -> None:
        self._source, self._takes_k = source or HITTING_SET, source is None
        self.answers: Counter[str] = Counter()
        self.faults: list[str] = []
        self._seen: list[tuple[int, ...]] = []

    def cases(self) -> Iterator[Any]:
        questions = questions_of(self._source)
        if self._source is HITTING_SET:
            yield from islice(questions, FIRST_LOOK)
            yield from self._past_its_numbers()
        yield from questions

    def _past_its_numbers(self) -> Iterator[SetsToHit]:
        """The paper's jobs stand in for the function's, whose number is not known beforehand."""
        yield from _PROBES
        for number in suggested.bounded(self._seen):
            if number <= suggested.LARGEST_NUMBER:
                for asked in suggested.questions_past(number):
                    if not Reduction(*asked).exceeds(2 * MOST_JOBS_AT_FIRST):
                        yield SetsToHit.of(*asked)

    def smaller(self, case: Any) -> Iterator[Any]:
        return iter(self._source.smaller(case))

    def _arguments(self, case: Any) -> Arguments:
        return case.asked if self._takes_k else (case,)

    def judge(self, case: Any, ask: Ask, control: Control) -> Failure | None:
        expected = "yes" if self._source.decide(case) else "no"
        reply = ask(arguments := self._arguments(case))
        failure = partial(Failure, "reduction", arguments, reply, expected=expected)
        if reply.fault:
            return failure(None, reply.value, reason=reply.fault)

        instance, target = reply.value
        if self._source is HITTING_SET and case in _PROBES:
            self._seen.append(suggested.numbers_of(instance))
        result = solve_with(instance, "auto", math.ceil(target), control=for_one_solve(control))
        if result.early_weight < target <= result.bound:
            raise OutOfTime
        got = "yes" if result.early_weight >= target else "no"
        if got == expected:
            self.answers[got] += 1
            return None
        truth, hitting_set = f"the question's answer is {expected}", None
        if self._source is HITTING_SET:
            truth = f"no choice of {counted(case.k, 'element')} hits every set"
            if hitting_set := find_hitting_set(*case.asked, control=Control()):
                named = arguments[0].names(hitting_set) if self._takes_k else map(str, hitting_set)
                truth = f"{{{', '.join(named)}}} hits every set"
        if got == "no":
            reason = f"A false no: {truth}, but no schedule earns your target of {target}."
            return failure(instance, got, reason=reason, hitting_set=hitting_set)
        reason = (
            f"A false yes: a schedule earns {result.early_weight} and so meets your target of "
            f"{target}, but {truth}."
        )
        return failure(instance, got, reason=reason, schedule=Schedule(result.schedule.early))

    def growth(self, ask: Ask) -> GrowthReport:
        def reduce(case: Any) -> tuple[Instance, float]:
            try:
                reply = ask(self._arguments(case))
            except OutOfTime:
                raise InputError from None
            if reply.fault:
                self.faults += [reply.fault] if reply.finished else []
                raise InputError
            return reply.value

        name = next((name for name, each in SOURCES.items() if each is self._source), None)
        if self._source is not HITTING_SET:
            return measure(samples_of(self._source), reduce, name)
        return measure(hitting_set_samples(), lambda asked: reduce(SetsToHit.of(*asked)), name)

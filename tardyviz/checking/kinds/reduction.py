"""A function from Hitting Set to scheduling, on the questions of the gadget lab."""

import math
from collections.abc import Iterator
from functools import partial

from tardyviz.checking.failure import Failure
from tardyviz.checking.kinds import Ask, for_one_solve
from tardyviz.model import Schedule
from tardyviz.model.display import counted
from tardyviz.reduction.counterexamples import smaller_questions, wrong_answer
from tardyviz.reduction.families import Asked, trials
from tardyviz.reduction.hitting_set import HittingSet, find_hitting_set
from tardyviz.solvers import Control


class Construction:
    def cases(self) -> Iterator[Asked]:
        return ((trial.question, trial.k) for trial in trials())

    def smaller(self, case: Asked) -> Iterator[Asked]:
        return smaller_questions(*case)

    def judge(self, case: Asked, ask: Ask, control: Control) -> Failure | None:
        (question, k), reply = case, ask(case)
        if reply.fault:
            expected = "no" if find_hitting_set(question, k, control=Control()) is None else "yes"
            return Failure(case, reply, None, reply.value, expected, reply.fault)

        instance, target = reply.value
        wrong = wrong_answer(question, k, instance, math.ceil(target), for_one_solve(control))
        if wrong is None:
            return None
        failure = partial(Failure, case, reply, instance)
        if wrong.hitting_set is None:
            reason = (
                f"A false yes: a schedule earns {wrong.result.early_weight} and so meets your "
                f"target of {target}, but no choice of {counted(k, 'element')} hits every set."
            )
            return failure("yes", "no", reason, schedule=Schedule(wrong.result.schedule.early))
        reason = (
            f"A false no: {braced(question, wrong.hitting_set)} hits every set, but no schedule "
            f"earns your target of {target}."
        )
        return failure("no", "yes", reason, hitting_set=wrong.hitting_set)


def braced(question: HittingSet, elements: tuple[int, ...]) -> str:
    return f"{{{', '.join(question.names(elements))}}}"

"""A function from an instance to its best early weight, or to a schedule that earns it."""

import math
import random
from collections.abc import Iterator
from functools import partial
from typing import Any, NamedTuple

from tardyviz.checking.answers import Starts, equal
from tardyviz.checking.failure import Failure
from tardyviz.checking.instances import Instances
from tardyviz.checking.kinds import Ask, OnInstances, for_one_solve
from tardyviz.model import Instance, Placement, Schedule, broken_rules
from tardyviz.solvers import Control, OutOfTime, solve_with

_MOST_JOBS_BY_BRUTE_FORCE = 6
"""Up to here it is the quickest method, and its schedule does not depend on the compiler."""


class Ratio(NamedTuple):
    """What a function earned on an instance whose optimum is above 0."""

    got: float
    optimum: int
    instance: Instance

    @property
    def value(self) -> float:
        return self.got / self.optimum

    @property
    def badness(self) -> tuple[float, int]:
        """Half the optimum is as bad as twice the optimum. Fewer jobs tell more."""
        factor = max(self.value, 1 / self.value) if self.got > 0 else math.inf
        return factor, -len(self.instance.jobs)


class Optimum(OnInstances):
    """`worst` is the ratio furthest from 1 among all that were judged."""

    def __init__(self, supply: Instances) -> None:
        super().__init__(supply)
        self.worst: Ratio | None = None

    def cases(self) -> Iterator[Instance]:
        """After a wrong value, every other case varies the worst, which may make it worse."""
        chance = random.Random(0)
        for instance in self.supply:
            yield instance
            if self.worst is not None and self.worst.value != 1:
                yield self.supply.varied(self.worst.instance, chance)

    def judge(self, case: Instance, ask: Ask, control: Control) -> Failure | None:
        method = "brute-force" if len(case.contenders) <= _MOST_JOBS_BY_BRUTE_FORCE else "auto"
        best = solve_with(case, method, control=for_one_solve(control))
        if best.status != "optimal":
            raise OutOfTime
        optimum, reply = best.early_weight, ask((case,))
        failure = partial(
            Failure, "optimum", (case,), reply, case, expected=optimum, best=best.schedule
        )
        if reply.fault:
            return failure(got=reply.value, reason=reply.fault)

        got, schedule, lead = reply.value, None, "Your function gives"
        if isinstance(got, Schedule | dict):
            schedule = got if isinstance(got, Schedule) else _schedule(case, got)
            for rule in _broken_rules(case, schedule, got):
                starts = {item.job.name: (item.machine, item.start) for item in schedule}
                shown = got if isinstance(got, dict) else starts
                reason = f"Your schedule is not allowed. {rule}"
                return failure(got=shown, reason=reason, schedule=schedule)
            got, lead = schedule.early_weight, "Your schedule is allowed, and earns"
        if equal(got, optimum):
            got = optimum
        if optimum > 0:
            ratio = Ratio(got, optimum, case)
            if self.worst is None or ratio.badness > self.worst.badness:
                self.worst = ratio
        if got == optimum:
            return None
        reason = f"{lead} {got:.10g}, but the optimum is {optimum}."
        return failure(got=got, reason=reason, schedule=schedule)


def _schedule(instance: Instance, starts: dict[str, Any]) -> Schedule:
    placed = ((job, starts[job.name]) for job in instance.jobs if job.name in starts)
    length = instance.processing_time
    return Schedule(
        tuple(Placement(job, machine, start, start + length) for job, (machine, start) in placed)
    )


def _broken_rules(instance: Instance, schedule: Schedule, got: Schedule | Starts) -> Iterator[str]:
    yield from broken_rules(instance, schedule, complete=False)
    if isinstance(got, dict):
        for name in sorted(got.keys() - {job.name for job in instance.jobs}):
            yield f"“{name}” is not a job of this instance."
        for item in schedule.tardy:
            yield (
                f"“{item.job.name}” ends at {item.end}, after its due date {item.job.due}. "
                "List only the early jobs."
            )

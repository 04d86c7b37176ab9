"""A function for W(k, a, b), the states of Baptiste's dynamic program.

Right programs differ in states that do not matter to the optimum: 𝒯 has gaps and an end, and jobs
with one due date can be numbered in any order. So a value passes if, for some such order, it is at
least what the recurrence earns without ever leaving 𝒯, and at most what really fits in the room.
"""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from itertools import chain, groupby, permutations, product
from operator import attrgetter

from tardyviz.checking.answers import equal
from tardyviz.checking.cases import state_name
from tardyviz.checking.failure import Failure, Option
from tardyviz.checking.instances import Instances
from tardyviz.checking.kinds import Ask, OnInstances
from tardyviz.model import Instance, Job, relevant_start_times
from tardyviz.solvers import Control
from tardyviz.solvers.dp.plain import StateTable, release_window
from tardyviz.solvers.dp.profiles import Profile, count_profiles, precedes

_MOST_JOBS, _MOST_PROFILES, _MOST_ORDERS = 6, 30, 24
"""Every state is a call, and a function without a cache starts afresh in each."""


class _WithinTimes(StateTable):
    """The recurrence where x′ too must lie in 𝒯. `needed` lists the states that it has met."""

    def __init__(self, instance: Instance) -> None:
        super().__init__(instance)
        self.needed: list[tuple[int, Profile, Profile]] = []

    def candidates(self, job: Job, a: Profile, b: Profile) -> Iterator[tuple[Profile, Profile]]:
        return (pair for pair in super().candidates(job, a, b) if pair[1][-1] in self.times)

    def solve(self, k: int, a: Profile, b: Profile) -> int:
        self.needed.append((k, a, b))
        return super().solve(k, a, b)


class State(OnInstances):
    def __init__(self, supply: Instances) -> None:
        super().__init__(replace(supply, most_jobs=_MOST_JOBS))

    def cases(self) -> Iterator[Instance]:
        for instance in filter(None, map(_numbered, self.supply)):
            while len(instance.jobs) > 1 and not _is_small(instance):
                instance = _numbered(instance.with_jobs(instance.jobs[:-1])) or instance
            yield instance

    def smaller(self, case: Instance) -> Iterator[Instance]:
        for instance in filter(None, map(_numbered, super().smaller(case))):
            if _is_small(instance):
                yield instance

    def judge(self, case: Instance, ask: Ask, control: Control) -> Failure | None:
        table_of = cache(_WithinTimes)
        table = table_of(case)
        table.W(*table.whole)
        # By ascending k, so the subproblems of the first wrong state have all passed.
        for state in sorted(table.needed):
            reply = ask((case, *state))
            if not reply.fault and (
                equal(reply.value, table.W(*state))
                or any(_allows(table_of(each), reply.value, *state) for each in _orders(case))
            ):
                continue
            options = _options(StateTable(case), *state)
            expected = max((option.total for option in options), default=0)
            failure = partial(Failure, "state", (case, *state), reply, case, reply.value, expected)
            if reply.fault:
                return failure(reply.fault)
            reason = (
                f"Your {state_name(*state)} is {reply.value:.10g}, but it should be {expected}."
            )
            if state[0] > 0:
                reason += " The states that it is made from are right."
            return failure(reason, options=options)
        return None


def _numbered(instance: Instance) -> Instance | None:
    """Its contenders by due date, from time 0 on, so that the first state's a lies in 𝒯."""
    jobs = [instance.jobs[position] for position in instance.contenders]
    if not jobs or instance.processing_time == 0:
        return None
    first = min(job.release for job in jobs)
    jobs.sort(key=attrgetter("due", "release", "weight"))
    triples = [(job.release - first, job.due - first, job.weight) for job in jobs]
    return Instance.from_triples(instance.machines, instance.processing_time, triples)


def _is_small(instance: Instance) -> bool:
    m, p, times = instance.machines, instance.processing_time, relevant_start_times(instance)
    ties = Counter(job.due for job in instance.jobs).values()
    return (
        math.prod(map(math.factorial, ties)) <= _MOST_ORDERS
        and count_profiles(times, m, p, instance.jobs[-1].due - p) <= _MOST_PROFILES
    )


def _orders(instance: Instance) -> Iterator[Instance]:
    ties = (permutations(jobs) for _, jobs in groupby(instance.jobs, attrgetter("due")))
    return (instance.with_jobs(chain(*order)) for order in product(*ties))


def _allows(table: StateTable, value: float, k: int, a: Profile, b: Profile) -> bool:
    low, high = release_window(a, b, table.p)
    jobs = [job for job in table.jobs[:k] if low <= job.release < high]
    whole = round(value)
    return equal(value, whole) and table.W(k, a, b) <= whole <= _what_fits(jobs, a, b, table.p)


def _what_fits(jobs: Sequence[Job], a: Profile, b: Profile, p: int) -> int:
    """The most that these jobs can earn between a and b, with starts at any time."""
    best = 0
    for job in jobs:
        end = max(job.release, a[0]) + p
        after = tuple(sorted((*a[1:], end)))
        if end <= job.due and precedes(after, b):
            others = [other for other in jobs if other is not job]
            best = max(best, job.weight + _what_fits(others, after, b, p))
    return best


def _options(table: StateTable, k: int, a: Profile, b: Profile) -> tuple[Option, ...]:
    if k == 0:
        return ()
    job, (low, high) = table.jobs[k - 1], release_window(a, b, table.p)
    candidates = table.candidates(job, a, b) if low <= job.release < high else ()
    return (
        Option(None, table.W(k - 1, a, b)),
        *(
            Option(x, table.W(k - 1, a, x), job.weight, table.W(k - 1, x_after, b))
            for x, x_after in candidates
        ),
    )

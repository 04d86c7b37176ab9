"""Two states of an instance that are small enough to work by hand, and as telling as can be."""

from collections.abc import Iterator
from dataclasses import astuple
from functools import cache, lru_cache
from itertools import islice

from tardyviz.document.page import Page
from tardyviz.lessons.dp import examples
from tardyviz.lessons.dp.by_hand import not_small
from tardyviz.lessons.dp.listing import profiles_in_window
from tardyviz.lessons.dp.states import States
from tardyviz.model import Instance
from tardyviz.solvers.dp.profiles import Profile, after_start, precedes
from tardyviz.solvers.dp.recurrence import Call

_MOST_SEARCHED, _MOST_BRANCHES = 1200, 12
_MOST_PROFILES, _MOST_CANDIDATES, _MOST_JOBS = 16, 6, 5


def obstacle(page: Page, own: Instance) -> str | None:
    need = f"it needs a state with at most {_MOST_PROFILES} profiles to check"
    return not_small(own) or (None if _ranked(own) else need)


def worked_state(instance: Instance) -> Call:
    return examples.INNER_STATE if _is(instance, examples.FIVE_JOBS) else _ranked(instance)[0]


def second_state(instance: Instance) -> Call:
    """Another than the worked one, and if possible about another job."""
    if _is(instance, examples.FOUR_JOBS):
        return examples.SECOND_STATE
    worked = worked_state(instance)
    return min(_ranked(instance)[:40], key=lambda call: (call == worked, call.k == worked.k))


def _is(instance: Instance, example: Instance) -> bool:
    """Whatever the jobs are named."""

    def numbers(each: Instance) -> object:
        return each.machines, each.processing_time, [astuple(job)[1:] for job in each.jobs]

    return numbers(instance) == numbers(example)


@lru_cache(maxsize=16)
def _ranked(instance: Instance) -> list[Call]:
    states = States(instance)

    @cache
    def profiles(k: int) -> list[Profile]:
        return profiles_in_window(states, states.solver.root._replace(k=k))

    merits = {}
    for call in islice(_reachable(states), _MOST_SEARCHED):
        jobs = len(states.members(call))
        if len(listed := profiles(call.k)) > _MOST_PROFILES or jobs > _MOST_JOBS:
            continue
        opened = [x for x in listed if precedes(call.a, x)]
        kept = sum(precedes(after_start(x, states.length), call.b) for x in opened)
        if 0 < kept <= _MOST_CANDIDATES:
            striking = (len(opened) < len(listed)) + (kept < len(opened))
            merits[call] = min(jobs, 3) + min(kept, 3), striking, -len(listed)
    return sorted(merits, key=merits.__getitem__, reverse=True)


def _reachable(states: States) -> Iterator[Call]:
    """States that the recurrence asks for, nearest first. Each has its job k."""
    solver = states.solver
    queue, seen = [solver.root], {solver.root}
    for call in queue:
        yield call
        if len(queue) > _MOST_SEARCHED:
            continue
        candidates = list(solver.candidates(*call))
        some = candidates[:: len(candidates) // _MOST_BRANCHES + 1]
        sides = (side for x in some for side in call.sides(x, states.length))
        for asked in (call._replace(k=call.k - 1), *sides):
            smaller = asked._replace(k=solver.members(*asked).bit_length())
            if smaller.k and smaller not in seen:
                seen.add(smaller)
                queue.append(smaller)

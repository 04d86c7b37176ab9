"""Limits on Y(t), the number of starts before t, and Bellman–Ford on them, step by step.

Needs p ≥ 1, a job, and that each job alone can be early. An interval leaves its end out.
"""

from dataclasses import dataclass
from itertools import combinations, pairwise

from tardyviz.model import Instance, Placement
from tardyviz.questions.intervals import key_times, must_start, room

Arrow = tuple[int, int]
Arrows = dict[Arrow, int]
"""The weight w for (u, v) says Y(v) ≤ Y(u) + w."""


@dataclass(frozen=True)
class Lowering:
    """The `limits` after `arrow` has lowered one. `reasons` has the arrow that last set each.

    If those have closed a `cycle`, it is negative, and the search ends.
    """

    arrow: Arrow
    limits: dict[int, int]
    reasons: Arrows
    cycle: Arrows


def all_arrows(instance: Instance) -> Arrows:
    arrows = {}
    for begin, end in combinations(key_times(instance), 2):
        arrows[begin, end] = room(instance, begin, end)
        arrows[end, begin] = -len(must_start(instance, begin, end))
    return arrows


def bellman_ford(instance: Instance) -> list[Lowering]:
    """Each pass takes the arrows forwards from left to right, and then those back."""
    weights = all_arrows(instance)
    forwards = sorted(arrow for arrow in weights if arrow[0] < arrow[1])
    order = [*forwards, *sorted(weights.keys() - forwards, reverse=True)]
    limits, tails = {key_times(instance)[0]: 0}, {}
    steps: list[Lowering] = []
    while True:
        before = len(steps)
        for tail, head in order:
            limit = limits[tail] + weights[tail, head]
            if head not in limits or limit < limits[head]:
                limits[head], tails[head] = limit, tail
                reasons = {(one, other): weights[one, other] for other, one in tails.items()}
                cycle = {arrow: weights[arrow] for arrow in _cycle_through(head, tails)}
                steps.append(Lowering((tail, head), dict(limits), reasons, cycle))
                if cycle:
                    return steps
        if len(steps) == before:
            return steps


def _cycle_through(time: int, tails: dict[int, int]) -> list[Arrow]:
    """Its arrows in order, from its first time. There is no cycle elsewhere."""
    walk = [time]
    while (tail := tails.get(walk[0])) != time:
        if tail is None:
            return []
        walk.insert(0, tail)
    first = walk.index(min(walk))
    return list(pairwise([*walk[first:], *walk[: first + 1]]))


def start_time(instance: Instance, limits: dict[int, int], number: int) -> int:
    """When the start with this number, from 1, comes if each is as early as it may be.

    It waits for each key time whose limit is lower, and for the starts between to find machines.
    """
    return max(
        time + (number - limit - 1) // instance.machines * instance.processing_time
        for time, limit in limits.items()
        if limit < number
    )


def hand_out(instance: Instance, limits: dict[int, int]) -> dict[int, Placement]:
    """By its number, each start that is used. It goes to the waiting job that is due first."""
    left, number, given = sorted(instance.jobs, key=lambda job: job.due), 0, {}
    while left:
        # The starts before the next release would find no job waiting.
        number = max(number, limits[min(job.release for job in left)]) + 1
        start = start_time(instance, limits, number)
        left.remove(job := next(job for job in left if job.release <= start))
        machine = (number - 1) % instance.machines + 1
        given[number] = Placement(job, machine, start, start + instance.processing_time)
    return given

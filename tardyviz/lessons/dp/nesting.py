"""A schedule after all its trades, as rooms within rooms whose borders are read off its jobs."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tardyviz.lessons.dp.states import States
from tardyviz.model import Placement

Border = tuple[int, ...]
"""A time for each machine, in the machines' order. Sorted, it is a profile."""


class NestedRoom(NamedTuple):
    """The jobs at the places `inside`. The one at `middle` is due last, and has the border x."""

    inside: range
    middle: int
    a: Border
    x: Border
    b: Border


def best_in_order(states: States) -> list[Placement]:
    """A best schedule, slid left and then traded. The jobs take the machines in turn."""
    solver, found = states.solver, states.starts([states.solver.root])
    release = {number: solver.jobs[number - 1].release for number in found}
    by_start = sorted(found, key=found.__getitem__)
    starts: list[int] = []
    for turn, number in enumerate(by_start):
        free = starts[turn - solver.machines] + solver.length if turn >= solver.machines else 0
        starts.append(max(release[number], free, *starts[-1:]))

    def traded(order: list[int], times: list[int]) -> list[int]:
        if not order:
            return []
        at = order.index(last := max(order))
        while later := [i for i in range(at + 1, len(order)) if release[order[i]] < times[at]]:
            order[at], order[later[0]], at = order[later[0]], last, later[0]
        left = [number for number in order[:at] if release[number] < times[at]]
        right = [number for number in order if number != last and number not in left]
        return [*traded(left, times[: len(left)]), last, *traded(right, times[len(left) + 1 :])]

    return [
        Placement(solver.jobs[number - 1], turn % solver.machines + 1, start, start + solver.length)
        for turn, (number, start) in enumerate(zip(traded(by_start, starts), starts, strict=True))
    ]


def rooms(states: States, schedule: Sequence[Placement]) -> list[NestedRoom]:
    """Each before those of its two sides."""
    solver = states.solver

    def border(placed: int, since: int) -> Border:
        ends = {item.machine: item.end for item in schedule[:placed]}
        return tuple(max(since, ends.get(row + 1, 0)) for row in range(solver.machines))

    def within(inside: range, a: Border, b: Border) -> Iterator[NestedRoom]:
        if inside:
            middle = max(inside, key=lambda place: solver.jobs.index(schedule[place].job))
            x, after = (border(placed, schedule[middle].start) for placed in (middle, middle + 1))
            yield NestedRoom(inside, middle, a, x, b)
            yield from within(range(inside.start, middle), a, x)
            yield from within(range(middle + 1, inside.stop), after, b)

    return list(within(range(len(schedule)), solver.root.a, solver.root.b))


def between_two_jobs(nested: Sequence[NestedRoom]) -> NestedRoom | None:
    """The largest room that one job opens and another closes."""
    inner = (room for room in nested if 0 < room.inside.start < room.inside.stop < len(nested))
    return max(inner, key=lambda room: len(room.inside), default=None)

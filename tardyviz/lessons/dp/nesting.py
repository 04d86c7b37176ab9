"""A schedule after all its trades, as rooms within rooms whose borders are read off its jobs."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tardyviz.lessons.dp.states import States
from tardyviz.model import Placement

Border = tuple[int, ...]
"""A time for each machine, in the machines' order. Sorted, it is a profile."""


class Room(NamedTuple):
    """The jobs at the places `inside`. The one at `middle` is due last, and has the border x."""

    inside: range
    middle: int
    a: Border
    x: Border
    b: Border


def best_in_order(states: States) -> list[Placement]:
    """A best schedule, each job between its sides. The jobs take the machines in turn."""
    solver, starts = states.solver, states.starts([states.solver.root])

    def arranged(numbers: list[int]) -> list[int]:
        if not numbers:
            return []
        *others, last = numbers
        left = [j for j in others if solver.jobs[j - 1].release < starts[last]]
        return [*arranged(left), last, *arranged([j for j in others if j not in left])]

    return [
        Placement(
            solver.jobs[j - 1], turn % solver.machines + 1, starts[j], starts[j] + solver.length
        )
        for turn, j in enumerate(arranged(sorted(starts)))
    ]


def rooms(states: States, schedule: Sequence[Placement]) -> list[Room]:
    """Each before those of its two sides."""
    solver = states.solver

    def border(placed: int, since: int) -> Border:
        ends = {item.machine: item.end for item in schedule[:placed]}
        return tuple(max(since, ends.get(row + 1, 0)) for row in range(solver.machines))

    def within(inside: range, a: Border, b: Border) -> Iterator[Room]:
        if inside:
            middle = max(inside, key=lambda place: solver.jobs.index(schedule[place].job))
            x, after = (border(placed, schedule[middle].start) for placed in (middle, middle + 1))
            yield Room(inside, middle, a, x, b)
            yield from within(range(inside.start, middle), a, x)
            yield from within(range(middle + 1, inside.stop), after, b)

    return list(within(range(len(schedule)), solver.root.a, solver.root.b))

"""A dynamic program over whole periods, for parts in which few windows span two of them.

Between two periods, all that matters of a schedule is its *state*: its loss against the places so
far, the machines' offsets, ascending, and how many jobs are gone of each batch that is still open.
The *front* has the states that no other matches or beats in every one of these numbers.

It is exact. A state that is no worse in any number can copy every way on from the other, since a
machine may wait and a job may stay unused. Likewise the machines that idle in a period may as well
be the latest, and `filling` matches every way to keep the rest busy. A loss never shrinks, so a
state whose loss is already too high for a worthwhile schedule can go. Where the target needs every
place, that leaves only the earliest offsets that fill them all. All numbers are whole.

The next front depends only on this one, the period's shape and the loss still allowed. So steps are
remembered, and jobs that repeat cost next to nothing once the fronts repeat too. Nothing here needs
compiled code.
"""

from contextlib import suppress
from typing import NamedTuple

import numpy as np

from tardyviz.solvers.arrays import TARDY, Integers
from tardyviz.solvers.control import Control
from tardyviz.solvers.sweep.filling import Filling, Numbers, TooMuchWork, Way
from tardyviz.solvers.sweep.part import InstancePart
from tardyviz.solvers.sweep.periods import Periods

Front = tuple[tuple[int, Numbers], ...]
"""Each state is its loss beyond that of the first, and its other numbers."""

# A million of work takes about a second, and up to 100 MB.
_FIRST_WORK, _MOST_FIRST_WORK, _MOST_WORK = 20_000, 2_000_000, 6_000_000
_WORK_A_JOB, _WORK_A_CROSSED_JOB = 50, 1
_WORK_AT_ONCE, _PAIRS_A_WORK = 10_000, 4000
_WIDEST = 1000
_BLOCK = 512


class _Step(NamedTuple):
    """`loss` is the least in the `front`. Each state came from a parent, by a way."""

    loss: int
    front: Front
    sources: list[tuple[int, Way]]


class Fronts:
    """Each `level` may do four times the work of the one before."""

    def __init__(self, part: InstancePart, periods: Periods, level: int, control: Control) -> None:
        self._part, self._periods, self._control = part, periods, control
        machines, heaviest = part.jobs.machines, int(part.jobs.weight.max())
        self._fillings = [Filling(shape, machines, heaviest) for shape in periods.shapes]
        # Gone jobs multiply the states. Prices prune those better, and so get their turn sooner.
        crossed = any(batch.lasting for shape in periods.shapes for batch in shape)
        share = _WORK_A_CROSSED_JOB if crossed and not level else _WORK_A_JOB
        first = min(_FIRST_WORK + share * len(part.jobs), _MOST_FIRST_WORK)
        self._work_left, self._widest = min(first << 2 * level, _MOST_WORK), _WIDEST << level

    def run(self) -> None:
        """Find the best worthwhile schedule or that there is none, if the work allowed suffices."""
        places = sum(self._fillings[shape].best[-1] for shape in self._periods.shape_of)
        self._part.learn(bound=places)
        if self._part.worthwhile <= self._part.bound:
            with suppress(TooMuchWork):
                self._sweep(places - self._part.worthwhile)

    def _sweep(self, allowed: int) -> None:
        """`allowed` is the loss that is left for the first state of the front."""
        part, path = self._part, []
        steps: dict[tuple[int, int, Front], _Step] = {}
        front: Front = ((0, (0,) * part.jobs.machines),)
        for shape in self._periods.shape_of:
            worst = front[-1][0] + self._fillings[shape].best[-1]
            key = shape, min(allowed, worst), front
            if (step := steps.get(key)) is None:
                if len(front) > self._widest:
                    raise TooMuchWork
                step = steps[key] = self._step(*key)
            if not step.front:
                part.learn(bound=part.worthwhile - 1)
                return
            front, allowed = step.front, allowed - step.loss
            path.append(step)
        part.learn(self._trace_back(path), part.worthwhile + allowed)

    def _step(self, shape: int, allowed: int, front: Front) -> _Step:
        filling = self._fillings[shape]
        reached: dict[Numbers, tuple[int, int, Way]] = {}
        for parent, (loss, numbers) in enumerate(front):
            for way in filling.ways(numbers, allowed - loss):
                total, after = loss + way[0], way[1]
                if total <= allowed and (after not in reached or total < reached[after][0]):
                    reached[after] = total, parent, way
            if filling.listed > _WORK_AT_ONCE:
                self._spend(filling.take_work())
        self._spend(filling.take_work() + len(reached) + len(reached) ** 2 // _PAIRS_A_WORK)
        self._control.work["states"] += len(reached)
        states = _undominated(sorted((found[0], after) for after, found in reached.items()))
        least = states[0][0] if states else 0
        following = tuple((loss - least, after) for loss, after in states)
        return _Step(least, following, [reached[after][1:] for _, after in states])

    def _spend(self, work: int) -> None:
        self._control.check()
        self._work_left -= work * (1 + self._part.jobs.machines // 16)
        if self._work_left < 0:
            raise TooMuchWork

    def _trace_back(self, path: list[_Step]) -> Integers:
        periods, state = self._periods, 0
        starts, unused = [TARDY] * len(self._part.jobs), list(range(len(self._part.jobs)))
        for period in reversed(range(len(path))):
            state, (_, _, begun, taken) = path[period].sources[state]
            offsets, begin = iter(begun), periods.begins[period]
            batches = periods.batches[periods.ends[period] : periods.ends[period + 1]]
            for batch, count in zip(batches, taken, strict=True):
                for _ in range(count):
                    starts[unused[batch]] = begin + next(offsets)
                    unused[batch] += 1
        return np.array(starts, dtype=np.int64)


def _undominated(states: list[tuple[int, Numbers]]) -> list[tuple[int, Numbers]]:
    """The states must differ and ascend, so that one can only be beaten by one before it."""
    if len(states) < 2:
        return states
    table = np.array([(loss, *numbers) for loss, numbers in states], dtype=np.int64)
    columns = table.T.astype(np.min_scalar_type(table.max()), order="C")
    kept = np.arange(0)
    for begin in range(0, len(states), _BLOCK):
        block = np.arange(begin, min(begin + _BLOCK, len(states)))
        rivals = np.append(kept, block)
        no_worse = np.ones((len(rivals), len(block)), dtype=bool)
        for column in columns:
            no_worse &= column[rivals, None] <= column[block]
        kept = np.append(kept, block[np.count_nonzero(no_worse, axis=0) == 1])
    return [states[index] for index in kept.tolist()]

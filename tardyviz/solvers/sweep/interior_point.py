"""Mehrotra's predictor-corrector method for: minimise c·x with A·x = b and x ≥ 0.

The last `boxed` variables are also at most 1. General LP solvers took several times longer than
the whole rest of a solve, because they cannot know that A·Aᵀ is narrow. And where a simplex
method ends in a corner, this one ends amid the optimal prices, which prunes more states.

The textbook step ends where the first variable would reach 0, so one awkward hour holds back the
whole horizon, and longer horizons take more steps. Here a step may overrun 0, by a share of the gap
in all. Those variables are held back singly, and the next step repairs the *damage* that this does
to the equations.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from tardyviz.solvers.arrays import Floats, Integers, median
from tardyviz.solvers.kernels import Kernel
from tardyviz.solvers.sweep.matrix import Matrix

_MOST_STEPS = 70
_KEEP_INSIDE = 0.92
_DAMAGE_FLOOR = 0.1
"""The gap aims no lower than this share of the damage, which a point on the edge cannot repair."""
_MOST_CORRECTION = 3
"""Times a variable's own part of the gap. A larger one comes from a step that was never taken."""
_DAMPING = 2e-6
"""Times a usual cost. Without it, rounding spoils the last steps on long horizons."""


@dataclass(frozen=True)
class Iterate:
    """`gap` estimates how far the two are from optimal. Nothing relies on it for a proof."""

    primal: Floats
    dual: Floats
    gap: float


def iterates(
    matrix: Matrix, cost: Floats, supply: Floats, start: Iterate, boxed: int, overrun: float
) -> Iterator[Iterate]:
    """Ever better primal and dual solutions, from a strictly feasible `start`.

    A primal solution is overwritten by the next.
    """
    count = len(cost)
    box = slice(count - boxed, count)
    # The room below each upper bound is appended to the variables, and its price to the slacks.
    values = np.concatenate((start.primal, 1 - start.primal[box]))
    dual = start.dual
    reduced = cost - matrix.transposed_times(dual)
    cushion = np.maximum(0, -reduced[box]) + 0.5
    reduced[box] += cushion
    slacks = np.concatenate((reduced, cushion))
    # Weighting the path by the start keeps a job's many columns from outvoting the few others.
    emphasis = (values * slacks) ** 0.9
    emphasis /= emphasis.sum()
    damping = _DAMPING * median(np.abs(cost[box]))
    scratch = np.empty(len(values), dtype=np.int64)

    def direction(wanted: Floats) -> tuple[Floats, Floats, Floats]:
        """The Newton step that changes each value·slack by `wanted`·value."""
        pull = wanted[:count] - dual_error
        pull[box] -= wanted[count:] - stiffness[count:] * room_error
        dual_step = matrix.solve(primal_error - matrix.times(scaling * pull))
        value_step = np.empty(len(values))
        np.multiply(scaling, matrix.transposed_times(dual_step) + pull, out=value_step[:count])
        value_step[count:] = room_error - value_step[box]
        return value_step, dual_step, wanted - stiffness * value_step

    gaps: list[float] = []
    for _ in range(_MOST_STEPS):
        primal_error = supply - matrix.times(values[:count])
        dual_error = cost - matrix.transposed_times(dual) - slacks[:count]
        dual_error[box] += slacks[count:]
        room_error = 1 - values[box] - values[count:]
        products = values * slacks
        gap = float(products.sum())
        stalled = len(gaps) >= 4 and gap > 0.95 * gaps[-4]
        if stalled or not 1e-11 < gap < np.inf:
            return
        gaps.append(gap)
        damage = float(np.abs(primal_error).sum() + np.abs(room_error).sum())
        yield Iterate(values[:count], dual, max(gap, damage))

        stiffness = slacks / values
        scaling = stiffness[:count] + damping
        scaling[box] += stiffness[count:]
        matrix.factor(np.reciprocal(scaling, out=scaling))

        value_step, _, slack_step = direction(-slacks)
        forward = _longest_step(values, value_step, overrun * gap, scratch)
        back = _longest_step(slacks, slack_step, overrun * gap, scratch)
        predicted = np.einsum("i,i", values + forward * value_step, slacks + back * slack_step)
        aim = min(gap, max(predicted**3 / gap**2, _DAMAGE_FLOOR * damage))
        most = _MOST_CORRECTION * np.maximum(products, gap * emphasis)
        correction = np.maximum(-most, np.minimum(most, value_step * slack_step))
        value_step, dual_step, slack_step = direction(
            (aim * emphasis - correction - products) / values
        )
        forward = _KEEP_INSIDE * _longest_step(values, value_step, overrun * gap, scratch)
        back = _KEEP_INSIDE * _longest_step(slacks, slack_step, overrun * gap, scratch)
        _move(values, value_step, forward)
        _move(slacks, slack_step, back)
        dual = dual + back * dual_step


@Kernel
def _longest_step(point: Floats, step: Floats, allowed: float, below: Integers) -> float:
    """The largest share of the step, up to all of it, that overruns 0 by at most `allowed` in all.

    Each round finds the share for the variables that the last one left below 0.
    """
    count = 0
    for index in range(len(point)):
        below[count] = index
        count += point[index] + step[index] < 0
    share = 1.0
    while count:
        room, speed, kept = allowed, 0.0, 0
        for index in below[:count]:
            room, speed = room + point[index], speed - step[index]
        share = min(share, room / speed)
        for index in below[:count]:
            below[kept] = index
            kept += point[index] + share * step[index] < 0
        count = 0 if kept == count else kept
    return share


@_longest_step.until_compiled
def _longest_step_at_once(point: Floats, step: Floats, allowed: float, below: Integers) -> float:
    share, count = 1.0, 0
    while (overrun := point + share * step < 0).sum() not in (0, count):
        point, step, count = point[overrun], step[overrun], overrun.sum()
        share = min(share, (allowed + point.sum()) / -step.sum())
    return share


@Kernel
def _move(point: Floats, step: Floats, share: float) -> None:
    for index in range(len(point)):
        point[index] += max(share * step[index], -_KEEP_INSIDE * point[index])


@_move.until_compiled
def _move_at_once(point: Floats, step: Floats, share: float) -> None:
    point += np.maximum(share * step, -_KEEP_INSIDE * point)

"""Mehrotra's predictor-corrector method for: minimise c·x with A·x = b and x ≥ 0.

The last `boxed` variables are also at most 1. General LP solvers took several times longer than
the whole rest of a solve, because they cannot know that A is a skyline. And where a simplex
method ends in a corner, this one ends amid the optimal prices, which prunes more states.

The textbook step ends where the first variable would reach 0, so one awkward hour holds back the
whole horizon, and longer horizons take more steps. Here some of the variables may be
overrun. They are held back singly, and the next step repairs the equations that this breaks.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from tardyviz.solvers.arrays import Floats
from tardyviz.solvers.kernels import Kernel
from tardyviz.solvers.sweep.skyline import Skyline

_MOST_STEPS = 70
_KEEP_INSIDE = 0.92


@dataclass(frozen=True)
class Iterate:
    """`gap` estimates how far the two are from optimal. Nothing relies on it for a proof."""

    primal: Floats
    dual: Floats
    gap: float


def iterates(
    matrix: Skyline, cost: Floats, supply: Floats, start: Iterate, boxed: int, most_overruns: int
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
        gap = float(np.einsum("i,i", values, slacks))
        stalled = len(gaps) >= 4 and gap > 0.95 * gaps[-4]
        if stalled or not 1e-11 < gap < np.inf:
            return
        gaps.append(gap)
        # Overruns pause while the damage of earlier ones outweighs the gap.
        damage = float(np.abs(primal_error).sum() + np.abs(room_error).sum())
        overruns = most_overruns if damage < gap else 0
        yield Iterate(values[:count], dual, max(gap, damage))

        stiffness = slacks / values
        scaling = 1 / stiffness[:count]
        scaling[box] = 1 / (stiffness[box] + stiffness[count:])
        matrix.factor(scaling)

        value_step, _, slack_step = direction(-slacks)
        forward = _longest_step(values, value_step, overruns)
        back = _longest_step(slacks, slack_step, overruns)
        predicted = np.einsum("i,i", values + forward * value_step, slacks + back * slack_step)
        centre = min(1.0, predicted / gap) ** 3 * gap * emphasis
        value_step, dual_step, slack_step = direction(
            (centre - value_step * slack_step) / values - slacks
        )
        forward = _KEEP_INSIDE * _longest_step(values, value_step, overruns)
        back = _KEEP_INSIDE * _longest_step(slacks, slack_step, overruns)
        _move(values, value_step, forward)
        _move(slacks, slack_step, back)
        dual = dual + back * dual_step


def _longest_step(point: Floats, step: Floats, overruns: int) -> float:
    """The largest share of the step, up to all of it, that takes at most `overruns` below 0."""
    limits = np.empty(len(point))
    count = _collect_limits(point, step, limits)
    return float(np.partition(limits[:count], overruns)[overruns]) if count > overruns else 1.0


@Kernel
def _collect_limits(point: Floats, step: Floats, limits: Floats) -> int:
    count = 0
    for index in range(len(point)):
        if point[index] + step[index] < 0:
            limits[count] = -point[index] / step[index]
            count += 1
    return count


@Kernel
def _move(point: Floats, step: Floats, share: float) -> None:
    for index in range(len(point)):
        point[index] += max(share * step[index], -_KEEP_INSIDE * point[index])

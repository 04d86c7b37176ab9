"""Mehrotra's predictor-corrector method for: minimise c·x with A·x = b and x ≥ 0.

The last `boxed` variables are also at most 1. General LP solvers took several times longer than
the whole rest of a solve, because they cannot know that A is a skyline. And where a simplex
method ends in a corner, this one ends amid the optimal prices, which prunes more states.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from tardyviz.solvers.arrays import Floats
from tardyviz.solvers.compiling import Kernel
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
    matrix: Skyline, cost: Floats, supply: Floats, start: Iterate, boxed: int
) -> Iterator[Iterate]:
    """Ever better primal and dual solutions, from a strictly feasible `start`."""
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
        pull[box] -= wanted[count:]
        dual_step = matrix.solve(primal_error - matrix.times(scaling * pull))
        value_step = np.empty(len(values))
        np.multiply(scaling, matrix.transposed_times(dual_step) + pull, out=value_step[:count])
        value_step[count:] = -value_step[box]
        return value_step, dual_step, wanted - stiffness * value_step

    gaps: list[float] = []
    for _ in range(_MOST_STEPS):
        primal_error = supply - matrix.times(values[:count])
        dual_error = cost - matrix.transposed_times(dual) - slacks[:count]
        dual_error[box] += slacks[count:]
        gap = float(np.einsum("i,i", values, slacks))
        stalled = len(gaps) >= 4 and gap > 0.95 * gaps[-4]
        if stalled or not 1e-11 < gap < np.inf:
            return
        gaps.append(gap)
        yield Iterate(values[:count], dual, gap)

        stiffness = slacks / values
        scaling = 1 / stiffness[:count]
        scaling[box] = 1 / (stiffness[box] + stiffness[count:])
        matrix.factor(scaling)

        value_step, _, slack_step = direction(-slacks)
        forward, back = _longest_step(values, value_step), _longest_step(slacks, slack_step)
        predicted = np.einsum("i,i", values + forward * value_step, slacks + back * slack_step)
        centre = min(1.0, predicted / gap) ** 3 * gap * emphasis
        value_step, dual_step, slack_step = direction(
            (centre - value_step * slack_step) / values - slacks
        )
        forward = _KEEP_INSIDE * _longest_step(values, value_step)
        back = _KEEP_INSIDE * _longest_step(slacks, slack_step)
        values = values + forward * value_step
        slacks, dual = slacks + back * slack_step, dual + back * dual_step


@Kernel
def _longest_step(point: Floats, step: Floats) -> float:
    """The largest share of the step, up to all of it, that keeps the point at 0 or above."""
    share = 1.0
    for index in range(len(point)):
        if point[index] + share * step[index] < 0:
            share = -point[index] / step[index]
    return share

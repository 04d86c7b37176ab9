"""Slots and shares of given machines, and the solution in which machines may be split too."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from tardyviz.lessons.milp.figures.shares import Pair, TypeLane
from tardyviz.lessons.milp.pushes import Shares
from tardyviz.model import Instance
from tardyviz.solvers.control import Control, OutOfTime
from tardyviz.solvers.milp.machine_types import MachineType, available_times, useful_times

_LARGEST_DENOMINATOR = 1000


def slot_counts(instance: Instance, kinds: Sequence[MachineType]) -> Counter[int]:
    """How many of these machines offer each time at which some job could start."""
    times, counts = useful_times(instance), Counter[int]()
    for kind, machines in Counter(kinds).items():
        for time in available_times(kind, instance.processing_time, times):
            counts[time] += machines
    return counts


@dataclass(frozen=True)
class Relaxation:
    """An optimum when nothing need be whole. The fractions are the nearest to the solver's."""

    value: float
    machines: Mapping[MachineType, Fraction]
    shares: Shares

    def beats(self, weight: int) -> bool:
        """By more than the solver's rounding errors."""
        return self.value > weight * (1 + 1e-9) + 1e-6


def solve_relaxation(instance: Instance, *, control: Control) -> Relaxation:
    from tardyviz.solvers.highs import maximise
    from tardyviz.solvers.milp.model import build_model

    model = build_model(instance, control, relaxed=True)
    verdict = maximise(model.problem, max(job.weight for job in instance.jobs), control)
    if verdict.value is None or control.interrupted:
        raise OutOfTime
    return Relaxation(verdict.value, _amounts(model.type_counts), _amounts(model.assignments))


def _amounts(variables: Mapping[Any, Any]) -> dict[Any, Fraction]:
    """Those above 0."""
    found = ((key, Fraction(each.varValue)) for key, each in variables.items() if each.varValue)
    nearest = ((key, value.limit_denominator(_LARGEST_DENOMINATOR)) for key, value in found)
    return {key: value for key, value in nearest if value}


def lanes_of(
    instance: Instance, machines: Mapping[MachineType, Fraction | int], shares: Shares
) -> list[TypeLane]:
    """Pour the shares at each time into the slots of the types that offer it."""
    waiting: dict[int, dict[int, Fraction]] = defaultdict(dict)
    # Whole jobs go first, so that none is cut between two whole machines.
    ordered: list[Pair] = sorted(shares, key=lambda pair: (shares[pair] < 1, pair))
    for position, time in ordered:
        waiting[time][position] = shares[position, time]
    times, lanes = useful_times(instance), []
    for kind, amount in machines.items():
        pieces: dict[int, list[tuple[int, Fraction]]] = {}
        for time in available_times(kind, instance.processing_time, times):
            room, pieces[time] = Fraction(amount), []
            for position, share in waiting[time].items():
                if piece := min(share, room):
                    pieces[time].append((position, piece))
                    waiting[time][position] -= piece
                    room -= piece
        lanes.append(TypeLane(kind, Fraction(amount), pieces))
    return lanes

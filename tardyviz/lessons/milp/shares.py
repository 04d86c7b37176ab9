"""Solutions of the model in which jobs, or jobs and machines, are split."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from tardyviz.lessons.milp.figures.shares import Lane, Pair
from tardyviz.lessons.milp.pushes import Shares
from tardyviz.model import Instance, mirror
from tardyviz.solvers.arrays import JobArrays
from tardyviz.solvers.control import Control, OutOfTime
from tardyviz.solvers.milp.machine_types import MachineType, available_times, useful_times
from tardyviz.solvers.slots import fill_slots

_LARGEST_DENOMINATOR = 1000


def slot_counts(instance: Instance, kinds: Sequence[MachineType]) -> Counter[int]:
    """How many of these machines offer each time at which some job could start."""
    times, counts = useful_times(instance), Counter[int]()
    for kind, machines in Counter(kinds).items():
        for time in available_times(kind, instance.processing_time, times):
            counts[time] += machines
    return counts


def best_split(instance: Instance, kinds: Sequence[MachineType], *, control: Control) -> Shares:
    """An optimal assignment to the slots of these machines, which may be split.

    It is the mean of two optimal whole ones, filled from the first slot and from the last.
    """
    slots = slot_counts(instance, kinds)
    reflection = mirror(instance.with_jobs(reversed(instance.jobs)))
    last_job, last_start = len(instance.jobs) - 1, reflection.horizon - instance.processing_time
    backwards = _fill(
        reflection.instance, {last_start - time: count for time, count in slots.items()}
    )
    pairs = [
        *_fill(instance, slots).items(),
        *((last_job - reflection.kept[at], last_start - time) for at, time in backwards.items()),
    ]
    return {pair: Fraction(count, 2) for pair, count in sorted(Counter(pairs).items())}


def _fill(instance: Instance, slots: Mapping[int, int]) -> dict[int, int]:
    jobs, times = JobArrays.of(instance), sorted(slots)
    counts = np.array([slots[time] for time in times], dtype=np.int64)
    return jobs.by_position(fill_slots(jobs, np.array(times, dtype=np.int64), counts))


@dataclass(frozen=True)
class Relaxation:
    """An optimum when nothing need be whole. The fractions are the nearest to the solver's."""

    value: float
    machines: Mapping[MachineType, Fraction]
    shares: Shares


def solve_relaxation(instance: Instance, *, control: Control) -> Relaxation:
    from tardyviz.solvers.highs import maximise
    from tardyviz.solvers.milp.model import build_model

    model = build_model(instance, control, relaxed=True)
    verdict = maximise(model.problem, max(job.weight for job in instance.jobs), control)
    if verdict.value is None or control.interrupted:
        raise OutOfTime

    def amount(found: float | None) -> Fraction:
        return Fraction(found or 0).limit_denominator(_LARGEST_DENOMINATOR)

    return Relaxation(
        verdict.value,
        {kind: part for kind, v in model.type_counts.items() if (part := amount(v.varValue))},
        {pair: part for pair, v in model.assignments.items() if (part := amount(v.varValue))},
    )


def lanes_of(
    instance: Instance, machines: Mapping[MachineType, Fraction | int], shares: Shares
) -> list[Lane]:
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
        lanes.append(Lane(kind, Fraction(amount), pieces))
    return lanes

"""Which step of the proof a counterexample breaks, read off its schedule."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from tardyviz.document.text import counted, listed
from tardyviz.model import Placement
from tardyviz.reduction import Counterexample, Reduction
from tardyviz.reduction.construction import Origin
from tardyviz.reduction.drift import spread_offsets
from tardyviz.reduction.solutions import place_at_offsets


@dataclass(frozen=True)
class Diagnosis:
    """It `blames` a part of the gadget. `placements` show the fault, in the first `rounds` rounds.

    A hole is (machine, start). The `faulty_round`, from 0, is the one that the `reason` names.
    """

    blames: str
    reason: str
    placements: list[Placement]
    rounds: int
    holes: tuple[tuple[int, int], ...] = ()
    faulty_round: int = 0


class _Run(NamedTuple):
    """An early job. Its `offset` counts from the start of its own slot, and so may exceed p."""

    machine: int
    round: int
    set: int
    offset: int
    element: int | None


def diagnose(found: Counterexample) -> Diagnosis:
    reduction = found.reduction
    if found.hitting_set is not None:
        return _failed_schedule(found, found.hitting_set)
    if reduction.rounds == 0:
        reason = "There is no round, so the target is 0, and nothing looks at the sets."
        return Diagnosis("rounds", reason, [], 0)
    if reduction.dummies >= found.k:
        return _dummies_alone(reduction)
    early = list(found.result.schedule.early)
    if not reduction.altered:
        # The solver's idle drifts would hide how many the cheat needs.
        early = place_at_offsets(reduction, spread_offsets(reduction, early))
    early.sort(key=lambda item: (item.machine, item.start))
    origins = dict(zip(reduction.instance.jobs, reduction.origins, strict=True))
    runs = [
        _Run(item.machine, at.round, at.set, offset, at.element)
        for item in early
        for at in [origins[item.job]]
        for offset in [item.start - reduction.slot_start(at.round, at.set)]
    ]
    runs.sort(key=lambda run: (run.machine, run.round, run.set))
    blames, reason, faulty_round = next(_broken_steps(reduction, runs))
    return Diagnosis(blames, reason, early, reduction.rounds, faulty_round=faulty_round)


def _dummies_alone(reduction: Reduction) -> Diagnosis:
    placements = [
        Placement(job, origin.copy + 1, job.release, job.release + reduction.length)
        for job, origin in zip(reduction.instance.jobs, reduction.origins, strict=True)
        if origin.element is None and origin.copy < reduction.k
    ]
    reason = (
        "Each period has a dummy for every machine. So the dummies alone meet the target: this "
        "schedule runs no element job at all, and no machine is forced to hit a set."
    )
    return Diagnosis("dummies", reason, placements, reduction.rounds)


def _broken_steps(reduction: Reduction, runs: list[_Run]) -> Iterator[tuple[str, str, int]]:
    """The steps of Lemma 6 in order, each as the part to blame, the reason and the round.

    A machine runs one job of each slot, it changes its element only by drifting upwards, and some
    round has no drift. So the rounds are to blame only if the schedule keeps to the first two.
    """
    for first, second in pairwise(runs):
        if (first.machine, first.round, first.set) == (second.machine, second.round, second.set):
            reason = (
                f"Machine {first.machine} runs two jobs of {_slot(first)}, at the offsets "
                f"{first.offset} and {second.offset}. The length $p = {reduction.length}$ is too "
                "short to make them overlap. Such an extra job can make up for a set that is not "
                "hit."
            )
            yield "length", reason, first.round
    named = [(run, run.element) for run in runs if run.element is not None]
    for (first, old), (second, new) in pairwise(named):
        if first.machine == second.machine and old != new:
            yield from _free_change(reduction, first, second, old, new)
    used = reduction.question.names(sorted({element for _, element in named}))
    reason = (
        f"A budget of {reduction.k} gets the use of {listed(used)}, because in every round some "
        "machine drifts up to another element. The proof needs one round without a drift, and "
        f"{counted(reduction.rounds, 'round')} cannot force that here."
    )
    yield "rounds", reason, 0


def _slot(run: _Run) -> str:
    return f"A{run.set + 1} in round {run.round + 1}"


def _free_change(
    reduction: Reduction, first: _Run, second: _Run, old: int, new: int
) -> Iterator[tuple[str, str, int]]:
    """Nothing, if the machine's change from the element `old` to `new` is a drift upwards."""
    offsets, labels = reduction.element_offsets, reduction.question.labels
    if offsets[new] > offsets[old]:
        return
    if offsets[new] == offsets[old]:
        blames = "offset"
        cause = f"Both have the offset {offsets[new]}, so an offset no longer names one element."
    elif second.offset >= first.offset:
        blames = "element_slack"
        cause = f"That job may wait until offset {second.offset}, so the machine need not go down."
    else:
        blames = "length"
        cause = (
            f"Its offset falls from {first.offset} to {second.offset}, and it loses no job: the "
            f"length $p = {reduction.length}$ is so short that it runs a later period's job before "
            "an earlier one's."
        )
    reason = (
        f"Machine {first.machine} changes from {labels[old]} to {labels[new]}, for "
        f"{_slot(second)}. {cause} The proof needs every change to be a drift upwards."
    )
    yield blames, reason, second.round


def _failed_schedule(found: Counterexample, chosen: tuple[int, ...]) -> Diagnosis:
    """The first round of Lemma 5's schedule, as far as this design's jobs allow it."""
    reduction, labels = found.reduction, found.question.labels
    placements, holes, faults = [], [], []
    spare = [None] * (reduction.k - len(chosen))
    for number, members in enumerate(found.question.sets):
        dummies = list(range(reduction.dummies))
        for machine, element in enumerate([*chosen, *spare], start=1):
            offset = 0 if element is None else reduction.element_offsets[element]
            start = reduction.slot_start(0, number) + offset
            if element in members:
                origin = Origin(0, number, element)
            elif dummies and offset <= reduction.dummy_slack:
                origin = Origin(0, number, None, dummies.pop(0))
            else:
                role = "is spare"
                if element is not None:
                    role = f"stands for {labels[element]}, which is not in A{number + 1}"
                lack = "no dummy is left for it"
                if dummies:
                    lack = (
                        f"it starts its jobs at offset {offset}, and a dummy can start no later "
                        f"than at offset {reduction.dummy_slack}"
                    )
                reason = (
                    f"Machine {machine} {role}, so it needs a dummy in the period of "
                    f"A{number + 1}. But {lack}."
                )
                faults.append(("dummy_slack" if dummies else "dummies", reason))
                holes.append((machine, start))
                continue
            job = reduction.job(origin)
            placements.append(Placement(job, machine, start, start + reduction.length))
    return Diagnosis(*faults[0], placements, 1, tuple(holes))

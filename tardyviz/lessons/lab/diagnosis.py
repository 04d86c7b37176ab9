"""Which step of the proof a counterexample breaks, read off its jobs."""

from dataclasses import dataclass
from itertools import pairwise

from tardyviz.model import Placement
from tardyviz.reduction import Counterexample, Reduction
from tardyviz.reduction.construction import Origin
from tardyviz.ui.text import counted, listed


@dataclass(frozen=True)
class Diagnosis:
    """`placements` show the fault, in the first `rounds` rounds. A hole is (machine, start)."""

    reason: str
    placements: list[Placement]
    rounds: int
    holes: tuple[tuple[int, int], ...] = ()


def diagnose(found: Counterexample) -> Diagnosis:
    if found.hitting_set is not None:
        return _failed_schedule(found, found.hitting_set)
    if found.reduction.rounds and found.reduction.dummies >= found.k:
        return _dummies_alone(found.reduction)
    early = sorted(found.result.schedule.early, key=lambda item: (item.machine, item.start))
    return Diagnosis(_cheat(found, early), early, found.reduction.rounds)


def _dummies_alone(reduction: Reduction) -> Diagnosis:
    placements = [
        Placement(job, origin.copy + 1, job.release, job.release + reduction.length)
        for job, origin in zip(reduction.instance.jobs, reduction.origins, strict=True)
        if origin.element is None and origin.copy < reduction.k
    ]
    reason = (
        "Each slot has a dummy for every machine. So the dummies alone meet the target: this "
        "schedule runs no element job at all, and no machine is forced to hit a set."
    )
    return Diagnosis(reason, placements, reduction.rounds)


def _cheat(found: Counterexample, early: list[Placement]) -> str:
    reduction, labels = found.reduction, found.question.labels
    if reduction.rounds == 0:
        return "There is no round, so the target is 0, and nothing looks at the sets."
    origins = dict(zip(reduction.instance.jobs, reduction.origins, strict=True))
    run = [
        (item.machine, origin.round, origin.set, origin.element)
        for item in early
        if (origin := origins[item.job]).element is not None
    ]
    hit = {(round_number, number) for _, round_number, number, _ in run}
    for slot in range(reduction.rounds * reduction.sets):
        round_number, number = divmod(slot, reduction.sets)
        if (round_number, number) not in hit:
            return (
                f"No element job of A{number + 1} runs in round {round_number + 1}, so that set "
                "is not hit. The target is met all the same, because another slot makes up for "
                f"it with more than {counted(reduction.k, 'job')}. That is possible only because "
                "some job can start after its own slot has ended."
            )
    offsets = reduction.element_offsets
    for (machine, _, _, old), (same, round_number, number, new) in pairwise(run):
        if machine == same and old != new and offsets[new] <= offsets[old]:
            return (
                f"Machine {machine} changes from {labels[old]} to {labels[new]}, for A{number + 1} "
                f"in round {round_number + 1}. {_free_change(reduction, old, new)} The proof needs "
                "every change of element to be a drift upwards, so that a cheat runs out of room."
            )
    used = [str(labels[element]) for element in sorted({element for *_, element in run})]
    return (
        f"The schedule gets the use of {listed(used)} with only {counted(reduction.k, 'machine')}, "
        "because in every round some machine drifts up to another element. The proof needs one "
        f"round without a drift, and {counted(reduction.rounds, 'round')} cannot force that here."
    )


def _free_change(reduction: Reduction, old: int, new: int) -> str:
    offsets, name = reduction.element_offsets, reduction.question.labels[new]
    if offsets[old] == offsets[new]:
        return f"Both have the offset {offsets[new]}, so an offset no longer names one element."
    if offsets[new] + reduction.element_slacks[new] >= offsets[old]:
        return (
            f"The job of {name} may wait until offset {offsets[old]}, so the machine gets back to "
            f"{name} without having to move down."
        )
    return f"That takes it back down from offset {offsets[old]}, and yet the target is met."


def _failed_schedule(found: Counterexample, chosen: tuple[int, ...]) -> Diagnosis:
    """The first round of Lemma 5's schedule, as far as this design's jobs allow it."""
    reduction, labels = found.reduction, found.question.labels
    placements, holes, reasons = [], [], []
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
                reasons.append(
                    f"Machine {machine} {role}, so it needs a dummy in the slot of A{number + 1}. "
                    f"But {lack}. The slot stays empty, and no other schedule meets the target "
                    "either."
                )
                holes.append((machine, start))
                continue
            job = reduction.job(origin)
            placements.append(Placement(job, machine, start, start + reduction.length))
    return Diagnosis(reasons[0], placements, 1, tuple(holes))

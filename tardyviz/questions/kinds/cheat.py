"""Meet the target of one round, though there is no hitting set."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import permutations
from random import Random

from tardyviz.document.board import Board
from tardyviz.document.question import Answer, ChoicePart, Key, NumberPart, Question
from tardyviz.figures.gadget import colour_of, gadget, name_of
from tardyviz.figures.picture import Picture
from tardyviz.figures.tables import job_table
from tardyviz.model import Job
from tardyviz.questions.gadgets import elements_text, random_sets, sets_text, slots_picture
from tardyviz.questions.jobs import schedule_fault
from tardyviz.questions.kind import Drawn
from tardyviz.questions.wording import joined, written
from tardyviz.reduction import Reduction
from tardyviz.reduction.drift import find_cheat
from tardyviz.reduction.hitting_set import find_hitting_set
from tardyviz.reduction.solutions import offsets_of, place_at_offsets
from tardyviz.solvers import Control


def practice(chance: Random) -> Question:
    while True:
        question = random_sets(chance, 6, 4)
        reduction = Reduction(question, 2, rounds=1)
        if find_hitting_set(question, 2, control=Control()) is None and (
            cheat := find_cheat(reduction, control=Control()).placements
        ):
            break
    origins = dict(zip(reduction.instance.jobs, reduction.origins, strict=True))
    renamed = {
        job: replace(job, name=f"{name_of(reduction, origin)} of A{origin.set + 1}")
        for job, origin in origins.items()
    }
    instance = reduction.instance.with_jobs(renamed.values())

    def fault(answer: Answer) -> str | None:
        if broken := schedule_fault(instance, answer):
            return broken
        if (early := sum(item.early for item in answer.placements)) < reduction.target:
            return (
                f"The target is {reduction.target} early jobs, one on each machine for each set. "
                f"You have {early}."
            )
        return None

    offsets = (
        f"machine {machine} takes the offsets {written(offset or 0 for offset in own)}"
        for machine, own in enumerate(offsets_of(reduction, cheat), start=1)
    )
    return Question(
        prompt=f"{elements_text(question)}. No two of them hit all of {sets_text(question)}. Yet "
        "one round with $k = 2$ can meet its target.",
        instruction=f"Drag {reduction.target} jobs onto the machines, so that all are early. "
        f"Each takes $p = {reduction.length}$.",
        on_paper=f"The target is {reduction.target} early jobs, one on each machine for each set. "
        f"Find such a schedule, with $p = {reduction.length}$. A job's offset is how far into its "
        "set's period it starts.",
        hint="Each set has only one dummy, so place one element job of each set first. A machine "
        "can wait, and so drift up to a later element, but can never come back down. Then fill "
        "each gap with a dummy that starts when the job before it ends.",
        check=fault,
        moves=Answer(placements=[replace(item, job=renamed[item.job]) for item in cheat]),
        solution=f"For example, {' and '.join(offsets)}.",
        reason=f"All {reduction.target} jobs are early, though no two elements hit every set. A "
        "machine drifts upwards, and so stands for more than one element.",
        others="Other offsets are right too, if no machine's offset ever falls, none is above "
        f"{reduction.elements}, and in each period at least one is the number of an element of "
        "that set.",
        picture=_round_picture(reduction),
        solution_picture=slots_picture(reduction, cheat),
        dragged=Board(
            instance,
            True,
            {renamed[job].name: colour_of(each) for job, each in origins.items()},
            {renamed[job].name: name_of(reduction, each) for job, each in origins.items()},
            reduction.target,
        ),
        blanks=tuple(
            f"Give machine {machine} its {reduction.sets} offsets, one for each set:"
            for machine in (1, 2)
        ),
    )


def homework(chance: Random) -> Question | None:
    """Cheats are many. So one machine must keep its element, and just one element allows that."""
    elements, count = 7, 5
    question = random_sets(chance, elements, count)
    drifts = [_drift(question.sets, element) for element in range(elements)]
    possible = [element for element in range(elements) if len(drifts[element]) == count]
    if len(possible) != 1 or find_hitting_set(question, 2, control=Control()) is not None:
        return None
    (kept,), labels = possible, [str(label) for label in question.labels]
    reduction, drift = Reduction(question, 2, rounds=1), drifts[kept]
    missed = [number for number, members in enumerate(question.sets) if kept not in members]

    def second_key() -> Key:
        jobs, length = reduction.instance.jobs, reduction.length
        slots = [[job for job in jobs if job.release // length == slot] for slot in range(count)]
        ends = {label: _lowest_last_offset(slots, length, at) for at, label in enumerate(labels)}
        reached = {label: end for label, end in ends.items() if end is not None}
        return reached, min(reached.values())

    options = {
        label: None
        if element == kept
        else f"Machine 2 then climbs to the offset {drifts[element][-1]}, and cannot come down "
        f"again for A{len(drifts[element]) + 1}."
        for element, label in enumerate(labels)
    }
    last, final = missed[-1], question.sets[missed[-1]]
    slips = [
        (min(final), f"That hits A{last + 1}, but machine 2 has climbed past it by then."),
        (max(final), f"That hits A{last + 1}, but a lower offset will do."),
        (drift[-1] + 1, "The elements are numbered from 0."),
    ]
    placements = place_at_offsets(reduction, [[kept] * count, drift])
    return Question(
        prompt=f"{elements_text(question)}. No two of them hit all of {sets_text(question)}. Yet "
        f"one round with $k = 2$ can meet its target of {reduction.target} early jobs. Machine 1 "
        "is to keep the offset of one element through the whole round. Which element can that be? "
        "And what is then the lowest offset at which machine 2 can start its last job?",
        parts=[
            ChoicePart("the element of machine 1", options),
            NumberPart("the last offset of machine 2", drift[-1], *slips),
        ],
        hint="In a set that lacks its element, machine 1 takes the only dummy. So machine 2 must "
        "take an element's job there. It can wait, and so drift up, but can never come back down.",
        solution=f"Machine 1 keeps {labels[kept]}, so machine 2 must hit "
        f"{joined(f'A{number + 1}' for number in missed)}. Its offset can never fall, so it is "
        f"best to climb as little as possible, which gives the offsets {written(drift)}. With any "
        "other element on machine 1, it would have to come down again.",
        essence=tuple(question.sets),
        second_key=second_key,
        picture=_round_picture(reduction),
        solution_picture=slots_picture(reduction, placements),
    )


def _drift(sets: Sequence[Sequence[int]], kept: int) -> list[int]:
    """The lowest offsets that hit what `kept` misses, for as many sets as that is possible."""
    offsets = [0]
    for members in sets:
        reachable = [element for element in members if element >= offsets[-1]]
        if kept not in members and not reachable:
            break
        offsets.append(offsets[-1] if kept in members else min(reachable))
    return offsets[1:]


def _lowest_last_offset(slots: Sequence[Sequence[Job]], length: int, kept: int) -> int | None:
    """That of the second machine, if the first keeps its offset and both fill every slot."""
    starts = [-length]
    for number, jobs in enumerate(slots):
        starts = [
            start
            for first, second in permutations(jobs, 2)
            if first.release <= number * length + kept <= first.due - length
            for start in range(second.release, second.due - length + 1)
            if any(before + length <= start for before in starts)
        ]
    return min(starts) % length if starts else None


def _round_picture(reduction: Reduction) -> Picture:
    return Picture(
        gadget(reduction, range(reduction.sets), reduction.sets),
        "question",
        "The windows of the round's jobs.",
        lambda: job_table(reduction.instance),
    )


KIND = Drawn("Find the cheat", practice, homework)

"""Tasks on the reduction. Each function gives None for a draw that is not fair."""

import random
from collections.abc import Sequence

from tardyviz.practice.on_counts import ask_rounds
from tardyviz.practice.on_reduction import (
    ask_dates,
    ask_decoding,
    draw_decoding,
    elements_text,
    random_sets,
    round_picture,
    schedule_picture,
    sets_text,
)
from tardyviz.practice.question import joined, written
from tardyviz.quiz.searches import longest_climb, lowest_last_offset
from tardyviz.quiz.task import Choice, Key, Number, Task, numbers, table, task_from
from tardyviz.reduction import Reduction
from tardyviz.reduction.construction import Origin
from tardyviz.reduction.hitting_set import find_hitting_set
from tardyviz.reduction.solutions import place_at_offsets
from tardyviz.solvers import Control


def gadget_task(chance: random.Random) -> Task | None:
    """The job lies neither in the first round nor in the first set, and its offset is not 0."""
    elements, sets = chance.randint(7, 9), 4
    question = random_sets(chance, elements, sets)
    reduction = Reduction(question, 2, rounds=5)
    round_number, number = chance.randint(1, 4), chance.randrange(1, sets)
    origin = Origin(round_number, number, chance.choice([*question.sets[number], None]))
    if origin.element == 0:
        return None
    job, length = reduction.job(origin), reduction.length

    def second_key() -> Key:
        slots = [(lap, place) for lap in range(reduction.rounds) for place in range(sets)]
        start = 2 * elements * slots.index((round_number, number))
        if origin.element is None:
            return start, start + 3 * elements
        return start + origin.element, start + origin.element + 2 * elements

    late = [
        (sets * length, "That is one round too late: round 1 has no round before it."),
        (length, "That is one slot too late: A1 has no slot before it in its round."),
    ]
    releases = [(job.release + shift, feedback) for shift, feedback in late]
    releases.append((job.release + 1, "The elements are numbered from 0, and so is time."))
    dues = [(job.due + shift, feedback) for shift, feedback in late]
    dues.append((job.release + length, "A dummy has room to move: as much as there are elements."))
    asked = ask_dates(reduction, origin)
    return task_from(asked, numbers(asked, releases, dues), second_key, essence=(elements, origin))


def decoding_task(chance: random.Random) -> Task | None:
    reduction, offsets = draw_decoding(chance, chance.randint(7, 8))
    question, length = ask_decoding(reduction, offsets), reduction.length
    labels = [str(label) for label in reduction.question.labels]
    right = question.solution.answer.texts["elements"].split(", ")
    starts = [[slot * length + offset for slot, offset in enumerate(own)] for own in offsets]

    def fault(element: int) -> str | None:
        if labels[element] in right:
            return None
        if any(element in own for own in offsets):
            return f"A machine has the offset {element}, but only in the round in which it drifts."
        return f"No job has the offset {element}. The elements are numbered from 0."

    def second_key() -> Key:
        rounds = [[own[first : first + 3] for own in starts] for first in (0, 3)]
        steady = (each for each in rounds if all(own[2] - own[0] == 2 * length for own in each))
        return [{labels[own[0] % length] for each in steady for own in each}]

    rows = {f"starts on machine {machine}": own for machine, own in enumerate(starts, start=1)}
    options = {label: fault(element) for element, label in enumerate(labels)}
    return task_from(
        question,
        [Choice("the elements of the hitting set", options, several=True)],
        second_key,
        prompt=f"{question.prompt}\n\n{table({'slot': range(1, 7), **rows})}",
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


def cheat_task(chance: random.Random) -> Task | None:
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
        ends = {label: lowest_last_offset(slots, length, at) for at, label in enumerate(labels)}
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
    return Task(
        prompt=f"{elements_text(question)}. No two of them hit all of {sets_text(question)}. Yet "
        f"one round with $k = 2$ can meet its target of {reduction.target} early jobs. Machine 1 "
        "is to keep the offset of one element through the whole round. Which element can that be? "
        "And what is then the lowest offset at which machine 2 can start its last job?",
        parts=[
            Choice("the element of machine 1", options),
            Number("the last offset of machine 2", drift[-1], slips),
        ],
        hint="In a set that lacks its element, machine 1 takes the only dummy. So machine 2 must "
        "take an element's job there. It can wait, and so drift up, but can never come back down.",
        solution=f"Machine 1 keeps {labels[kept]}, so machine 2 must hit "
        f"{joined(f'A{number + 1}' for number in missed)}. Its offset can never fall, so it is "
        f"best to climb as little as possible, which gives the offsets {written(drift)}. With any "
        "other element on machine 1, it would have to come down again.",
        essence=tuple(question.sets),
        second_key=second_key,
        picture=round_picture(reduction),
        solution_picture=schedule_picture(
            reduction, place_at_offsets(reduction, [[kept] * count, drift])
        ),
    )


def rounds_task(chance: random.Random) -> Task | None:
    elements, budget = chance.randint(13, 50), chance.randint(3, 8)
    question = ask_rounds(elements, budget)
    paper, rises = budget * (elements - 1), budget * (elements - budget)
    one_more = "That many rounds could all cheat. It takes one more."
    parts = numbers(
        question,
        [
            (paper, one_more),
            (paper + budget + 1, "A machine can rise once less than there are elements."),
        ],
        [
            (rises, one_more),
            (paper + 1, "The paper builds that many, but machines on one element are no help."),
        ],
    )
    return task_from(
        question,
        parts,
        lambda: (
            longest_climb([0] * budget, elements, apart=False),
            longest_climb(range(budget), elements, apart=True),
        ),
    )

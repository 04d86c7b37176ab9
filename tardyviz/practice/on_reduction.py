"""Questions on the reduction from Hitting Set."""

import random
import re
from collections.abc import Sequence

import pandas as pd

from tardyviz.figures.gadget import gadget, slot_schedule
from tardyviz.figures.offsets import offset_staircase
from tardyviz.figures.tables import job_table, schedule_table
from tardyviz.model import InputError, Instance, Placement, broken_rules
from tardyviz.practice.question import (
    Answers,
    Field,
    Marking,
    Picture,
    Question,
    whole_numbers,
    written,
)
from tardyviz.reduction import HittingSet, Reduction
from tardyviz.reduction.construction import Origin
from tardyviz.reduction.drift import find_cheat
from tardyviz.reduction.hitting_set import find_hitting_set
from tardyviz.reduction.solutions import offsets_of, place_at_offsets, steady_rounds
from tardyviz.solvers import Control


def _random_sets(chance: random.Random, elements: int, sets: int) -> HittingSet:
    labels = "abcdef"[:elements]
    return HittingSet.of((chance.sample(labels, 2) for _ in range(sets)), labels)


def _elements(question: HittingSet) -> str:
    return (
        f"The elements {', '.join(map(str, question.labels))} have the numbers $i = 0$ to "
        f"${len(question.labels) - 1}$"
    )


def _sets(question: HittingSet) -> str:
    return ", ".join(
        f"A{number} = {{{', '.join(question.names(members))}}}"
        for number, members in enumerate(question.sets, 1)
    )


def _schedule_picture(
    reduction: Reduction, placements: Sequence[Placement], reveal: bool = True
) -> Picture:
    figure = slot_schedule(
        reduction, placements, range(reduction.rounds * reduction.sets), reveal=reveal
    )
    table = schedule_table(Instance(1, 0), placements)
    return Picture(
        figure,
        "The jobs on each machine, set by set.",
        table if reveal else table[["machine", "start"]],
    )


def gadget_question(chance: random.Random) -> Question:
    question = _random_sets(chance, chance.randint(3, 6), chance.randint(2, 4))
    reduction = Reduction(question, 2, rounds=3)
    number = chance.randrange(reduction.sets)
    origin = Origin(chance.randrange(3), number, chance.choice([*question.sets[number], None]))
    job, length = reduction.job(origin), reduction.length
    start = reduction.slot_start(origin.round, number)
    which = (
        "the dummy"
        if origin.element is None
        else f"the job for element {question.labels[origin.element]}"
    )

    def mark(answers: Answers) -> Marking:
        given = whole_numbers(answers, "release date", 1) + whole_numbers(answers, "due date", 1)
        dates = (
            f"A dummy is released at $s$, and due at $s + p + {reduction.elements} = {job.due}$."
        )
        if origin.element is not None:
            dates = (
                f"The job is released at $s + i = {start} + {origin.element} = {job.release}$, "
                f"and due $p$ later, at {job.due}."
            )
        jobs = [reduction.job(each) for each in reduction.origins if each.round == origin.round]
        return Marking(
            given == [job.release, job.due],
            f"$p = 2 \\cdot {reduction.elements} = {length}$. The number of slots before this one "
            f"is ${origin.round} \\cdot {reduction.sets} + {number}$, so it begins at $s = "
            f"{start}$. {dates}",
            Picture(
                gadget(
                    reduction, range(reduction.sets), reduction.sets, origin.__eq__, origin.round
                ),
                f"The windows of round {origin.round + 1}, with the job in question framed.",
                job_table(reduction.instance.with_jobs(jobs)),
            ),
        )

    return Question(
        f"{_elements(question)}. The sets are {_sets(question)}, and $k = 2$. In the reduction, "
        f"when is {which} of A{number + 1} in round {origin.round + 1} released and due? Rounds "
        "count from 1, and time from 0.",
        ((Field("release date"),), (Field("due date"),)),
        {"release date": str(job.release), "due date": str(job.due)},
        mark,
    )


def decoding_question(chance: random.Random) -> Question:
    count = chance.randint(4, 6)
    while True:
        question = _random_sets(chance, count, 3)
        reduction = Reduction(question, 2, rounds=2)
        offsets = [[chance.randrange(count)] * 6 for _ in range(2)]
        change = chance.choice((1, 2, 4, 5))
        offsets[0][change:] = [chance.randint(offsets[0][0], count - 1)] * (6 - change)
        placements = place_at_offsets(reduction, offsets)
        readings = steady_rounds(reduction, offsets_of(reduction, placements))
        if (
            len(placements) == reduction.target
            and len(readings) == 1
            and len(readings[0].elements) == 2
        ):
            break
    (reading,) = readings
    names = question.names(reading.elements)

    def mark(answers: Answers) -> Marking:
        given = set(
            re.findall(r"[^\s,;{}]", answers.get("elements", "").lower().replace("and", ""))
        )
        if not given or not given <= set(question.labels):
            raise InputError(f"Name elements from a to {question.labels[-1]}, such as: a, c")
        columns = {f"machine {q}": own for q, own in enumerate(offsets, start=1)}
        return Marking(
            given == set(names),
            f"An offset is a start modulo $p = {reduction.length}$. A machine drifts in round "
            f"{2 - reading.round}, so only round {reading.round + 1} is steady. Its offsets "
            f"{written(reading.elements)} name {' and '.join(names)}.",
            Picture(
                offset_staircase(reduction, offsets, [reading.round]),
                "Each machine's offset over time.",
                pd.DataFrame({"slot": range(1, 7), **columns}),
            ),
        )

    return Question(
        f"{_elements(question)}, so $p = {reduction.length}$. This schedule of two rounds of "
        "three sets meets the target. Find the steady round, and read off its hitting set.",
        ((Field("elements"),),),
        {"elements": ", ".join(names)},
        mark,
        _schedule_picture(reduction, placements, reveal=False),
    )


def cheat_question(chance: random.Random) -> Question:
    while True:
        question = _random_sets(chance, 6, 4)
        reduction = Reduction(question, 2, rounds=1)
        if find_hitting_set(question, 2, control=Control()) is None and (
            cheat := find_cheat(reduction, control=Control()).placements
        ):
            break
    labels = [f"machine {machine}" for machine in (1, 2)]

    def mark(answers: Answers) -> Marking:
        offsets = [whole_numbers(answers, label, reduction.sets) for label in labels]
        if max(map(max, offsets)) > reduction.elements:
            raise InputError(f"No job can start at an offset above {reduction.elements}.")
        placements = place_at_offsets(reduction, offsets)
        picture = _schedule_picture(reduction, placements)
        if any(broken_rules(reduction.instance, placements, complete=False)):
            return Marking(
                False, "Two jobs overlap: a machine's offset can rise, but never fall.", picture
            )
        for number, members in enumerate(question.sets):
            if not any(own[number] in members for own in offsets):
                why = (
                    f"Neither offset is an element of A{number + 1}, so both machines need its "
                    "one dummy."
                )
                return Marking(False, why, picture)
        return Marking(
            True,
            f"All {reduction.target} jobs are early, though no two elements hit every set.",
            picture,
        )

    found = offsets_of(reduction, cheat)
    return Question(
        f"{_elements(question)}. No two of them hit all of {_sets(question)}. Yet one round with "
        f"$k = 2$ can meet its target. Give each machine its {reduction.sets} offsets, one for "
        "each set, such as 0, 0, 2, 5.",
        tuple((Field(label),) for label in labels),
        {
            label: written(offset or 0 for offset in own)
            for label, own in zip(labels, found, strict=True)
        },
        mark,
        Picture(
            gadget(reduction, range(reduction.sets), reduction.sets),
            "The windows of the round's jobs.",
            job_table(reduction.instance),
        ),
    )

"""Questions on the reduction from Hitting Set."""

import random
from collections.abc import Sequence
from dataclasses import replace
from string import ascii_lowercase

from tardyviz.document import Board
from tardyviz.figures.gadget import colour_of, gadget, name_of, slot_schedule
from tardyviz.figures.offsets import offset_staircase
from tardyviz.figures.picture import Picture
from tardyviz.figures.table import Table
from tardyviz.figures.tables import job_table, schedule_table
from tardyviz.model import InputError, Instance, Placement
from tardyviz.practice.on_schedules import schedule_fault
from tardyviz.practice.question import (
    ANY_ORDER,
    Answer,
    Field,
    Question,
    Solution,
    whole_number,
    written,
)
from tardyviz.practice.typed import read_letters
from tardyviz.reduction import HittingSet, Reduction
from tardyviz.reduction.construction import Origin
from tardyviz.reduction.drift import find_cheat
from tardyviz.reduction.hitting_set import find_hitting_set
from tardyviz.reduction.solutions import offsets_of, place_at_offsets, steady_rounds
from tardyviz.solvers import Control


def random_sets(chance: random.Random, elements: int, sets: int) -> HittingSet:
    labels = ascii_lowercase[:elements]
    return HittingSet.of((chance.sample(labels, 2) for _ in range(sets)), labels)


def elements_text(question: HittingSet) -> str:
    return (
        f"The elements {', '.join(map(str, question.labels))} have the numbers $i = 0$ to "
        f"${len(question.labels) - 1}$"
    )


def sets_text(question: HittingSet) -> str:
    return ", ".join(
        f"A{number} = {{{', '.join(question.names(members))}}}"
        for number, members in enumerate(question.sets, 1)
    )


def schedule_picture(
    reduction: Reduction, placements: Sequence[Placement], reveal: bool = True
) -> Picture:
    figure = slot_schedule(
        reduction, placements, range(reduction.rounds * reduction.sets), reveal=reveal
    )
    table = schedule_table(Instance(1, 0), placements)
    if not reveal:
        table = Table(["machine", "start"], [(item.machine, item.start) for item in placements])
    return Picture(figure, "question", "The jobs on each machine, set by set.", lambda: table)


def round_picture(reduction: Reduction) -> Picture:
    return Picture(
        gadget(reduction, range(reduction.sets), reduction.sets),
        "question",
        "The windows of the round's jobs.",
        lambda: job_table(reduction.instance),
    )


def gadget_question(chance: random.Random) -> Question:
    question = random_sets(chance, chance.randint(3, 6), chance.randint(2, 4))
    reduction = Reduction(question, 2, rounds=3)
    number = chance.randrange(reduction.sets)
    origin = Origin(chance.randrange(3), number, chance.choice([*question.sets[number], None]))
    return ask_dates(reduction, origin)


def ask_dates(reduction: Reduction, origin: Origin) -> Question:
    question, number = reduction.question, origin.set
    job, length = reduction.job(origin), reduction.length
    start = reduction.slot_start(origin.round, number)
    which = (
        "the dummy"
        if origin.element is None
        else f"the job for element {question.labels[origin.element]}"
    )

    def fault(answer: Answer) -> str | None:
        release, due = whole_number(answer, "release date"), whole_number(answer, "due date")
        if release != job.release:
            return "The release date is wrong. Count the slots that come before this one."
        return None if due == job.due else "The release date is right, but the due date is not."

    dates = f"A dummy is released at $s$, and due at $s + p + |U| = {job.due}$."
    if origin.element is not None:
        dates = (
            f"The job is released at $s + i = {start} + {origin.element} = {job.release}$, and "
            f"due $p$ later, at {job.due}."
        )
    jobs = [reduction.job(each) for each in reduction.origins if each.round == origin.round]
    return Question(
        prompt=f"{elements_text(question)}. The sets are {sets_text(question)}, and $k = 2$. In "
        f"the reduction, when is {which} of A{number + 1} in round {origin.round + 1} released and "
        "due? Rounds count from 1, and time from 0.",
        hint="Every slot lasts $p = 2|U|$, where $|U|$ is the number of elements, and a round has "
        "one slot for each set. The job of element $i$ must start exactly $i$ into its slot. A "
        "dummy may start anywhere from 0 to $|U|$ into it.",
        fault=fault,
        solution=Solution(
            Answer({"release date": str(job.release), "due date": str(job.due)}),
            f"It is released at {job.release}, and due at {job.due}.",
            f"$p = 2 \\cdot {reduction.elements} = {length}$. The number of slots before this one "
            f"is ${origin.round} \\cdot {reduction.sets} + {number}$, so it begins at $s = "
            f"{start}$. {dates}",
            Picture(
                gadget(
                    reduction, range(reduction.sets), reduction.sets, origin.__eq__, origin.round
                ),
                "question",
                f"The windows of round {origin.round + 1}, with the job in question framed.",
                lambda: job_table(reduction.instance.with_jobs(jobs)),
            ),
        ),
        fields=(Field("release date"), Field("due date")),
    )


def decoding_question(chance: random.Random) -> Question:
    return ask_decoding(*draw_decoding(chance, chance.randint(4, 6)))


def draw_decoding(chance: random.Random, count: int) -> tuple[Reduction, list[list[int]]]:
    """Sets of `count` elements, and each machine's offsets in two rounds. One is steady."""
    while True:
        question = random_sets(chance, count, 3)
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
            return reduction, offsets


def ask_decoding(reduction: Reduction, offsets: Sequence[Sequence[int]]) -> Question:
    question, placements = reduction.question, place_at_offsets(reduction, offsets)
    (reading,) = steady_rounds(reduction, offsets_of(reduction, placements))
    names = question.names(reading.elements)

    def fault(answer: Answer) -> str | None:
        given = set(read_letters(answer.texts.get("elements", "")) or ())
        if not given or not given <= set(question.labels):
            raise InputError(f"Name elements from a to {question.labels[-1]}, such as: a, c")
        if len(given) > reduction.k:
            return "In a steady round, each of the two machines stands for just one element."
        return None if given == set(names) else "These are not the elements of the steady round."

    columns = {f"machine {q}": own for q, own in enumerate(offsets, start=1)}
    return Question(
        prompt=f"{elements_text(question)}, so $p = {reduction.length}$. This schedule of two "
        "rounds of three sets meets the target. Find the steady round, and read off its hitting "
        "set.",
        hint="A job's offset is how far into its slot it starts: its start modulo $p$. A round is "
        "steady if each machine keeps one offset through all three of its slots. That offset is "
        "the number of an element.",
        fault=fault,
        solution=Solution(
            Answer({"elements": ", ".join(names)}),
            f"The elements are {' and '.join(names)}.",
            f"An offset is a start modulo $p = {reduction.length}$. A machine drifts in round "
            f"{2 - reading.round}, so only round {reading.round + 1} is steady. Its offsets are "
            f"{written(reading.elements)}, the numbers of these elements.",
            Picture(
                offset_staircase(reduction, offsets, [reading.round]),
                "question",
                "Each machine's offset over time.",
                lambda: Table.of({"slot": range(1, 7), **columns}),
            ),
            others=ANY_ORDER,
        ),
        picture=schedule_picture(reduction, placements, reveal=False),
        fields=(Field("elements"),),
    )


def cheat_question(chance: random.Random) -> Question:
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
        "set's slot it starts.",
        hint="Each set has only one dummy, so place one element job of each set first. A machine "
        "can wait, and so drift up to a later element, but can never come back down. Then fill "
        "each gap with a dummy that starts when the job before it ends.",
        fault=fault,
        solution=Solution(
            Answer(placements=[replace(item, job=renamed[item.job]) for item in cheat]),
            f"For example, {' and '.join(offsets)}.",
            f"All {reduction.target} jobs are early, though no two elements hit every set. A "
            "machine drifts upwards, and so stands for more than one element.",
            schedule_picture(reduction, cheat),
            others="Other offsets are right too, if no machine's offset ever falls, none is above "
            f"{reduction.elements}, and in each slot at least one is the number of an element of "
            "that set.",
        ),
        picture=round_picture(reduction),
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

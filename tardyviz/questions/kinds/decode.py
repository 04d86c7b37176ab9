"""Find the steady round of a schedule, and read off its hitting set."""

from collections.abc import Sequence
from dataclasses import replace
from random import Random

from tardyviz.document.question import Answer, ChoicePart, Key, Part, Question
from tardyviz.document.typed import read_letters
from tardyviz.figures.offsets import offset_staircase
from tardyviz.figures.picture import Picture
from tardyviz.figures.table import Table
from tardyviz.model import InputError
from tardyviz.questions.gadgets import elements_text, random_sets, slots_picture
from tardyviz.questions.kind import Drawn
from tardyviz.questions.wording import ANY_ORDER, table, written
from tardyviz.reduction import Reduction
from tardyviz.reduction.solutions import offsets_of, place_at_offsets, steady_rounds


def practice(chance: Random) -> Question:
    return ask(*_draw(chance, chance.randint(4, 6)))


def homework(chance: Random) -> Question:
    reduction, offsets = _draw(chance, chance.randint(7, 8))
    question, length = ask(reduction, offsets), reduction.length
    labels = [str(label) for label in reduction.question.labels]
    right = question.parts[0].key.split(", ")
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
    return replace(
        question,
        prompt=f"{question.prompt}\n\n{table({'slot': range(1, 7), **rows})}",
        parts=[ChoicePart("the elements of the hitting set", options, several=True)],
        second_key=second_key,
    )


def _draw(chance: Random, count: int) -> tuple[Reduction, list[list[int]]]:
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


def ask(reduction: Reduction, offsets: Sequence[Sequence[int]]) -> Question:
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
        hint="A job's offset is how far into its period it starts: its start modulo $p$. A round "
        "is steady if each machine keeps one offset through its three periods. That offset is "
        "the number of an element.",
        parts=[Part("elements", ", ".join(names))],
        check=fault,
        solution=f"The elements are {' and '.join(names)}.",
        reason=f"An offset is a start modulo $p = {reduction.length}$. A machine drifts in round "
        f"{2 - reading.round}, so only round {reading.round + 1} is steady. Its offsets are "
        f"{written(reading.elements)}, the numbers of these elements.",
        others=ANY_ORDER,
        picture=slots_picture(reduction, placements, reveal=False),
        solution_picture=Picture(
            offset_staircase(reduction, offsets, [reading.round]),
            "question",
            "Each machine's offset over time.",
            lambda: Table.of({"period": range(1, 7), **columns}),
        ),
    )


KIND = Drawn("Read off the hitting set", practice, homework)

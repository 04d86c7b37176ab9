"""What the kinds share that are about the reduction from Hitting Set."""

from collections.abc import Sequence
from random import Random
from string import ascii_lowercase

from tardyviz.figures.gadget import slot_schedule
from tardyviz.figures.picture import Picture
from tardyviz.figures.table import Table
from tardyviz.figures.tables import schedule_table
from tardyviz.model import Instance, Placement
from tardyviz.reduction import HittingSet, Reduction


def random_sets(chance: Random, elements: int, sets: int) -> HittingSet:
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


def slots_picture(
    reduction: Reduction, placements: Sequence[Placement], reveal: bool = True
) -> Picture:
    figure = slot_schedule(
        reduction, placements, range(reduction.rounds * reduction.sets), reveal=reveal
    )
    table = schedule_table(Instance(1, 0), placements)
    if not reveal:
        table = Table(["machine", "start"], [(item.machine, item.start) for item in placements])
    return Picture(figure, "question", "The jobs on each machine, set by set.", lambda: table)

"""A question that a design gets wrong, with both answers and the reason."""

from functools import partial

from tardyviz.document.blocks import Blocks, Notice, Text
from tardyviz.document.controls import Slider
from tardyviz.document.page import Page
from tardyviz.document.text import counted
from tardyviz.figures.offsets import offset_staircase
from tardyviz.figures.picture import Picture
from tardyviz.figures.tables import schedule_table
from tardyviz.lessons.lab.diagnosis import Diagnosis
from tardyviz.lessons.lab.figures.design import design_figure
from tardyviz.reduction import Counterexample, Reduction
from tardyviz.reduction.solutions import offsets_of

_MOST_SLOTS = 9


def in_words(found: Counterexample) -> str:
    sets = ", ".join(
        f"A{number}\u00a0=\u00a0{braced(found.question.names(members))}"
        for number, members in enumerate(found.question.sets, start=1)
    )
    return f"{sets}, with $U = {found.reduction.elements}$ and $k = {found.k}$"


def explanation(found: Counterexample, diagnosis: Diagnosis) -> Blocks:
    reduction = found.reduction
    yield Notice(diagnosis.reason)
    target = (
        f"With $p = {reduction.length}$ and {counted(reduction.rounds, 'round')}, the target is "
        f"{reduction.target:,}."
    )
    if found.hitting_set is None:
        yield Text(
            f"{target} The schedule meets it, but no choice of {counted(found.k, 'element')} hits "
            "the sets. So the way **from a schedule to a hitting set** (Lemma 6) fails."
        )
    else:
        yield Text(
            f"{target} No schedule meets it, although "
            f"{braced(found.question.names(found.hitting_set))} hits the sets. So the way **from "
            "a hitting set to a schedule** (Lemma 5) fails."
        )


def view(
    page: Page, reduction: Reduction, diagnosis: Diagnosis
) -> tuple[Picture] | tuple[Slider, Picture]:
    """Drifts through more slots than fit side by side are drawn as staircases."""
    placements, rounds = diagnosis.placements, diagnosis.rounds
    table = partial(schedule_table, reduction.instance, placements)
    crowded = reduction.rounds * reduction.sets > _MOST_SLOTS
    if diagnosis.blames == "rounds" and crowded and not reduction.altered:
        figure = offset_staircase(reduction, offsets_of(reduction, placements), dots=True)
        description = "Each machine's offset in the counterexample, with a drift in every round."
        return (Picture(figure, "counterexample", description, table),)

    def picture(in_view: range) -> Picture:
        figure = design_figure(reduction, in_view, placements, diagnosis.holes)
        description = "The counterexample's windows, and below them the jobs on each machine."
        return Picture(figure, "counterexample", description, table)

    most = max(_MOST_SLOTS // reduction.sets, 1)
    if rounds <= most:
        return (picture(range(rounds)),)
    opening = max(diagnosis.faulty_round + 2 - most, 1)
    first = page.cell("from", opening, range(1, rounds - most + 2))
    slider = Slider(f"Showing {most} of {rounds} rounds, from round", first, width=400)
    return slider, picture(range(first.value - 1, first.value - 1 + most))


def braced(names: list[str]) -> str:
    return f"{{{', '.join(names)}}}"

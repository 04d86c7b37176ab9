"""How a schedule meets the target without a hitting set."""

from collections.abc import Sequence
from itertools import pairwise

from tardyviz.document.blocks import Blocks, Columns, Notice, Text
from tardyviz.document.page import Page
from tardyviz.document.slides import Ask, FigureSlide
from tardyviz.document.text import counted
from tardyviz.lessons.reduction import cheat_yourself, views
from tardyviz.lessons.reduction.question import SetsQuestion
from tardyviz.model import Placement
from tardyviz.reduction import Reduction
from tardyviz.reduction.drift import find_cheat
from tardyviz.reduction.hitting_set import cross_check
from tardyviz.reduction.solutions import Offsets, offsets_of


def write(page: Page, asked: SetsQuestion) -> Blocks:
    single = asked.reduction.with_rounds(1)
    if notice := views.unbuildable(single):
        yield notice
        return
    yield Text(
        "At the target, every period has an element job. So do the machines name a hitting set, "
        f"and **is the proof finished?** Take {views.sets_in_words(single.question)}, with "
        f"$k = {single.k}$. Before you read on, look for a hitting set, and follow each machine."
    )
    yield (search := page.compute(find_cheat, single, key="cheat", label="Search for a cheat"))
    if (cheat := search.answer) is None:
        return
    if cheat.placements is not None:
        yield from _the_cheat(page, single, cheat.placements)
    elif cheat.settled:
        yield Notice(
            "There is no cheat here: no schedule meets the target with one machine running the "
            "jobs of two different elements."
        )
    else:
        yield Notice("The search ended early, so it is unknown whether there is a cheat.")
    yield from cheat_yourself.puzzle(page)


def _the_cheat(page: Page, single: Reduction, placements: Sequence[Placement]) -> Blocks:
    question, offsets = single.question, offsets_of(single, placements)
    view = views.round_view(page, single, placements, 0, "cheat")
    yield Columns(views.sets_picture(question, "cheated"), view, widths=(1, 2))

    machine, slot, before, after = _first_drift(offsets)
    old, new = (views.element_name(question, element) for element in (before, after))
    slots = zip(question.sets, zip(*offsets, strict=True), strict=True)
    used = {element for members, column in slots for element in members if element in column}
    yield Text(
        f"Machine {machine} stands for {old} in the period of A{slot}. Then it waits for "
        f"{counted(after - before, 'time unit')}, which nothing forbids, and stands for {new}. "
        f"We say that it **drifts** to another offset. So a budget of {single.k} gets the use of "
        f"{views.element_names(question, used)}."
    )
    check = page.compute(
        cross_check, question, single.k, key="check", label="Check the sets directly"
    )
    yield check
    verdict = _verdict(single, None if check.answer is None else check.answer.exists)
    yield Notice(verdict)
    yield FigureSlide(
        "cheat",
        view[-1],
        f"Machine {machine} **drifts** from {old} to {new}. {verdict}",
        ask=Ask(
            f"The target is met, with $k = {single.k}$. Which hitting set does this schedule name?"
        ),
    )
    yield from _only_upwards(single, offsets, after)


def _verdict(single: Reduction, exists: bool | None) -> str:
    """Whether a hitting set `exists` is None while that is unknown."""
    if exists is False:
        return (
            f"**The proof is not finished.** No choice of {counted(single.k, 'element')} hits "
            "these sets, yet the target is met: a **false yes**."
        )
    harmless = " Here a hitting set exists anyway, so no harm is done." if exists else ""
    return (
        "**The proof is not finished.** This schedule meets the target, but does not name one "
        f"element for each machine.{harmless}"
    )


def _only_upwards(single: Reduction, offsets: Offsets, offset: int) -> Blocks:
    way_down = "The only way back down is to leave a period empty, which misses the target."
    limit = Text(
        "Drifting has a limit: **a machine can only drift upwards.** A job that starts at "
        f"offset {offset} runs until offset {offset} of the next period. {way_down}"
    )
    legend = Text(
        "So each machine's offset is a staircase. Here is the same schedule: a machine runs the "
        "element jobs and dummies on its line."
    )
    stairs = views.offsets_picture(single, offsets, "drift", dots=True)
    yield Columns([limit, legend], stairs, widths=(2, 3))
    caption = f"**A machine can only drift upwards.** {way_down} So its offset is a staircase."
    yield FigureSlide("staircase", stairs, caption, title="Drift")


def _first_drift(offsets: Offsets) -> tuple[int, int, int, int]:
    """The machine and the slot before its drift, both from 1, and the two offsets."""
    return next(
        (machine, slot, before, after)
        for machine, own in enumerate(offsets, start=1)
        for slot, (before, after) in enumerate(pairwise(own), start=1)
        if before is not None and after is not None and before != after
    )

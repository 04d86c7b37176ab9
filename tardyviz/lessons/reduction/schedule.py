"""Lemma 5: a hitting set gives a schedule, and a missed set an empty place."""

from collections.abc import Sequence
from functools import partial

from tardyviz.document.blocks import Blocks, Notice, Prompt, Text
from tardyviz.document.page import Page
from tardyviz.document.slides import FigureSlide, yes_or_no
from tardyviz.document.statements import Statement
from tardyviz.document.text import counted
from tardyviz.lessons.reduction import choice, graph, views
from tardyviz.lessons.reduction.question import SetsQuestion
from tardyviz.lessons.short_proof import short_proof
from tardyviz.reduction import Reduction
from tardyviz.reduction.hitting_set import cross_check
from tardyviz.reduction.solutions import encode

_LEMMA = Statement(
    "lemma",
    "A hitting set gives a schedule",
    "If there is a hitting set of at most $k$ elements, then the target can be met.",
    kind="lemma",
    numbers=(5,),
)
_PROOF = short_proof(
    _LEMMA,
    "No place stays empty",
    "Let the machines stand for its elements. Every set is hit, so in every period some "
    "machine runs an element job. The $k - 1$ dummies are enough for the others. A "
    "machine that is left over can repeat an element.",
    idea="Each machine keeps the offset of one chosen element. In every period one runs an element "
    "job, and the others can run dummies.",
)


def write(page: Page, asked: SetsQuestion) -> Blocks:
    reduction, source = asked.reduction, asked.source
    single = reduction.with_rounds(1)
    if notice := views.unbuildable(single):
        yield notice
        return
    yield Text(
        "Let each machine stand for one chosen element. In every period it starts a job at that "
        "offset: the element's job if there is one and it is still free, and otherwise a dummy. "
        "Only early jobs are drawn.",
        Prompt("Once every machine has an element, a new one replaces the oldest."),
    )
    shared = choice.cell(page, single, range(min(single.k, single.elements)))
    chosen, cell = shared.value, choice.within_budget(shared, single.k)
    used = cell.value
    yield choice.control(single, cell)
    yield from graph.drawing(source, "scheduled", used, partial(choice.toggle, cell))
    placements = encode(single, used) if used else []
    view = views.round_view(page, single, placements, 0, "forward")
    yield from view
    yield (verdict := _judge(single, used, len(placements)))
    yield FigureSlide(
        "choice",
        view[-1],
        verdict.markdown,
        title="A choice gives a schedule",
        buttons=[choice.buttons(single, cell)],
    )
    if len(chosen) > single.k:
        yield Text(f"There is a machine only for the first {single.k} of your elements.")
    elif 0 < len(chosen) < single.k:
        yield Text("You chose fewer than $k$ elements, so the spare machines repeat the last.")
    yield from _the_other_case(page, single, hits=not single.question.missed_by(used))
    yield from (_LEMMA, _PROOF)


def _judge(single: Reduction, chosen: Sequence[int], early: int) -> Notice:
    names = views.element_names(single.question, chosen)
    count = f"Early jobs: {early:,}, for a target of {single.target:,}."
    if not chosen:
        return Notice("Nothing is chosen, so no machine has an offset yet. Choose an element.")
    if missed := single.question.missed_by(chosen):
        return Notice(
            f"{names} misses {views.set_names(missed)}. There every machine needs a dummy, and "
            f"there is one too few: the red place stays empty. {count}",
            "warning",
        )
    return Notice(f"{names} hits every set, so no place stays empty. {count}", "success")


def _the_other_case(page: Page, single: Reduction, hits: bool) -> Blocks:
    """A hitting set beside a choice that misses, and the other way round."""
    question = single.question
    if hits:
        smallest = min(question.sets, key=len)
        outside = [element for element in range(single.elements) if element not in smallest]
        if outside:
            yield Text("Compare a choice that misses a set.")
            yield from _another_choice(page, single, outside[: single.k])
        return
    label = "Look for a hitting set"
    yield (check := page.compute(cross_check, question, single.k, key="exists", label=label))
    if check.answer is None:
        return
    if check.answer.found is None:
        yield Text(
            f"These sets have no hitting set of {counted(single.k, 'element')}, so every choice "
            "leaves a place empty."
        )
    else:
        yield Text("Compare a choice that hits every set.")
        yield from _another_choice(page, single, check.answer.found)


def _another_choice(page: Page, single: Reduction, chosen: Sequence[int]) -> Blocks:
    question, placements = single.question, encode(single, chosen)
    view = views.round_view(page, single, placements, 0, "other")
    yield from view
    yield (verdict := _judge(single, chosen, len(placements)))
    ask = yes_or_no(
        f"Let the machines stand for {views.element_names(question, chosen)}. Does every machine "
        "get a job in every period?",
        not question.missed_by(chosen),
        partial(views.sets_picture, question, "asked"),
    )
    yield FigureSlide("other", view[-1], verdict.markdown, title="Another choice", ask=ask)

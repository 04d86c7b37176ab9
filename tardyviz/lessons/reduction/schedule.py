"""Lemma 5: a hitting set gives a schedule, and a missed set an empty slot."""

from collections.abc import Sequence
from functools import partial

from tardyviz.files.blocks import Block
from tardyviz.lessons.reduction import choice, graph, views
from tardyviz.lessons.reduction.figures.hitting_set import incidence
from tardyviz.lessons.reduction.question import Question
from tardyviz.reduction import Reduction
from tardyviz.reduction.hitting_set import cross_check, find_hitting_set
from tardyviz.reduction.solutions import encode
from tardyviz.ui import lesson, slides
from tardyviz.ui.computing import compute
from tardyviz.document.text import counted


def show(asked: Question) -> None:
    reduction, source = asked.reduction, asked.source
    single = reduction.with_rounds(1)
    if not views.can_build(single):
        return
    lesson.say(
        "Let each machine stand for one chosen element. In every slot it starts a job at that "
        "offset: the element's job if there is one and it is still free, and otherwise a dummy. "
        "Only early jobs are drawn."
    )
    first = range(min(single.k, single.elements))
    chosen = choice.choose_elements(single, first)
    used = chosen[: single.k]
    graph.show(source, "scheduled", used, partial(choice.toggle, chosen))
    _show_choice(single, used, "forward")
    buttons = [choice.buttons(single, first)]
    slides.figure("choice", slides.last_words(), title="A choice gives a schedule", buttons=buttons)
    if len(chosen) > single.k:
        lesson.say(f"There is a machine only for the first {single.k} of your elements.")
    elif 0 < len(chosen) < single.k:
        lesson.say("You chose fewer than $k$ elements, so the spare machines repeat the last.")
    _show_the_other_case(single, hits=not single.question.missed_by(used))
    lesson.say(
        "This is half of the proof, the paper's Lemma 5: **if there is a hitting set of at most "
        "$k$ elements, then the target can be met.** In every slot some machine runs an element "
        "job, and the $k - 1$ dummies are enough for the others."
    )
    slides.words("lemma", "Lemma 5", Block("notice", slides.last_words(), tone="success"))


def _show_choice(single: Reduction, chosen: Sequence[int], key: str) -> None:
    placements = encode(single, chosen) if chosen else []
    views.show_round(single, placements, 0, key)
    names = views.element_names(single.question, chosen)
    count = f"Early jobs: {len(placements):,}, for a target of {single.target:,}."
    if not chosen:
        lesson.notice("Nothing is chosen, so no machine has an offset yet. Choose an element.")
    elif missed := single.question.missed_by(chosen):
        lesson.notice(
            f"{names} misses {views.set_names(missed)}. There every machine needs a dummy, and "
            f"there is one too few: the red place stays empty. {count}",
            "warning",
        )
    else:
        lesson.notice(f"{names} hits every set, so no place stays empty. {count}", "success")


def _show_the_other_case(single: Reduction, hits: bool) -> None:
    """A hitting set beside a choice that misses, and the other way round."""
    question = single.question
    if hits:
        smallest = min(question.sets, key=len)
        outside = [element for element in range(single.elements) if element not in smallest]
        if outside:
            lesson.say("Compare a choice that misses a set.")
            _show_choice(single, outside[: single.k], "other")
            _ask_about(single, outside[: single.k])
        return
    arguments, label = (question, single.k), "Look for a hitting set"
    check = compute(cross_check, *arguments, key="exists", label=label)
    if check is None:
        return
    if not check.exists:
        lesson.say(
            f"These sets have no hitting set of {counted(single.k, 'element')}, so every choice "
            "leaves a place empty."
        )
    elif found := compute(find_hitting_set, *arguments, key="hitting", label=label):
        lesson.say("Compare a choice that hits every set.")
        _show_choice(single, found, "other")
        _ask_about(single, found)


def _ask_about(single: Reduction, chosen: Sequence[int]) -> None:
    question = single.question
    ask = slides.yes_or_no(
        f"Let the machines stand for {views.element_names(question, chosen)}. Does every machine "
        "get a job in every slot?",
        not question.missed_by(chosen),
        lambda: Block("figure", incidence(question, None), "The elements of each set."),
    )
    slides.figure("other", slides.last_words(), title="Another choice", ask=ask)

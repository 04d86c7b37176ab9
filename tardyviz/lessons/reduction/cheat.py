"""How a schedule meets the target without a hitting set."""

from collections.abc import Sequence
from itertools import pairwise

import streamlit as st

from tardyviz.lessons.reduction import cheat_yourself, views
from tardyviz.lessons.reduction.question import Question
from tardyviz.model import Placement
from tardyviz.reduction import Reduction
from tardyviz.reduction.drift import find_cheat
from tardyviz.reduction.hitting_set import cross_check
from tardyviz.reduction.solutions import Offsets, offsets_of
from tardyviz.ui import lesson, slides
from tardyviz.ui.computing import compute
from tardyviz.document.text import counted


def show(asked: Question) -> None:
    single = asked.reduction.with_rounds(1)
    if not views.can_build(single):
        return
    lesson.say(
        "At the target, every slot has an element job. So do the machines name a hitting set, "
        f"and **is the proof finished?** Take {views.sets_in_words(single.question)}, with "
        f"$k = {single.k}$. Before you read on, look for a hitting set, and follow each machine."
    )
    cheat = compute(find_cheat, single, key="cheat", label="Search for a cheat")
    if cheat is None:
        return
    if cheat.placements is not None:
        _show_cheat(single, cheat.placements)
    elif cheat.settled:
        lesson.notice(
            "There is no cheat here: no schedule meets the target with one machine running the "
            "jobs of two different elements."
        )
    else:
        lesson.notice("The search ended early, so it is unknown whether there is a cheat.")
    cheat_yourself.show()


def _show_cheat(single: Reduction, placements: Sequence[Placement]) -> None:
    question, offsets = single.question, offsets_of(single, placements)
    dots, schedule = st.columns([1, 2])
    with dots:
        lesson.show_picture(views.sets_picture(question, "cheated"))
    with schedule:
        views.show_round(single, placements, 0, "cheat")
        cheating = slides.last_figure()

    machine, slot, before, after = _first_drift(offsets)
    old, new = (views.element_name(question, element) for element in (before, after))
    slots = zip(question.sets, zip(*offsets, strict=True), strict=True)
    used = {element for members, column in slots for element in members if element in column}
    lesson.say(
        f"Machine {machine} stands for {old} in the slot of A{slot}. Then it waits for "
        f"{counted(after - before, 'time unit')}, which nothing forbids, and stands for {new}. "
        f"We say that it **drifts** to another offset. So a budget of {single.k} gets the use of "
        f"{views.element_names(question, used)}."
    )
    _verdict(single)
    slides.figure(
        "cheat",
        f"Machine {machine} **drifts** from {old} to {new}. {slides.last_words()}",
        ask=slides.Question(
            f"The target is met, with $k = {single.k}$. Which hitting set does this schedule name?"
        ),
        drawn=cheating,
    )
    words, stairs = st.columns([2, 3])
    with words:
        lesson.say(
            "Drifting has a limit: **a machine can only drift upwards.** A job that starts at "
            f"offset {after} runs until offset {after} of the next slot. The only way back down "
            "is to leave a slot empty, which misses the target."
        )
        lesson.say(
            "So each machine's offset is a staircase. Here is the same schedule: a machine runs "
            "the element jobs and dummies on its line."
        )
    with stairs:
        lesson.show_picture(views.offsets_picture(single, offsets, "drift", dots=True))
        slides.figure(
            "staircase",
            "**A machine can only drift upwards.** The only way back down is to leave a slot "
            "empty, which misses the target. So its offset is a staircase.",
            title="Drift",
        )


def _verdict(single: Reduction) -> None:
    check = compute(
        cross_check, single.question, single.k, key="check", label="Check the sets directly"
    )
    if check is not None and not check.exists:
        lesson.notice(
            f"**The proof is not finished.** No choice of {counted(single.k, 'element')} hits "
            "these sets, yet the target is met: a **false yes**.",
            "warning",
        )
    else:
        harmless = " Here a hitting set exists anyway, so no harm is done." * (check is not None)
        lesson.notice(
            "**The proof is not finished.** This schedule meets the target, but does not name "
            f"one element for each machine.{harmless}",
            "warning",
        )


def _first_drift(offsets: Offsets) -> tuple[int, int, int, int]:
    """The machine and the slot before its drift, both from 1, and the two offsets."""
    return next(
        (machine, slot, before, after)
        for machine, own in enumerate(offsets, start=1)
        for slot, (before, after) in enumerate(pairwise(own), start=1)
        if before is not None and after is not None and before != after
    )

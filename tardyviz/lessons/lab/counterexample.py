"""A question that a design gets wrong, with both answers and the reason."""

import streamlit as st

from tardyviz.figures.offsets import offset_staircase
from tardyviz.figures.tables import schedule_table
from tardyviz.lessons.lab.diagnosis import Diagnosis, diagnose
from tardyviz.lessons.lab.figures.design import design_figure
from tardyviz.reduction import Counterexample, Reduction
from tardyviz.reduction.solutions import offsets_of
from tardyviz.ui import lesson, state
from tardyviz.ui.controls import control
from tardyviz.document.text import counted

_MOST_SLOTS = 9


def in_words(found: Counterexample) -> str:
    sets = ", ".join(
        f"A{number}\u00a0=\u00a0{_braced(found.question.names(members))}"
        for number, members in enumerate(found.question.sets, start=1)
    )
    return f"{sets}, with $U = {found.reduction.elements}$ and $k = {found.k}$"


def show(found: Counterexample) -> None:
    reduction, diagnosis = found.reduction, diagnose(found)
    if diagnosis.rounds:
        _draw(reduction, diagnosis)
    lesson.notice(diagnosis.reason)
    target = (
        f"With $p = {reduction.length}$ and {counted(reduction.rounds, 'round')}, the target is "
        f"{reduction.target:,}."
    )
    if found.hitting_set is None:
        lesson.say(
            f"{target} The schedule meets it, but no choice of {counted(found.k, 'element')} hits "
            "the sets. So the way **from a schedule to a hitting set** (Lemma 6) fails."
        )
    else:
        lesson.say(
            f"{target} No schedule meets it, although "
            f"{_braced(found.question.names(found.hitting_set))} hits the sets. So the way **from "
            "a hitting set to a schedule** (Lemma 5) fails."
        )


def _draw(reduction: Reduction, diagnosis: Diagnosis) -> None:
    """Drifts through more slots than fit side by side are drawn as staircases."""
    placements = diagnosis.placements
    crowded = reduction.rounds * reduction.sets > _MOST_SLOTS
    if diagnosis.blames == "rounds" and crowded and not reduction.altered:
        figure = offset_staircase(reduction, offsets_of(reduction, placements), dots=True)
        description = "Each machine's offset in the counterexample, with a drift in every round."
    else:
        in_view = _rounds_in_view(diagnosis, max(_MOST_SLOTS // reduction.sets, 1))
        figure = design_figure(reduction, in_view, placements, diagnosis.holes)
        description = "The counterexample's windows, and below them the jobs on each machine."
    lesson.show(
        figure,
        "counterexample",
        description,
        lambda: schedule_table(reduction.instance, placements),
    )


def _braced(names: list[str]) -> str:
    return f"{{{', '.join(names)}}}"


def _rounds_in_view(diagnosis: Diagnosis, most: int) -> range:
    if (rounds := diagnosis.rounds) <= most:
        return range(rounds)
    firsts = range(1, rounds - most + 2)
    label = f"Showing {most} of {rounds} rounds, from round"
    opening = max(diagnosis.faulty_round + 2 - most, 1)
    first = control(st.slider, label, state.cell("from", opening, firsts), width=400)
    return range(first - 1, first - 1 + most)

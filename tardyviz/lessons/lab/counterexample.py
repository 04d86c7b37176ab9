"""The first question that a design gets wrong, with both answers and the reason."""

import streamlit as st

from tardyviz.figures.tables import schedule_table
from tardyviz.lessons.lab.diagnosis import diagnose
from tardyviz.lessons.lab.figures.design import design_figure
from tardyviz.reduction import Counterexample
from tardyviz.ui import lesson, state
from tardyviz.ui.controls import control
from tardyviz.ui.text import counted

_MOST_SLOTS = 9


def show(found: Counterexample) -> None:
    question, reduction, diagnosis = found.question, found.reduction, diagnose(found)
    lesson.heading(f"The counterexample: a {found.kind}")
    sets = ", ".join(
        f"A{number} = {_braced(question.names(members))}"
        for number, members in enumerate(question.sets, start=1)
    )
    lesson.say(
        f"Take the $U = {reduction.elements}$ elements {', '.join(map(str, question.labels))}, "
        f"the budget $k = {found.k}$, and **{sets}**. Your design makes "
        f"{counted(reduction.job_count, 'job')} of length $p = {reduction.length}$ in "
        f"{counted(reduction.rounds, 'round')}, and its target is {reduction.target:,}."
    )
    if found.hitting_set is None:
        lesson.say(
            f"- **The sets say no:** no choice of {counted(found.k, 'element')} hits them all.\n"
            f"- **The jobs say yes:** the schedule below has "
            f"{counted(len(diagnosis.placements), 'early job')}.\n\n"
            "So the direction **from a schedule to a hitting set** (Lemma 6) fails."
        )
    else:
        lesson.say(
            f"- **The sets say yes:** {_braced(question.names(found.hitting_set))} hits them all.\n"
            f"- **The jobs say no:** at most {found.result.bound:,} can be early.\n\n"
            "So the direction **from a hitting set to a schedule** (Lemma 5) fails. Below, one "
            "machine stands for each chosen element, as in that proof."
        )
    lesson.notice(diagnosis.reason)
    if diagnosis.rounds:
        lesson.show(
            design_figure(
                reduction,
                _rounds_in_view(diagnosis.rounds, _MOST_SLOTS // reduction.sets),
                diagnosis.placements,
                diagnosis.holes,
            ),
            "counterexample",
            "The windows of the counterexample's jobs, and below them the jobs on each machine.",
            lambda: schedule_table(reduction.instance, diagnosis.placements),
        )


def _braced(names: list[str]) -> str:
    return f"{{{', '.join(names)}}}"


def _rounds_in_view(rounds: int, most: int) -> range:
    if rounds <= most:
        return range(rounds)
    firsts = range(1, rounds - most + 2)
    label = f"Showing {most} of {rounds} rounds, from round"
    first = control(st.slider, label, state.cell("from", 1, firsts), width=400)
    return range(first - 1, first - 1 + most)

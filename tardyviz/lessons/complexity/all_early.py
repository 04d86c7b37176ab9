"""Whether every job can be early is easy to decide, and both answers can be checked by hand."""

from functools import partial

import pandas as pd
import streamlit as st

from tardyviz.lessons.complexity.examples import INTERLOCKED
from tardyviz.lessons.complexity.figures.proof import MOST_INTERVALS, proof_figure
from tardyviz.lessons.complexity.lowering import when
from tardyviz.lessons.complexity.proofs import has_overloaded_interval
from tardyviz.lessons.solve.result import show_schedule
from tardyviz.lessons.time_steps import explain_steps
from tardyviz.model import Instance, Units
from tardyviz.model.proof import Proof
from tardyviz.solvers.all_early import all_early_with
from tardyviz.ui import lesson, slides
from tardyviz.ui.computing import compute
from tardyviz.document.text import counted, listed

_MOST_JOBS_SEARCHED = 300


def all_early(instance: Instance) -> None:
    lesson.say(
        "Leaving the *fewest* jobs tardy is NP-hard. Yet whether *every* job can be early is "
        "decided in polynomial time. A yes comes with a schedule. A no comes with intervals whose "
        "needs, in orange, add up to more than the rooms, in blue."
    )
    explain_steps(instance)
    if not _show_answer(instance, "early"):
        lesson.heading("One interval is not always enough")
        lesson.say("Here is an example of that, on one machine and with $p = 2$.")
        _show_answer(INTERLOCKED, "interlocked")


def _show_answer(instance: Instance, key: str) -> bool:
    """Returns whether it showed a no in which no single interval is overloaded."""
    answer = compute(all_early_with, instance, key=key, label="Test whether all can be early")
    if answer is None:
        return False
    if answer.schedule is not None:
        show_schedule(instance, answer.schedule, key)
        lesson.notice("**Yes.** Every job is early in this schedule.", "success")
        slides.figure(key, slides.last_words())
    elif hopeless := [job.name for job in instance.jobs if not instance.can_be_early(job)]:
        lesson.notice(
            f"**No.** There is no time at which {listed(hopeless)} could start and be early, "
            "because a window that is shorter than $p$ cannot hold a job.",
            "warning",
        )
        slides.repeat(key, "Can all be early?")
    elif answer.proof is not None:
        _show_proof(instance, answer.proof, key)
        if len(instance.jobs) <= _MOST_JOBS_SEARCHED and not has_overloaded_interval(instance):
            lesson.say(
                "**No single interval is overloaded here.** Take any one interval alone, and it "
                "has room for all the jobs that must start in it. Only the sum gives the no away."
                + " For example, the three times 0, 1 and 2 have room for the two starts that "
                "they need, at 0 and at 2." * (instance == INTERLOCKED)
            )
            return True
    return False


def _show_proof(instance: Instance, proof: Proof, key: str) -> None:
    units = instance.units
    lesson.show(
        proof_figure(instance, proof),
        key,
        "The windows of the proof's jobs. Below them are the intervals in which jobs must start, "
        "and then the intervals whose room is limited.",
        partial(_proof_table, units, proof),
    )
    if instance == INTERLOCKED:
        lesson.say(
            "B fills the middle, and leaves A too little time on either side. Counting starts "
            "says the same in a way that works for every no."
        )
    needs = [
        f"{listed(job.name for job in need.jobs)} must start {when(units, need.begin, need.end)}: "
        f"**{counted(len(need.jobs), 'start')}**."
        for need in proof.must_start
    ]
    rooms = [
        f"Room for **{counted(room.starts, 'start')}** {when(units, room.begin, room.end)}."
        for room in proof.fits
    ]
    for column, lines in zip(st.columns(2), (needs, rooms), strict=True):
        with column:
            lesson.say(_bullets(lines))
    fairness = ""
    if len(needs) > 1:
        fairness = (
            " A job may be counted twice. That is fair, because every time lies on at least as "
            "many blue lines as orange ones: a start that is counted twice as needed also uses up "
            "room twice."
        )
    lesson.notice(
        f"**No.** With every job early, the starts that are needed add up to "
        f"**{_sum([len(need.jobs) for need in proof.must_start])}**, but the room adds up to only "
        f"**{_sum([room.starts for room in proof.fits])}**.{fairness} So some job is tardy.",
        "warning",
    )
    slides.figure(
        key,
        f"**Not every job can be early.** The needs, in orange, add up to "
        f"{_sum([len(need.jobs) for need in proof.must_start])}, and the rooms, in blue, to only "
        f"{_sum([room.starts for room in proof.fits])}.",
    )


def _bullets(lines: list[str]) -> str:
    shown = lines[:MOST_INTERVALS]
    if hidden := len(lines) - len(shown):
        shown.append(f"The picture's table has {counted(hidden, 'more interval')} of this kind.")
    return "\n".join(f"- {line}" for line in shown)


def _sum(terms: list[int]) -> str:
    if 1 < len(terms) <= MOST_INTERVALS:
        return f"{' + '.join(f'{term:,}' for term in terms)} = {sum(terms):,}"
    return f"{sum(terms):,}"


def _proof_table(units: Units, proof: Proof) -> pd.DataFrame:
    rows = [
        ("must start", when(units, need.begin, need.end), len(need.jobs))
        for need in proof.must_start
    ]
    rows += [("room", when(units, room.begin, room.end), room.starts) for room in proof.fits]
    return pd.DataFrame(rows, columns=["kind", "when", "starts"])

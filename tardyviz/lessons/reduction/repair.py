"""How more rounds stop the cheat."""

from itertools import pairwise

import pandas as pd
import streamlit as st

from tardyviz.figures.curves import curves
from tardyviz.lessons.reduction import views
from tardyviz.lessons.reduction.cheat import offer_a_no
from tardyviz.reduction import Reduction
from tardyviz.reduction.construction import MOST_JOBS
from tardyviz.reduction.deciding import decide_with
from tardyviz.reduction.drift import RoundsCurve, measure_rounds
from tardyviz.reduction.solutions import offsets_of, steady_rounds
from tardyviz.ui import lesson, state
from tardyviz.ui.computing import compute
from tardyviz.ui.text import counted


def the_repair(reduction: Reduction) -> None:
    single = reduction.with_rounds(1)
    if not views.can_build(single):
        return
    k, full = reduction.k, reduction.full_rounds
    lesson.say(
        "Repeat all the slots, **round** after round. A machine's element can only move up, at "
        f"most $|U| - 1 = {reduction.elements - 1}$ times, so the **drift budget** of all "
        f"machines is ${{k(|U| - 1) = {reduction.drift_budget}}}$. With {counted(full, 'round')}, "
        "one more than that, some round has no drift: it is **steady**. This is the pigeonhole "
        "principle."
    )
    most = min(full, MOST_JOBS // max(single.job_count, 1))
    rounds = (
        st.slider("Rounds", 1, most, key=state.linked("rounds", 1, range(1, most + 1)))
        if most > 1
        else 1
    )
    curve = None
    if views.can_build(reduction):
        curve = compute(
            measure_rounds, reduction, key="curve", label="Solve for every number of rounds"
        )
    left, right = st.columns(2)
    if curve is not None and curve.points:
        with left:
            _show_curve(curve, rounds)
    with right if curve is not None else st.container():
        verdict = _show_schedule(reduction.with_rounds(rounds))
    if verdict is not None:
        lesson.notice(verdict)
    if curve is None or curve.fewest is None:
        return
    if curve.points[-1].met:
        lesson.say(
            f"These sets have a hitting set of size {k}, so the target is met with any number of "
            f"rounds. The proof's {counted(full, 'round')} matter only where the answer is no."
        )
        offer_a_no("repair.example")
    else:
        lesson.say(
            f"For these sets **{counted(curve.fewest, 'round')}** "
            f"{'is' if curve.fewest == 1 else 'are'} the fewest that give the right answer. The "
            f"proof takes **{full}**, which is enough for any sets."
        )


def _show_curve(curve: RoundsCurve, rounds: int) -> None:
    proven = [point for point in curve.points if point.early == point.bound]
    series = {
        "target": [(point.rounds, 0) for point in proven],
        "optimum": [(point.rounds, point.early - point.target) for point in proven],
    }
    deepest = max((point.target - point.early for point in proven), default=0)
    rows = [(point.rounds, point.target, point.early) for point in proven]
    lesson.show(
        curves(
            series,
            "rounds",
            "early jobs, minus the target",
            mark=rounds,
            height=290,
            dtick=deepest // 8 + 1,
            range=[-deepest - 1, 1],
        ),
        "curve",
        "How far the optimum falls short of the target, for each number of rounds.",
        lambda: pd.DataFrame(rows, columns=["rounds", "target", "optimum"]),
    )


def _show_schedule(cut: Reduction) -> str | None:
    decision = compute(
        decide_with, cut, True, key="cut", label=f"Solve {counted(cut.rounds, 'round')}"
    )
    if decision is None or decision.result is None:
        return None
    result, offsets = decision.result, offsets_of(cut, decision.result.schedule)
    views.show_offsets(
        cut, offsets, "repair", [reading.round for reading in steady_rounds(cut, offsets)]
    )
    reached = "the optimum" if result.status == "optimal" else "the best found"
    lead = (
        f"With {counted(cut.rounds, 'round')} the target is {cut.target:,} and {reached} is "
        f"**{result.early_weight:,}**."
    )
    if decision.answer == "no":
        return f"{lead} Drifting cannot reach the target, and the answer is rightly **no**."
    if decision.answer == "yes":
        return f"{lead} A steady round shows that this **yes** is true."
    if result.early_weight < cut.target:
        return f"{lead} The search ended early, so the answer is **unknown**."
    top = cut.elements - 1
    rises = sum(min(b or 0, top) > min(a or 0, top) for own in offsets for a, b in pairwise(own))
    return (
        f"{lead} But no round of this schedule is steady, so it names no hitting set. The "
        f"machines drift {counted(rises, 'time')}, out of a budget of {cut.drift_budget}."
    )

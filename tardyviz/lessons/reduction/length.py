"""Why p is 2|U|: a machine must not fit two jobs of one slot."""

import pandas as pd
import streamlit as st

from tardyviz.lessons.reduction import too_short, views
from tardyviz.lessons.reduction.figures.job_length import first_and_last_start
from tardyviz.lessons.reduction.question import Question
from tardyviz.ui import lesson, navigation
from tardyviz.ui.text import counted


def show(asked: Question) -> None:
    single = asked.reduction.with_rounds(1)
    if not views.can_build(single):
        return
    latest = single.elements
    lengths = sorted({latest, latest + 1, single.length})
    lesson.say(
        "Now for the way back. Someone hands us a schedule that meets the target, and we want to "
        "read a hitting set from it. But the target only counts early jobs. Could a machine run "
        "*two* jobs of one slot, and so make up for an empty place in the slot of a set that is "
        "not hit? That depends on the length $p$."
    )
    picture, words = st.columns([3, 2], gap="large")
    with picture:
        lesson.show(
            first_and_last_start(latest, lengths),
            "lengths",
            "The earliest and the latest job of one slot, for several job lengths.",
            lambda: pd.DataFrame({"p": lengths, "overlap": [p - latest for p in lengths]}),
        )
    with words:
        lesson.say(
            "The jobs of one slot all start close together. The earliest start is at offset 0. "
            f"The latest is that of a dummy at offset $|U| = {latest}$. The picture tries to put "
            "these two on one machine."
            + " (With $k = 1$ there is no dummy, but the proof is for every $k$.)"
            * (single.k == 1)
        )
        lesson.say(
            f"If $p$ were {latest}, the first job would end just in time for the dummy, and both "
            f"would fit. With $p = {latest + 1}$ or more, the first job is still running when the "
            "dummy's last chance to start goes by. No two jobs of the slot start further apart "
            "than these, so any two overlap."
        )
    lesson.notice(
        "**The proof needs $p > |U|$**: a job must last longer than the latest offset. Then a "
        "machine can run at most one job of each slot. "
        f"With {counted(single.k, 'machine')} and {counted(single.sets, 'slot')}, at most "
        f"{counted(single.target, 'job')} can be early, and that is the target. So a schedule "
        "that meets the target has **exactly one job on every machine in every slot**."
    )
    lesson.say(
        "**Why $2|U|$, then?** It is simply a convenient length that meets this inequality: all "
        "jobs of a slot start in its first half. The proof would work just as well with "
        "$p = |U| + 1$. The longer length costs nothing, since it changes only the dates, and "
        "not the number of jobs or machines."
    )
    too_short.show()
    navigation.link(navigation.to("lab", "short"), "In the lab: how short can p be? →")

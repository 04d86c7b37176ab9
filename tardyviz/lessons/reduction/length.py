"""Why p is 2|U|: a machine must not fit two jobs of one slot."""

import pandas as pd
import streamlit as st

from tardyviz.lessons.reduction import views
from tardyviz.lessons.reduction.figures.job_length import first_and_last_start
from tardyviz.lessons.reduction.question import Question
from tardyviz.ui import lesson, navigation, slides


def show(asked: Question) -> None:
    single = asked.reduction.with_rounds(1)
    if not views.can_build(single):
        return
    latest = single.elements
    lengths = sorted({latest, latest + 1, single.length})
    lesson.say(
        "Now the way back: from a schedule that meets the target, we want to read a hitting set. "
        "But the target only counts early jobs. Could a machine run *two* jobs of one slot, and "
        "so make up for an empty place in another? That depends on the length $p$."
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
            "The earliest job of a slot starts at offset 0. The latest is a dummy at offset "
            f"$|U| = {latest}$."
            + " (With $k = 1$ there is no dummy, but the proof is for every $k$.)"
            * (single.k == 1)
        )
        lesson.say(
            f"With $p = {latest}$, one machine could run both. With $p = {latest + 1}$ or more, "
            "the first is still running when the dummy must start. No two jobs of the slot start "
            "further apart, so any two overlap."
        )
    lesson.notice(
        "**The proof needs $p > |U|$**, the latest offset. Then a machine runs at most one job of "
        "each slot. So a schedule that meets the target has **exactly one job on every machine "
        "in every slot**."
    )
    slides.figure(
        "lengths",
        f"The latest job of a slot starts at offset $|U| = {latest}$. With $p = {latest + 1}$ or "
        "more, the earliest is still running then, so no machine runs both.",
        title="How long must a job be?",
        ask=slides.Question(
            f"A slot's jobs start at the offsets 0 to $|U| = {latest}$. What is the least length "
            "$p$ with which no machine can run two of them?",
            str(latest + 1),
            over=lambda: None,
        ),
    )
    slides.repeat("claim", "One job in every place")
    lesson.say(
        "**Why $2|U|$, then?** It is just a convenient length above $|U|$, and $|U| + 1$ would "
        "do as well. A longer $p$ changes only the dates, not the number of jobs or machines. "
        "With $p = |U|$, some sets really get the wrong answer, as the lab shows."
    )
    navigation.link(navigation.to("lab", "short"), "In the lab: how short can p be? →")

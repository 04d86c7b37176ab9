"""The two problems, and the plan of the proof."""

from collections.abc import Sequence
from functools import partial

import streamlit as st

from tardyviz.lessons.reduction import choice, graph, views
from tardyviz.lessons.reduction.question import Question
from tardyviz.reduction import Reduction
from tardyviz.ui import lesson
from tardyviz.ui.text import counted


def show(asked: Question) -> None:
    reduction, source = asked.reduction, asked.source
    plan, question = st.columns(2, gap="large")
    with plan:
        lesson.say(
            "**The scheduling problem.** There are some identical machines, and some jobs that "
            "all take the same time $p$. A machine runs one job at a time. It may stand idle, "
            "but a job that has started is never interrupted. Each "
            "job has a **window**: it cannot start before its *release date*, and is **early** if "
            "it ends by its *due date*. Otherwise it is **tardy**. How many jobs can be early?"
        )
        lesson.say(
            "**The plan** is to prove this NP-hard by a reduction from Hitting Set.\n\n"
            "1. We turn the sets into jobs, and name a *target* number of early jobs (stages 2 "
            "and 3).\n"
            "2. We show that a hitting set gives a schedule that meets the target (stage 4).\n"
            "3. The way back fails at first: a schedule can cheat, and meet the target where "
            "there is no hitting set (stages 5 and 6).\n"
            "4. Repeating the jobs often enough stops the cheat, and completes the proof (stages "
            "7 to 10)."
        )
    with question:
        lesson.say(
            "**Hitting Set** is known to be NP-hard. It gives you some sets and a budget $k$. Can "
            "you choose at most $k$ elements so that every set is *hit*, which means that it holds "
            "one of them?"
        )
        if source.graph is not None:
            lesson.say(
                f"{graph.TO_SETS[source.form]} Click a vertex to choose it. Other graphs, and the "
                "other graph problem, are under *Edit or change*."
            )
        if reduction.sets:
            lesson.say(f"Here the sets are {views.sets_in_words(reduction.question)}.")
        chosen = choice.choose_elements(reduction)
    if source.graph is not None:
        drawing, question = st.columns(2, gap="large")
        with drawing:
            graph.show(source, "graph", chosen, partial(choice.toggle, chosen))
    with question:
        lesson.show_picture(
            views.sets_picture(
                reduction.question,
                "question",
                chosen,
                lambda cell: choice.toggle(chosen, int(cell.split(":")[1])),
            )
        )
        _judge(reduction, chosen)


def _judge(reduction: Reduction, chosen: Sequence[int]) -> None:
    question, k = reduction.question, reduction.k
    if empty := [number for number, members in enumerate(question.sets) if not members]:
        lesson.notice(f"Nothing can hit the empty set A{empty[0] + 1}, so the answer is **no**.")
    elif missed := question.missed_by(chosen):
        lesson.notice(f"{counted(len(missed), 'set')} still missed: {views.set_names(missed)}.")
    elif len(chosen) > k:
        lesson.notice(
            f"Every set is hit, but with {counted(len(chosen), 'element')}, and the budget is {k}.",
            "warning",
        )
    else:
        lesson.notice(
            f"Every set is hit with {counted(len(chosen), 'element')}: the answer is **yes**.",
            "success",
        )

"""The two problems, and the plan of the proof."""

from collections.abc import Sequence
from functools import partial

import streamlit as st

from tardyviz.lessons.reduction import choice, formula, graph, views
from tardyviz.lessons.reduction.question import Question
from tardyviz.reduction import Reduction
from tardyviz.ui import lesson, slides
from tardyviz.document.text import counted


def show(asked: Question) -> None:
    reduction, source = asked.reduction, asked.source
    plan, question = st.columns(2, gap="large")
    with plan:
        lesson.say(
            "**The scheduling problem.** Identical machines run jobs that all take the same time "
            "$p$, one at a time and without interruption. Each job has a **window**: it cannot "
            "start before its *release date*, and is **early** if it ends by its *due date*. "
            "Otherwise it is **tardy**. How many jobs can be early?"
        )
        lesson.say(
            "**The plan** is to prove this NP-hard, by a reduction from Hitting Set.\n\n"
            "1. Turn the sets into jobs, with a *target* number of early jobs.\n"
            "2. Show that a hitting set gives a schedule that meets the target.\n"
            "3. Try the way back, from such a schedule to a hitting set, and repair what fails."
        )
        outline = slides.last_block()
        if source.graph is not None:
            lesson.say(f"{graph.TO_SETS[source.form]} Click a vertex to choose it.")
        if source.formula is not None:
            formula.show_as_sets(source.formula)
            slides.repeat("formula", "A formula as sets", 2)
    with question:
        lesson.say(
            "**Hitting Set** is NP-hard. Can you choose at most $k$ elements, the *budget*, so "
            "that every set is *hit*: it holds one of them?"
        )
        if reduction.sets and source.graph is None:
            lesson.say(f"Here {views.sets_in_words(reduction.question)}.")
        chosen = choice.choose_elements(reduction)
        _judge(reduction, chosen)
        verdict = slides.last_words()
        graph.show(source, "graph", chosen, partial(choice.toggle, chosen))
    with question if source.graph is None else plan:
        lesson.show_picture(
            views.sets_picture(
                reduction.question,
                "question",
                chosen,
                lambda cell: choice.toggle(chosen, int(cell.split(":")[1])),
            )
        )
    slides.figure(
        "hitting-set",
        f"Can at most $k = {reduction.k}$ elements *hit* every set? Deciding that is NP-hard. "
        + verdict,
        title="Hitting Set",
        buttons=[choice.buttons(reduction)],
    )
    slides.words("plan", "How many jobs can be early?", outline)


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

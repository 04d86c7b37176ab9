"""The Hitting Set question."""

import streamlit as st

from tardyviz.figures.hitting_set import incidence
from tardyviz.lessons.reduction import views
from tardyviz.reduction import Reduction
from tardyviz.ui import lesson, state
from tardyviz.ui.text import counted


def hitting_set(reduction: Reduction) -> None:
    question, k = reduction.question, reduction.k
    words, picture = st.columns([2, 3])
    with words:
        lesson.say(
            "**Hitting Set** gives you some sets and a budget $k$. Can you choose at most $k$ "
            "elements so that every set contains one? It is NP-hard. If jobs can be made to "
            "answer it, then scheduling is NP-hard too."
        )
        chosen = views.choose_elements(reduction, "question")
        missed = question.missed_by(chosen)
        if missed:
            lesson.notice(f"{counted(len(missed), 'set')} still missed: {views.set_names(missed)}.")
        elif len(chosen) > k:
            lesson.notice(
                f"Every set is hit, but {len(chosen)} elements are over the budget of {k}.",
                "warning",
            )
        else:
            lesson.notice(
                f"Every set is hit with {counted(len(chosen), 'element')}: the answer is **yes**.",
                "success",
            )
        if empty := [number for number, members in enumerate(question.sets) if not members]:
            lesson.say(
                f"Nothing can hit an empty set such as A{empty[0] + 1}, so the answer is **no**."
            )

    def toggle(cell: str) -> None:
        state.set_linked("chosen", sorted(set(chosen) ^ {int(cell.split(":")[1])}))

    with picture:
        lesson.show(
            incidence(question, chosen),
            "question",
            "A row for each set and a column for each element, with a dot where the set holds it.",
            lambda: views.set_table(question, chosen),
            toggle,
        )

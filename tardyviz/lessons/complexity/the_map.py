"""The paper's results as a map."""

import pandas as pd
import streamlit as st

from tardyviz.lessons.complexity.figures.complexity import complexity_map
from tardyviz.lessons.complexity.findings import EDGES, FINDINGS, SETTLED
from tardyviz.ui import lesson, navigation, slides, state


def the_map() -> None:
    lesson.say(
        "The problem is NP-hard. But some quantity, called a **parameter**, may be small in your "
        "instances. The map shows how much each one helps. Click one for the reason."
    )
    chosen = state.switch("parameter", "m", FINDINGS)
    found = FINDINGS[chosen.value]
    picture, words = st.columns([3, 2])
    with picture:
        _draw_map(chosen)
        lesson.notice(f"**{found.label.capitalize()}:** {found.detail}")
        slides.figure("map", slides.last_words(), title="What is known")
        if found.route is not None:
            title = state.tab().course[found.route].title
            navigation.link(navigation.to(found.route), f"{found.source}: go to “{title}” →")
    with words:
        lesson.say(
            "For $n$ jobs, a parameter $q$ and a computable function $f$:\n"
            "- **FPT** (fixed-parameter tractable) means time $f(q) \\cdot n^{O(1)}$, such as "
            "$2^q n^2$.\n"
            "- **XP** means time $n^{f(q)}$, such as $n^q$: polynomial for each fixed $q$, but of "
            "ever higher degree.\n"
            "- **W[2]-hard** means at least as hard as Hitting Set with budget $q$, by a fast "
            "reduction that keeps the parameter small. That is strong evidence against FPT. So is "
            "the weaker "
            "**W[1]-hard**: the same, for finding a clique of size $q$.\n\n"
            "$r_\\#$ and $d_\\#$ count the different release dates and due dates. “Early” and "
            "“tardy” count the jobs of a best schedule.\n\n"
            "If $m + p$ is small, then so is $m$. So an algorithm also works further up a line, "
            "and hardness also holds further down."
        )
        slides.words(
            "classes",
            "FPT, XP and hard",
            "For $n$ jobs and a parameter $q$:\n"
            "- **FPT** means time $f(q) \\cdot n^{O(1)}$, such as $2^q n^2$.\n"
            "- **XP** means time $n^{f(q)}$, such as $n^q$.\n"
            "- **W[2]-hard** means at least as hard as Hitting Set with budget $q$. That is strong "
            "evidence against FPT.",
        )


def _draw_map(chosen: state.Cell) -> None:
    nodes = [(key, each.short, each.place, each.band) for key, each in FINDINGS.items()]
    rows = [(each.label, each.verdict, each.source) for each in FINDINGS.values()]
    lesson.show(
        complexity_map(nodes, EDGES, chosen.value, f"* {SETTLED}".replace(", ", ",<br>")),
        "map",
        "The parameters, from easy at the top to hard at the bottom. The second row is open.",
        lambda: pd.DataFrame(rows, columns=["parameter", "result", "source"]),
        chosen.set,
    )

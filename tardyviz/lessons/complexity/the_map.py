"""The paper's results as a map."""

import pandas as pd
import streamlit as st

from tardyviz.lessons.complexity.figures.complexity import complexity_map
from tardyviz.lessons.complexity.findings import EDGES, FINDINGS, GLOSSARY, NEIGHBOURS
from tardyviz.ui import lesson, navigation, state


def the_map() -> None:
    lesson.say(
        "The problem is NP-hard. But some quantity, such as the number $m$ of machines or the "
        "length $p$ of a job, may be small in your instances. Such a quantity is called a "
        "**parameter**, and the map shows how much each one helps. After the map come the three "
        "questions that the paper leaves open, and then the cases that are easy."
    )
    chosen = state.switch("parameter", "m", FINDINGS)
    picture, words = st.columns([3, 2])
    with picture:
        _draw_map(chosen)
    with words:
        lesson.say(
            "Write $n$ for the number of jobs, $q$ for the parameter, and $f$ for any function.\n"
            "- **FPT** (fixed-parameter tractable) means time $f(q) \\cdot n^{O(1)}$, such as "
            "$2^q n^2$. The exponent of $n$ does not grow with $q$.\n"
            "- **XP** means time $n^{f(q)}$, such as $n^q$. That is polynomial for each fixed "
            "$q$, but of ever higher degree.\n"
            "- **W[1]-hard** and **W[2]-hard** are to FPT what NP-hard is to polynomial time: "
            "strong evidence that there is no FPT algorithm. The first means as hard as finding "
            "a clique of size $q$, and the second as hard as Hitting Set with budget $q$. "
            "W[2]-hard implies W[1]-hard, and the open questions ask only for this weaker one."
        )
    lesson.say(
        "A line on the map joins two assumptions of which the upper says more: "
        "if $m + p$ is small, "
        "then so is $m$. So an algorithm also works further up a line, and hardness also "
        "holds further down."
    )
    lesson.notice(
        "**Three questions are open.** Is the problem FPT, or W[1]-hard, in the length $p$ of a "
        "job? In the number of early jobs? In the number of tardy jobs? The next stage says why "
        "the known results do not settle them.",
        "warning",
    )
    found = FINDINGS[chosen.value]
    lesson.say(f"Click a parameter on the map. **{found.label.capitalize()}:** {found.detail}")
    if found.route is not None:
        title = state.tab().course[found.route].title
        navigation.link(navigation.to(found.route), f"Its lesson: {title} →")
    lesson.text_table(
        ("parameter", "result, and why"),
        [
            (each.label, f"**{each.verdict}.** {each.detail} ({each.source})")
            for each in sorted(FINDINGS.values(), key=lambda each: each.band)
        ],
    )
    with lesson.fold("Neighbouring problems, as the paper's Section 1 cites them"):
        lesson.text_table(("minimising tardy jobs", "complexity", "source"), NEIGHBOURS)
    with lesson.fold("Glossary"):
        lesson.text_table(("term", "meaning"), GLOSSARY)


def _draw_map(chosen: state.Cell) -> None:
    nodes = [(key, each.short, each.place, each.band) for key, each in FINDINGS.items()]
    rows = [(each.label, each.verdict, each.source) for each in FINDINGS.values()]
    lesson.show(
        complexity_map(nodes, EDGES, chosen.value),
        "map",
        "The parameters, from easy at the top to hard at the bottom. The second row is open.",
        lambda: pd.DataFrame(rows, columns=["parameter", "result", "source"]),
        chosen.set,
    )

"""Theorem 3."""

import streamlit as st

from tardyviz.lessons.reduction.question import Question
from tardyviz.reduction import Reduction
from tardyviz.ui import lesson


def show(asked: Question) -> None:
    reduction = asked.reduction
    meaning, sizes = st.columns([3, 2], gap="large")
    with meaning:
        lesson.say(
            "**NP-hard.** The target can be met exactly when there is a hitting set: stage 4 "
            "showed one direction, and stage 8 the other. The table shows that there are only "
            "polynomially many jobs, as we may assume $k \\le |U|$. So a fast scheduler would be "
            "a fast solver for Hitting Set."
        )
        lesson.say(
            "**Do few machines help?** Somewhat: $n$ jobs on $m$ machines can be scheduled in "
            "time $n^{O(m)}$, as the lesson on the dynamic program shows. One could hope for "
            "more, say $2^m \\cdot n^3$, where $m$ stays out of the exponent of $n$. A "
            "problem with such an algorithm is called *fixed-parameter tractable* (FPT) in $m$."
        )
        lesson.say(
            "The standard problem that is believed *not* to be FPT is **Dominating Set**: can "
            "you choose $k$ vertices of a graph so that every other vertex has a chosen "
            "neighbour? A problem is **W[2]-hard** if an FPT algorithm for it would give one for "
            "Dominating Set in $k$. This is to FPT roughly what NP-hard is to P."
        )
        lesson.say(
            "Dominating Set is a case of Hitting Set: give each vertex the set of itself and its "
            "neighbours. Our reduction turns that into jobs on exactly $m = k$ machines, however "
            "large the graph is. So an algorithm that is FPT in $m$ would be FPT in $k$ for "
            "Dominating Set. The length $p$ grows with the graph, so this says nothing about "
            "short jobs."
        )
    with sizes:
        _sizes(reduction)
    lesson.notice(
        "**Theorem 3.** Given $m$ identical machines and $n$ jobs of one length $p$, each with a "
        "release date and a due date, it is NP-hard to find a schedule with the fewest tardy "
        "jobs. The problem is also W[2]-hard when parameterized by the number $m$ of machines. "
        "Both hold although the jobs have no weights, and so they hold with weights too.",
        "success",
    )


def _sizes(reduction: Reduction) -> None:
    lesson.text_table(
        ("size", "in general", "here"),
        [
            ("**machines** $m$", "$k$", f"**{reduction.k}**"),
            ("length $p$", r"$2 \lvert U \rvert$", f"{reduction.length:,}"),
            ("rounds", r"$k(\lvert U \rvert - 1) + 1$", f"{reduction.rounds:,}"),
            ("slots", "rounds × sets", f"{reduction.rounds * reduction.sets:,}"),
            (
                "jobs $n$",
                r"at most $\lvert U \rvert + k - 1$ in a slot",
                f"{reduction.job_count:,}",
            ),
            ("target", "$k$ in a slot", f"{reduction.target:,}"),
        ],
    )

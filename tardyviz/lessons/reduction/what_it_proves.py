"""Theorem 3."""

import streamlit as st

from tardyviz.reduction import Reduction
from tardyviz.ui import lesson


def what_it_proves(reduction: Reduction) -> None:
    sizes, meaning = st.columns(2, gap="large")
    with sizes:
        lesson.text_table(
            ("", "in general", "here"),
            [
                ("elements", r"$\lvert U \rvert$", f"{reduction.elements:,}"),
                ("sets", r"$\lvert \mathcal{A} \rvert$", f"{reduction.sets:,}"),
                ("rounds", r"$k(\lvert U \rvert - 1) + 1$", f"{reduction.rounds:,}"),
                (
                    "jobs $n$",
                    r"rounds $\cdot \sum_A (\lvert A \rvert + k - 1)$",
                    f"{reduction.job_count:,}",
                ),
                ("**machines** $m$", "$k$", f"**{reduction.k}**"),
                ("length $p$", r"$2 \lvert U \rvert$", f"{reduction.length:,}"),
                (
                    "target",
                    r"rounds $\cdot \lvert \mathcal{A} \rvert \cdot k$",
                    f"{reduction.target:,}",
                ),
            ],
        )
        lesson.say(
            "In its Section 3 the paper writes $n$ and $m$ for the numbers of elements and sets. "
            "Here those letters always mean jobs and machines."
        )
    with meaning:
        lesson.say(
            "**NP-hard.** The jobs can be written down in polynomial time, and the target can be "
            "met exactly when there is a hitting set. A fast scheduler would thus be a fast "
            "solver for Hitting Set. No weights were needed.\n\n"
            "**W[2]-hard in the number of machines.** Few machines do help: with $m$ of them the "
            "problem takes time $n^{O(m)}$. One could hope for more, say ${2^m \\cdot n^3}$, "
            "where $m$ leaves the exponent of $n$ alone. Such a running time is called "
            "*fixed-parameter tractable* (FPT).\n\n"
            "Hitting Set is believed to have no FPT algorithm in $k$: it is *W[2]-hard*, which "
            "is to FPT roughly what NP-hard is to P. The reduction has $m = k$, so an FPT "
            "algorithm in $m$ would be one in $k$."
        )
    lesson.notice(
        "**Theorem 3.** Scheduling equal-length jobs with release dates so that the fewest are "
        "tardy is NP-hard, and W[2]-hard in the number of machines.",
        "success",
    )

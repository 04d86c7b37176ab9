"""Theorem 10, why it follows, and what it buys."""

import pandas as pd
import streamlit as st

from tardyviz.figures.curves import Series, curves
from tardyviz.lessons.milp.growth import GROWTH_SECONDS, measure_growth
from tardyviz.model import Instance
from tardyviz.solvers.milp.machine_types import release_dates
from tardyviz.ui import lesson
from tardyviz.ui.computing import compute
from tardyviz.ui.text import counted, large


def show(instance: Instance) -> None:
    lesson.notice(
        "**Theorem 10.** Take $n$ jobs of equal length, with release dates, due dates and "
        "weights, and any number of identical machines. Let $r_\\#$ be the number of different "
        "release dates, and $d_\\#$ the number of different due dates. A schedule whose early "
        "jobs weigh the most can be found within each of these two running times:\n\n"
        "- $\\Large 2^{O(2^{r_\\#} \\cdot\\, r_\\#)} \\cdot n^{O(1)}$\n\n"
        "- $\\Large 2^{O(2^{d_\\#} \\cdot\\, d_\\#)} \\cdot n^{O(1)}$",
        "success",
    )
    lesson.heading("Why it follows")
    lesson.say(
        "1. **The model is exact.** Every schedule can be slid left, and then each machine has a "
        "type, so it gives a solution (stages 2 to 5). Every solution can be made whole by "
        "pushing ε, and then it gives a schedule (stages 6 and 8). Neither way loses weight.\n"
        "2. **It has few whole variables.** There is one for each type, and a type is a set of "
        "release dates. So their number is $N = 2^{r_\\#}$, whatever the number of jobs.\n"
        "3. **The rest of it is small.** A block holds at most $n$ jobs, so each release date "
        "leads to only about $n$ start times. The model's size is therefore at most $N$ times a "
        "polynomial in $n$.\n"
        "4. **Few whole variables make a MILP fast.** It is known that a MILP with $N$ whole "
        "variables can be solved in $2^{O(N \\log N)}$ steps, times a polynomial in its size. "
        "The paper cites this as Theorem 11, and we take it on trust too.\n"
        "5. **Put in $N = 2^{r_\\#}$.** Then $N \\log N = 2^{r_\\#} \\cdot r_\\#$. The factors $N$ "
        "that come from the model's size are tiny beside $2^{N \\log N}$, so we get the "
        "first bound. The mirror turns due dates into release dates (stage 9), which gives the "
        "second."
    )
    lesson.heading("What it means")
    dates = len(release_dates(instance))
    lesson.say(
        "The first factor of the bound is huge, but it depends on $r_\\#$ alone. The second is a "
        "polynomial in $n$, whose degree does not depend on $r_\\#$. A problem with such an "
        "algorithm is called **fixed-parameter tractable** (FPT) in $r_\\#$. With our "
        f"{counted(dates, 'release date')}, there are {large(2**dates)} "
        "whole variables, for a million jobs as for ten. But each further date doubles them."
    )
    _measure(instance)


def _measure(instance: Instance) -> None:
    machines, length = min(max(instance.machines, 2), 4), min(max(instance.processing_time, 3), 20)
    lesson.say(
        "The solver that this app uses, HiGHS, is not the algorithm of Theorem 11 and promises no "
        "such bound. You can measure how it fares, beside the dynamic program, on random jobs "
        f"with {machines} machines and $p = {length}$. A method drops out when its model is too "
        f"large, or when it has proven no optimum after {GROWTH_SECONDS} seconds."
    )
    found = compute(measure_growth, machines, length, key="growth", label="Measure", quick=False)
    if found is None:
        return
    left, right = st.columns(2)
    with left:
        series = {"MILP": found["milp"], "dynamic program": found["dp"]}
        _plot(series, "jobs n, with 3 release dates", "xy")
    with right:
        _plot({"MILP": found["dates"]}, "release dates, with 60 jobs", "y")
    reached = {name: max((size for size, _ in points), default=0) for name, points in found.items()}
    lesson.notice(
        f"With three release dates the MILP got to {reached['milp']:,} jobs, and the dynamic "
        f"program to {reached['dp']:,}. With 60 jobs the MILP got to {reached['dates']} release "
        "dates."
    )


def _plot(series: Series, across: str, logarithmic: str) -> None:
    rows = [
        (name, size, round(seconds, 3))
        for name, points in series.items()
        for size, seconds in points
    ]
    lesson.show(
        curves(series, across, "seconds to a proof", logarithmic=logarithmic),
        logarithmic,
        f"The measured time against the number of {across}.",
        lambda: pd.DataFrame(rows, columns=["method", across, "seconds"]),
    )

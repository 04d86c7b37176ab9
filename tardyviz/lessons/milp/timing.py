"""How a real solver fares on the model, measured on request."""

import pandas as pd
import streamlit as st

from tardyviz.figures.curves import Series, curves
from tardyviz.lessons.milp.growth import GROWTH_SECONDS, measure_growth
from tardyviz.model import Instance
from tardyviz.ui import lesson
from tardyviz.ui.computing import compute


def show(instance: Instance) -> None:
    machines, length = min(max(instance.machines, 2), 4), min(max(instance.processing_time, 3), 20)
    lesson.say(
        "Our solver, HiGHS, promises no such bound. You can measure how it fares on random jobs."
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
        f"These jobs have {machines} machines and $p = {length}$. A method drops out when its "
        f"model is too large, or when it has proven no optimum after {GROWTH_SECONDS} seconds. "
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

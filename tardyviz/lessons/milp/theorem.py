"""What fixed-parameter tractability buys."""

import pandas as pd
import streamlit as st

from tardyviz.figures.curves import Series, curves
from tardyviz.lessons.milp.growth import GROWTH_SECONDS, measure_growth
from tardyviz.model import Instance
from tardyviz.ui import lesson
from tardyviz.ui.computing import compute


def growth_stage(instance: Instance) -> None:
    machines, length = min(max(instance.machines, 2), 4), min(max(instance.processing_time, 3), 20)
    lesson.say(
        "**Fixed-parameter tractable** (FPT) means that the explosion is confined to one "
        "parameter, here $r_\\#$, and more jobs cost little. Measure it on this server, with "
        f"random jobs for $m = {machines}$ and $p = {length}$. A method drops out when it "
        f"refuses, or has no proof after {GROWTH_SECONDS} s."
    )
    if (
        found := compute(
            measure_growth, machines, length, key="growth", label="Measure", quick=False
        )
    ) is None:
        return
    left, right = st.columns(2)
    with left:
        _plot({"milp": found["milp"], "dp": found["dp"]}, "jobs n, with 3 release dates", "xy")
    with right:
        _plot({"milp": found["dates"]}, "release dates, with 60 jobs", "y")
    reached = {name: max((size for size, _ in points), default=0) for name, points in found.items()}
    lesson.notice(
        f"With three release dates the MILP got to {reached['milp']:,} jobs, and the dynamic "
        f"program to {reached['dp']:,}. With 60 jobs the MILP got to {reached['dates']} release "
        "dates: each further date doubles its types."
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

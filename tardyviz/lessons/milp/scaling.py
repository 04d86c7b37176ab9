"""Stages 7 and 8: the mirror, and what fixed-parameter tractability buys."""

import pandas as pd
import streamlit as st

from tardyviz.figures.curves import Series, curves
from tardyviz.figures.palette import job_colours
from tardyviz.figures.tables import schedule_table
from tardyviz.figures.timeline import timeline
from tardyviz.lessons.experiments import GROWTH_SECONDS, measure_growth
from tardyviz.model import Instance, mirror
from tardyviz.solvers.milp.machine_types import release_dates
from tardyviz.ui import lesson, state
from tardyviz.ui.computing import compute, solved
from tardyviz.ui.text import large


def mirror_stage(instance: Instance) -> None:
    reflection = mirror(instance)
    lesson.say(
        "Play a schedule backwards from the last due date, and it is a schedule again, with "
        "release and due dates swapped (Observation 1). So few *due* dates are as good as few "
        "release dates."
    )
    if (result := solved(reflection.instance, key="mirrored")) is None:
        return
    counts = []
    sides = (
        ("Your instance", instance, reflection.restore(result.schedule)),
        ("Its mirror", reflection.instance, result.schedule),
    )
    for column, (title, shown, schedule) in zip(st.columns(2), sides, strict=True):
        counts.append(len(release_dates(shown)))
        letter = "r" if shown is instance else "d"
        with column:
            lesson.say(
                f"**{title}**: $2^{{{letter}_\\#}} = 2^{{{counts[-1]}}}$ = "
                f"{large(2 ** counts[-1])} types"
            )
            lesson.show(
                timeline(shown, schedule.early, colours=job_colours(instance)),
                title,
                f"{title}, with the early jobs of one and the same schedule.",
                lambda shown=shown, early=schedule.early: schedule_table(shown, early),  # type: ignore[misc]
            )
    better = "the mirror" if counts[1] < counts[0] else "the instance as it is"
    lesson.notice(
        f"Your jobs have $r_\\# = {counts[0]}$ different release dates and $d_\\# = {counts[1]}$ "
        f"different due dates, so the method `milp` models **{better}**. Both schedules earn "
        f"{instance.units.weight_text(result.early_weight)}."
    )
    st.button("Go on with the mirror", on_click=state.set_instance, args=(reflection.instance,))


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

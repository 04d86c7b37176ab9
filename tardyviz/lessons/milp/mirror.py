"""Few due dates are as good as few release dates."""

import streamlit as st

from tardyviz.figures.palette import job_colours
from tardyviz.figures.tables import schedule_table
from tardyviz.figures.timeline import timeline
from tardyviz.model import Instance, mirror
from tardyviz.solvers.milp.machine_types import release_dates
from tardyviz.ui import lesson, state
from tardyviz.ui.computing import solved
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

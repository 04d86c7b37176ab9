"""Few due dates are as good as few release dates (Observation 1)."""

from functools import partial

import streamlit as st

from tardyviz.figures.palette import job_colours
from tardyviz.figures.tables import schedule_table
from tardyviz.figures.timeline import timeline
from tardyviz.lessons.milp.modelled import go_on_with_the_mirror
from tardyviz.model import Instance, mirror
from tardyviz.solvers.milp.machine_types import release_dates
from tardyviz.ui import controls, lesson, slides
from tardyviz.ui.computing import solved
from tardyviz.document.text import counted, large, plain


def show(instance: Instance) -> None:
    reflection, time_text = mirror(instance), instance.units.time_text
    lesson.say(
        "What if there are many release dates, but only a few different *due* dates? Then let "
        f"time run backwards from the last due date, {time_text(reflection.horizon)}. Every "
        "window flips over, so that its due date becomes its release date. We call the flipped "
        "instance the **mirror**. We solve the mirror, and flip its schedule back."
    )
    if (result := solved(reflection.instance, key="mirrored")) is None:
        return
    sides = (
        ("The instance", instance, reflection.restore(result.schedule).early),
        ("Its mirror", reflection.instance, result.schedule.early),
    )
    counts = [len(release_dates(shown)) for _, shown, _ in sides]
    for column, count, (title, shown, early) in zip(st.columns(2), counts, sides, strict=True):
        with column:
            lesson.say(f"**{title}**: {counted(count, 'release date')}, so {large(2**count)} types")
            lesson.show(
                timeline(shown, early, colours=job_colours(instance)),
                title,
                f"{title}, with the early jobs of one and the same schedule.",
                partial(schedule_table, shown, early),
            )
            slides.figure(
                "instance" if shown is instance else "mirror",
                f"**{title}** has {counted(count, 'release date')}, so {large(2**count)} types. "
                "With time running backwards, due dates become release dates.",
            )
    job, flipped = instance.jobs[reflection.kept[0]], reflection.instance.jobs[0]
    mirrored_text = reflection.instance.units.time_text
    lesson.say(
        f"For example, the window of {plain(job.name)} from {time_text(job.release)} to "
        f"{time_text(job.due)} becomes one from {mirrored_text(flipped.release)} to "
        f"{mirrored_text(flipped.due)}. A schedule flips over in the same way. Jobs that were "
        "inside their windows stay inside, and jobs that did not overlap still do not. So both "
        "instances have the same best weight (Observation 1), and we may solve either. Both "
        f"schedules above earn {instance.units.weight_text(result.early_weight)}."
    )
    saving = f"from {large(2 ** max(counts))} to {large(2 ** min(counts))}"
    if counts[0] == counts[1]:
        smaller = "the two models have equally many types"
    elif counts[1] < counts[0]:
        smaller = f"flipping cuts the types {saving}"
    else:
        smaller = (
            "we keep the instance as it is. Had we been given its mirror, flipping would have cut "
            f"the types {saving}"
        )
    lesson.notice(
        "Write $d_\\#$ for the number of different due dates. The mirror has $d_\\#$ release "
        "dates, so its model has $2^{d_\\#}$ types. **Few due dates are as good as few release "
        f"dates.** Here $r_\\# = {counts[0]}$ and $d_\\# = {counts[1]}$, so {smaller}."
    )
    slides.repeat("result", "Observation 1")
    controls.button("Go on with the mirror", partial(go_on_with_the_mirror, instance))

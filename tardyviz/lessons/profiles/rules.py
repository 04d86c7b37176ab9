"""Which vectors are profiles, and why."""

from functools import partial

from tardyviz.figures.profiles import profile_figure, reach
from tardyviz.lessons.profiles.dragged import complaints, dragged, entries_table, handles
from tardyviz.model import Instance, relevant_start_times
from tardyviz.ui import lesson
from tardyviz.ui.drag import drag_times
from tardyviz.ui.scene import Picture
from tardyviz.ui.text import vector


def rules(instance: Instance) -> None:
    units, x = instance.units, dragged(instance, "x")
    lesson.say(
        "The dynamic program has no schedule to cut yet, so it must try every vector that *could* "
        "be a cut. Three rules say which those are. Here the rows are sorted, with the "
        "earliest entry on top. Drag the entries, and try to break each rule."
    )
    marks, (first, last) = handles(instance, "x")
    figure = profile_figure(
        units,
        {"x": x},
        (first, last),
        relevant_start_times(instance),
        beneath=[reach(x, instance.processing_time)],
    )
    description = "The vector x as a staircase, above the relevant start times."
    table = partial(entries_table, instance, {"x": x})
    drag_times(Picture(figure, "built", description, table), marks, units)
    if broken := complaints(instance, "x", x):
        lesson.notice("\n\n".join(broken), "error")
    else:
        lesson.notice(f"$x$ = {vector(units, x)} is a **profile**: it keeps every rule.", "success")
    lesson.say(
        "1. **Every entry is in $\\mathcal{T}$**, the squares in the bottom row. An entry is the "
        "start or the end of a job, and after sliding left both are a release date plus at most "
        "$n$ job lengths.\n"
        "2. **The entries ascend:** $x_1 \\le x_2 \\le \\dots \\le x_m$. We sorted them, so that "
        "the same cut is not counted once for every order of the machines.\n"
        "3. **They lie within $p$ of each other:** $x_m - x_1 \\le p$, the green band. The cut is "
        "made at time $x_1$. A job that is running then began at $x_1$ or earlier, and takes "
        "$p$. So it is over by $x_1 + p$. An idle machine counts as free from $x_1$ itself.\n\n"
        "The third rule is what will make the profiles few."
    )

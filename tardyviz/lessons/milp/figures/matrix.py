"""The matrix of an assignment of jobs to start times, with every row and column named."""

from collections.abc import Sequence

from tardyviz.figures.base import Figure, make_figure, name_label, points, row_axis
from tardyviz.figures.palette import INK, NEUTRAL, NEUTRAL_FILL, faded, job_colours
from tardyviz.model import Instance


def assignment_matrix(instance: Instance, pairs: Sequence[tuple[int, int]]) -> Figure:
    """A column for each (job's position, time), and a row for each of their times and jobs."""
    time_text, colours = instance.units.time_text, job_colours(instance)
    names = {position: instance.jobs[position].name for position, _ in sorted(pairs)}
    times = sorted({time for _, time in pairs})
    time_rows = {time: row for row, time in enumerate(times)}
    job_rows = {position: row for row, position in enumerate(names, start=len(times))}
    ones = {}
    for column, (position, time) in enumerate(pairs):
        ones[column, time_rows[time]] = NEUTRAL_FILL
        ones[column, job_rows[position]] = colours[names[position]]
    rows = [f"time {time_text(time)}" for time in times]
    rows += [f"job {name_label(name)}" for name in names.values()]
    cells = points(
        ones,
        "markers+text",
        text=["1"] * len(ones),
        textfont={"color": INK},
        marker={"symbol": "square", "size": 20, "color": list(ones.values())},
    )
    border = len(times) - 0.5
    divider = points(
        [(-0.5, border), (len(pairs) - 0.5, border)], "lines", line={"color": NEUTRAL, "width": 2}
    )
    across = {
        "title": {"text": "the share of this job at this time (blank is 0)", "standoff": 10},
        "tickvals": list(range(len(pairs))),
        "ticktext": [f"{name_label(names[at])}<br>{time_text(time)}" for at, time in pairs],
        "range": [-0.5, len(pairs) - 0.5],
        "showgrid": True,
        "gridcolor": faded(NEUTRAL, 0.2),
        "zeroline": False,
    }
    return make_figure(
        [divider, cells],
        height=110 + 24 * len(rows),
        xaxis=across,
        yaxis=row_axis(rows, showgrid=True, gridcolor=faded(NEUTRAL, 0.2)),
    )

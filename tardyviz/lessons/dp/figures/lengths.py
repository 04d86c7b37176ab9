"""Jobs of different lengths: a trade before and after, and Partition on two machines."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate

from tardyviz.figures.bars import job_bars
from tardyviz.figures.base import (
    Figure,
    Trace,
    make_figure,
    name_label,
    points,
    row_axis,
    time_axis,
)
from tardyviz.figures.palette import NEUTRAL, fill
from tardyviz.figures.sides import BAR_FILLS, LINES, Role, extent, framed, job_label, window_traces
from tardyviz.model import Instance, Placement

_TARDY = "#f19490"


def _bars(bars: Iterable[tuple[float, int, int, str, str]]) -> Trace:
    """Each is (row, start, end, text, fill)."""
    listed = list(bars)
    return job_bars(
        (bar[:3] for bar in listed),
        [bar[4] for bar in listed],
        width=0.85,
        text=[bar[3] for bar in listed],
    )


def trade_figure(
    ordered: Instance, schedules: Mapping[str, Sequence[Placement]], broken: bool, until: int
) -> Figure:
    """If the trade is `broken`, the last job is red in the second schedule."""
    jobs, last = ordered.jobs, ordered.jobs[-1]
    roles: list[Role] = ["due last" if job == last else "other" for job in jobs]
    rows = {len(jobs) + 0.5 + 1.2 * number: name for number, name in enumerate(schedules)}
    colours = (BAR_FILLS["due last"], _TARDY if broken else BAR_FILLS["due last"])
    bars = [
        (
            row,
            item.start,
            item.end,
            name_label(item.job.name),
            own if item.job == last else BAR_FILLS["other"],
        )
        for (row, name), own in zip(rows.items(), colours, strict=True)
        for item in sorted(schedules[name], key=lambda item: item.job == last)
    ]
    traces = [*window_traces(jobs, roles, [LINES[role] for role in roles]), _bars(bars)]
    names = {float(row): job_label(ordered, job) for row, job in enumerate(jobs)}
    names |= {row: f"<b>{name}</b>" for row, name in rows.items()}
    figure = framed(ordered, traces, names, 0.7, above=0.7)
    figure["layout"]["xaxis"] |= time_axis(ordered.units, extent(jobs)[0], until)
    return figure


def partition_figure(machines: Sequence[Sequence[int]], due: int) -> Figure:
    """Each machine runs jobs of these lengths back to back."""
    bars = [
        (row, end - length, end, str(length), fill(row) if end <= due else _TARDY)
        for row, lengths in enumerate(machines)
        for length, end in zip(lengths, accumulate(lengths), strict=True)
    ]
    line = points(
        [(due, -0.6), (due, 1.6)],
        "lines+text",
        text=[f"due at {due}", ""],
        textposition="top center",
        line={"color": NEUTRAL, "width": 2, "dash": "dot"},
    )
    return make_figure(
        [_bars(bars), line],
        height=170,
        xaxis={"range": [0, 2 * due], "title": {"text": "time"}, "zeroline": False},
        yaxis=row_axis(["machine 1", "machine 2"], range=[1.6, -1]),
    )

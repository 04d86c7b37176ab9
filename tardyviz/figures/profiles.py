"""Relevant start times, and resource profiles as staircases across the machines."""

from collections.abc import Iterable, Mapping, Sequence

from tardyviz.figures.base import Figure, Trace, bands, make_figure, points, row_axis, time_axis
from tardyviz.figures.palette import INK, NEUTRAL, faded, fill, stroke
from tardyviz.model import Instance, Units

MOST_DATES = 14
MOST_LAPS = 30


def start_time_origins(instance: Instance, chosen: int) -> Figure:
    """One row for each release date with its times r + ℓp, and their union 𝒯 below."""
    units, length = instance.units, instance.processing_time
    every = sorted({job.release for job in instance.jobs})
    dates, laps = every[:MOST_DATES], range(min(len(instance.jobs), MOST_LAPS) + 1)
    traces = [
        points(
            ((date + lap * length, row) for lap in laps),
            "lines+markers",
            line={"color": faded(NEUTRAL, 0.5), "width": 1},
            marker={
                "color": fill(row),
                "size": 12,
                "symbol": ["diamond"] + ["circle"] * (len(laps) - 1),
                "line": {"color": INK, "width": 1},
            },
            hovertext=[f"{units.time_text(date)} + {lap}·p" for lap in laps],
        )
        for row, date in enumerate(dates)
    ]
    times = sorted({date + lap * length for date in dates for lap in laps})
    traces += [
        points(
            ((time, len(dates)) for time in times),
            marker={"color": NEUTRAL, "size": 9, "symbol": "square"},
        ),
        points(
            [(chosen, -0.5), (chosen, len(dates) + 0.5)], "lines", line=stroke(1) | {"width": 2}
        ),
    ]
    partial = len(dates) < len(every) or len(laps) <= len(instance.jobs)
    title = f"time (showing {len(dates)} release dates and ℓ ≤ {laps[-1]})" if partial else "time"
    return make_figure(
        traces,
        height=90 + 28 * (len(dates) + 1),
        xaxis=time_axis(units, times[0], max(times[-1], chosen), title),
        yaxis=row_axis([*(f"r = {units.time_text(date)}" for date in dates), "<b>all of them</b>"]),
    )


def staircase(
    profile: Sequence[int], name: str, style: int, rows: Sequence[int] | None = None
) -> Trace:
    """Entry i lies on row i, counted from 1, or on `rows[i]`."""
    entries = sorted(zip(rows or range(1, len(profile) + 1), profile, strict=True))
    corners = [(time, row + side) for row, time in entries for side in (-0.5, 0.5)]
    return points(corners, "lines", name, line=stroke(style) | {"width": 4})


def profile_figure(
    units: Units,
    profiles: Mapping[str, Sequence[int]],
    span: tuple[int, int],
    times: Iterable[int] = (),
    job: tuple[int, int] | None = None,
) -> Figure:
    """Staircases, with the busy time left of the first. `times` are marked below the rows,
    and `job` is a (start, end) on the first row."""
    first, *_ = profiles.values()
    traces = [
        bands(((row, span[0], time) for row, time in enumerate(first, 1)), faded(NEUTRAL), "busy")
    ]
    if job is not None:
        traces.append(bands([(1, *job)], fill(2), "the new job", width=0.6))
    traces += [
        staircase(profile, name, style) for style, (name, profile) in enumerate(profiles.items())
    ]
    marks = [(time, len(first) + 1) for time in times if span[0] <= time <= span[1]]
    rows = [f"entry {row}" for row in range(1, len(first) + 1)]
    if marks:
        traces.append(points(marks, marker={"color": NEUTRAL, "size": 8, "symbol": "square"}))
        rows.append("start times")
    return make_figure(
        traces, height=110 + 36 * len(rows), xaxis=time_axis(units, *span), yaxis=row_axis(rows, 1)
    )

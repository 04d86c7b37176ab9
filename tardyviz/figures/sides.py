"""Jobs in the colour of their side of the job that is due last: windows above, runs below."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Literal

from tardyviz.figures.bars import job_bars, window_bars
from tardyviz.figures.base import (
    Figure,
    Trace,
    bands,
    label,
    make_figure,
    name_label,
    points,
    time_axis,
)
from tardyviz.figures.palette import (
    ACCENT,
    FILLS,
    GOOD,
    NEUTRAL,
    NEUTRAL_FILL,
    SECOND_ACCENT,
    faded,
)
from tardyviz.model import Instance, Job, Placement

Role = Literal["left", "right", "due last", "other", "released outside", "already decided"]
LINES: dict[Role, str] = {
    "left": ACCENT,
    "right": SECOND_ACCENT,
    "due last": GOOD,
    "other": NEUTRAL,
    "released outside": faded(NEUTRAL, 0.35),
    "already decided": faded(NEUTRAL, 0.35),
}
BAR_FILLS: dict[Role, str] = {
    "left": FILLS[0],
    "right": FILLS[1],
    "due last": FILLS[2],
    "other": NEUTRAL_FILL,
}
_ROW_PIXELS = 27


def side_of(job: Job, start: int) -> Role:
    """Where `job` goes when the job that is due last starts at `start`."""
    return "left" if job.release < start else "right"


def window_traces(
    jobs: Sequence[Job], roles: Sequence[Role], colours: Sequence[str], cut: int | None = None
) -> list[Trace]:
    """Job i has the row y = i, from 0. A dot marks its release date, which decides its side.

    The words "due last" make way for a dotted line at `cut`.
    """
    first, last = extent(jobs)

    def written_at(job: Job, role: Role) -> int:
        if role == "due last" and cut is not None and 0 < cut - job.release < (last - first) / 4:
            return cut
        return job.release

    return [
        window_bars(
            ((row, job.release, job.due) for row, job in enumerate(jobs)),
            colours,
            width=0.72,
            meta="windows",
            hovertext=[label(job.name, 60) for job in jobs],
            hoverinfo="text",
        ),
        points(
            ((job.release, row) for row, job in enumerate(jobs)),
            marker={"color": list(colours), "size": 11},
        ),
        points(
            zip(map(written_at, jobs, roles), range(len(jobs)), strict=True),
            "markers+text",
            marker={"opacity": 0, "size": 11},
            text=["" if role == "other" else f" {role} " for role in roles],
            textposition="middle right",
            textfont={"size": 12},
            meta={"windows": [(job.release, job.due) for job in jobs]},
        ),
    ]


def run_trace(runs: Sequence[tuple[float, Job, int, str]], length: int) -> Trace:
    """Solid bars, each (y, job, start, fill)."""
    return job_bars(
        ((row, start, start + length) for row, _, start, _ in runs),
        [fill for *_, fill in runs],
        width=0.95,
        text=[name_label(job.name) for _, job, _, _ in runs],
        meta="runs",
    )


def cut_trace(time: int, text: str, bottom: float, gaps: Iterable[float] = ()) -> Trace:
    """A dotted line down through the windows, named at its top. It skips the rows in `gaps`."""
    breaks = [
        corner
        for row in sorted(gaps)
        for corner in ((time, row - 0.5), (None, None), (time, row + 0.5))
    ]
    return points(
        [(time, -0.55), *breaks, (time, bottom)],
        "lines+text",
        text=[text, *[""] * (len(breaks) + 1)],
        textposition="top center",
        line={"color": NEUTRAL, "width": 2, "dash": "dot"},
    )


def job_label(instance: Instance, job: Job) -> str:
    return f"{name_label(job.name)}, weight {instance.units.weight_text(job.weight)}"


def extent(jobs: Iterable[Job]) -> tuple[int, int]:
    """The time to show. It begins at 0 unless that would waste much of the picture."""
    dates = [date for job in jobs for date in (job.release, job.due)]
    return (min(dates) if 5 * min(dates) > max(dates) else 0), max(dates)


def framed(
    instance: Instance,
    traces: Iterable[Trace],
    rows: Mapping[float, str],
    below: float,
    above: float = 1.4,
    **layout: Any,
) -> Figure:
    """The named `rows` from the top down, with more units of y `above` and `below` them."""
    top, bottom = min(rows) - above, max(rows) + below
    yaxis = {
        "tickvals": list(rows),
        "ticktext": list(rows.values()),
        "range": [bottom, top],
        "showgrid": False,
        "zeroline": False,
        "fixedrange": True,
        "ticklabelstandoff": 6,
    }
    xaxis = time_axis(instance.units, *extent(instance.jobs))
    figure = make_figure(
        traces, height=round(_ROW_PIXELS * (bottom - top)) + 64, xaxis=xaxis, yaxis=yaxis, **layout
    )
    figure["layout"]["margin"] |= {"t": 8, "r": 28}
    return figure


def last_window_figure(ordered: Instance) -> Figure:
    """The window of the job that is due last, alone in the row y = 0."""
    last = ordered.jobs[-1]
    window, *_ = window_traces([last], ["due last"], [LINES["due last"]])
    figure = framed(ordered, [window], {0: job_label(ordered, last)}, 0.6, above=0.6)
    del figure["layout"]["xaxis"]["title"]
    figure["layout"]["margin"]["b"] = 44
    figure["layout"]["height"] -= 12
    return figure


def sides_figure(
    instance: Instance,
    placements: Sequence[Placement],
    roles: Sequence[Role],
    cut: tuple[int, str],
    machine_names: Sequence[str] = (),
) -> Figure:
    """A schedule, with one role for each job. `cut` is a time and its name.

    The bars keep the order of the placements, so they glide from one figure to the next.
    """
    jobs, count = instance.jobs, len(instance.jobs)
    names = machine_names or [f"machine {number + 1}" for number in range(instance.machines)]
    machines = [count + 0.6 + 1.25 * number for number in range(len(names))]
    role_of = dict(zip(jobs, roles, strict=True))
    runs = [
        (machines[item.machine - 1], item.job, item.start, BAR_FILLS[role_of[item.job]])
        for item in placements
    ]
    crossed = [machines[item.machine - 1] for item in placements if item.start < cut[0] < item.end]
    traces = [
        bands(((row, *extent(jobs)) for row in machines), faded(NEUTRAL, 0.12), width=0.95),
        *window_traces(jobs, roles, [LINES[role] for role in roles], cut[0]),
        run_trace(runs, instance.processing_time),
        cut_trace(*cut, machines[-1] + 0.6, crossed),
    ]
    rows = {float(row): job_label(instance, job) for row, job in enumerate(jobs)}
    rows |= {row: f"<b>{name}</b>" for row, name in zip(machines, names, strict=True)}
    return framed(instance, traces, rows, 0.7, transition={"duration": 500})

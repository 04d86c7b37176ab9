"""The timeline: each job's window above, the machines below, on one time axis."""

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any

from tardyviz.figures.bars import INSIDE, window_bars
from tardyviz.figures.base import Figure, Trace, bands, label, make_figure, name_label, time_axis
from tardyviz.figures.palette import BAD, INK, NEUTRAL, faded, job_colours
from tardyviz.model import Instance, Job, Placement

MOST_WINDOWS = 24
MOST_MACHINE_ROWS = 24
MOST_BARS = 1500


def timeline(
    instance: Instance,
    placements: Iterable[Placement] | None = None,
    *,
    windows: bool = True,
    span: tuple[int, int] | None = None,
    colours: Mapping[str, str] | None = None,
    texts: Mapping[str, str] | None = None,
    highlight: Collection[str] | None = None,
    machine_labels: Mapping[int, str] | None = None,
    extra_traces: Iterable[Trace] = (),
    legend_keys: bool = True,
    weights: bool = True,
    **layout: Any,
) -> Figure:
    """Draw the jobs' windows, a schedule (which may be partial), or both.

    Machine i is the row y = i, and the windows are the rows y = …, −2, −1 above, so that
    `extra_traces` can draw on either. `span` limits the time shown. Jobs outside
    `highlight` fade, and `texts` replaces names on bars. With `weights`, each follows its
    job's name. What does not fit is left out, and a note in the figure says so.
    """
    placed = list(placements or ())
    first, last = span or extent(instance, placed)
    colours = colours or job_colours(instance)
    notes = []

    jobs = [job for job in instance.jobs if windows and _meets(job.release, job.due, first, last)]
    if len(jobs) > MOST_WINDOWS:
        notes.append(f"the first {MOST_WINDOWS} of {len(jobs):,} windows")
        jobs = jobs[:MOST_WINDOWS]
    window_rows = {job.name: row for row, job in enumerate(jobs, start=-len(jobs))}

    machines = 0 if placements is None else min(instance.machines, MOST_MACHINE_ROWS)
    if 0 < machines < instance.machines:
        notes.append(f"the first {machines} of {instance.machines:,} machines")
    visible = [item for item in placed if _meets(item.start, item.end, first, last)]
    bars = sorted((item for item in visible if item.machine <= machines), key=lambda p: p.start)
    if len(bars) > MOST_BARS:
        notes.append(f"the first {MOST_BARS:,} of {len(bars):,} jobs")
        bars = bars[:MOST_BARS]
        last = bars[-1].end

    def colour(job: Job) -> str:
        dimmed = highlight is not None and job.name not in highlight
        return faded(colours[job.name]) if dimmed else colours[job.name]

    rows = [(item, item.machine, (texts or {}).get(item.job.name, item.job.name)) for item in bars]
    rows += [
        (item, window_rows[item.job.name], "") for item in visible if item.job.name in window_rows
    ]
    traces = [_window_trace(instance, jobs, window_rows, [colour(job) for job in jobs])]
    if weights:
        traces[0]["name"] += " (weight in brackets)"
    for early in (True, False):
        chosen = [row for row in rows if row[0].early == early]
        traces.append(_run_trace(instance, chosen, [colour(row[0].job) for row in chosen], early))
    traces = [trace for trace in traces if trace["x"]]

    row_names = {
        window_rows[job.name]: name_label(job.name)
        + (f" ({instance.units.weight_text(job.weight)})" if weights else "")
        for job in jobs
    }
    for machine in range(1, machines + 1):
        row_names[machine] = (machine_labels or {}).get(machine, f"<b>Machine {machine}</b>")
    axis_title = f"time (showing {', '.join(notes)})" if notes else "time"
    defaults: dict[str, Any] = {
        "height": max(170, 100 + 24 * len(jobs) + (34 * machines + 24 if jobs else 44 * machines)),
        "xaxis": time_axis(instance.units, first, last, axis_title),
        "yaxis": {
            "tickvals": list(row_names),
            "ticktext": list(row_names.values()),
            "range": [max(row_names, default=0) + 0.6, min(row_names, default=0) - 0.6],
            "showgrid": False,
            "zeroline": bool(jobs and machines),
            "zerolinecolor": NEUTRAL,
            "fixedrange": True,
        },
    }
    keys = [_legend_key(trace) for trace in traces if legend_keys]
    return make_figure([*traces, *keys, *extra_traces], **(defaults | layout))


def roomy_timeline(instance: Instance, placements: Iterable[Placement], **options: Any) -> Figure:
    """A `timeline` to drag on: rows that a finger can hit, and a lane for each machine."""
    rows = len(instance.jobs) + 1 + instance.machines
    figure = timeline(instance, placements, legend_keys=False, **options)
    traces, layout = figure["data"], figure["layout"]
    if instance.jobs:
        traces[0]["width"] = 0.9  # The windows, which must show around a bar.
    first, last = layout["xaxis"]["range"]
    lanes = [(machine, first, last) for machine in range(1, instance.machines + 1)]
    traces.insert(0, bands(lanes, faded(NEUTRAL, 0.14), width=0.9))
    if not any(trace.get("showlegend") for trace in traces):
        layout["margin"]["t"] = 4
    layout["height"] = layout["margin"]["t"] + 60 + rows * (34 if rows <= 10 else 30)
    return figure


def _meets(start: int, end: int, first: int, last: int) -> bool:
    if end <= start:
        return first <= start <= last
    return start < last and end > first


def extent(instance: Instance, placed: Sequence[Placement]) -> tuple[int, int]:
    """In whole numbers, which the starts of a schedule that is being checked may not be."""
    times = [time for job in instance.jobs for time in (job.release, job.due)]
    times += [time for item in placed for time in (item.start, item.end)]
    return math.floor(min(times, default=0)), math.ceil(max(times, default=1))


def _describe(instance: Instance, job: Job) -> str:
    units = instance.units
    return (
        f"<b>{label(job.name, 60)}</b><br>released {units.time_text(job.release)}, "
        f"due {units.time_text(job.due)}, weight {units.weight_text(job.weight)}"
    )


def _window_trace(
    instance: Instance, jobs: Sequence[Job], rows: Mapping[str, int], colours: Sequence[str]
) -> Trace:
    return window_bars(
        ((rows[job.name], job.release, job.due) for job in jobs),
        colours,
        width=0.74,
        customdata=[job.name for job in jobs],
        hovertext=[_describe(instance, job) for job in jobs],
        hoverinfo="text",
    ) | {"name": "window"}


def _run_trace(
    instance: Instance,
    rows: Sequence[tuple[Placement, int, str]],
    colours: Sequence[str],
    early: bool,
) -> Trace:
    time_text = instance.units.time_text
    word = "early" if early else "tardy"
    line = {"color": INK, "width": 1 if len(rows) < 300 else 0}
    marker: dict[str, Any] = {"color": colours, "line": line}
    if not early:
        marker["line"] = {"color": BAD, "width": 2 if len(rows) < 300 else 0}
        marker["pattern"] = {"shape": "/", "fillmode": "overlay", "fgcolor": BAD, "solidity": 0.15}
    return {
        "type": "bar",
        "orientation": "h",
        "name": word,
        "showlegend": False,
        "base": [item.start for item, _, _ in rows],
        "x": [item.end - item.start for item, _, _ in rows],
        "y": [row for _, row, _ in rows],
        "width": [0.82 if row > 0 else 0.5 for _, row, _ in rows],
        "marker": marker,
        "text": [name_label(text) for _, _, text in rows],
        **INSIDE,
        "textfont": {"color": [INK if colour.startswith("#") else NEUTRAL for colour in colours]},
        "customdata": [item.job.name for item, _, _ in rows],
        "hovertext": [
            f"{_describe(instance, item.job)}<br>{word}: {time_text(item.start)} to "
            f"{time_text(item.end)} on machine {item.machine}"
            for item, _, _ in rows
        ],
        "hoverinfo": "text",
    }


def _legend_key(trace: Trace) -> Trace:
    """A grey sample of the trace's style, since its own first colour belongs to one job."""
    marker = dict(trace["marker"])
    if isinstance(marker["color"], str):
        marker["line"] = {"color": NEUTRAL, "width": 2}
    else:
        marker["color"] = faded(NEUTRAL, 0.6)
    return {
        "type": "bar",
        "orientation": "h",
        "name": trace["name"],
        "x": [None],
        "y": [None],
        "marker": marker,
        "showlegend": True,
        "hoverinfo": "skip",
    }

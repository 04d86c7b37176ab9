"""Any jobs, in rows and colours by their family, above a schedule of them."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from typing import Any

from tardyviz.figures.bars import job_bars, window_bars
from tardyviz.figures.base import Figure, Trace, label, name_label
from tardyviz.figures.palette import NEUTRAL, fill
from tardyviz.figures.timeline import MOST_MACHINE_ROWS, timeline
from tardyviz.model import Instance, Job, Placement, Units

_MOST_ROWS = 30
_MOST_WINDOWS = 400


def family_timeline(
    instance: Instance,
    families: Mapping[str, str],
    placements: Iterable[Placement] | None = None,
    *,
    span: tuple[int, int] | None = None,
    colours: Mapping[str, str] | None = None,
    caption: Callable[[Job, int], str] | None = None,
    extra_traces: Iterable[Trace] = (),
    **options: Any,
) -> Figure:
    """`families` has each job's family, by the job's name. `colours` has theirs, in their order.

    Equal jobs of a family share a window, whose `caption` gets the first and their number. Without
    `placements`, each window holds its job at the earliest start. The `options` are `timeline`'s.
    """
    colours = colours or family_colours(families[job.name] for job in instance.jobs)
    dates = [date for job in instance.jobs for date in (job.release, job.due)]
    first, last = span or (min(dates, default=0), max(dates, default=1))
    jobs = [job for job in instance.jobs if not span or (first < job.due and job.release < last)]
    copies = _merged(jobs, families)
    names, rows = _rows(list(copies)[:_MOST_WINDOWS], families, list(colours), instance)
    fills = [colours[families[job.name]] for job in rows]
    caption = caption or partial(_caption, instance.units)
    texts = [caption(job, copies[job]) for job in rows]
    pointing = {"hovertext": [_described(instance, job) for job in rows], "hoverinfo": "text"}

    spans = [(row, job.release, job.due) for job, row in rows.items()]
    if placements is None:
        machines = range(0)
        bars = ((row, start, start + instance.processing_time) for row, start, _ in spans)
        traces = [
            window_bars(spans, fills, width=0.84, **pointing),
            job_bars(bars, fills, width=0.84, text=texts, **pointing),
        ]
    else:
        machines = range(1, min(instance.machines, MOST_MACHINE_ROWS) + 1)
        traces = [window_bars(spans, fills, width=0.84, text=texts, **pointing)]
    layout: dict[str, Any] = {
        "height": 110
        + (28 * len(names) + 34 * len(machines) + 26 if machines else 36 * len(names)),
        "yaxis": {
            "tickvals": [*range(-len(names), 0), *machines],
            "ticktext": [*names, *(f"<b>Machine {machine}</b>" for machine in machines)],
            "range": [max(machines, default=-1) + 0.6, -len(names) - 0.6],
            "showgrid": False,
            "zeroline": bool(machines),
            "zerolinecolor": NEUTRAL,
            "fixedrange": True,
        },
    }
    figure = timeline(
        instance,
        placements,
        windows=False,
        span=(first, last),
        colours={job.name: colours[families[job.name]] for job in instance.jobs},
        extra_traces=[trace for trace in (*traces, *extra_traces) if trace["x"]],
        legend_keys=False,
        **(layout | options),
    )
    if len(rows) < len(copies):
        title = figure["layout"]["xaxis"]["title"]
        title["text"] += f", with {len(rows):,} of {len(copies):,} windows"
    return figure


def family_colours(families: Iterable[str]) -> dict[str, str]:
    return {family: fill(number) for number, family in enumerate(dict.fromkeys(families))}


def copies_and_weight(units: Units, job: Job, copies: int) -> str:
    """What follows a job's name in a caption."""
    weight = "" if (text := units.weight_text(job.weight)) == "1" else f" ({text})"
    return weight if copies == 1 else f"{weight} ×{copies:,}"


def _caption(units: Units, job: Job, copies: int) -> str:
    return name_label(job.name) + copies_and_weight(units, job, copies)


def _described(instance: Instance, job: Job) -> str:
    time, weight = instance.units.time_text, instance.units.weight_text(job.weight)
    dates = f"released {time(job.release)}, due {time(job.due)}"
    return f"{label(job.name, 60)}<br>{dates}, weight {weight}"


def _merged(jobs: Iterable[Job], families: Mapping[str, str]) -> Counter[Job]:
    """The first of each family's equal jobs, and their number."""
    firsts: dict[tuple[str, int, int, int], Job] = {}
    return Counter(
        firsts.setdefault((families[job.name], job.release, job.due, job.weight), job)
        for job in jobs
    )


def _rows(
    jobs: Sequence[Job], families: Mapping[str, str], order: Sequence[str], instance: Instance
) -> tuple[list[str], dict[Job, int]]:
    """The rows' names, and each window's row, below 0. Overlapping windows get further rows."""
    ends: dict[str, list[int]] = {}
    lanes, spare = {}, _MOST_ROWS - len({families[job.name] for job in jobs})
    for job in sorted(jobs, key=lambda job: job.release):
        if (family := families[job.name]) not in ends and len(ends) == _MOST_ROWS:
            continue
        own = ends.setdefault(family, [job.release])
        lane = next((lane for lane, end in enumerate(own) if end <= job.release), len(own))
        if lane < len(own) or (spare := spare - 1) >= 0:
            own[lane : lane + 1] = [max(job.due, job.release + instance.processing_time)]
            lanes[job] = lane
    names = [family for family in order for _ in ends.get(family, ())]
    rows = {job: names.index(families[job.name]) + lane - len(names) for job, lane in lanes.items()}
    return [name_label(name) for name in names], rows

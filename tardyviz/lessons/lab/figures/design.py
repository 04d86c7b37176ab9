"""The jobs of any gadget, also one whose windows overlap or leave their slots."""

from collections.abc import Iterable, Sequence
from typing import Any

from tardyviz.figures.bars import job_bars, missing_bars, window_bars
from tardyviz.figures.base import Figure, label, name_label
from tardyviz.figures.gadget import colour_of, name_of
from tardyviz.figures.palette import NEUTRAL, faded
from tardyviz.figures.timeline import timeline
from tardyviz.model import Job, Placement
from tardyviz.reduction.construction import Origin, Reduction


def design_figure(
    reduction: Reduction,
    rounds: range = range(1),
    placements: Iterable[Placement] | None = None,
    holes: Iterable[tuple[int, int]] = (),
) -> Figure:
    """The windows of these rounds, in rows by element, above the machines with `placements`.

    Without placements, each window holds its job at the earliest start. A hole is the (machine,
    start) of a job that is missing. The dummies of one slot share a window.
    """
    length = reduction.length
    origins = {reduction.job(each): each for each in reduction.origins if each.round in rounds}
    windows = {job: origin for job, origin in origins.items() if not origin.copy}
    names, rows = _rows(reduction, windows)
    first = reduction.slot_start(rounds.start, 0)
    last = max([reduction.slot_start(rounds.stop, 0), first + 1, *(job.due for job in windows)])

    traces = [
        window_bars(
            ((rows[job], job.release, job.due) for job in windows),
            [colour_of(origin) for origin in windows.values()],
            width=0.84,
            hovertext=[f"{label(job.name)}: {job.release} to {job.due}" for job in windows],
            hoverinfo="text",
            text=None if placements is None else [f"A{each.set + 1}" for each in windows.values()],
        )
    ]
    machines = range(0)
    if placements is None:
        traces.append(
            job_bars(
                ((rows[job], job.release, job.release + length) for job in windows),
                [colour_of(origin) for origin in windows.values()],
                width=0.84,
                text=[_starts(job, length) for job in windows],
            )
        )
    else:
        machines = range(1, reduction.k + 1)
        placements = [item for item in placements if item.job in origins]
        traces.append(missing_bars((machine, start, start + length) for machine, start in holes))
    return timeline(
        reduction.instance.with_jobs(origins),
        placements,
        windows=False,
        span=(first, last),
        colours={job.name: colour_of(origin) for job, origin in origins.items()},
        texts={
            item.job.name: _name(reduction, origins[item.job], item) for item in placements or ()
        },
        extra_traces=[trace for trace in traces if trace["x"]],
        legend_keys=False,
        height=110
        + (28 if machines else 36) * len(names)
        + (34 * len(machines) + 26 if machines else 0),
        yaxis={
            "tickvals": [*range(-len(names), 0), *machines],
            "ticktext": [*names, *(f"<b>Machine {machine}</b>" for machine in machines)],
            "range": [max(machines, default=-1) + 0.6, -len(names) - 0.6],
            "showgrid": False,
            "zeroline": bool(machines),
            "zerolinecolor": NEUTRAL,
            "fixedrange": True,
        },
        **_slots(reduction, rounds, first, last),
    )


def _name(reduction: Reduction, origin: Origin, item: Placement) -> str:
    """A job that starts after its own slot also names its set."""
    name = name_of(reduction, origin)
    slipped = item.start >= reduction.slot_start(origin.round, origin.set + 1)
    if slipped and origin.element is None and reduction.sets > 2:
        return f"of A{origin.set + 1}"  # The bars are narrow, and their grey says “dummy”.
    return f"{name} of A{origin.set + 1}" if slipped else name


def _starts(job: Job, length: int) -> str:
    latest = job.due - length
    return f"starts at {job.release}" + (f" to {latest}" if latest > job.release else "")


def _rows(reduction: Reduction, windows: dict[Job, Origin]) -> tuple[list[str], dict[Job, int]]:
    """The rows' names, and each window's row, below 0. Overlapping windows get further rows."""
    names: list[str] = []
    rows = {}
    elements = sorted({each.element for each in windows.values() if each.element is not None})
    for element in (*elements, None):
        lanes: list[Job] = []
        for job in (job for job, origin in windows.items() if origin.element == element):
            lane = _free_lane(lanes, job)
            lanes[lane : lane + 1] = [job]
            rows[job] = len(names) + lane
        if element is not None:
            name = f"{name_label(str(reduction.question.labels[element]))} (i = {element})"
        else:
            name = "dummy" if reduction.dummies == 1 else f"{reduction.dummies} dummies"
        names += [name] * len(lanes)
    return names, {job: row - len(names) for job, row in rows.items()}


def _free_lane(lanes: Sequence[Job], job: Job) -> int:
    return next((lane for lane, last in enumerate(lanes) if last.due <= job.release), len(lanes))


def _slots(reduction: Reduction, rounds: range, first: int, last: int) -> dict[str, Any]:
    """A time axis with a line at each slot's start, and the names of sets and rounds above."""
    length, sets = reduction.length, reduction.sets
    slots = range(rounds.start * sets, rounds.stop * sets)
    above = {"y": 1, "yref": "paper", "yanchor": "bottom", "showarrow": False}
    names = [{"x": (slot + 0.5) * length, "text": f"<b>A{slot % sets + 1}</b>"} for slot in slots]
    if reduction.rounds > 1:
        names += [
            {"x": (number + 0.5) * sets * length, "text": f"round {number + 1}", "yshift": 18}
            for number in rounds
        ]
    margin = (last - first) / 100
    return {
        "annotations": [above | name for name in names if length],
        "xaxis": {
            "title": {"text": "time", "standoff": 10},
            "range": [first - margin, last + margin],
            "tickvals": [slot * length for slot in range(slots.start, slots.stop + 1)],
            "tickformat": "d",
            "showgrid": True,
            "gridcolor": faded(NEUTRAL, 0.6),
            "zeroline": False,
        },
    }

"""The jobs of a gadget in the paper's shape, also one whose windows leave their slots."""

from collections.abc import Iterable
from typing import Any

from tardyviz.figures.bars import missing_bars
from tardyviz.figures.base import Figure
from tardyviz.figures.families import family_timeline
from tardyviz.figures.gadget import colour_of, name_of
from tardyviz.figures.palette import NEUTRAL, faded
from tardyviz.model import Job, Placement
from tardyviz.reduction.construction import Origin, Reduction


def design_figure(
    reduction: Reduction,
    rounds: range = range(1),
    placements: Iterable[Placement] | None = None,
    holes: Iterable[tuple[int, int]] = (),
) -> Figure:
    """The windows of these rounds, in rows by element, above the machines with `placements`.

    A hole is the (machine, start) of a job that is missing.
    """
    length = reduction.length
    origins = {reduction.job(each): each for each in reduction.origins if each.round in rounds}
    first = reduction.slot_start(rounds.start, 0)
    last = max([reduction.slot_start(rounds.stop, 0), first + 1, *(job.due for job in origins)])
    shown = None if placements is None else [item for item in placements if item.job in origins]
    by_element = sorted(origins.values(), key=lambda each: (each.element is None, each.element))

    def caption(job: Job, _copies: int) -> str:
        return _starts(job, length) if shown is None else f"A{origins[job].set + 1}"

    return family_timeline(
        reduction.instance.with_jobs(origins),
        {job.name: _row(reduction, origin) for job, origin in origins.items()},
        shown,
        colours={_row(reduction, origin): colour_of(origin) for origin in by_element},
        caption=caption,
        texts={item.job.name: _name(reduction, origins[item.job], item) for item in shown or ()},
        extra_traces=[missing_bars((machine, start, start + length) for machine, start in holes)],
        **_slots(reduction, rounds, first, last),
    )


def _row(reduction: Reduction, origin: Origin) -> str:
    if origin.element is not None:
        return f"{name_of(reduction, origin)} (i = {origin.element})"
    return "dummy" if reduction.dummies == 1 else f"{reduction.dummies} dummies"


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

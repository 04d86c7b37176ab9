"""Each machine's offset over time, as a staircase. This is also the overview of all rounds."""

from collections.abc import Collection, Sequence
from itertools import groupby, pairwise
from typing import Any

from tardyviz.figures.base import Figure, Trace, label, make_figure, points
from tardyviz.figures.palette import BAD, GOOD, NEUTRAL, faded, fill, stroke
from tardyviz.reduction.construction import Reduction

MOST_MACHINES = 10
_MOST_TICKS = 20
_MOST_DOTS = 2000
_MOST_NAMED_SLOTS = 12


def offset_staircase(
    reduction: Reduction,
    offsets: Sequence[Sequence[int | None]],
    steady: Collection[int] = (),
    marked: int | None = None,
    *,
    dots: bool = False,
) -> Figure:
    """Slots run across. `steady` rounds are shaded, and the `marked` round is framed.

    With `dots`, each element job is a dot at its slot and its offset, unless they are too many.
    """
    drawn = offsets[:MOST_MACHINES]
    used = sorted({offset for own in drawn for offset in own if offset is not None})
    sets, top = reduction.sets, max([reduction.elements - 1, *used])
    traces = []
    if steady:
        corners = [(number + x) * sets for number in steady for x in (0, 0, 1, 1)]
        outline = zip(corners, [-0.5, top + 0.5, top + 0.5, -0.5] * len(steady), strict=True)
        traces.append(
            points(
                outline,
                "lines",
                "steady round",
                fill="toself",
                fillcolor=faded(GOOD, 0.14),
                line={"width": 0},
            )
        )
    if dots and reduction.job_count <= _MOST_DOTS:
        traces.append(_element_jobs(reduction))
    drifts, empty = [], []
    for machine, own in enumerate(drawn):
        # Machines at one offset are drawn a little apart.
        lift = 0.3 * (0.5 - machine / max(len(drawn) - 1, 1)) * (len(drawn) > 1)
        line = {**stroke(machine), "width": 3}
        traces.append(points(_stairs(own, lift), "lines", f"machine {machine + 1}", line=line))
        drifts += [(slot, height + lift) for slot, height in _drifts(own)]
        empty += [(slot + 0.5, height + lift) for slot, height in _gaps(own)]
    for name, places, marker in (
        ("drift", drifts, {"symbol": "triangle-up", "color": NEUTRAL, "size": 12}),
        ("empty slot", empty, {"symbol": "x", "color": BAD, "size": 13}),
    ):
        if places:
            traces.append(points(places, name=name, marker=marker))

    levels = list(range(top + 1)) if top <= _MOST_TICKS else used[:_MOST_TICKS]
    labels = reduction.question.labels
    names = [
        f"{label(str(labels[level]), 10)}: {level}" if level < len(labels) else str(level)
        for level in levels
    ]
    frame = {
        "type": "rect",
        "y0": 0,
        "y1": 1,
        "yref": "paper",
        "line": {"color": NEUTRAL, "width": 2},
    }
    return make_figure(
        traces,
        height=140 + 26 * min(top + 1, 11),
        showlegend=True,
        xaxis=_slot_axis(reduction, len(offsets)),
        yaxis={
            "title": {"text": "element: offset"},
            "tickvals": levels,
            "ticktext": names,
            "range": [-0.6, top + 0.6],
            "zeroline": False,
            "gridcolor": faded(NEUTRAL, 0.2),
        },
        shapes=[] if marked is None else [frame | {"x0": marked * sets, "x1": (marked + 1) * sets}],
    )


def _element_jobs(reduction: Reduction) -> Trace:
    slots = range(reduction.rounds * reduction.sets)
    jobs = [(s + 0.5, e) for s in slots for e in reduction.question.sets[s % reduction.sets]]
    marker = {
        "size": 17 if len(slots) <= _MOST_NAMED_SLOTS else 10,
        "color": [fill(element) for _, element in jobs],
        "line": {"color": NEUTRAL, "width": 1},
    }
    return points(jobs, name="element job", marker=marker)


def _stairs(offsets: Sequence[int | None], lift: float) -> list[tuple[int | None, float | None]]:
    corners: list[tuple[int | None, float | None]] = []
    slot = 0
    for offset, run in groupby(offsets):
        end = slot + len(list(run))
        corners += (
            [(None, None)] if offset is None else [(slot, offset + lift), (end, offset + lift)]
        )
        slot = end
    return corners


def _drifts(offsets: Sequence[int | None]) -> list[tuple[int, float]]:
    """The middle of each rise."""
    return [
        (slot, (before + after) / 2)
        for slot, (before, after) in enumerate(pairwise(offsets), start=1)
        if before is not None and after is not None and before < after
    ]


def _gaps(offsets: Sequence[int | None]) -> list[tuple[int, int]]:
    """Each empty slot, at the offset that the machine had last."""
    gaps, last = [], 0
    for slot, offset in enumerate(offsets):
        if offset is None:
            gaps.append((slot, last))
        else:
            last = offset
    return gaps


def _slot_axis(reduction: Reduction, machines: int) -> dict[str, Any]:
    """A line between rounds. The ticks name the slots if they are few, and else the rounds."""
    sets, rounds = reduction.sets, reduction.rounds
    numbers = range(0, rounds, -(-rounds // _MOST_TICKS))
    if rounds == 1 or rounds * sets <= _MOST_NAMED_SLOTS:
        title, slots = "slot", range(0, rounds * sets, -(-rounds * sets // _MOST_TICKS))
        ticks = {slot + 0.5: f"A{slot % sets + 1}" for slot in slots}
        for number in numbers if rounds > 1 else ():
            ticks[number * sets + sets // 2 + 0.5] += f"<br>round {number + 1}"
    else:
        title, ticks = "round", {(number + 0.5) * sets: str(number + 1) for number in numbers}
    if machines > MOST_MACHINES:
        title += f" (showing {MOST_MACHINES} of {machines} machines)"
    return {
        "title": {"text": title, "standoff": 10},
        "tickvals": list(ticks),
        "ticktext": list(ticks.values()),
        "tickangle": 0,
        "minor": {
            "tickvals": [number * sets for number in numbers],
            "showgrid": True,
            "gridcolor": faded(NEUTRAL, 0.6),
        },
        "range": [0, rounds * sets],
        "showgrid": False,
        "zeroline": False,
    }

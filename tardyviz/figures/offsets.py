"""Each machine's offset over time, as a staircase. This is also the overview of all rounds."""

from collections.abc import Collection, Sequence
from itertools import groupby, pairwise
from typing import Any

from tardyviz.figures.base import Figure, Trace, make_figure, name_label, points, upright
from tardyviz.figures.palette import BAD, GOOD, INK, NEUTRAL, NEUTRAL_FILL, faded, fill, stroke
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

    With `dots`, each element job is a dot and each early dummy a square, unless they are too
    many. A job that is run lies on its machine's line.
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
    dots = dots and reduction.job_count <= _MOST_DOTS
    # Machines at one offset are drawn a little apart.
    spread = 0.44 if dots else 0.3
    apart = spread if len(drawn) > 1 else 0.0
    lifts = [apart * (0.5 - machine / max(len(drawn) - 1, 1)) for machine in range(len(drawn))]
    drifts, empty = [], []
    for machine, (own, lift) in enumerate(zip(drawn, lifts, strict=True)):
        line = {**stroke(machine), "width": 3}
        traces.append(points(_stairs(own, lift), "lines", f"machine {machine + 1}", line=line))
        drifts += [(slot, height + lift) for slot, height in _drifts(own)]
        empty += [(slot + 0.5, height + lift) for slot, height in _gaps(own)]
    if dots:
        traces += _jobs(reduction, drawn, lifts)
    inside = [place for place in drifts if place[0] % sets]
    between = [place for place in drifts if place[0] % sets == 0]
    rise = {"symbol": "triangle-up", "color": NEUTRAL, "size": 12}
    for name, places, marker in (
        ("drift", inside, rise),
        ("drift between rounds", between, rise | {"symbol": "triangle-up-open"}),
        ("empty place", empty, {"symbol": "x", "color": BAD, "size": 13}),
    ):
        if places:
            traces.append(points(places, name=name, marker=marker))

    levels = list(range(top + 1)) if top <= _MOST_TICKS else used[:_MOST_TICKS]
    labels = reduction.question.labels
    names = [
        f"{name_label(str(labels[level]))}: {level}" if level < len(labels) else str(level)
        for level in levels
    ]
    line = {"color": NEUTRAL, "width": 2}
    frames = []
    if marked is not None:
        frames = [upright("rect", marked * sets, (marked + 1) * sets, line=line)]
    return make_figure(
        traces,
        height=140 + (36 if dots else 26) * min(top + 1, 11),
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
        shapes=frames,
    )


def _jobs(
    reduction: Reduction, offsets: Sequence[Sequence[int | None]], lifts: Sequence[float]
) -> list[Trace]:
    """Of several machines at an element's offset, the first runs its job."""
    run, dummies, tardy = [], [], []
    for slot, column in enumerate(zip(*offsets, strict=True)):
        left = list(reduction.question.sets[slot % reduction.sets])
        for offset, lift in zip(column, lifts, strict=True):
            if offset is not None and offset in left:
                left.remove(offset)
                run.append((slot + 0.5, offset + lift))
            elif offset is not None:
                dummies.append((slot + 0.5, offset + lift))
        tardy += [(slot + 0.5, float(element)) for element in left]
    size = 14 if len(offsets[0]) <= _MOST_NAMED_SLOTS else 9
    edge = {"color": INK, "width": 1}
    markers = (
        ("element job", run, {"color": [fill(round(height)) for _, height in run], "line": edge}),
        ("one that is not run", tardy, {"symbol": "circle-open", "color": NEUTRAL}),
        (
            "dummy",
            dummies,
            {"symbol": "square", "color": NEUTRAL_FILL, "line": edge, "size": size - 3},
        ),
    )
    return [
        points(places, name=name, marker={"size": size} | marker)
        for name, places, marker in markers
        if places
    ]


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
        title, slots = "period", range(0, rounds * sets, -(-rounds * sets // _MOST_TICKS))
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

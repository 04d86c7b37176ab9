"""Each machine's offset over time, as a staircase. This is also the overview of all rounds."""

from collections.abc import Collection, Sequence
from itertools import groupby
from typing import Any

from tardyviz.figures.base import Figure, label, make_figure, points
from tardyviz.figures.palette import BAD, GOOD, NEUTRAL, faded, stroke
from tardyviz.reduction.construction import Reduction

MOST_MACHINES = 10
_MOST_TICKS = 20


def offset_staircase(
    reduction: Reduction,
    offsets: Sequence[Sequence[int | None]],
    steady: Collection[int] = (),
    marked: int | None = None,
) -> Figure:
    """Slots run across. `steady` rounds are shaded, and the `marked` round is framed."""
    sets, top = reduction.sets, reduction.elements
    drawn = offsets[:MOST_MACHINES]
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
    for machine, own in enumerate(drawn):
        # Machines at one offset are drawn a little apart.
        lift = 0.36 * (machine / max(len(drawn) - 1, 1) - 0.5) * (len(drawn) > 1)
        line = {**stroke(machine), "width": 3}
        traces.append(points(_stairs(own, lift), "lines", f"machine {machine + 1}", line=line))
    empty = sorted({slot for own in offsets for slot, offset in enumerate(own) if offset is None})
    if empty:
        marker = {"symbol": "x", "color": BAD, "size": 10}
        traces.append(
            points(((slot + 0.5, -1) for slot in empty), name="empty slot", marker=marker)
        )

    used = sorted({offset for own in drawn for offset in own if offset is not None})
    levels = list(range(top + 1)) if top <= _MOST_TICKS else used[:_MOST_TICKS]
    names = [
        f"{level}: {label(str(reduction.question.labels[level]), 10) if level < top else 'none'}"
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
        height=130 + 20 * min(top + 1, 11),
        xaxis=_slot_axis(reduction, len(offsets)),
        yaxis={
            "title": {"text": "offset: element"},
            "tickvals": levels,
            "ticktext": names,
            "range": [-1.6 if empty else -0.6, top + 0.6],
            "zeroline": False,
            "gridcolor": faded(NEUTRAL, 0.2),
        },
        shapes=[] if marked is None else [frame | {"x0": marked * sets, "x1": (marked + 1) * sets}],
    )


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


def _slot_axis(reduction: Reduction, machines: int) -> dict[str, Any]:
    one_round = reduction.rounds == 1
    count, width = (reduction.sets, 1) if one_round else (reduction.rounds, reduction.sets)
    numbers = range(0, count, -(-count // _MOST_TICKS))
    title = "time, by set" if one_round else "time, by round"
    if machines > MOST_MACHINES:
        title += f" (showing {MOST_MACHINES} of {machines} machines)"
    return {
        "title": {"text": title, "standoff": 10},
        "tickvals": [(number + 0.5) * width for number in numbers],
        "ticktext": [f"{'A' * one_round}{number + 1}" for number in numbers],
        "minor": {
            "tickvals": [number * width for number in numbers],
            "showgrid": True,
            "gridcolor": faded(NEUTRAL, 0.35),
        },
        "range": [0, count * width],
        "showgrid": False,
        "zeroline": False,
    }

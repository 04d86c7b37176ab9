"""Jobs that are split between slots: on the timeline, and as a graph of jobs and start times."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any

from tardyviz.figures.base import Figure, Trace, bands, label, make_figure, points
from tardyviz.figures.palette import (
    ACCENT,
    FILLS,
    INK,
    NEUTRAL,
    NEUTRAL_FILL,
    SECOND_ACCENT,
    job_colours,
)
from tardyviz.figures.slots import slot_outlines, type_name
from tardyviz.figures.timeline import MOST_WINDOWS, timeline
from tardyviz.model import Instance

Pair = tuple[int, int]
"""A job's position and a start time."""

_ROW_PIXELS = 24
_ROWS_A_MACHINE, _MOST_ROWS = 4, 14
_LINE_COLOURS = {1: ACCENT, -1: SECOND_ACCENT, 0: NEUTRAL}
_TAG_COLOURS = {1: FILLS[0], -1: FILLS[1], 0: NEUTRAL_FILL}


def amount_text(amount: Fraction | int) -> str:
    """Exact: a decimal where there is one, and else a fraction."""
    if 10**20 % amount.denominator:
        return str(amount)
    return f"{Decimal(amount.numerator) / amount.denominator:f}"


@dataclass(frozen=True)
class Lane:
    """`machines` of one type. `pieces` has, for each slot's start, its (job's position, share)."""

    kind: tuple[int, ...]
    machines: Fraction
    pieces: Mapping[int, Sequence[tuple[int, Fraction]]]


def share_timeline(instance: Instance, lanes: Sequence[Lane]) -> Figure:
    """The windows, and below them the lanes. Height is amount, of a machine as of a job."""
    length, colours = instance.processing_time, job_colours(instance)
    scale = min(_ROWS_A_MACHINE, _MOST_ROWS / float(sum(lane.machines for lane in lanes) or 1))
    frames: list[Trace] = []
    spans, heights, fills, texts = [], [], [], []
    names = {}
    top = 0.0
    for lane in lanes:
        height = scale * float(lane.machines)
        names[top + height / 2] = (
            f"<b>{amount_text(lane.machines)} machine{'s' * (lane.machines > 1)}</b><br>"
            f"type {label(type_name(instance.units, lane.kind), 16)}"
        )
        outlines = slot_outlines(((0, time) for time in lane.pieces), length)
        frames.append(
            outlines
            | {"y": [top + height / 2] * len(lane.pieces), "width": height}
            | {"name": "slot", "showlegend": not frames}
        )
        for time, pieces in lane.pieces.items():
            edge = top + height
            for position, share in pieces:
                name, thickness = instance.jobs[position].name, scale * float(share)
                spans.append((edge - thickness / 2, time, time + length))
                heights.append(thickness)
                fills.append(colours[name])
                texts.append(label(name, 12) + f": {amount_text(share)}" * (share < 1))
                edge -= thickness
        top += max(height, 1.2) + 0.4
    jobs = bands(
        spans,
        INK,
        marker={"color": fills, "line": {"color": INK, "width": 1}},
        text=texts,
        textposition="inside",
        insidetextanchor="middle",
        textangle=0,
        textfont={"color": INK, "size": 13},
    ) | {"width": heights, "hoverinfo": "text", "hovertext": texts}

    windows = timeline(instance)
    down = windows["layout"]["yaxis"]
    rows = min(len(instance.jobs), MOST_WINDOWS)
    return make_figure(
        [*windows["data"], *frames, jobs],
        height=round(100 + _ROW_PIXELS * (rows + top + 0.6)),
        xaxis=windows["layout"]["xaxis"],
        yaxis=down
        | {
            "tickvals": [*down["tickvals"], *names],
            "ticktext": [*down["ticktext"], *names.values()],
            "range": [top, -rows - 0.6],
        },
    )


def share_graph(
    instance: Instance,
    slots: Mapping[int, int],
    shares: Mapping[Pair, Fraction],
    signs: Mapping[Pair, int],
    pushed: bool,
) -> Figure:
    """Jobs on the left, start times on the right, and a line for each share above 0.

    The lines in `signs` gain or lose ε: they are about to, or have just been `pushed`.
    """
    units, colours = instance.units, job_colours(instance)
    times = sorted({time for _, time in shares})
    rows = max(len(instance.jobs), len(times))
    left = [(row + 0.5) * rows / len(instance.jobs) for row in range(len(instance.jobs))]
    right = {time: (row + 0.5) * rows / len(times) for row, time in enumerate(times)}

    lines, notes = [], []
    taken: dict[float, list[float]] = {0.36: [], 0.7: []}
    for (position, time), share in shares.items():
        start, end = left[position], right[time]
        # Lines at 0 claim a place too, so that no tag moves from one step to the next.
        along = next(
            (x for x in taken if all(abs(start + x * (end - start) - y) > 0.35 for y in taken[x])),
            0.5,
        )
        taken.get(along, []).append(height := start + along * (end - start))
        sign = signs.get((position, time), 0)
        if share or sign:
            line = {
                "color": _LINE_COLOURS[sign],
                "width": 1 if not share else 3.5 if sign or share == 1 else 2,
                "dash": "dot" if not share else "solid" if share == 1 else "8px,5px",
            }
            lines.append(points([(0, start), (1, end)], "lines", line=line))
            change = {1: " + ε", -1: " − ε", 0: ""}[0 if pushed else sign]
            tag = {"bgcolor": _TAG_COLOURS[sign], "font": {"color": INK, "size": 13}}
            notes.append(_note(along, height, amount_text(share) + change) | tag)

    for position, job in enumerate(instance.jobs):
        total = sum(share for (at, _), share in shares.items() if at == position)
        text = (
            f"<b>{label(job.name, 8)}</b> ({units.weight_text(job.weight)})<br>"
            f"{amount_text(total)} ≤ 1"
        )
        notes.append(_note(0, left[position], text, xanchor="right", xshift=-12, align="right"))
    for time in times:
        total = sum(share for (_, at), share in shares.items() if at == time)
        text = f"<b>time {units.time_text(time)}</b><br>{amount_text(total)} ≤ {slots[time]:,}"
        notes.append(_note(1, right[time], text, xanchor="left", xshift=12, align="left"))
    notes += [
        _note(0, 0, "job (weight)<br>total ≤ 1", xanchor="right", yanchor="bottom"),
        _note(1, 0, "start time<br>total ≤ slots", xanchor="left", yanchor="bottom"),
    ]
    dot = {"size": 17, "line": {"color": INK, "width": 1}}
    nodes = [
        points(
            ((0, y) for y in left),
            marker=dot | {"color": [colours[job.name] for job in instance.jobs]},
        ),
        points(
            ((1, y) for y in right.values()),
            marker=dot | {"color": NEUTRAL_FILL, "symbol": "square"},
        ),
    ]
    longest_job = max(len(job.name[:8] + units.weight_text(job.weight)) for job in instance.jobs)
    longest_time = max(len(units.time_text(time)) for time in times)
    return make_figure(
        [*lines, *nodes],
        height=44 + 64 * rows,
        xaxis={"visible": False, "range": [0, 1], "fixedrange": True},
        yaxis={"visible": False, "range": [rows, 0], "fixedrange": True},
        margin={
            "l": max(84, 36 + 8 * longest_job),
            "r": max(84, 52 + 7 * longest_time),
            "t": 40,
            "b": 4,
        },
        annotations=notes,
    )


def _note(x: float, y: float, text: str, **more: Any) -> dict[str, Any]:
    return {"x": x, "y": y, "text": text, "showarrow": False, "font": {"size": 13}, **more}

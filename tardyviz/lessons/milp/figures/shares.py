"""Jobs that are split between slots: on the timeline, and as a graph of jobs and start times."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import partial
from typing import Any

from tardyviz.figures.bars import job_bars
from tardyviz.figures.base import Figure, Trace, make_figure, name_label, points
from tardyviz.figures.palette import INK, NEUTRAL, NEUTRAL_FILL, faded, job_colours
from tardyviz.figures.slots import slot_outlines, type_label
from tardyviz.figures.timeline import MOST_WINDOWS, timeline
from tardyviz.model import Instance

Pair = tuple[int, int]
"""A job's position and a start time."""

_ROW_PIXELS = 24
_ROWS_A_MACHINE, _MOST_ROWS = 4, 14
_TAG_COLOURS = {1: (INK, "#ffffff"), -1: ("#ffffff", INK), 0: (NEUTRAL_FILL, INK)}
"""Ground and text by the sign of ε. They have no hue, because the hues belong to the jobs."""
_TAG_PLACES = (0.5, 0.42, 0.58, 0.33, 0.67, 0.24, 0.76)


def amount_text(amount: Fraction | int) -> str:
    """Exact: a decimal where there is one, and else a fraction."""
    if 10**20 % amount.denominator:
        return str(amount)
    return f"{Decimal(amount.numerator) / amount.denominator:f}"


@dataclass(frozen=True)
class TypeLane:
    """`machines` of one type. `pieces` has, for each slot's start, its (job's position, share)."""

    kind: tuple[int, ...]
    machines: Fraction
    pieces: Mapping[int, Sequence[tuple[int, Fraction]]]

    @property
    def amount(self) -> str:
        return f"{amount_text(self.machines)} {'machines' if self.machines > 1 else 'machine'}"


def share_timeline(instance: Instance, lanes: Sequence[TypeLane]) -> Figure:
    """The windows, and below them the lanes. Height is amount, of a machine as of a job."""
    length, colours = instance.processing_time, job_colours(instance)
    scale = min(_ROWS_A_MACHINE, _MOST_ROWS / float(sum(lane.machines for lane in lanes) or 1))
    frames: list[Trace] = []
    spans, heights, fills, texts = [], [], [], []
    names = {}
    top = 0.0
    for lane in lanes:
        height = scale * float(lane.machines)
        names[top + height / 2] = f"<b>{lane.amount}</b><br>type {type_label(instance, lane.kind)}"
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
                texts.append(name_label(name) + (f": {amount_text(share)}" if share < 1 else ""))
                edge -= thickness
        top += max(height, 1.2) + 0.4
    jobs = job_bars(spans, fills, text=texts, hoverinfo="text", hovertext=texts) | {
        "width": heights
    }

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
    # Lines at 0 claim a place too, so that no tag moves from one step to the next.
    ends = [(left[position], right[time]) for position, time in shares]
    for ((position, time), share), place in zip(shares.items(), _tag_places(ends), strict=True):
        start, end = left[position], right[time]
        sign = signs.get((position, time), 0)
        if share or sign:
            line = {
                "color": faded(NEUTRAL, 0.45) if signs and not sign else NEUTRAL,
                "width": 1 if not share else 4.5 if sign else 3 if share == 1 else 2,
                "dash": "dot" if not share else "solid" if share == 1 else "8px,5px",
            }
            lines.append(points([(0, start), (1, end)], "lines", line=line))
            change = {1: " + ε", -1: " − ε", 0: ""}[0 if pushed else sign]
            ground, ink = _TAG_COLOURS[sign]
            tag = {"bgcolor": ground, "bordercolor": NEUTRAL, "font": {"color": ink, "size": 13}}
            notes.append(_note(*place, amount_text(share) + change) | tag)

    for position, job in enumerate(instance.jobs):
        total = sum(share for (at, _), share in shares.items() if at == position)
        text = (
            f"<b>{name_label(job.name)}</b> ({units.weight_text(job.weight)})<br>"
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
    longest_job = max(len(job.name[:10] + units.weight_text(job.weight)) for job in instance.jobs)
    longest_time = max(len(units.time_text(time)) for time in times or [0])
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


def _tag_places(lines: Sequence[tuple[float, float]]) -> list[tuple[float, float]]:
    """On each line, given by its two heights, the place clearest of other lines and tags."""
    places: list[tuple[float, float]] = []

    def room(place: tuple[float, float], own: tuple[float, float]) -> float:
        x, y = place
        gaps = [abs(start + x * (end - start) - y) for start, end in lines if (start, end) != own]
        gaps += [abs(height - y) - 0.15 for along, height in places if abs(along - x) < 0.3]
        return min([0.45, *gaps])

    for start, end in lines:
        options = [(x, start + x * (end - start)) for x in _TAG_PLACES]
        places.append(max(options, key=partial(room, own=(start, end))))
    return places


def _note(x: float, y: float, text: str, **more: Any) -> dict[str, Any]:
    return {"x": x, "y": y, "text": text, "showarrow": False, "font": {"size": 13}, **more}

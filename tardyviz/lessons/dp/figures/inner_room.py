"""One room of a schedule: the release dates above, and the jobs that border on it below."""

from collections.abc import Sequence

from tardyviz.figures.base import Figure, Trace, bands, name_label, points
from tardyviz.figures.palette import INK, NEUTRAL, faded, fill
from tardyviz.figures.profiles import entry_name
from tardyviz.figures.sides import (
    BAR_FILLS,
    LINES,
    Role,
    extent,
    framed,
    run_trace,
    side_of,
    window_traces,
)
from tardyviz.lessons.dp.nesting import Border, NestedRoom
from tardyviz.model import Instance, Placement

_PITCH = 2.7
_SHADE = fill(3)


def inner_room(
    ordered: Instance, schedule: Sequence[Placement], room: NestedRoom, *, window: bool, split: bool
) -> Figure:
    """With the release `window`, and `split` at the job that is due last. Rows are by start."""
    jobs, (first, last) = [item.job for item in schedule], extent(ordered.jobs)
    rows = [len(jobs) + 2.5 + _PITCH * machine for machine in range(len(room.a))]

    def role(place: int) -> Role:
        if place not in room.inside or not split:
            return "other"
        if place == room.middle:
            return "due last"
        return side_of(jobs[place], schedule[room.middle].start)

    def paint(place: int, colour: str) -> str:
        near = room.inside.start - 1 <= place <= room.inside.stop
        return colour if near else faded(NEUTRAL, 0.2)

    places = range(len(jobs))
    lines = [paint(place, LINES[role(place)]) for place in places]
    windows, dots, _ = window_traces(jobs, list(map(role, places)), lines)
    dots["marker"]["symbol"] = ["circle" if at in room.inside else "circle-open" for at in places]
    fills = [BAR_FILLS[role(at)] if at in room.inside else faded(NEUTRAL, 0.1) for at in places]
    runs = run_trace(
        [
            (rows[item.machine - 1], item.job, item.start, colour)
            for item, colour in zip(schedule, fills, strict=True)
        ],
        ordered.processing_time,
    )
    runs["textfont"] = {"color": [INK if at in room.inside else NEUTRAL for at in places]}
    runs["marker"]["line"]["color"] = [paint(at, NEUTRAL) for at in places]
    spans = [
        (row, max(a, first), min(b, last)) for row, a, b in zip(rows, room.a, room.b, strict=True)
    ]
    traces = [bands(spans, faded(_SHADE, 0.45), width=1.5), windows, dots, runs]
    if window:
        traces = [*_release_window(ordered, schedule, room, rows), *traces]
    turn = schedule[room.middle].machine - 1
    if room.inside.start:
        traces += _marks("a", room.a, rows, turn, 0.8, "bottom left")
    if room.inside.stop < len(jobs):
        traces += _marks("b", room.b, rows, schedule[room.inside.stop].machine - 1, 0.8)
    if split:
        traces += _marks("x", room.x, rows, turn, -0.8, "top right")
    deeds = {room.inside.start - 1: " <b>opens</b>", room.inside.stop: " <b>closes</b>"}
    names = {float(at): name_label(jobs[at].name) + deeds.get(at, "") for at in places}
    names[len(jobs)] = "release window"
    return framed(ordered, traces, names | dict.fromkeys(rows, "<b>machine</b>"), 1.7)


def _release_window(
    ordered: Instance, schedule: Sequence[Placement], room: NestedRoom, rows: Sequence[float]
) -> list[Trace]:
    """A tint behind the release dates, with a line down to each job whose start bounds it."""
    count, (first, last) = len(schedule), extent(ordered.jobs)
    ends, symbols, traces = [first, last], ["triangle-left", "triangle-right"], []
    bounds = [
        (room.inside.start - 1, f"{entry_name('a', len(rows))} − p", "circle", "top left"),
        (room.inside.stop, entry_name("b", 1), "circle-open", "top right"),
    ]
    for side, (place, name, symbol, position) in enumerate(bounds):
        if 0 <= place < count:
            item = schedule[place]
            ends[side], symbols[side] = item.start, symbol
            traces.append(
                points(
                    [(item.start, -0.55), (item.start, rows[item.machine - 1])],
                    "lines+text",
                    text=[name, ""],
                    textposition=position,
                    line={"color": NEUTRAL, "width": 2, "dash": "dot"},
                )
            )
    return [
        bands([((count - 1) / 2, ends[0], ends[1])], faded(_SHADE, 0.3), width=count),
        *traces,
        points(
            ((time, count) for time in ends),
            "lines+markers",
            line={"color": NEUTRAL, "width": 3},
            marker={"symbol": symbols, "size": 11, "line": {"width": 2, "color": NEUTRAL}},
            meta="release window",
        ),
    ]


def _marks(
    name: str,
    border: Border,
    rows: Sequence[float],
    turn: int,
    reach: float,
    position: str = "bottom right",
) -> list[Trace]:
    """A named tick on each machine. Among equal times, the machine `turn` comes first."""
    ranked = sorted(range(len(rows)), key=lambda row: (border[row], (row - turn) % len(rows)))
    ticks = [
        corner
        for row in ranked
        for corner in ((border[row], rows[row]), (border[row], rows[row] + reach), (None, None))
    ]
    return [
        points(ticks, "lines", line={"color": NEUTRAL, "width": 3}),
        points(
            ((border[row], rows[row] + reach) for row in ranked),
            "text",
            text=[f"\u00a0{entry_name(name, i)}\u00a0" for i in range(1, len(rows) + 1)],
            textposition=position,
        ),
    ]

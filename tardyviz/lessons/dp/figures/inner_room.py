"""A whole schedule, with one room shaded and the jobs outside it pale."""

from collections.abc import Sequence

from tardyviz.figures.base import Figure, bands, points
from tardyviz.figures.palette import INK, NEUTRAL, faded
from tardyviz.figures.profiles import entry_name
from tardyviz.figures.sides import BAR_FILLS, extent, framed, run_trace, side_of
from tardyviz.lessons.dp.nesting import NestedRoom
from tardyviz.model import Instance, Placement

_PITCH = 3.0
_SHADE = "#e9d673"


def inner_room(ordered: Instance, schedule: Sequence[Placement], room: NestedRoom) -> Figure:
    first, last = extent(ordered.jobs)
    rows = [_PITCH * machine for machine in range(len(room.a))]

    def colour(place: int) -> str:
        if place not in room.inside:
            return faded(NEUTRAL, 0.2)
        if place == room.middle:
            return BAR_FILLS["due last"]
        return BAR_FILLS[side_of(schedule[place].job, schedule[room.middle].start)]

    runs = run_trace(
        [
            (rows[item.machine - 1], item.job, item.start, colour(i))
            for i, item in enumerate(schedule)
        ],
        ordered.processing_time,
    )
    runs["textfont"] = {
        "color": [INK if i in room.inside else NEUTRAL for i in range(len(schedule))]
    }
    spans = [
        (row, max(a, first), min(b, last)) for row, a, b in zip(rows, room.a, room.b, strict=True)
    ]
    traces = [bands(spans, faded(_SHADE, 0.45), width=1.5), runs]
    for name, border, reach, position in (
        ("a", room.a, 0.8, "bottom left"),
        ("x", room.x, -0.8, "top center"),
        ("b", room.b, 0.8, "bottom right"),
    ):
        # Among equal times, the machine of the job in the middle comes first.
        turn = schedule[room.middle].machine - 1
        ranked = sorted(range(len(rows)), key=lambda row: (border[row], (row - turn) % len(rows)))
        shown = [
            (i, row) for i, row in enumerate(ranked, 1) if first < border[row] < last or name == "x"
        ]
        ticks = [
            corner
            for _, row in shown
            for corner in ((border[row], rows[row]), (border[row], rows[row] + reach), (None, None))
        ]
        traces += [
            points(ticks, "lines", line={"color": NEUTRAL, "width": 3}),
            points(
                ((border[row], rows[row] + reach) for _, row in shown),
                "text",
                text=[f"\u00a0{entry_name(name, i)}\u00a0" for i, _ in shown],
                textposition=position,
            ),
        ]
    return framed(ordered, traces, dict.fromkeys(rows, "<b>machine</b>"), 1.7, above=1.7)

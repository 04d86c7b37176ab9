"""Inequalities between counts of starts, as arrows between times."""

from collections.abc import Mapping, Sequence

from tardyviz.figures.base import Figure, Trace, make_figure, points
from tardyviz.figures.palette import ACCENT, INK, NEUTRAL_FILL, SECOND_ACCENT

_PIECES = 24
_NODE_RADIUS = 0.2


def start_graph(times: Sequence[int], arrows: Mapping[tuple[int, int], int]) -> Figure:
    """`arrows` gives the weight for (from, to). Those to a later time arch above the nodes."""
    span = times[-1] - times[0]
    nodes = points(
        ((time, 0) for time in times),
        "markers+text",
        text=[f"<b>{time}</b>" for time in times],
        textfont={"color": INK},
        marker={
            "size": 34,
            "color": NEUTRAL_FILL,
            "opacity": 1,
            "line": {"color": INK, "width": 1},
        },
    )
    arcs = [_arrow(tail, head, weight, span) for (tail, head), weight in arrows.items()]
    return make_figure(
        [*arcs, nodes],
        height=260,
        margin={"l": 8, "r": 8, "t": 8, "b": 8},
        xaxis={"visible": False, "range": [times[0] - span / 10, times[-1] + span / 10]},
        yaxis={"visible": False, "range": [-1.3, 1.3]},
    )


def _arrow(tail: int, head: int, weight: int, span: int) -> Trace:
    side, colour, words = (1, ACCENT, "room") if tail < head else (-1, SECOND_ACCENT, "need")
    height = 0.92 * (abs(head - tail) / span) ** 1.3
    shares = [piece / _PIECES for piece in range(_PIECES + 1)]
    return points(
        (
            (tail + share * (head - tail), side * (_NODE_RADIUS + 4 * height * share * (1 - share)))
            for share in shares
        ),
        "lines+markers+text",
        line={"color": colour, "width": 3},
        marker={
            "symbol": "arrow",
            "angleref": "previous",
            "size": [0] * _PIECES + [16],
            "color": colour,
            "opacity": 1,
        },
        text=[f"{words}: <b>{weight:+}</b>".replace("-", "−") * (share == 0.5) for share in shares],
        textposition="top center" if tail < head else "bottom center",
    )

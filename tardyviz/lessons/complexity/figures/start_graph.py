"""Limits on the number of starts before each key time, and the arrows that set them."""

from collections.abc import Container, Mapping

from tardyviz.figures.base import Figure, Trace, make_figure, points
from tardyviz.figures.palette import ACCENT, INK, NEUTRAL, NEUTRAL_FILL, SECOND_ACCENT, faded

_PIECES = 24
_NODE_RADIUS = 0.22
_MOST_LARGE_NODES = 8


def start_graph(
    names: Mapping[int, str],
    limits: Mapping[int, int],
    arrows: Mapping[tuple[int, int], int],
    stressed: Container[tuple[int, int]],
) -> Figure:
    """`names` has each key time's text. Arrows to a later time arch above the nodes."""
    place = {time: number for number, time in enumerate(names)}
    large = len(names) <= _MOST_LARGE_NODES
    nodes = points(
        ((number, 0) for number in place.values()),
        "markers+text",
        text=[f"<b>{limits.get(time, '∞')}</b>".replace("-", "−") for time in names],
        textfont={"color": INK, "size": 14 if large else 11},
        marker={
            "size": 34 if large else 20,
            "color": NEUTRAL_FILL,
            "opacity": 1,
            "line": {"color": INK, "width": 1},
        },
    )
    arcs = [
        trace
        for (tail, head), weight in arrows.items()
        for trace in _arrow(place[tail], place[head], weight, len(names), (tail, head) in stressed)
    ]
    return make_figure(
        [*arcs, nodes],
        height=250,
        margin={"l": 8, "r": 8, "t": 8, "b": 56},
        xaxis={
            "title": {"text": "key time (circled: limit on starts before it)"},
            "tickvals": list(place.values()),
            "ticktext": list(names.values()),
            "range": [-0.5, len(names) - 0.5],
            "zeroline": False,
            "showgrid": True,
            "gridcolor": faded(NEUTRAL, 0.3),
        },
        yaxis={"visible": False, "range": [-1.4, 1.4]},
    )


def _arrow(tail: int, head: int, weight: int, nodes: int, stressed: bool) -> list[Trace]:
    side, colour, words = (1, ACCENT, "capacity") if tail < head else (-1, SECOND_ACCENT, "need")
    height = 0.1 + 0.8 * (abs(head - tail) / (nodes - 1)) ** 1.5
    shares = [piece / _PIECES for piece in range(_PIECES + 1)]
    text = f"{words} <b>{'+' if tail < head else '−'}{abs(weight):,}</b>"
    caption = points(
        [((tail + head) / 2, side * (_NODE_RADIUS + height + 0.16))], "text", text=text
    )
    arc = points(
        (
            (tail + share * (head - tail), side * (_NODE_RADIUS + 4 * height * share * (1 - share)))
            for share in shares
        ),
        "lines+markers",
        line={"color": colour, "width": 3 if stressed else 1},
        opacity=1 if stressed else 0.5,
        marker={
            "symbol": "arrow",
            "angleref": "previous",
            "size": [0] * _PIECES + [16 if stressed else 10],
            "color": colour,
            "opacity": 1,
        },
    )
    return [arc, caption] if stressed else [arc]

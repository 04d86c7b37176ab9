"""The machines of one period, moved from their offsets to offsets that all differ."""

from collections.abc import Sequence

from tardyviz.figures.base import Figure, bands, make_figure, points, row_axis
from tardyviz.figures.palette import ACCENT, NEUTRAL, faded


def spreading(old: Sequence[int], new: Sequence[int], elements: int) -> Figure:
    """Both ascend. A machine's band has the offsets that leave one for each of the others."""
    k = len(old)
    moves = [
        points(
            [(before, row), (after - (0.2 if after > before else -0.2), row)],
            "lines+markers",
            line={"color": ACCENT, "width": 2},
            marker={
                "symbol": "triangle-right" if after > before else "triangle-left",
                "size": [0, 12],
            },
        )
        for row, (before, after) in enumerate(zip(old, new, strict=True))
        if before != after
    ]
    lanes = ((row, row - 0.4, elements - k + row + 0.4) for row in range(k))
    ring = {"symbol": "circle-open", "size": 24, "color": NEUTRAL, "line": {"width": 2}}
    traces = [
        bands(lanes, faded(ACCENT, 0.15), "its range", width=0.8, meta="ranges"),
        *moves,
        points(zip(old, range(k), strict=True), name="old", marker=ring),
        points(zip(new, range(k), strict=True), name="new", marker={"size": 14, "color": ACCENT}),
    ]
    xaxis = {
        "title": {"text": "offset", "standoff": 10},
        "tickvals": list(range(elements)),
        "range": [-0.6, elements - 0.4],
        "gridcolor": faded(NEUTRAL, 0.2),
        "zeroline": False,
    }
    yaxis = row_axis([f"machine {row + 1}" for row in range(k)])
    return make_figure(traces, height=100 + 40 * k, xaxis=xaxis, yaxis=yaxis)

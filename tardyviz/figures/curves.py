"""Line charts."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from tardyviz.figures.base import Figure, make_figure, points, upright, with_all_traces
from tardyviz.figures.palette import NEUTRAL, stroke

Series = Mapping[str, Sequence[tuple[float, float]]]
_SYMBOLS = ("circle", "square", "diamond", "triangle-up")


def curves(
    series: Series,
    across: str,
    up: str,
    *,
    mark: float | None = None,
    logarithmic: str = "",
    height: int = 320,
    **y_axis: Any,
) -> Figure:
    """`mark` draws a vertical line. `logarithmic` names the axes that are: "x", "y" or "xy"."""
    traces = [
        points(
            pairs,
            "lines+markers",
            name,
            line=stroke(number),
            marker={"symbol": _SYMBOLS[number % len(_SYMBOLS)], "size": 7},
            hoverinfo="x+y+name",
            cliponaxis=True,
        )
        for number, (name, pairs) in enumerate(series.items())
    ]
    xs = sorted({x for pairs in series.values() for x, _ in pairs})
    x_axis: dict[str, Any] = {"title": {"text": across}, "zeroline": False}
    x_axis["type"] = "log" if "x" in logarithmic else "linear"
    if len(xs) <= 16:
        x_axis["tickvals"] = xs
    if "y" in logarithmic:
        y_axis |= {"type": "log", "dtick": 1}
    dotted = {"color": NEUTRAL, "width": 2, "dash": "dot"}
    shapes = [] if mark is None else [upright("line", mark, mark, line=dotted)]
    return make_figure(
        traces, height=height, xaxis=x_axis, yaxis={"title": {"text": up}, **y_axis}, shapes=shapes
    )


def exponent_curves(series: Series, across: str, up: str, mark: float) -> Figure:
    """For values too large for a float, given as their log₁₀. Far higher lines leave the chart."""
    peaks = sorted(max(y for _, y in pairs) for pairs in series.values())
    top = math.ceil(min(peaks[-1], 3 * peaks[1])) + 1
    ticks = list(range(0, top + 1, -(-top // 8)))
    texts = [f"10<sup>{tick}</sup>" for tick in ticks]
    figure = curves(
        series, across, up, mark=mark, height=360, range=[0, top], tickvals=ticks, ticktext=texts
    )
    return with_all_traces(figure, hovertemplate="%{x}: 10<sup>%{y:.1f}</sup>")

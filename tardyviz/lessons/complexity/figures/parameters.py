"""An instance's parameters, side by side."""

from collections.abc import Mapping

from tardyviz.figures.base import Figure, bands, make_figure, row_axis
from tardyviz.figures.palette import fill


def parameter_bars(values: Mapping[str, int], longest: int) -> Figure:
    """No bar is drawn longer than `longest`, so that one huge number does not hide the rest."""
    bars = bands(
        [(row, 0, min(value, longest)) for row, value in enumerate(values.values())],
        fill(0),
        width=0.7,
        text=[f"{value:,}" for value in values.values()],
        textposition="outside",
        cliponaxis=False,
    )
    return make_figure(
        [bars],
        height=20 + 28 * len(values),
        margin={"l": 160, "r": 70, "t": 4, "b": 4},
        xaxis={"visible": False, "range": [0, longest]},
        yaxis=row_axis(list(values)),
    )

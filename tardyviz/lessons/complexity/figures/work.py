"""How an algorithm's work grows with the number of jobs, for several values of the parameter."""

from tardyviz.figures.base import Figure
from tardyviz.figures.curves import Series, curves


def work_figure(series: Series, what: str, highest_power: int) -> Figure:
    """Both axes are logarithmic, so a line's slope is the exponent of n."""
    figure = curves(series, "jobs n", what, logarithmic="xy", height=260)
    ticks = {"exponentformat": "power", "minexponent": 2}
    figure["layout"]["xaxis"] |= ticks
    figure["layout"]["yaxis"] |= ticks | {"range": [0, highest_power], "dtick": highest_power // 3}
    return figure

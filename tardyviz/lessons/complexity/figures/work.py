"""How an algorithm's work grows with the number of jobs, for several values of the parameter."""

import math

from tardyviz.figures.base import Figure
from tardyviz.figures.curves import Series, curves


def work_figure(series: Series, what: str, highest_power: int) -> Figure:
    """Both axes are logarithmic, so a slope is an exponent. Each n is a power of ten."""
    figure = curves(series, "jobs n", what, logarithmic="xy", height=260)
    across = figure["layout"]["xaxis"]
    across["ticktext"] = [f"10<sup>{round(math.log10(jobs))}</sup>" for jobs in across["tickvals"]]
    powers = {"exponentformat": "power", "range": [0, highest_power], "dtick": highest_power // 3}
    figure["layout"]["yaxis"] |= powers
    return figure

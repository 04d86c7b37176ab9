"""How an algorithm's work grows with the number of jobs, for several values of the parameter."""

import math

from tardyviz.figures.base import Figure
from tardyviz.figures.curves import Series, curves
from tardyviz.figures.table import Table


def work_figure(series: Series, what: str, highest_power: int) -> Figure:
    """Both axes are logarithmic, so a slope is an exponent. Each n is a power of ten."""
    figure = curves(series, "jobs n", what, logarithmic="xy", height=260)
    across = figure["layout"]["xaxis"]
    across["ticktext"] = [f"10<sup>{round(math.log10(jobs))}</sup>" for jobs in across["tickvals"]]
    powers = {"exponentformat": "power", "range": [0, highest_power], "dtick": highest_power // 3}
    figure["layout"]["yaxis"] |= powers
    return figure


def series_table(across: str, series: Series) -> Table:
    """A column for each line. All have their points at the same places `across`."""
    columns = {name: [y for _, y in points] for name, points in series.items()}
    return Table.of({across: [x for x, _ in next(iter(series.values()))], **columns})

"""The pattern of the MILP's constraint matrix."""

from collections.abc import Sequence
from itertools import accumulate

from tardyviz.figures.base import Figure, make_figure, points
from tardyviz.figures.palette import ACCENT, GOOD, NEUTRAL, SECOND_ACCENT, faded

_COLUMNS = ("x<sub>T</sub>", "x<sub>t</sub>", "x<sub>j,t</sub>")


def matrix_pattern(
    entries: Sequence[tuple[int, int, int]], row_counts: Sequence[int], column_counts: Sequence[int]
) -> Figure:
    """`entries` are (row, column, coefficient). The counts are those of (1) to (4), and of the
    three kinds of variable."""
    rows, columns = (
        [edge - 0.5 for edge in accumulate(counts, initial=0)]
        for counts in (row_counts, column_counts)
    )
    size = max(2, min(8, 330 // max(sum(row_counts), 1)))
    corners = [
        (columns[2], rows[2]),
        (columns[3], rows[2]),
        (columns[3], rows[4]),
        (columns[2], rows[4]),
    ]
    block = points(
        [*corners, corners[0]],
        "lines",
        "totally unimodular block",
        fill="toself",
        fillcolor=faded(GOOD, 0.15),
        line={"color": GOOD, "width": 2},
    )
    dots = [
        points(
            ((column, row) for row, column, value in entries if value == sign),
            name=name,
            marker={"size": size, "color": colour, "symbol": symbol},
        )
        for sign, name, colour, symbol in (
            (1, "+1", ACCENT, "square"),
            (-1, "−1", SECOND_ACCENT, "diamond"),
        )
    ]

    def axis(edges: list[float], names: Sequence[str]) -> dict[str, object]:
        return {
            "tickvals": [(edges[part] + edges[part + 1]) / 2 for part in range(len(names))],
            "ticktext": list(names),
            "tickfont": {"size": 17},
            "minor": {"tickvals": edges, "showgrid": True, "gridcolor": faded(NEUTRAL, 0.5)},
            "showgrid": False,
            "zeroline": False,
        }

    return make_figure(
        [block, *dots],
        height=420,
        xaxis=axis(columns, _COLUMNS) | {"range": [-1, columns[-1] + 0.5]},
        yaxis=axis(rows, ("(1)", "(2)", "(3)", "(4)")) | {"range": [rows[-1] + 0.5, -1]},
    )

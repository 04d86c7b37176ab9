"""Sets against elements."""

from collections.abc import Collection
from typing import Any

from tardyviz.figures.base import Figure, make_figure, name_label, points, row_axis
from tardyviz.figures.palette import BAD, GOOD, INK, NEUTRAL, faded, fill
from tardyviz.reduction.hitting_set import HittingSet

MOST_SHOWN = 30


def incidence(question: HittingSet, chosen: Collection[int] | None = None) -> Figure:
    """A dot where a set holds an element. Its `customdata` is "set:element".

    With `chosen` elements, their dots are squares and each set says whether it is hit.
    """
    sets, count = question.sets[:MOST_SHOWN], min(len(question.labels), MOST_SHOWN)
    pairs = [
        (row, column) for row, members in enumerate(sets) for column in members if column < count
    ]
    marked = [column in (chosen or ()) for _, column in pairs]
    names = [name_label(name) for name in question.names(range(count))]
    dots = points(
        ((column, row) for row, column in pairs),
        marker={
            "size": [20 if mark else 13 for mark in marked],
            "symbol": ["square" if mark else "circle" for mark in marked],
            "color": [fill(column) for _, column in pairs],
            "line": {"color": INK, "width": 1},
        },
        customdata=[f"{row}:{column}" for row, column in pairs],
        hovertext=[f"A{row + 1} holds {names[column]}" for row, column in pairs],
    )
    rows = [f"A{row + 1}" for row in range(len(sets))]
    if chosen is not None:
        missed = set(question.missed_by(chosen))
        verdicts = {False: (GOOD, "✓ hit"), True: (BAD, "✗ missed")}
        rows = [
            '<span style="color:{}">{}</span>  '.format(*verdicts[row in missed]) + name
            for row, name in enumerate(rows)
        ]
    partial = len(sets) < len(question.sets) or count < len(question.labels)
    grid: dict[str, Any] = {"showgrid": True, "gridcolor": faded(NEUTRAL, 0.25)}
    keys = [
        points([(None, None)], name=name, marker={"symbol": symbol, "size": size, "color": NEUTRAL})
        for name, symbol, size in (("chosen element", "square", 14), ("other", "circle", 10))
        if chosen is not None
    ]
    return make_figure(
        [dots, *keys],
        legend={"orientation": "h", "x": 0, "y": 0, "yanchor": "top", "font": {"size": 13}},
        height=(100 if keys else 70) + min(44 * max(len(sets), 2), max(220, 26 * len(sets))),
        xaxis={
            "title": {"text": f"the first {MOST_SHOWN} elements and sets" if partial else ""},
            "side": "top",
            "tickvals": list(range(count)),
            "ticktext": names,
            "range": [-0.6, count - 0.4],
            "zeroline": False,
            "fixedrange": True,
            **grid,
        },
        yaxis=row_axis(rows, **grid),
    )

"""The paper's results as a map: parameters in bands, from easy at the top to hard below."""

from collections.abc import Sequence

from tardyviz.figures.base import Figure, bands, make_figure, points, row_axis
from tardyviz.figures.palette import (
    BAD,
    GOOD,
    INK,
    NEUTRAL,
    NEUTRAL_FILL,
    SECOND_ACCENT,
    faded,
    fill,
)

_BANDS = (
    ("FPT", GOOD),
    ("<b>OPEN</b><br>XP, but<br>is it FPT?", SECOND_ACCENT),
    ("XP, but<br>W[2]-hard", BAD),
    ("NP-hard", NEUTRAL),
)
_OPEN = 1


def complexity_map(
    nodes: Sequence[tuple[str, str, float, int]],
    edges: Sequence[tuple[str, str]],
    chosen: str,
    footnote: str,
) -> Figure:
    """Each node is (key, text, place from 0 to 1, band). Its `customdata` is its key."""
    place = {key: (across, band) for key, _, across, band in nodes}
    lines = [corner for one, other in edges for corner in (place[one], place[other], (None, None))]
    marks = points(
        place.values(),
        "markers+text",
        text=[f"<b>{text}</b>" if key == chosen else text for key, text, _, _ in nodes],
        textfont={"color": INK, "size": 13},
        marker={
            "size": 50,
            "symbol": ["square" if key == chosen else "circle" for key in place],
            "color": [fill(0) if key == chosen else NEUTRAL_FILL for key in place],
            "opacity": 1,
            "line": {"color": INK, "width": 1},
        },
        customdata=list(place),
        hoverinfo="none",
    )
    stripes = [
        bands([(row, 0, 1)], faded(colour, 0.12), width=0.94)
        for row, (_, colour) in enumerate(_BANDS)
    ]
    stripes[_OPEN]["marker"] = {
        "color": faded(SECOND_ACCENT, 0.35),
        "line": {"color": SECOND_ACCENT, "width": 3},
    }
    note = {"text": footnote, "showarrow": False, "align": "left", "font": {"size": 13}}
    note |= {"xref": "paper", "x": 0.5, "yref": "paper", "y": 0, "yanchor": "top"}
    return make_figure(
        [*stripes, points(lines, "lines", line={"color": NEUTRAL, "width": 1.5}), marks],
        height=340,
        margin={"l": 80, "r": 4, "t": 4, "b": 72},
        annotations=[note],
        xaxis={"visible": False, "range": [0, 1], "fixedrange": True},
        yaxis=row_axis([name for name, _ in _BANDS]),
    )

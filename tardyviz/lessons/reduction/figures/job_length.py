"""Whether the first and the last job of one slot fit on one machine, for several lengths."""

from collections.abc import Sequence

from tardyviz.figures.bars import job_bars
from tardyviz.figures.base import Figure, bands, make_figure, points, row_axis
from tardyviz.figures.palette import ACCENT, NEUTRAL, NEUTRAL_FILL, faded, fill


def first_and_last_start(latest: int, lengths: Sequence[int]) -> Figure:
    """A row for each length, with a job at offset 0 and a dummy at the offset `latest`."""
    rows = list(enumerate(lengths))
    jobs = [
        job_bars(
            ((row + shift, start, start + length) for row, length in rows),
            colour,
            width=0.3,
            text=f"{name} at offset {start}",
            insidetextanchor=anchor,
        )
        for name, start, shift, colour, anchor in (
            ("job", 0, -0.06, fill(0), "start"),
            ("dummy", latest, 0.26, NEUTRAL_FILL, "end"),
        )
    ]
    overlaps = bands(
        ((row + 0.1, latest, length) for row, length in rows if length > latest),
        NEUTRAL,
        width=0.68,
        marker={"color": faded(NEUTRAL, 0), "line": {"color": ACCENT, "width": 2}},
    )
    verdicts = points(
        ((0, row - 0.36) for row, _ in rows),
        "text",
        text=[
            "✓ They overlap: only one can run."
            if length > latest
            else "✗ Too short: a machine runs both."
            for length in lengths
        ],
        textposition="middle right",
    )
    last = latest + max(lengths)
    return make_figure(
        [*jobs, overlaps, verdicts],
        height=100 + 80 * len(rows),
        margin={"l": 60, "r": 16, "t": 8, "b": 56},
        xaxis={
            "title": {"text": "time since the period began", "standoff": 10},
            "range": [-0.02 * last, 1.02 * last],
            "tickvals": [0, latest, max(lengths), last],
            "showgrid": True,
            "gridcolor": faded(NEUTRAL, 0.3),
            "zeroline": False,
        },
        yaxis=row_axis([f"<b>p = {length}</b>" for length in lengths]),
    )

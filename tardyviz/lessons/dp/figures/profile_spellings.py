"""One profile, read along its rows as distances and down its columns as counts."""

from collections.abc import Sequence

from tardyviz.figures.base import Figure, bands, make_figure, points, row_axis
from tardyviz.figures.palette import ACCENT, NEUTRAL, faded


def profile_spellings(profile: Sequence[int], length: int) -> Figure:
    first, machines = profile[0], len(profile)
    times = range(first, first + length + 1)
    traces = [
        bands([((machines - 1) / 2, first, times[-1])], faded(ACCENT, 0.12), width=machines),
        points(
            ((time, row) for row, time in enumerate(profile)),
            "markers+text",
            text=[f" +{time - first}" for time in profile],
            textposition="middle right",
            marker={"color": ACCENT, "size": 13},
        ),
        points(
            ((time, machines) for time in times),
            "text",
            text=[f"<b>{profile.count(time)}</b>" for time in times],
        ),
    ]
    return make_figure(
        traces,
        height=100 + 26 * (machines + 1),
        xaxis={
            "title": {"text": "time", "standoff": 10},
            "side": "top",
            "range": [first - 0.4, times[-1] + 0.6],
            "tickvals": list(times),
            "gridcolor": faded(NEUTRAL, 0.35),
            "zeroline": False,
            "fixedrange": True,
        },
        yaxis=row_axis(
            [*(f"x<sub>{row + 1}</sub>" for row in range(machines)), "<b>entries there</b>"]
        ),
    )

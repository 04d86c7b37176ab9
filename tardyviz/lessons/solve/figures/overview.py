"""A whole large schedule at a glance."""

from collections import Counter

from tardyviz.figures.base import Figure, make_figure, time_axis, upright
from tardyviz.figures.palette import ACCENT, BAD, NEUTRAL, faded
from tardyviz.model import Instance, Schedule

_BINS = 100


def overview(instance: Instance, schedule: Schedule, window: tuple[int, int]) -> Figure:
    """Early jobs by their start and tardy ones by their due date, with `window` framed."""
    times = {
        "early": [item.start for item in schedule if item.early],
        "tardy": [item.job.due for item in schedule if not item.early],
    }
    every = [*times["early"], *times["tardy"], *window]
    first, last = min(every), max(every)
    width = -(-(last - first + 1) // _BINS)
    traces = []
    for name, colour, pattern in (("early", ACCENT, ""), ("tardy", BAD, "/")):
        counts = Counter((time - first) // width for time in times[name])
        traces.append(
            {
                "type": "bar",
                "name": f"{name}, by {'start' if name == 'early' else 'due date'}",
                "x": [first + (index + 0.5) * width for index in counts],
                "y": list(counts.values()),
                "width": width,
                "marker": {
                    "color": faded(colour, 0.7),
                    "pattern": {"shape": pattern, "fillmode": "overlay"},
                },
                "hoverinfo": "y+name",
            }
        )
    frame = upright("rect", *window, line={"color": NEUTRAL, "width": 3}, fillcolor=faded(NEUTRAL))
    return make_figure(
        traces,
        height=190,
        barmode="stack",
        xaxis=time_axis(instance.units, first, last),
        yaxis={"title": {"text": "jobs"}},
        shapes=[frame],
    )

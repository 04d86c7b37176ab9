"""An interval of start times over the jobs' windows: who must start in it, and how many can."""

from collections.abc import Collection

from tardyviz.figures.base import Figure, bands, points, upright
from tardyviz.figures.palette import ACCENT, NEUTRAL, NEUTRAL_FILL, SECOND_ACCENT, faded
from tardyviz.figures.timeline import timeline
from tardyviz.model import Instance, Job

_MOST_MARKS = 40


def interval_figure(instance: Instance, times: range, needed: Collection[Job]) -> Figure:
    """The `needed` jobs are orange. Each machine is filled with as many starts as fit."""
    jobs, length = instance.jobs, instance.processing_time
    colours = {job.name: SECOND_ACCENT if job in needed else NEUTRAL for job in jobs}
    possible = [
        points(
            ((time, row) for time in _thinned(range(job.release, job.due - length + 1))),
            "lines+markers",
            line={"color": colours[job.name], "width": 2},
            marker={"color": colours[job.name], "size": 9},
        )
        for row, job in enumerate(jobs, start=-len(jobs))
    ]
    starts = [
        (time, machine)
        for machine in range(1, instance.machines + 1)
        for time in times[::length][:_MOST_MARKS]
    ]
    filled = bands([(row, time, time + length) for time, row in starts], NEUTRAL_FILL, width=0.7)
    filled["marker"] = {"color": faded(ACCENT, 0.3), "line": {"color": ACCENT, "width": 1}}
    marks = points(starts, marker={"color": ACCENT, "size": 11, "symbol": "square"})
    keys = [
        points([(None, None)], name=name, marker={"color": colour, "size": 9, "symbol": symbol})
        for name, colour, symbol in (
            ("may start", NEUTRAL, "circle"),
            ("need", SECOND_ACCENT, "circle"),
            ("capacity", ACCENT, "square"),
        )
    ]
    shade = {"line": {"width": 0}, "fillcolor": faded(NEUTRAL, 0.2), "layer": "below"}
    return timeline(
        instance,
        [],
        colours=colours,
        extra_traces=[*possible, filled, marks, *keys],
        legend_keys=False,
        weights=False,
        shapes=[upright("rect", times[0] - 0.25, times[-1] + 0.25, **shade)] if times else [],
    )


def _thinned(times: range) -> list[int]:
    return list(times) if len(times) <= _MOST_MARKS else [times[0], times[-1]]

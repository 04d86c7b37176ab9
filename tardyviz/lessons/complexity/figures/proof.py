"""A proof that not every job can be early, as intervals below the windows of its jobs."""

from dataclasses import replace

from tardyviz.figures.base import Figure, Trace, name_label, points
from tardyviz.figures.palette import ACCENT, NEUTRAL, SECOND_ACCENT
from tardyviz.figures.timeline import timeline
from tardyviz.model import Instance
from tardyviz.model.proof import Fits, MustStart, Proof

MOST_INTERVALS = 6
"""Of each kind."""
_MOST_DOTS = 30


def proof_figure(instance: Instance, proof: Proof) -> Figure:
    """An interval is a line through the whole times at which it counts a start."""
    needs, rooms = proof.must_start[:MOST_INTERVALS], proof.fits[:MOST_INTERVALS]
    names = [f"<b>{len(need.jobs):,} must start</b>" for need in needs]
    names += [f"<b>capacity {room.starts:,}</b>" for room in rooms]
    intervals: list[MustStart | Fits] = [*needs, *rooms]
    jobs = dict.fromkeys(job for need in needs for job in need.jobs)
    return timeline(
        replace(instance, machines=len(intervals), jobs=tuple(jobs)),
        [],
        span=(
            min(interval.begin for interval in intervals),
            max(interval.end for interval in intervals) + instance.processing_time - 1,
        ),
        colours={job.name: NEUTRAL for job in jobs},
        machine_labels=dict(enumerate(names, start=1)),
        extra_traces=[_line(interval, row) for row, interval in enumerate(intervals, start=1)],
    )


def _line(interval: MustStart | Fits, row: int) -> Trace:
    times = range(interval.begin, interval.end)
    dots = list(times) if len(times) <= _MOST_DOTS else [times[0], times[-1]]
    colour, symbol, text = ACCENT, "square", ""
    if isinstance(interval, MustStart):
        colour, symbol = SECOND_ACCENT, "circle"
        text = " " + ", ".join(name_label(job.name) for job in interval.jobs)
    return points(
        ((time, row) for time in dots),
        "lines+markers+text",
        line={"color": colour, "width": 4},
        marker={"color": colour, "size": 12, "symbol": symbol},
        text=[text if time == dots[-1] else "" for time in dots],
        textposition="middle right",
    )

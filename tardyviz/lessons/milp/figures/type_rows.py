"""Machine types as rows of a timeline, with the part that one constraint is about lit up."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace

from tardyviz.figures.base import Figure, Trace, bands, points, upright
from tardyviz.figures.palette import ACCENT, INK, NEUTRAL, SECOND_ACCENT, faded, job_colours
from tardyviz.figures.slots import DATE_MARKER, slot_outlines, type_label
from tardyviz.figures.timeline import timeline
from tardyviz.model import Instance

MOST_TYPES, MOST_JOBS = 16, 12


@dataclass(frozen=True)
class Lit:
    """Types, the times at which their slots are lit, and (job's position, start) pairs."""

    types: Collection[tuple[int, ...]] = ()
    times: Collection[int] = ()
    starts: Collection[tuple[int, int]] = ()


def type_rows(
    instance: Instance,
    offered: Mapping[tuple[int, ...], Sequence[int]],
    span: tuple[int, int],
    lit: Lit,
    starts: Mapping[int, Sequence[int]],
) -> Figure:
    """A row for each type with its `offered` slots. Above them, the window of each job that is
    in `starts` by its position, with a dot at each of its possible starts. Without jobs,
    each type's dates are marked."""
    length, colours = instance.processing_time, job_colours(instance)
    rows = {kind: row for row, kind in enumerate(offered, start=1)}
    job_rows = {position: row for row, position in enumerate(starts, start=-len(starts))}
    slots = [(kind, time) for kind, times in offered.items() for time in times]
    lit_slots = [
        (rows[kind], time, time + length)
        for kind, time in slots
        if kind in lit.types and time in lit.times
    ]
    lit_starts = [(position, time) for position, time in lit.starts if position in starts]
    traces = [
        slot_outlines(((rows[kind], time) for kind, time in slots), length)
        | {"width": 0.74, "name": "slot"},
        bands(
            lit_slots,
            SECOND_ACCENT,
            width=0.74,
            marker={
                "color": faded(SECOND_ACCENT, 0.35),
                "line": {"color": SECOND_ACCENT, "width": 3},
            },
        ),
    ]
    if starts:
        dots = ((time, job_rows[position]) for position, times in starts.items() for time in times)
        traces += [
            points(dots, name="possible start", marker={"color": NEUTRAL, "size": 7}),
            _lit_dots([(time, job_rows[position]) for position, time in lit_starts]),
        ]
    else:
        dates = ((date, row - 0.15) for kind, row in rows.items() for date in kind)
        marker = DATE_MARKER | {"size": 12, "line": {"color": INK, "width": 1}}
        traces.append(points(dates, name="date of the type", marker=marker))

    names = {kind: type_label(instance, kind) for kind in rows}
    jobs = [instance.jobs[position] for position in starts]
    figure = timeline(
        replace(instance.with_jobs(jobs), machines=len(rows)),
        (),
        span=span,
        colours=colours,
        highlight={instance.jobs[position].name for position, _ in lit_starts},
        machine_labels={
            rows[kind]: f"<b>▶ {name}</b>" if kind in lit.types else name
            for kind, name in names.items()
        },
        extra_traces=traces,
        legend_keys=False,
        height=96 + 21 * (len(rows) + len(jobs) + bool(jobs)),
    )
    # Wide enough for a lit name, so that the picture stays still when the light moves.
    margin = figure["layout"]["margin"]
    margin["l"] = max(margin["l"], 32 + 7 * max(map(len, names.values())))
    if len(lit.times) == 1:
        (time,) = lit.times
        line = {"color": faded(ACCENT, 0.9), "width": 1.5, "dash": "dot"}
        figure["layout"]["shapes"] = [upright("line", time, time, line=line)]
    return figure


def _lit_dots(places: Sequence[tuple[int, int]]) -> Trace:
    return points(
        places, marker={"color": SECOND_ACCENT, "size": 14, "line": {"color": INK, "width": 1}}
    )

"""Machine types, the slots they offer, and jobs assigned to slots."""

from collections.abc import Collection, Iterable, Mapping, Sequence

from tardyviz.figures.base import (
    Figure,
    Trace,
    bands,
    label,
    make_figure,
    name_label,
    points,
    row_axis,
    time_axis,
)
from tardyviz.figures.palette import ACCENT, INK, NEUTRAL, SECOND_ACCENT, faded, job_colours
from tardyviz.model import Instance, Units
from tardyviz.model.display import counted

MOST_ROWS, MOST_COLUMNS = 32, 40
_LONGEST_LABEL = 35
DATE_MARKER = {"symbol": "triangle-down", "size": 15, "color": SECOND_ACCENT}


def type_name(units: Units, kind: Iterable[int]) -> str:
    return f"{{{', '.join(map(units.time_text, kind))}}}"


def ranked_dates(instance: Instance) -> dict[int, str]:
    """Ranks such as 1st for the release dates if they are too long for a row's label, else none."""
    dates = sorted({job.release for job in instance.jobs})
    units = instance.units
    if len(type_name(units, dates)) <= 22 or all(len(units.time_text(at)) <= 3 for at in dates):
        return {}
    return {date: _ordinal(rank) for rank, date in enumerate(dates, start=1)}


def _ordinal(number: int) -> str:
    endings = {} if number // 10 % 10 == 1 else {1: "st", 2: "nd", 3: "rd"}
    return f"{number}{endings.get(number % 10, 'th')}"


def type_label(instance: Instance, kind: Iterable[int]) -> str:
    """A type's name in a picture."""
    if ranks := ranked_dates(instance):
        return label(f"{{{', '.join(ranks[date] for date in kind)}}}", _LONGEST_LABEL)
    return label(type_name(instance.units, kind), _LONGEST_LABEL)


def slot_outlines(slots: Iterable[tuple[int, int]], length: int) -> Trace:
    """Frames for (machine, start) pairs, to lay over a timeline."""
    return bands(
        ((machine, start, start + length) for machine, start in slots),
        NEUTRAL,
        "available slot",
        width=0.9,
        marker={"color": faded(ACCENT, 0.08), "line": {"color": ACCENT, "width": 1.5}},
    )


def date_lines(dates: Iterable[int], top: float, bottom: float) -> Trace:
    """An upright line at each release date, to lay over a timeline."""
    ends = (end for date in dates for end in ((date, top), (date, bottom), (None, None)))
    return points(ends, "lines", "release date", line={"color": SECOND_ACCENT, "dash": "dash"})


def type_slots(
    instance: Instance, kind: Collection[int], available: Sequence[int], last: int
) -> Figure:
    """One machine of this type until the time `last`, under the instance's release dates."""
    dates = sorted({job.release for job in instance.jobs if job.release <= last})
    shown = [time for time in available if time < last][:300]
    slots = slot_outlines(((1, time) for time in shown), instance.processing_time) | {
        "text": [instance.units.time_text(time) for time in shown],
        "textposition": "inside",
        "insidetextanchor": "start",
        "textangle": 0,
    }
    traces = [
        points(
            ((date, 0) for date in dates if date in kind),
            name="date of the type",
            marker=DATE_MARKER,
        ),
        points(
            ((date, 0) for date in dates if date not in kind),
            name="other release date",
            marker=DATE_MARKER | {"symbol": "triangle-down-open"},
        ),
        slots,
    ]
    return make_figure(
        traces,
        height=170,
        xaxis=time_axis(instance.units, dates[0], last),
        yaxis=row_axis(["release dates", "the machine"]),
    )


def _column_axis(names: Iterable[str], title: str) -> dict[str, object]:
    texts = list(names)
    return {
        "title": {"text": title, "standoff": 10},
        "tickvals": list(range(len(texts))),
        "ticktext": texts,
        "range": [-0.6, len(texts) - 0.4],
        "showgrid": False,
        "zeroline": False,
    }


def assignment_grid(
    instance: Instance, seats: Mapping[int, int], starts: Mapping[int, int]
) -> Figure:
    """Jobs down, slots across: where each job could go, and where it does.

    `seats` gives the number of slots at each time, and `starts` is keyed by job position.
    """
    units, colours = instance.units, job_colours(instance)
    jobs, times = instance.jobs[:MOST_ROWS], sorted(seats)[:MOST_COLUMNS]
    possible = [
        (column, row)
        for row, job in enumerate(jobs)
        for column, time in enumerate(times)
        if job.release <= time <= job.due - instance.processing_time
    ]
    taken = [(column, row) for column, row in possible if starts.get(row) == times[column]]
    traces = [
        points(
            possible,
            name="possible",
            marker={"symbol": "circle-open", "size": 10, "color": NEUTRAL},
        ),
        points(
            taken,
            name="chosen",
            marker={
                "symbol": "square",
                "size": 18,
                "color": [colours[jobs[row].name] for _, row in taken],
                "line": {"color": INK, "width": 1},
            },
        ),
    ]
    title = "start time"
    if len(jobs) < len(instance.jobs) or len(times) < len(seats):
        title += f" (the first {len(jobs)} jobs and {len(times)} times)"
    columns = (f"{units.time_text(time)}<br>{counted(seats[time], 'slot')}" for time in times)
    names = [f"{name_label(job.name)} ({units.weight_text(job.weight)})" for job in jobs]
    return make_figure(
        traces,
        height=126 + 26 * len(jobs),
        xaxis=_column_axis(columns, title),
        yaxis=row_axis(names, showgrid=True, gridcolor=faded(NEUTRAL, 0.2)),
    )

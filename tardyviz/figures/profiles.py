"""Relevant start times, and resource profiles as staircases across the machines."""

from collections.abc import Iterable, Mapping, Sequence

from tardyviz.figures.bars import job_bars
from tardyviz.figures.base import Figure, Trace, bands, make_figure, points, row_axis, time_axis
from tardyviz.figures.palette import GOOD, INK, NEUTRAL, faded, fill, stroke
from tardyviz.model import Instance, Units

MOST_DATES = 14
MOST_LAPS = 30
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def start_time_origins(instance: Instance, until: int) -> Figure:
    """One row for each release date with its times r + ℓp, and their union 𝒯 below.

    The axis reaches at least to `until`.
    """
    units, length = instance.units, instance.processing_time
    every = sorted({job.release for job in instance.jobs})
    dates, laps = every[:MOST_DATES], range(min(len(instance.jobs), MOST_LAPS) + 1)
    traces = [
        points(
            ((date + lap * length, row) for lap in laps),
            "lines+markers",
            line={"color": faded(NEUTRAL, 0.5), "width": 1},
            marker={
                "color": fill(row),
                "size": 12,
                "symbol": ["diamond"] + ["circle"] * (len(laps) - 1),
                "line": {"color": INK, "width": 1},
            },
            hovertext=[f"{units.time_text(date)} + {lap}·p" for lap in laps],
        )
        for row, date in enumerate(dates)
    ]
    times = sorted({date + lap * length for date in dates for lap in laps})
    traces.append(_squares(times, len(dates)))
    partial = len(dates) < len(every) or len(laps) <= len(instance.jobs)
    title = f"time (showing {len(dates)} release dates and ℓ ≤ {laps[-1]})" if partial else "time"
    return make_figure(
        traces,
        height=90 + 28 * (len(dates) + 1),
        xaxis=time_axis(units, times[0], max(times[-1], until), title),
        yaxis=row_axis([*(f"r = {units.time_text(date)}" for date in dates), "<b>all: 𝒯</b>"]),
    )


def _squares(times: Iterable[int], row: int) -> Trace:
    marker = {"color": NEUTRAL, "size": 9, "symbol": "square"}
    return points(((time, row) for time in times), marker=marker)


def entry_name(name: str, entry: int) -> str:
    return name + str(entry).translate(_SUBSCRIPTS)


def staircase(
    profile: Sequence[int], name: str | None, style: int, rows: Sequence[int] | None = None
) -> Trace:
    """Entry i lies on row i, counted from 1, or on `rows[i]`."""
    entries = sorted(zip(rows or range(1, len(profile) + 1), profile, strict=True))
    corners = [(time, row + side) for row, time in entries for side in (-0.5, 0.5)]
    return points(corners, "lines", name, line=stroke(style) | {"width": 4})


def entry_labels(
    profile: Sequence[int],
    texts: Iterable[str],
    rows: Sequence[int] | None = None,
    side: str = "right",
) -> Trace:
    """A text beside each step of the `staircase` with the same `rows`."""
    return points(
        zip(profile, rows or range(1, len(profile) + 1), strict=True),
        "text",
        text=[f"\u00a0<b>{text}</b>\u00a0" for text in texts],
        textposition=f"middle {side}",
    )


def reach(profile: Sequence[int], length: int) -> Trace:
    """The times that the third rule allows."""
    spans = ((row, profile[0], profile[0] + length) for row in range(1, len(profile) + 1))
    return bands(spans, faded(GOOD, 0.2), "x₁ to x₁ + p")


def room(a: Sequence[int], b: Sequence[int]) -> Trace:
    return bands(zip(range(1, len(a) + 1), a, b, strict=True), faded(GOOD, 0.2), "the room")


def profile_figure(
    units: Units,
    profiles: Mapping[str, Sequence[int]],
    span: tuple[int, int],
    times: Iterable[int] = (),
    job: tuple[int, int] | None = None,
    *,
    beneath: Iterable[Trace] = (),
    row_height: int = 36,
) -> Figure:
    """Staircases, with the busy time left of the first. `times` are marked below the rows,
    and `job` is a (start, end) on the first row. `beneath` is drawn first."""
    first, *_ = profiles.values()
    margin = (span[1] - span[0]) // 8 + 1  # For the tag of an entry at the very left.
    traces = [*beneath, _busy(first, span[0] - margin)]
    if job is not None:
        traces.append(job_bars([(1, *job)], fill(2), name="the new job", width=0.6))
    traces += [
        staircase(profile, name, style) for style, (name, profile) in enumerate(profiles.items())
    ]
    marks = [time for time in times if span[0] <= time <= span[1]]
    rows = [f"entry {row}" for row in range(1, len(first) + 1)]
    if marks:
        traces.append(_squares(marks, len(first) + 1))
        rows.append("start times")
    return make_figure(
        traces,
        height=110 + row_height * len(rows),
        xaxis=time_axis(units, span[0] - margin, span[1]),
        yaxis=row_axis(rows, 1),
    )


def _busy(profile: Sequence[int], since: int) -> Trace:
    spans = ((row, since, time) for row, time in enumerate(profile, start=1))
    return bands(spans, faded(NEUTRAL), "busy")


def start_figure(
    units: Units, chain: Sequence[Sequence[int]], index: int, length: int, last: int
) -> Figure:
    """Each profile of `chain` follows from the one before by starting a job, so the machines
    take turns. `chain[index]` is x. If there is one more, it is x′, and its job is drawn too."""
    machines = len(chain[0])
    first = max(0, chain[0][0] - length)

    def rows(step: int) -> list[int]:
        return [(step + entry) % machines + 1 for entry in range(machines)]

    jobs = [(rows(step)[0], x[0], x[0] + length) for step, x in enumerate(chain[:-1])]
    traces = [
        _busy(chain[0], first),
        job_bars(jobs[:index], faded(fill(2), 0.35), name="jobs of earlier steps", width=0.7),
        job_bars(jobs[index:], fill(2), name="new job", width=0.7, text=["the new job"]),
    ]
    for style, (profile, name, side) in enumerate(
        zip(chain[index:], ("x", "x′"), ("left", "right"), strict=False)
    ):
        texts = [f"{entry_name(name, i)} = {units.time_text(t)}" for i, t in enumerate(profile, 1)]
        own = rows(index + style)
        traces += [staircase(profile, name, style, own), entry_labels(profile, texts, own, side)]
    return make_figure(
        traces,
        height=100 + 44 * machines,
        xaxis=time_axis(units, first, last + length),
        yaxis=row_axis([f"Machine {row}" for row in range(1, machines + 1)], 1),
    )


def tally_figure(
    units: Units, profile: Sequence[int], length: int, tally: Mapping[int, int]
) -> Figure:
    """Each entry's distance from x₁, and below them the `tally` of entries by distance."""
    first, machines = profile[0], len(profile)
    distances = ["x₁", *(f"x₁ + {time - first:,}" for time in profile[1:])]
    counts = points(
        ((first + distance, machines + 1) for distance in tally),
        "text",
        text=[f"<b>{number}</b>" for number in tally.values()],
    )
    margin = length // 2 + 1
    return make_figure(
        [
            reach(profile, length),
            staircase(profile, "x", 0),
            entry_labels(profile, distances),
            counts,
        ],
        height=110 + 32 * (machines + 1),
        xaxis=time_axis(units, first - margin // 2, first + length + margin),
        yaxis=row_axis([*(f"entry {row}" for row in range(1, machines + 1)), "how many"], 1),
    )

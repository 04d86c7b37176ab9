"""A call W(k, a, b) as the region between two staircases, and the traceback as a tree."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from tardyviz.figures.base import Figure, Trace, bands, label, make_figure, points
from tardyviz.figures.palette import ACCENT, GOOD, INK, NEUTRAL, NEUTRAL_FILL, SECOND_ACCENT, faded
from tardyviz.figures.profiles import staircase
from tardyviz.figures.timeline import timeline
from tardyviz.model import Instance, Placement


def call_figure(
    ordered: Instance,
    colours: Mapping[str, str],
    call: tuple[int, Sequence[int], Sequence[int]],
    members: Collection[int],
    x: Sequence[int] = (),
    placements: Sequence[Placement] = (),
) -> Figure:
    """`ordered` has the jobs in due-date order, and `members` are numbers among them, from 1.

    With a candidate `x`, the region is cut into its left side, job k, and its right side.
    With `placements` of these jobs, it is filled with them.
    """
    k, a, b = call
    length, count = ordered.processing_time, len(ordered.jobs)
    names = [f"{number}: {job.name}" for number, job in enumerate(ordered.jobs, start=1)]
    numbered = ordered.with_jobs(
        replace(job, name=name) for job, name in zip(ordered.jobs, names, strict=True)
    )
    tints = {name: colours[job.name] for job, name in zip(ordered.jobs, names, strict=True)}

    def region(left: Sequence[int], right: Sequence[int], colour: str, name: str) -> Trace:
        spans = zip(range(1, len(a) + 1), left, right, strict=True)
        words: Trace = {"textposition": "inside", "insidetextanchor": "middle", "textangle": 0}
        return bands(spans, colour, text=[name] * len(a), **words)

    def row(number: int) -> int:
        return number - count - 1

    traces = [bands([(0, a[-1] - length, b[0])], faded(NEUTRAL, 0.45), "release window", width=0.3)]
    windows = [(row(j), ordered.jobs[j - 1].release, ordered.jobs[j - 1].due) for j in members]
    traces.append(
        bands(
            windows,
            NEUTRAL,
            width=0.74,
            marker={"color": [faded(tints[names[j - 1]], 0.4) for j in members]},
        )
    )
    if x:
        after = (*x[1:], x[0] + length)
        traces += [
            region(a, x, faded(ACCENT), "left"),
            region(x, after, NEUTRAL, f"job {k}")
            | {
                "marker": {"color": tints[names[k - 1]], "line": {"color": INK, "width": 1}},
                "textfont": {"color": INK},
            },
            region(after, b, faded(SECOND_ACCENT), "right"),
            bands(
                [(row(k), x[0], after[-1])],
                NEUTRAL,
                width=0.6,
                marker={"color": tints[names[k - 1]], "line": {"color": INK, "width": 1}},
            ),
            staircase(x, "x", 2),
        ]
    elif not placements:
        traces.append(region(a, b, faded(GOOD, 0.18), "free"))
    traces += [staircase(a, "a", 0), staircase(b, "b", 1)]
    traces.append(
        points(
            ((ordered.jobs[j - 1].release, row(j)) for j in members),
            name="belongs to the call",
            marker={
                "symbol": ["star" if j == k else "circle" for j in members],
                "size": [16 if j == k else 9 for j in members],
                "color": GOOD,
            },
        )
    )
    renamed = dict(zip(ordered.jobs, numbered.jobs, strict=True))
    entries = {entry: f"entry {entry}" for entry in range(1, len(a) + 1)}
    return timeline(
        numbered,
        [replace(item, job=renamed[item.job]) for item in placements],
        colours=tints,
        highlight={names[j - 1] for j in members},
        machine_labels=None if placements else entries,
        extra_traces=traces,
        legend_keys=False,
    )


def traceback_tree(
    texts: Sequence[str],
    colours: Sequence[str],
    parents: Sequence[int | None],
    starts: Sequence[int],
    shown: int,
) -> Figure:
    """The first `shown` choices are named. Left to right is time, and a parent is above."""
    depths: list[int] = []
    for parent in parents:
        depths.append(0 if parent is None else depths[parent] + 1)
    by_time = sorted(range(len(starts)), key=lambda choice: (starts[choice], choice))
    places = [(by_time.index(choice), -depth) for choice, depth in enumerate(depths)]
    edges = [
        corner
        for choice, parent in enumerate(parents)
        if parent is not None
        for corner in (places[parent], places[choice], (None, None))
    ]
    nodes = points(
        places[:shown],
        "markers+text",
        text=[label(text, 6) for text in texts[:shown]],
        textfont={"color": INK},
        marker={
            "size": 34,
            "color": list(colours[:shown]),
            "line": {"color": NEUTRAL, "width": [1] * (shown - 1) + [4]},
        },
    )
    to_come = points(
        places[shown:], marker={"size": 16, "color": NEUTRAL_FILL, "line": {"color": NEUTRAL}}
    )
    hidden = {"visible": False, "fixedrange": True}
    return make_figure(
        [points(edges, "lines", line={"color": NEUTRAL, "width": 2}), to_come, nodes],
        height=max(170, 60 + 46 * (max(depths) + 1)),
        xaxis=hidden | {"range": [-0.7, len(starts) - 0.3]},
        yaxis=hidden | {"range": [-max(depths) - 0.6, 0.6]},
    )

"""The jobs of one round (Figure 1), and a schedule of them (Figures 2 and 3)."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from tardyviz.figures.base import Figure, bands, label, make_figure, row_axis, with_all_traces
from tardyviz.figures.palette import BAD, INK, NEUTRAL, NEUTRAL_FILL, faded, fill
from tardyviz.figures.timeline import timeline
from tardyviz.model import Instance, Placement
from tardyviz.reduction.construction import Origin, Reduction

MOST_ROWS = 24


def _colour(origin: Origin) -> str:
    return NEUTRAL_FILL if origin.element is None else fill(origin.element)


def _slot_layout(reduction: Reduction, slots: range) -> dict[str, Any]:
    """A time axis with a line at each slot's start, and the sets' names above."""
    length = reduction.length
    names = [
        {
            "x": (slot + 0.5) * length,
            "y": 1,
            "yref": "paper",
            "yanchor": "bottom",
            "text": f"<b>A{slot % reduction.sets + 1}</b>",
            "showarrow": False,
        }
        for slot in slots
    ]
    axis = {
        "title": {"text": "time", "standoff": 10},
        "range": [(slots.start - 0.03) * length, (slots.stop + 0.53) * length],
        "tickvals": [slot * length for slot in range(slots.start, slots.stop + 1)],
        "tickformat": "d",
        "showgrid": True,
        "gridcolor": faded(NEUTRAL, 0.6),
        "zeroline": False,
    }
    return {"xaxis": axis, "annotations": names, "showlegend": False}


def gadget(
    reduction: Reduction,
    sets: range,
    built: int,
    highlighted: Callable[[Origin], bool] | None = None,
    round_number: int = 0,
) -> Figure:
    """The windows of one round's jobs for those of `sets` that are below `built`.

    A bar's `customdata` is "set:element", with "dummy" for the element of the dummies.
    """
    question = reduction.question
    rows = list(range(reduction.elements))
    if len(rows) > MOST_ROWS:
        rows = sorted({element for number in sets for element in question.sets[number]})[:MOST_ROWS]
    row_of = {element: row for row, element in enumerate(rows)}
    placed: list[tuple[Origin, int]] = []
    for number in range(sets.start, min(sets.stop, built)):
        placed += [
            (Origin(round_number, number, e), row_of[e])
            for e in question.sets[number]
            if e in row_of
        ]
        if reduction.k > 1:
            # The windows of neighbouring sets' dummies overlap, so they take turns on two rows.
            placed.append((Origin(round_number, number, None), len(rows) + number % 2))
    jobs = [reduction.job(origin) for origin, _ in placed]
    lit = [highlighted is None or highlighted(origin) for origin, _ in placed]
    copies = f"{reduction.k - 1} × " if reduction.k > 2 else ""
    bars = bands(
        ((row, job.release, job.due) for (_, row), job in zip(placed, jobs, strict=True)),
        NEUTRAL,
        width=0.8,
        marker={
            "color": [
                faded(_colour(o), 1 if on else 0.7) for (o, _), on in zip(placed, lit, strict=True)
            ],
            "line": {
                "color": [NEUTRAL if highlighted is None or not on else BAD for on in lit],
                "width": [3 if highlighted is not None and on else 1 for on in lit],
            },
        },
        text=[
            f"{copies * (origin.element is None)}{job.release} to {job.due}"
            for (origin, _), job in zip(placed, jobs, strict=True)
        ],
        textposition="inside",
        insidetextanchor="middle",
        textangle=0,
        textfont={"color": INK},
        customdata=[f"{o.set}:{'dummy' if o.element is None else o.element}" for o, _ in placed],
        hovertext=[label(job.name, 60) for job in jobs],
        hoverinfo="text",
    )
    names = [
        f"{label(name, 10)} (i = {e})" for e, name in zip(rows, question.names(rows), strict=True)
    ]
    names += ["dummy" if reduction.k == 2 else "dummies", ""] * (reduction.k > 1)
    skipped = round_number * reduction.sets
    layout = _slot_layout(reduction, range(skipped + sets.start, skipped + sets.stop))
    if len(rows) < reduction.elements:
        layout["xaxis"]["title"]["text"] = (
            f"time (showing {len(rows)} of {reduction.elements:,} elements)"
        )
    return make_figure([bars], height=96 + 28 * len(names), yaxis=row_axis(names), **layout)


def slot_schedule(
    reduction: Reduction, placements: Iterable[Placement], slots: range, *, reveal: bool = True
) -> Figure:
    """The early jobs in these slots, and the places that stay empty.

    Without `reveal`, a bar shows only its start, and not which element it stands for.
    """
    length, question = reduction.length, reduction.question
    shown = [item for item in placements if item.early and item.start // length in slots]
    colours, texts = {}, {}
    for item in shown:
        offset = item.start % length
        is_dummy = item.job.due - item.job.release > length
        colours[item.job.name] = NEUTRAL_FILL if is_dummy or not reveal else fill(offset)
        texts[item.job.name] = "dummy" if is_dummy else str(question.labels[offset])
        if not reveal:
            texts[item.job.name] = f"from {item.start}"
    holes = bands(
        _holes(reduction, shown, slots),
        NEUTRAL,
        width=0.82,
        marker={"color": faded(BAD, 0.12), "line": {"color": BAD, "width": 2}},
        text="✗ empty",
        textposition="inside",
        insidetextanchor="middle",
        textangle=0,
        textfont={"color": BAD},
    )
    figure = timeline(
        Instance(reduction.k, length, (item.job for item in shown)),
        shown,
        windows=False,
        colours=colours,
        texts=texts,
        extra_traces=[holes] if holes["x"] else [],
        **_slot_layout(reduction, slots),
    )
    return (
        figure
        if reveal
        else with_all_traces(figure, hoverinfo="skip", hovertext=None, customdata=None)
    )


def _holes(
    reduction: Reduction, shown: Sequence[Placement], slots: range
) -> list[tuple[int, int, int]]:
    """Each empty slot, as far as the machine's neighbouring jobs leave it free."""
    length = reduction.length
    starts = {(item.machine, item.start // length): item.start for item in shown}
    holes = []
    for machine in range(1, min(reduction.k, MOST_ROWS) + 1):
        offset = next(
            (starts[machine, slot] % length for slot in slots if (machine, slot) in starts), 0
        )
        for slot in slots:
            if (machine, slot) in starts:
                offset = starts[machine, slot] % length
            else:
                start = slot * length + offset
                holes.append(
                    (
                        machine,
                        start,
                        min(start + length, starts.get((machine, slot + 1), start + length)),
                    )
                )
    return holes

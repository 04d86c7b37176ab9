"""The reduction's jobs, slot by slot: their windows, and a schedule of them."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from tardyviz.figures.bars import job_bars, missing_bars, window_bars
from tardyviz.figures.base import (
    Figure,
    Trace,
    label,
    make_figure,
    name_label,
    row_axis,
    with_all_traces,
)
from tardyviz.figures.families import copies_and_weight, family_colours, family_timeline
from tardyviz.figures.palette import BAD, INK, NEUTRAL, NEUTRAL_FILL, faded, fill
from tardyviz.figures.timeline import timeline
from tardyviz.model import Instance, Job, Placement, Units
from tardyviz.reduction.construction import Origin, Reduction

MOST_ROWS = 24
_MOST_LETTERS_ACROSS = 36
_MOST_BORDERS = 12


def colour_of(origin: Origin) -> str:
    return NEUTRAL_FILL if origin.element is None else fill(origin.element)


def name_of(reduction: Reduction, origin: Origin) -> str:
    return "dummy" if origin.element is None else str(reduction.question.labels[origin.element])


def table_figure(
    reduction: Reduction,
    origins: Iterable[Origin],
    placements: Iterable[Placement] | None = None,
    span: tuple[int, int] | None = None,
) -> Figure:
    """These jobs of a gadget of any shape, by family. Each is named by its place in the table."""
    jobs = {reduction.job(origin): origin for origin in origins}
    starts: dict[int, int] = {}
    for job, origin in jobs.items():
        if reduction.family(origin).by_round:
            starts[origin.round] = min(job.release, starts.get(origin.round, job.release))

    def place(job: Job) -> str:
        origin, family = jobs[job], reduction.family(jobs[job])
        words = [family.name if origin.element is None else name_of(reduction, origin)]
        words += [f"A{origin.set + 1}"] if family.by_set else []
        words += [f"r{origin.round + 1}"] if family.by_round and len(starts) > 1 else []
        return " ".join(words)

    shown = placements and [item for item in placements if item.early and item.job in jobs]
    return family_timeline(
        Instance(reduction.machines, reduction.length, jobs),
        {job.name: reduction.family(origin).name for job, origin in jobs.items()},
        shown,
        span=span,
        colours=family_colours(family.name for family in reduction.gadget.table),
        caption=lambda job, copies: (
            name_label(place(job)) + copies_and_weight(Units(), job, copies)
        ),
        texts={item.job.name: place(item.job) for item in shown or ()},
        **_round_borders(starts, span or (0, max((job.due for job in jobs), default=0))),
    )


def _round_borders(starts: Mapping[int, int], span: tuple[int, int]) -> dict[str, Any]:
    """A line at each round's first release date, if the rounds follow one another."""
    (first, last), times = span, list(starts.values())
    if len(times) < 2 or times != sorted(set(times)):
        return {}
    shown = [
        (number, start, (max(start, first) + min(end, last)) / 2)
        for (number, start), end in zip(starts.items(), [*times[1:], last], strict=True)
        if start < last and first < end
    ]
    if len(shown) > _MOST_BORDERS:
        return {}
    line = {"type": "line", "yref": "paper", "y0": 0, "y1": 1, "layer": "below"}
    line["line"] = {"color": INK, "width": 1, "dash": "dash"}
    above = {"y": 1, "yref": "paper", "yanchor": "bottom", "showarrow": False}
    return {
        "shapes": [line | {"x0": start, "x1": start} for _, start, _ in shown if start >= first],
        "annotations": [above | {"x": x, "text": f"round {number + 1}"} for number, _, x in shown],
    }


def _slot_layout(reduction: Reduction, slots: range, last: int) -> dict[str, Any]:
    """A time axis up to `last`, with a line at each slot's start and the sets above."""
    length, question = reduction.length, reduction.question
    numbers = [slot % reduction.sets for slot in slots]
    members = [",".join(question.names(question.sets[number])) for number in numbers]
    roomy = all((len(text) + 2) * len(slots) <= _MOST_LETTERS_ACROSS for text in members)
    names = [
        {
            "x": (slot + 0.5) * length,
            "y": 1,
            "yref": "paper",
            "yanchor": "bottom",
            "text": f"<b>A{number + 1}</b>" + (f"<br>{{{label(text)}}}" if roomy else ""),
            "font": {"size": 13},
            "showarrow": False,
        }
        for slot, number, text in zip(slots, numbers, members, strict=True)
    ]
    margin = 0.03 * length
    axis = {
        "title": {"text": "time", "standoff": 10},
        "range": [slots.start * length - margin, max(last, slots.stop * length) + margin],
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
    *,
    dummies: bool = True,
) -> Figure:
    """One round's jobs for those of `sets` that are below `built`.

    Each is a hollow window, with the job as a bar at its earliest start. Their `customdata` is
    "set:element", with "dummy" for the element of the dummies.
    """
    if not reduction.gadget.has_the_papers_shape:
        skipped = round_number * reduction.sets
        return table_figure(reduction, _in_slots(reduction, range(skipped, skipped + built)))
    question, copies = reduction.question, reduction.dummies if dummies else 0
    elements = list(range(reduction.elements))
    if len(elements) > MOST_ROWS:
        elements = sorted({e for number in sets for e in question.sets[number]})[:MOST_ROWS]
    row_of = {element: row for row, element in enumerate(elements)}
    rows: dict[Origin, int] = {}
    for number in sets:
        members = (element for element in question.sets[number] if element in row_of)
        rows |= {Origin(round_number, number, element): row_of[element] for element in members}
        if copies:
            # The windows of neighbouring sets' dummies overlap, so they take turns on two rows.
            rows[Origin(round_number, number, None)] = len(elements) + number % 2
    last = max((reduction.job(origin).due for origin in rows), default=0)

    names = [
        f"{name_label(name)}: offset {reduction.element_offsets[element]}"
        for element, name in zip(elements, question.names(elements), strict=True)
    ]
    if copies:
        count = "1 dummy" if copies == 1 else f"{copies} dummies"
        for row in range(min(reduction.sets, 2)):
            owners = ", ".join(f"A{number + 1}" for number in sets if number % 2 == row)
            names.append(f"{count}<br>in {owners}" if owners else "")
    skipped = round_number * reduction.sets
    layout = _slot_layout(reduction, range(skipped + sets.start, skipped + sets.stop), last)
    if len(elements) < reduction.elements:
        layout["xaxis"]["title"]["text"] = (
            f"time (showing {len(elements)} of {reduction.elements:,} elements)"
        )
    drawn = {origin: row for origin, row in rows.items() if origin.set < built}
    return make_figure(
        _windows_and_jobs(reduction, drawn, highlighted),
        height=96 + (38 if copies else 31) * len(names),
        yaxis=row_axis(names),
        **layout,
    )


def _windows_and_jobs(
    reduction: Reduction, rows: Mapping[Origin, int], highlighted: Callable[[Origin], bool] | None
) -> list[Trace]:
    length = reduction.length
    placed = [(row, reduction.job(origin)) for origin, row in rows.items()]
    lit = [highlighted is not None and highlighted(origin) for origin in rows]
    pointing: dict[str, Any] = {
        "customdata": [f"{o.set}:{'dummy' if o.element is None else o.element}" for o in rows],
        "hovertext": [
            f"{label(job.name, 60)}<br>released {job.release}, due {job.due}" for _, job in placed
        ],
        "hoverinfo": "text",
    }
    colours = [colour_of(origin) for origin in rows]
    windows = window_bars(
        ((row, job.release, job.due) for row, job in placed),
        [BAD if on else colour for on, colour in zip(lit, colours, strict=True)],
        width=0.88,
        text=[f"due {job.due}" if job.due > job.release + length else "" for _, job in placed],
        insidetextanchor="end",
        textfont={"color": NEUTRAL, "size": 12},
        **pointing,
    )
    windows["marker"]["line"]["width"] = [3 if on else 2 for on in lit]
    jobs = job_bars(
        ((row, job.release, job.release + length) for row, job in placed),
        colours,
        width=0.72,
        text=[
            "dummy" if origin.element is None else f"{job.release} to {job.release + length}"
            for origin, (_, job) in zip(rows, placed, strict=True)
        ],
        textfont={"color": INK, "size": 12},
        **pointing,
    )
    return [windows, jobs]


def slot_schedule(
    reduction: Reduction,
    placements: Iterable[Placement],
    slots: range,
    *,
    reveal: bool = True,
    offsets: bool = False,
) -> Figure:
    """The early jobs of these slots, and the places that stay empty.

    Without `reveal`, a bar shows only its start, and not which element it stands for.
    With `offsets`, it shows its offset too.
    """
    if not reduction.gadget.has_the_papers_shape:
        return table_figure(reduction, _in_slots(reduction, slots), list(placements))
    origins = _origins(reduction, slots)
    shown = [item for item in placements if item.early and item.job.name in origins]
    colours, texts, taken = {}, {}, {}
    for item in shown:
        name, origin = item.job.name, origins[item.job.name]
        colours[name] = colour_of(origin) if reveal else NEUTRAL_FILL
        texts[name] = name_of(reduction, origin) if reveal else f"from {item.start}"
        taken[item.machine, origin.round * reduction.sets + origin.set] = item.start
    holes = missing_bars(_holes(reduction, shown, taken, slots))
    ends = [item.end for item in shown]
    ends += [start + length for start, length in zip(holes["base"], holes["x"], strict=True)]
    figure = timeline(
        Instance(reduction.k, reduction.length, (item.job for item in shown)),
        shown,
        windows=False,
        colours=colours,
        texts=texts,
        extra_traces=[holes] if holes["x"] else [],
        height=110 + 52 * min(reduction.k, MOST_ROWS),
        **_slot_layout(reduction, slots, max(ends, default=0)),
    )
    if offsets and shown:
        bars = figure["data"][0]
        bars["text"] = [
            f"<b>{text}</b><br>offset {start % reduction.length}"
            for text, start in zip(bars["text"], bars["base"], strict=True)
        ]
    if reveal:
        return figure
    return with_all_traces(figure, hoverinfo="skip", hovertext=None, customdata=None)


def _in_slots(reduction: Reduction, slots: range) -> list[Origin]:
    return [each for each in reduction.origins if each.round * reduction.sets + each.set in slots]


def _origins(reduction: Reduction, slots: range) -> dict[str, Origin]:
    """The origin of each job of these slots, by the job's name."""
    first_round = reduction.with_rounds(1).origins
    rounds = range(slots.start // reduction.sets, -(-slots.stop // reduction.sets))
    origins = (
        origin._replace(round=number)
        for number in rounds
        for origin in first_round
        if number * reduction.sets + origin.set in slots
    )
    return {reduction.job(origin).name: origin for origin in origins}


def _holes(
    reduction: Reduction,
    shown: Sequence[Placement],
    taken: Mapping[tuple[int, int], int],
    slots: range,
) -> list[tuple[int, int, int]]:
    """Each empty slot, as far as the machine's jobs leave it free.

    `taken` has the start of the job for a machine and a slot.
    """
    length, holes = reduction.length, []
    for machine in range(1, min(reduction.k, MOST_ROWS) + 1):
        offsets = {s: taken[machine, s] - s * length for s in slots if (machine, s) in taken}
        own = sorted(item.start for item in shown if item.machine == machine)
        offset = next(iter(offsets.values()), 0)
        for slot in slots:
            offset = offsets.get(slot, offset)
            start = slot * length + offset
            end = min([start + length, *(other for other in own if other + length > start)])
            if slot not in offsets and start < end:
                holes.append((machine, start, end))
    return holes

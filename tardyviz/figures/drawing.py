"""Lay out one of the app's figures without a browser, for `svg` and `tikz`.

This covers bars, lines and markers on linear axes with fixed ranges, such as all timelines.
"""

from collections.abc import Iterator
from typing import Any

from tardyviz.figures.base import Figure, names_of, time_axis
from tardyviz.figures.names import Forms, shortened
from tardyviz.figures.palette import NEUTRAL, faded
from tardyviz.figures.shapes import (
    Box,
    Colour,
    Drawing,
    Path,
    Pen,
    Scale,
    Shape,
    UndrawableError,
    label_size,
    label_texts,
)
from tardyviz.figures.traces import BLACK, FONT_SIZE, legend_sample, line_pen, trace_shapes
from tardyviz.model import Units

WIDTH = 640
_MARGIN = 14
_LINE = 18
_SAMPLE = 26
_NAME_LETTERS = 17
_GRID = faded(NEUTRAL, 0.3)

Axis = dict[str, Any]


def _beyond_reach(figure: Figure) -> Iterator[str]:
    """What `draw` would fail on, leave out, or put in the wrong place."""
    layout = figure["layout"]
    for trace in figure["data"]:
        if trace["type"] not in ("bar", "scatter"):
            yield f"a trace of the type “{trace['type']}”"
        elif trace["type"] == "bar" and trace.get("orientation") != "h":
            yield "upright bars"
        elif trace["type"] == "scatter" and not {"mode", "x", "y"} <= trace.keys():
            yield "points without a mode, an x or a y"
        elif "fill" in trace and (trace["fill"] != "toself" or "fillcolor" not in trace):
            yield "an area without an outline and a colour of its own"
        elif any(isinstance(each, str) for each in (*trace.get("x", ()), *trace.get("y", ()))):
            yield "words or dates in place of numbers"
        elif trace.get("line", {}).get("shape", "linear") != "linear":
            yield "a line in steps or curves"
        elif trace.keys() & {"error_x", "error_y", "stackgroup"}:
            yield "error bars or stacked lines"
    if layout.keys() & {"xaxis2", "yaxis2"}:
        yield "more than two axes"
    for axis in (layout["xaxis"], layout["yaxis"]):
        if axis.get("type", "linear") != "linear":
            yield f"an axis of the type “{axis['type']}”"
        if len(set(axis.get("range", ())) - {None}) != 2:
            yield "an axis without a fixed range"
    for note in layout.get("annotations", ()):
        if (note.get("xref", "x"), note.get("yref"), note.get("y")) != ("x", "paper", 1):
            yield "an annotation elsewhere than above a place on the x-axis"
    for shape in layout.get("shapes", ()):
        if shape["type"] not in ("line", "rect") or shape.get("xref", "x") != "x":
            yield "a shape that is no line or rectangle along the x-axis"


def is_timeline(figure: Figure) -> bool:
    layout, traces = figure["layout"], figure["data"]
    bars = [trace for trace in traces if trace["type"] != "scatter"]
    across = layout.get("xaxis", {})
    has_spans = "tickvals" in across and any("base" in trace for trace in bars)
    return (
        "range" in across
        and {"range", "ticktext"} <= layout.get("yaxis", {}).keys()
        and all(trace["type"] == "bar" and trace.get("orientation") == "h" for trace in bars)
        and (_title(across).startswith("time") or has_spans)
    )


def draw(figure: Figure) -> Drawing:
    """Raises `UndrawableError` with the cause."""
    if what := next(_beyond_reach(figure), None):
        raise UndrawableError(what)
    forms = names_of(figure)
    figure = _with_short_names(figure, forms)
    layout = figure["layout"]
    width = layout.get("width", WIDTH)
    bottom_axis, side_axis = layout["xaxis"], layout["yaxis"]
    ticks, rows = _ticks(bottom_axis), _ticks(side_axis)
    notes = layout.get("annotations", ())
    headings = [title for title in (_title(layout), _title(side_axis)) if title]

    shapes: list[Shape] = []
    for number, heading in enumerate(headings):
        shapes += label_texts(heading, (2, (number + 0.5) * _LINE), "start", FONT_SIZE, BLACK)
    legend, top = _legend(figure, width, len(headings) * _LINE)
    above = [note["text"] for note in notes] + [_label(each) for each in layout.get("shapes", ())]
    top += 6 + max((label_size(text, FONT_SIZE)[1] for text in above if text), default=0)
    bottom = top + layout["height"] - layout["margin"]["t"] - max(layout["margin"]["b"], 40)
    left = _MARGIN + max((label_size(name, FONT_SIZE)[0] for name in rows.values()), default=0)
    tick_sizes = [label_size(text, FONT_SIZE) for text in ticks.values()] or [(0, 0)]
    widest, tallest = map(max, zip(*tick_sizes, strict=True))
    right = width - max(_MARGIN, widest / 2)
    across = Scale(tuple(bottom_axis["range"]), (left, right))
    down = Scale(tuple(side_axis["range"]), (bottom, top))

    shapes += [*legend, *_grid(layout, across, down), *_layout_shapes(layout, across, down)]
    for trace in figure["data"]:
        shapes += trace_shapes(trace, across, down, forms)
    for row, name in rows.items():
        shapes += label_texts(name, (left - 7, down(row)), "end", FONT_SIZE, BLACK)
    free = -widest
    for tick, text in ticks.items():
        half = label_size(text, FONT_SIZE)[0] / 2
        if across.shows(tick) and across(tick) - half >= free:
            at, free = (across(tick), bottom + 3 + tallest / 2), across(tick) + half
            shapes += label_texts(text, at, "middle", FONT_SIZE, BLACK)
    for note in notes:
        height = top - label_size(note["text"], FONT_SIZE)[1] / 2 - 2
        shapes += label_texts(note["text"], (across(note["x"]), height), "middle", FONT_SIZE, BLACK)
    at = (left + right) / 2, bottom + tallest + 4 + _LINE / 2
    shapes += label_texts(_title(bottom_axis), at, "middle", FONT_SIZE, BLACK)
    return Drawing(width, at[1] + _LINE / 2 + 2, tuple(shapes), across, down)


def _with_short_names(part: Any, forms: Forms) -> Any:
    """All but the names on bars, which are fitted one by one."""
    if isinstance(part, dict) and part.get("type") != "bar":
        return {key: _with_short_names(value, forms) for key, value in part.items()}
    if isinstance(part, list):
        return [_with_short_names(each, forms) for each in part]
    return shortened(part, forms, _NAME_LETTERS) if isinstance(part, str) else part


def _title(owner: dict[str, Any]) -> str:
    return owner.get("title", {}).get("text", "")


def _label(shape: dict[str, Any]) -> str:
    return shape.get("label", {}).get("text", "")


def _ticks(axis: Axis) -> dict[float, str]:
    if axis.get("visible") is False:
        return {}
    if "tickvals" not in axis:
        first, last = sorted(map(int, axis["range"]))
        axis = time_axis(Units(), first, last)
    texts = axis.get("ticktext", map(str, axis["tickvals"]))
    return dict(zip(axis["tickvals"], texts, strict=True))


def _legend(figure: Figure, room: float, top: float) -> tuple[list[Shape], float]:
    """Its shapes, in as many lines as they need, and where it ends."""
    named = [each for each in figure["data"] if each.get("name") and each.get("showlegend", True)]
    if not named or figure["layout"].get("showlegend") is False:
        return [], top
    shapes: list[Shape] = []
    left, middle = 2.0, top + _LINE / 2
    for trace in named:
        width = _SAMPLE + 5 + label_size(trace["name"], FONT_SIZE)[0]
        if left + width > room:
            left, middle = 2, middle + _LINE
        shapes += legend_sample(trace, left, left + _SAMPLE, middle)
        at = left + _SAMPLE + 5, middle
        shapes += label_texts(trace["name"], at, "start", FONT_SIZE, BLACK)
        left += width + 10
    return shapes, middle + _LINE / 2


def _grid(layout: dict[str, Any], across: Scale, down: Scale) -> Iterator[Shape]:
    bottom_axis, side_axis = layout["xaxis"], layout["yaxis"]
    pen = Pen(Colour.parse(_GRID))
    for axis in (bottom_axis, bottom_axis.get("minor", {})):
        for tick in filter(across.shows, _ticks(axis) if axis.get("showgrid") else ()):
            yield Path(tuple((across(tick), y) for y in down.pixels), pen)
    for row in _ticks(side_axis) if "gridcolor" in side_axis else ():
        yield Path(tuple((x, down(row)) for x in across.pixels), pen)
    if side_axis.get("zeroline"):
        yield Path(tuple((x, down(0)) for x in across.pixels), Pen(Colour.parse(NEUTRAL)))


def _layout_shapes(layout: dict[str, Any], across: Scale, down: Scale) -> Iterator[Shape]:
    for shape in layout.get("shapes", ()):
        upright = Scale((0, 1), down.pixels) if shape.get("yref") == "paper" else down
        left, right = across(shape["x0"]), across(shape["x1"])
        first, second = upright(shape["y0"]), upright(shape["y1"])
        pen, top = line_pen(shape.get("line", {})), min(first, second)
        if shape["type"] == "line":
            yield Path(((left, first), (right, second)), pen)
        else:
            fill = Colour.parse(shape.get("fillcolor", faded(NEUTRAL, 0)))
            yield Box(left, top, right, max(first, second), pen, fill)
        at = (left + right) / 2, top - _LINE / 2
        yield from label_texts(_label(shape), at, "middle", FONT_SIZE, BLACK)

"""Plotly's horizontal bars, lines, markers and texts as shapes."""

from collections.abc import Callable, Iterator
from itertools import groupby
from typing import Any

from tardyviz.figures.base import Trace
from tardyviz.figures.names import Forms, variants
from tardyviz.figures.palette import INK, NEUTRAL
from tardyviz.figures.shapes import (
    Anchor,
    Box,
    Colour,
    Disc,
    Path,
    Pen,
    Position,
    Scale,
    Shape,
    label_size,
    label_texts,
)

FONT_SIZE = 13
BLACK, _WHITE = Colour.parse(INK), Colour(255, 255, 255)
_LEGIBLE_FONT, _SMALLEST_FONT = 11, 7
_HATCH_GAP = 8
_OUTLINES = {
    "square": ((-1, -1), (1, -1), (1, 1), (-1, 1)),
    "diamond": ((0, -1.3), (1.3, 0), (0, 1.3), (-1.3, 0)),
    "triangle-up": ((0, -1), (1.1, 0.7), (-1.1, 0.7)),
    "triangle-down": ((0, 1), (1.1, -0.7), (-1.1, -0.7)),
    "triangle-left": ((-1, 0), (0.7, 1.1), (0.7, -1.1)),
    "triangle-right": ((1, 0), (-0.7, 1.1), (-0.7, -1.1)),
}


def _look_up(trace: Trace, index: int) -> Callable[..., Any]:
    """A property by its dotted path. Plotly takes one value, or a list with one for each point."""

    def find(path: str, default: Any = None) -> Any:
        found: Any = trace
        for name in path.split("."):
            if (found := found.get(name)) is None:
                return default
        if isinstance(found, list | tuple):
            return found[index] if index < len(found) else default
        return found

    return find


def _outline(find: Callable[..., Any]) -> Pen | None:
    width = find("marker.line.width", 0)
    return Pen(Colour.parse(find("marker.line.color", INK)), width) if width else None


def line_pen(line: dict[str, Any]) -> Pen | None:
    if not (width := line.get("width", 2)):
        return None
    colour, dash = Colour.parse(line.get("color", NEUTRAL)), line.get("dash", "solid")
    return Pen(colour, width, dash if dash == "solid" else "dotted" if dash == "dot" else "dashed")


def trace_shapes(trace: Trace, across: Scale, down: Scale, forms: Forms) -> Iterator[Shape]:
    if trace["type"] == "bar":
        for index in range(len(trace["x"])):
            yield from _bar(_look_up(trace, index), across, down, forms)
        return
    pairs = list(zip(trace["x"], trace["y"], strict=True))
    if "lines" in trace["mode"]:
        fill = Colour.parse(trace["fillcolor"]) if "fill" in trace else None
        for is_gap, run in groupby(pairs, lambda pair: pair[0] is None):
            if not is_gap:
                corners = tuple((across(x), down(y)) for x, y in run)
                yield Path(corners, line_pen(trace.get("line", {})), fill)
    for index, (x, y) in enumerate(pairs):
        if x is not None and across.shows(x):
            find, at = _look_up(trace, index), (across(x), down(y))
            if "markers" in trace["mode"]:
                yield from _marker(find, at)
            if "text" in trace["mode"]:
                yield from _beside(find, at)


def legend_sample(trace: Trace, left: float, right: float, middle: float) -> Iterator[Shape]:
    find = _look_up(trace, 0)
    if trace["type"] == "bar":
        yield from _box(find, left, middle - 6, right, middle + 6)
    elif "fill" in trace:
        yield Box(left, middle - 6, right, middle + 6, None, Colour.parse(trace["fillcolor"]))
    elif "markers" in trace["mode"]:
        yield from _marker(find, ((left + right) / 2, middle))
    else:
        yield Path(((left, middle), (right, middle)), line_pen(trace.get("line", {})))


def _bar(find: Callable[..., Any], across: Scale, down: Scale, forms: Forms) -> Iterator[Shape]:
    if find("x") is None:
        return
    begin, end = find("base", 0), find("base", 0) + find("x")
    left, right = across(begin), across(end)
    if left == right and not across.shows(begin):
        return
    top, bottom = sorted(down(find("y") + side * find("width", 0.8)) for side in (-0.5, 0.5))
    yield from _box(find, left, top, right, bottom)
    if not (label := str(find("text", ""))):
        return
    size = min(find("textfont.size", FONT_SIZE), FONT_SIZE)
    *longer, shortest = variants(label, forms)
    fitting = (it for it in longer if label_size(it, _LEGIBLE_FONT)[0] <= right - left - 2)
    label = next(fitting, shortest)
    width, height = label_size(label, size)
    size *= min(1, (right - left - 2) / max(width, 1), (bottom - top + 2) / height)
    if size >= _SMALLEST_FONT:
        anchor = find("insidetextanchor", "end")
        x = {"start": left + 3, "middle": (left + right) / 2, "end": right - 3}[anchor]
        colour = Colour.parse(find("textfont.color", INK))
        yield from label_texts(label, (x, (top + bottom) / 2), anchor, size, colour)


def _box(
    find: Callable[..., Any], left: float, top: float, right: float, bottom: float
) -> Iterator[Shape]:
    yield Box(left, top, right, bottom, _outline(find), Colour.parse(find("marker.color", NEUTRAL)))
    if find("marker.pattern.shape"):
        pen, height = Pen(Colour.parse(find("marker.pattern.fgcolor", INK)), 0.6), bottom - top
        for shift in range(_HATCH_GAP, int(right - left + height), _HATCH_GAP):
            low, high = min(shift, height), max(shift - (right - left), 0)
            yield Path(((left + shift - low, top + low), (left + shift - high, top + high)), pen)


def _marker(find: Callable[..., Any], at: Position) -> Iterator[Shape]:
    if find("marker.opacity") == 0:
        return
    symbol, radius = find("marker.symbol", "circle"), find("marker.size", 6) / 2
    colour = Colour.parse(find("marker.color", find("line.color", NEUTRAL)))
    pen, fill = (Pen(colour, 1.5), _WHITE) if symbol.endswith("-open") else (_outline(find), colour)

    def around(*corners: Position) -> tuple[Position, ...]:
        return tuple((at[0] + radius * x, at[1] + radius * y) for x, y in corners)

    if symbol == "x":
        yield from (Path(around((-1, -side), (1, side)), Pen(colour, 2.5)) for side in (-1, 1))
    elif outline := _OUTLINES.get(symbol.removesuffix("-open")):
        yield Path(around(*outline), pen, fill)
    else:
        yield Disc(at, radius, pen, fill)


def _beside(find: Callable[..., Any], at: Position) -> Iterator[Shape]:
    label, size = str(find("text", "")), min(find("textfont.size", FONT_SIZE), FONT_SIZE)
    level, side = find("textposition", "middle center").split()
    gap = 2 + (find("marker.size", 6) / 2 if "markers" in find("mode") else 0)
    rise = {"top": -1, "middle": 0, "bottom": 1}[level] * (gap + label_size(label, size)[1] / 2)
    sides: dict[str, tuple[Anchor, float]]
    sides = {"left": ("end", -gap), "center": ("middle", 0), "right": ("start", gap)}
    anchor, shift = sides[side]
    colour = Colour.parse(find("textfont.color", INK))
    yield from label_texts(label, (at[0] + shift, at[1] + rise), anchor, size, colour)

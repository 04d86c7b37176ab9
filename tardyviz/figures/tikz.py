"""A figure as a TikZ picture, which needs no library and no definitions outside itself."""

import math
from collections.abc import Callable, Iterable
from typing import NamedTuple

from tardyviz.figures.base import Figure
from tardyviz.figures.drawing import draw
from tardyviz.figures.latex_text import latex_text, stand_ins
from tardyviz.figures.shapes import (
    Box,
    Colour,
    Disc,
    Label,
    Path,
    Pen,
    Position,
    Scale,
    Shape,
    UndrawableError,
)
from tardyviz.model import Units

_PIXEL = 0.615
"""In TeX's points. A figure is then 13.8 cm wide, which fits a wide slide, and its text 8 pt."""
_ARTICLE_WIDTH = 534
"""In pixels. With a paragraph's indent, that fits the 345 pt of a default article."""
_POINTS, _LETTERS_IN_DOTS = 8, 2.5
_DARKEST_AREA, _PALEST_LINE = 30, 50
_MOST_TINT_OF_A_GREY = 25
_MOST_WIDTHS = 10
"""How far to the left of the picture the time 0 may lie, and still be its origin."""
_ANCHORS = {"start": "mid west", "middle": "mid", "end": "mid east"}


class _Axis(NamedTuple):
    """How pixels become coordinates. It has the value `first` at the pixel `start`."""

    start: float
    first: float
    pixels_a_unit: float
    places: int

    @classmethod
    def along(cls, scale: Scale, origin: int = 0, factor: float = 1) -> "_Axis":
        (first, last), (start, end) = scale.values, scale.pixels
        return cls(start, (first - origin) * factor, (end - start) / (last - first) / factor, 4)

    def text(self, pixel: float) -> str:
        value = round(self.first + (pixel - self.start) / self.pixels_a_unit, self.places)
        return f"{value + 0:.{self.places}f}".rstrip("0").removesuffix(".")


def figure_tikz(figure: Figure, *, grey: bool = False, units: Units | None = None) -> str:
    """With `grey`, for a printer: lines and words are dark, and areas pale.

    With `units`, its coordinates are times and rows, so that it is easy to draw into. It then
    fits an article, and each label is scaled to its room instead of to a whole font size.
    """
    if units is not None:
        figure = {**figure, "layout": figure["layout"] | {"width": _ARTICLE_WIDTH}}
    drawing, palette = draw(figure), _Palette(grey)
    across = down = _Axis(0, 0, 1, 1)
    notes = []
    if units is not None:
        (across, note), down = _time_axis(drawing.across, units), _Axis.along(drawing.down)
        notes = [f"% {note} y counts the rows, and machine i lies at y = i."]

    def point(at: Position) -> str:
        return f"({across.text(at[0])},{down.text(at[1])})"

    commands = [_command(shape, palette, point, units is not None) for shape in drawing.shapes]
    x, y = _PIXEL * across.pixels_a_unit, -_PIXEL * down.pixels_a_unit
    corner = point((drawing.width, drawing.height))
    return "\n".join(
        [
            *notes,
            rf"\begin{{tikzpicture}}[x={x:.6g}pt, y={y:.6g}pt, inner sep=0pt]",
            *palette.definitions(),
            rf"\useasboundingbox {point((0, 0))} rectangle {corner};",
            *commands,
            r"\end{tikzpicture}",
        ]
    )


def _time_axis(scale: Scale, units: Units) -> tuple[_Axis, str]:
    """And a sentence on it. TeX has no numbers past 16,383, so it may need an origin and a step."""
    first, last = scale.values
    origin = 0 if last <= _MOST_WIDTHS * (last - first) else math.ceil(first)
    factor = float(units.time_step) / (1 if units.kind == "number" else 3600)
    reach = math.log10((last - origin) * factor)
    step = 10.0 ** (math.ceil(reach - 3.5) if reach > 3.5 else min(math.floor(reach), 0))
    hours = "" if units.kind == "number" else " h"
    note = f"x = 0 is the time {units.time_text(origin)}, and x = 1 is {step:g}{hours} later."
    return _Axis.along(scale, origin, factor / step), note


def figures_document(figures: Iterable[tuple[Figure, str]]) -> str:
    """A document that compiles as it is, with each figure above its description."""
    body = "\n".join(
        f"\\noindent\n{_or_excuse(figure)}\\\\*\\relax\n{latex_text(description)}\\par\\bigskip\n"
        for figure, description in figures
    )
    return "\n".join(
        [
            "% Each tikzpicture can be copied into any document that loads tikz.",
            r"\documentclass[a4paper]{article}",
            r"\usepackage[margin=2cm]{geometry}",
            r"\usepackage{tikz}",
            *stand_ins(body),
            "\\begin{document}\n",
            body,
            "\\end{document}\n",
        ]
    )


def _or_excuse(figure: Figure) -> str:
    try:
        return figure_tikz(figure)
    except UndrawableError as error:
        return rf"\emph{{{latex_text(str(error))}}}"


class _Palette:
    def __init__(self, grey: bool) -> None:
        self._grey = grey
        self._names: dict[tuple[int, ...], str] = {}

    def name(self, colour: Colour, *, ink: bool) -> str:
        if self._grey:
            return f"black!{_darkness(colour, ink):.0f}"
        return self._names.setdefault(colour[:3], f"colour{len(self._names) + 1}")

    def definitions(self) -> list[str]:
        return [
            rf"\definecolor{{{name}}}{{HTML}}{{{bytes(parts).hex().upper()}}}"
            for parts, name in self._names.items()
        ]


def _darkness(colour: Colour, ink: bool) -> float:
    """In percent. A line in colour turns black, so that it still stands out from grey ones."""
    own = 100 - (0.3 * colour.red + 0.59 * colour.green + 0.11 * colour.blue) / 2.55
    if colour.opacity < 1:
        return own
    if not ink:
        return min(own, _DARKEST_AREA)
    is_grey = max(colour[:3]) - min(colour[:3]) < _MOST_TINT_OF_A_GREY
    return max(own, _PALEST_LINE) if is_grey else 100


def _command(
    shape: Shape, palette: _Palette, point: Callable[[Position], str], fitted: bool
) -> str:
    match shape:
        case Label(at, words, anchor, size, colour, bold):
            series = r"\bfseries" if bold else ""
            options = f"anchor={_ANCHORS[anchor]}, text={palette.name(colour, ink=True)}"
            points = _POINTS if fitted else max(round(size * _PIXEL), 5)
            # The layout counted “…” as one letter, and TeX sets it much wider.
            letters = len(words) + (_LETTERS_IN_DOTS - 1) * words.count("…")
            if fitted and (scale := round(size * _PIXEL / points * len(words) / letters, 2)) != 1:
                options += f", scale={scale:g}"
            font = rf"\fontsize{{{points}}}{{9}}\sffamily{series}"
            return rf"\node[{options}, font={font}] at {point(at)} {{{latex_text(words)}}};"
        case Path(corners, _, fill):
            outline = " -- ".join(map(point, corners)) + (" -- cycle" if fill else "")
        case Box(left, top, right, bottom):
            outline = f"{point((left, top))} rectangle {point((right, bottom))}"
        case Disc(centre, radius):
            outline = f"{point(centre)} circle[radius={radius * _PIXEL:.2f}pt]"
    return rf"\path[{_style(shape.pen, shape.fill, palette)}] {outline};"


def _style(pen: Pen | None, fill: Colour | None, palette: _Palette) -> str:
    options = []
    for part, colour in (("fill", fill), ("draw", pen.colour if pen else None)):
        if colour is not None:
            options.append(f"{part}={palette.name(colour, ink=part == 'draw')}")
            if colour.opacity < 1:
                options.append(f"{part} opacity={colour.opacity:g}")
    if pen is not None:
        options += [f"line width={pen.width * _PIXEL:.2f}pt", pen.dash]
    return ", ".join(options)

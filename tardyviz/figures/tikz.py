"""A figure as a TikZ picture, which needs no library and no definitions outside itself."""

from collections.abc import Iterable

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
    Shape,
    UndrawableError,
)

_PIXEL = 0.615
"""In TeX's points. A figure is then 13.8 cm wide, which fits a wide slide, and its text 8 pt."""
_DARKEST_AREA, _PALEST_LINE = 30, 50
_MOST_TINT_OF_A_GREY = 25
_ANCHORS = {"start": "mid west", "middle": "mid", "end": "mid east"}


def figure_tikz(figure: Figure, *, grey: bool = False) -> str:
    """With `grey`, for a printer: lines and words are dark, and areas pale."""
    drawing, palette = draw(figure), _Palette(grey)
    commands = [_command(shape, palette) for shape in drawing.shapes]
    return "\n".join(
        [
            rf"\begin{{tikzpicture}}[x={_PIXEL}pt, y=-{_PIXEL}pt, inner sep=0pt]",
            *palette.definitions(),
            rf"\useasboundingbox (0,0) rectangle {_point((drawing.width, drawing.height))};",
            *commands,
            r"\end{tikzpicture}",
        ]
    )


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


def _point(point: Position) -> str:
    return f"({point[0]:.1f},{point[1]:.1f})"


def _command(shape: Shape, palette: _Palette) -> str:
    match shape:
        case Label(at, words, anchor, size, colour, bold):
            series = r"\bfseries" if bold else ""
            font = rf"\fontsize{{{max(round(size * _PIXEL), 5)}}}{{9}}\sffamily{series}"
            options = f"anchor={_ANCHORS[anchor]}, text={palette.name(colour, ink=True)}"
            return rf"\node[{options}, font={font}] at {_point(at)} {{{latex_text(words)}}};"
        case Path(points, _, fill):
            outline = " -- ".join(map(_point, points)) + (" -- cycle" if fill else "")
        case Box(left, top, right, bottom):
            outline = f"{_point((left, top))} rectangle {_point((right, bottom))}"
        case Disc(centre, radius):
            outline = f"{_point(centre)} circle[radius={radius * _PIXEL:.2f}pt]"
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

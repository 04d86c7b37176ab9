"""A figure as a small SVG file, which needs no script."""

import html

from tardyviz.figures.base import Figure
from tardyviz.figures.drawing import draw
from tardyviz.figures.shapes import Box, Colour, Disc, Label, Path, Pen, Shape

_DASHES = {"solid": "", "dashed": ' stroke-dasharray="7 4"', "dotted": ' stroke-dasharray="2 3"'}


def figure_svg(figure: Figure) -> str:
    """On white, so that it reads on a dark page too."""
    drawing = draw(figure)
    width, height = round(drawing.width), round(drawing.height)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="Helvetica,Arial,sans-serif">'
        '<rect width="100%" height="100%" fill="#fff"/>'
        f"{''.join(map(_element, drawing.shapes))}</svg>"
    )


def _element(shape: Shape) -> str:
    match shape:
        case Path(points, pen, fill):
            corners = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
            return f'<{"polygon" if fill else "polyline"} points="{corners}"{_style(pen, fill)}/>'
        case Box(left, top, right, bottom, pen, fill):
            size = f'width="{right - left:.1f}" height="{bottom - top:.1f}"'
            return f'<rect x="{left:.1f}" y="{top:.1f}" {size}{_style(pen, fill)}/>'
        case Disc((x, y), radius, pen, fill):
            return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:g}"{_style(pen, fill)}/>'
        case Label((x, y), words, anchor, size, colour, bold):
            style = _paint("fill", colour) + (' font-weight="bold"' if bold else "")
            legal = "".join(letter if letter.isprintable() else " " for letter in words)
            return (
                f'<text x="{x:.1f}" y="{y + 0.35 * size:.1f}" text-anchor="{anchor}" '
                f'font-size="{size:.3g}"{style}>{html.escape(legal)}</text>'
            )


def _style(pen: Pen | None, fill: Colour | None) -> str:
    inside = _paint("fill", fill) if fill else ' fill="none"'
    if pen is None:
        return inside
    return f'{inside}{_paint("stroke", pen.colour)} stroke-width="{pen.width:g}"{_DASHES[pen.dash]}'


def _paint(part: str, colour: Colour) -> str:
    opacity = f' {part}-opacity="{colour.opacity:g}"' if colour.opacity < 1 else ""
    return f' {part}="#{bytes(colour[:3]).hex()}"{opacity}'

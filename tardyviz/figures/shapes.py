"""The few shapes that SVG and TikZ share. Lengths are in pixels, and y runs down the page."""

import html
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

Position = tuple[float, float]
Anchor = Literal["start", "middle", "end"]

_TAG = re.compile("<[^>]*>")
_LETTER_WIDTH = 0.56
"""As a share of the font's size. No font is at hand to measure."""


class UndrawableError(ValueError):
    """The figure has something that only Plotly draws."""

    def __init__(self, what: str) -> None:
        super().__init__(f"This figure cannot be drawn as SVG or TikZ: it has {what}.")


class Colour(NamedTuple):
    red: int
    green: int
    blue: int
    opacity: float = 1

    @classmethod
    def parse(cls, text: str) -> "Colour":
        """From #rrggbb or rgba(r,g,b,a), as the palette writes them, or from "white"."""
        if text == "white":
            return cls(255, 255, 255)
        if re.fullmatch(r"#[\da-fA-F]{6}", str(text)):
            return cls(*bytes.fromhex(text[1:]))
        if not (found := re.fullmatch(r"rgba\((\d+), ?(\d+), ?(\d+), ?([\d.]+)\)", str(text))):
            raise UndrawableError(f"the colour “{text}”, which is neither #rrggbb nor rgba(…)")
        return cls(int(found[1]), int(found[2]), int(found[3]), float(found[4]))


@dataclass(frozen=True)
class Pen:
    colour: Colour
    width: float = 1
    dash: Literal["solid", "dashed", "dotted"] = "solid"


@dataclass(frozen=True)
class Path:
    """An open line, or with a `fill` a closed one."""

    points: tuple[Position, ...]
    pen: Pen | None
    fill: Colour | None = None


@dataclass(frozen=True)
class Box:
    left: float
    top: float
    right: float
    bottom: float
    pen: Pen | None
    fill: Colour


@dataclass(frozen=True)
class Disc:
    centre: Position
    radius: float
    pen: Pen | None
    fill: Colour


@dataclass(frozen=True)
class Label:
    """One line of plain text. It lies `at` the height of its middle."""

    at: Position
    words: str
    anchor: Anchor
    size: float
    colour: Colour
    bold: bool = False


Shape = Path | Box | Disc | Label


@dataclass(frozen=True)
class Scale:
    """Where an axis's `values` at its two ends lie on the page."""

    values: tuple[float, float]
    pixels: tuple[float, float]

    def shows(self, value: float) -> bool:
        return min(self.values) <= value <= max(self.values)

    def __call__(self, value: float) -> float:
        """A value beyond the axis lies at its end."""
        share = (value - self.values[0]) / (self.values[1] - self.values[0])
        return self.pixels[0] + min(max(share, 0), 1) * (self.pixels[1] - self.pixels[0])


@dataclass(frozen=True)
class Drawing:
    width: float
    height: float
    shapes: tuple[Shape, ...]
    across: Scale
    down: Scale


def _plain(line: str) -> str:
    return html.unescape(_TAG.sub("", line.replace("<sub>j</sub>", "ⱼ")))


def label_size(label: str, size: float) -> Position:
    """The rough width and height of one of Plotly's labels."""
    lines = label.split("<br>")
    return _LETTER_WIDTH * size * max(len(_plain(line)) for line in lines), 1.15 * size * len(lines)


def label_texts(
    label: str, at: Position, anchor: Anchor, size: float, colour: Colour
) -> Iterator[Label]:
    """The lines of one of Plotly's labels, around the height `at`."""
    lines = label.split("<br>")
    for number, line in enumerate(lines):
        if words := _plain(line).strip():
            height = at[1] + 1.15 * size * (number - (len(lines) - 1) / 2)
            yield Label(
                (at[0], height), words, anchor, size, colour, line.strip().startswith("<b>")
            )

"""Marks that the reader drags along the time axis of a figure."""

import html
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from tardyviz.document.drag import Draggable
from tardyviz.document.page import Page
from tardyviz.figures.bars import job_bars
from tardyviz.figures.base import Figure, label, name_label, names_of, points
from tardyviz.figures.palette import FILLS
from tardyviz.figures.picture import Picture
from tardyviz.model import Units

_WHOLE_NUMBERS = Units()


@dataclass(frozen=True)
class Handle:
    """A mark whose time is the value `name`, and is always one of `times`.

    `label` is plain text that the time can follow, such as "D starts at". It is the accessible
    name, and stands on the mark unless there is a shorter `text`. `row` is a y of the figure;
    without it the mark is a line across the figure. With a `length` it is a bar on its row that
    starts at the time. `colour` must be light enough to carry dark text.
    """

    name: str
    label: str
    default: int
    times: Sequence[int]
    row: float | None = None
    length: int = 0
    colour: str = FILLS[0]
    text: str | None = None

    @property
    def tag(self) -> str:
        return self.label if self.text is None else self.text


def handle_times(page: Page, handles: Sequence[Handle]) -> list[int]:
    return [page.value(handle.name, _default(handle), handle.times) for handle in handles]


def with_handles(
    page: Page,
    picture: Picture,
    handles: Sequence[Handle],
    units: Units = _WHOLE_NUMBERS,
    on_move: Callable[[], None] = lambda: None,
) -> Draggable:
    """The figure should not draw the handles itself, and its axes should not depend on them."""
    setters = [page.setter(handle.name) for handle in handles]

    def keep(moved: list[int]) -> None:
        for set_time, time in zip(setters, moved, strict=True):
            set_time(time)
        on_move()

    return handles_at(picture, handles, handle_times(page, handles), units, keep)


def handles_at(
    picture: Picture,
    handles: Sequence[Handle],
    times: Sequence[int],
    units: Units,
    on_release: Callable[[list[int]], None],
) -> Draggable:
    """`with_handles` for a caller that keeps the times itself."""
    return Draggable(
        picture,
        partial(_marked, picture.figure, handles, times, units),
        units,
        {"handles": [_for_browser(handle, picture.figure) for handle in handles]},
        "\n".join(handle.name for handle in handles),
        [(0, time) for time in times],
        lambda spots: on_release([time for _, time in spots]),
    )


def _default(handle: Handle) -> int:
    if handle.default in handle.times:
        return handle.default
    return min(handle.times, key=lambda time: abs(time - handle.default))


def _name_in(tag: str, figure: Figure) -> str:
    """The figure's name that the tag begins with, or else its first word."""
    names = (name for name in map(html.unescape, names_of(figure)) if tag.startswith(f"{name} "))
    return max(names, key=len, default=tag.partition(" ")[0])


def _shorter_tags(tag: str, figure: Figure) -> list[str]:
    """With the name that the tag begins with as the figure would shorten it, and then only that.

    The time follows, so a name that ends in a digit never stands alone.
    """
    name = _name_in(tag, figure)
    forms = map(html.unescape, names_of(figure).get(label(name), ()))
    names, rest = [*dict.fromkeys([name, *forms])], tag.removeprefix(name)
    return [*(it + rest for it in names[1:]), *(it for it in names if not it[-1:].isdigit())]


def _for_browser(handle: Handle, figure: Figure) -> dict[str, Any]:
    times = handle.times
    whole = isinstance(times, range) and times.step == 1
    listed = [times[0], times[-1]] if whole else sorted(set(times))
    return {
        "label": handle.label,
        "tag": handle.tag,
        "shorter": _shorter_tags(handle.tag, figure) if handle.length else [],
        "first": listed[0],
        "last": listed[-1],
        "allowed": None if whole else listed,
        "row": handle.row,
        "length": handle.length,
        "colour": handle.colour,
    }


def _marked(
    figure: Figure, handles: Sequence[Handle], times: Sequence[int], units: Units
) -> Figure:
    traces, shapes = list(figure["data"]), list(figure["layout"].get("shapes", ()))
    for handle, time in zip(handles, times, strict=True):
        text = label(f"{handle.tag} {units.time_text(time)}")
        if handle.row is None:
            across = {"type": "line", "x0": time, "x1": time, "yref": "paper", "y0": 0, "y1": 1}
            shapes.append(across | {"line": {"color": handle.colour}, "label": {"text": text}})
        elif handle.length:
            name = _name_in(handle.tag, figure)
            text = name_label(name) + text.removeprefix(label(name))
            span = (handle.row, time, time + handle.length)
            traces.append(job_bars([span], handle.colour, width=0.8, text=[text]))
        else:
            dot = points(
                [(time, handle.row)], "markers+text", text=[text], textposition="top right"
            )
            traces.append(dot | {"marker": {"color": handle.colour, "size": 12}})
    return {"data": traces, "layout": figure["layout"] | {"shapes": shapes}}

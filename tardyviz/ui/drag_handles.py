"""Marks that the reader drags along the time axis of a figure."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from tardyviz.figures.base import Figure, bands, label, points
from tardyviz.figures.palette import FILLS
from tardyviz.files.blocks import Block
from tardyviz.model import Units
from tardyviz.ui import lesson, state
from tardyviz.ui.drag_component import draw_pieces
from tardyviz.ui.scene import Picture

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


def handle_times(handles: Sequence[Handle]) -> list[int]:
    """The handles' times, for building the figure before `drag_times` shows it."""
    return [state.value(handle.name, _default(handle), handle.times) for handle in handles]


def drag_times(
    picture: Picture,
    handles: Sequence[Handle],
    units: Units = _WHOLE_NUMBERS,
    on_move: Callable[[], None] = lambda: None,
) -> list[int]:
    """Show `picture` with `handles` on it, note both for the handout, and give their times.

    The figure should not draw the handles itself, and its axes should not depend on them.
    """
    times = handle_times(handles)

    setters = [state.setter(handle.name) for handle in handles]

    def keep(moved: list[int]) -> None:
        for set_time, time in zip(setters, moved, strict=True):
            set_time(time)
        on_move()

    pieces = draw_handles(picture, handles, times, units, keep)
    still = _marked(picture.figure, handles, times, units)
    lesson.note(Block("figure", still, picture.description, pieces=pieces))
    return times


def draw_handles(
    picture: Picture,
    handles: Sequence[Handle],
    times: Sequence[int],
    units: Units,
    on_release: Callable[[list[int]], None],
) -> dict[str, Any]:
    """`drag_times` for a caller that keeps the times itself. Nothing is kept or noted."""
    return draw_pieces(
        picture,
        units,
        {"handles": [_for_browser(handle) for handle in handles]},
        "\n".join(handle.name for handle in handles),
        [(0, time) for time in times],
        lambda spots: on_release([time for _, time in spots]),
    )


def _default(handle: Handle) -> int:
    if handle.default in handle.times:
        return handle.default
    return min(handle.times, key=lambda time: abs(time - handle.default))


def _for_browser(handle: Handle) -> dict[str, Any]:
    times = handle.times
    whole = isinstance(times, range) and times.step == 1
    listed = [times[0], times[-1]] if whole else sorted(set(times))
    return {
        "label": handle.label,
        "tag": handle.tag,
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
            span = (handle.row, time, time + handle.length)
            traces.append(bands([span], handle.colour, width=0.8, text=[text]))
        else:
            dot = points(
                [(time, handle.row)], "markers+text", text=[text], textposition="top right"
            )
            traces.append(dot | {"marker": {"color": handle.colour, "size": 12}})
    return {"data": traces, "layout": figure["layout"] | {"shapes": shapes}}

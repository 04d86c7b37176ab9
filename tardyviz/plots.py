"""The app's pictures, as ordinary Plotly figures, and as SVG and TikZ files."""

from pathlib import Path
from typing import TYPE_CHECKING, Protocol, runtime_checkable

from tardyviz.figures.base import Figure
from tardyviz.figures.gadget import gadget, slot_schedule
from tardyviz.figures.svg import figure_svg
from tardyviz.figures.tikz import figure_tikz
from tardyviz.figures.timeline import MOST_WINDOWS, timeline
from tardyviz.model import InputError, Instance, Result, Units
from tardyviz.reduction import Decision, Reduction

if TYPE_CHECKING:
    import plotly.graph_objects as go

_MOST_SETS = 8


@runtime_checkable
class DrawsItself(Protocol):
    """A check's `Failure`, which this module may not import."""

    def figure(self) -> Figure: ...


Plottable = Instance | Result | Reduction | Decision | DrawsItself


def plot(thing: Plottable) -> "go.Figure":
    """Draw an instance's windows, a result's schedule, a failure, or one round of a reduction.

    For a decision it is one round of the schedule: for a yes, the round that gave the answer.
    What does not fit is left out, and the title of the time axis says so.
    """
    import plotly.graph_objects as go

    # Plotly's "Share chart" button would upload the user's jobs.
    return go.Figure(_picture(thing)).update_layout(
        dragmode="zoom", template="plotly_white", modebar_remove=["sendChartToCloud"]
    )


def save_plot(thing: Plottable, path: str | Path) -> None:
    """Write what `plot` draws: as SVG for a name in .svg, and as a tikzpicture for one in .tex.

    The coordinates of the tikzpicture are the instance's own times, and its rows.
    """
    Path(path).write_bytes(plot_text(thing, Path(path)).encode())


def require_picture_name(path: Path) -> None:
    if path.suffix.lower() not in (".svg", ".tex", ".tikz"):
        raise InputError(f"A picture's name must end in .svg, or in .tex for TikZ: “{path.name}”.")


def plot_text(thing: Plottable, path: Path) -> str:
    require_picture_name(path)
    figure = _picture(thing)
    if path.suffix.lower() == ".svg":
        return figure_svg(figure) + "\n"
    jobs = thing.instance if isinstance(thing, Result) else thing
    return figure_tikz(figure, units=jobs.units if isinstance(jobs, Instance) else Units()) + "\n"


def _picture(thing: object) -> Figure:
    match thing:
        case DrawsItself():
            return thing.figure()
        case Instance():
            return timeline(thing)
        case Result():
            windows = len(thing.schedule) <= MOST_WINDOWS
            return timeline(thing.instance, thing.schedule, windows=windows)
        case Reduction():
            sets = _shown_sets(thing)
            return _naming_the_round(gadget(thing, sets, len(sets)), thing, 0)
        case Decision(reduction=reduction, result=None):
            return _picture(reduction)
        case Decision(reduction=reduction, result=Result(schedule=schedule), reading=reading):
            number = 0 if reading is None else reading.round
            first = number * reduction.sets
            slots = range(first, first + len(_shown_sets(reduction)))
            return _naming_the_round(slot_schedule(reduction, schedule, slots), reduction, number)
    kinds = "an Instance, a Result, a Reduction, a Decision or a report's failure"
    raise TypeError(f"plot() takes {kinds}, not {type(thing).__name__}.")


def _shown_sets(reduction: Reduction) -> range:
    if not (reduction.k and reduction.elements and reduction.sets):
        raise InputError(
            "There are no jobs to draw: that takes a set, an element and k of 1 or more."
        )
    return range(min(reduction.sets, _MOST_SETS))


def _naming_the_round(figure: Figure, reduction: Reduction, number: int) -> Figure:
    title = figure["layout"]["xaxis"]["title"]
    title["text"] += f", in round {number + 1:,} of {reduction.rounds:,}"
    if reduction.sets > _MOST_SETS:
        title["text"] += f", for the first {_MOST_SETS} of {reduction.sets:,} sets"
    return figure

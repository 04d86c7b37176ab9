"""The app's pictures, as ordinary Plotly figures."""

from typing import TYPE_CHECKING

from tardyviz.figures.base import Figure
from tardyviz.figures.gadget import gadget, slot_schedule
from tardyviz.figures.timeline import MOST_WINDOWS, timeline
from tardyviz.model import InputError, Instance, Result
from tardyviz.reduction import Decision, Reduction

if TYPE_CHECKING:
    import plotly.graph_objects as go

_MOST_SETS = 8


def plot(thing: Instance | Result | Reduction | Decision) -> "go.Figure":
    """Draw an instance's windows, a result's schedule, or one round of a reduction's jobs.

    For a decision it is one round of the schedule: for a yes, the round that gave the answer.
    What does not fit is left out, and the title of the time axis says so.
    """
    import plotly.graph_objects as go

    # Plotly's "Share chart" button would upload the user's jobs.
    return go.Figure(_picture(thing)).update_layout(
        dragmode="zoom", template="plotly_white", modebar_remove=["sendChartToCloud"]
    )


def _picture(thing: object) -> Figure:
    match thing:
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
    kind = type(thing).__name__
    raise TypeError(f"plot() takes an Instance, a Result, a Reduction or a Decision, not {kind}.")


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

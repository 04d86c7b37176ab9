"""What all figures share: the frame, the time axis, and safe text."""

import html
import re
from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import islice
from typing import Any

from tardyviz.figures.names import NAME, Forms, short_forms
from tardyviz.figures.palette import NEUTRAL, faded
from tardyviz.model import Units

Trace = dict[str, Any]
Figure = dict[str, Any]
"""Plotly's dictionary form, which `plotly.io.show` and `go.Figure` take."""

_TAG = re.compile("<[^>]*>")
_MOST_NAMES = 100
_LONGEST_NAME = 80
_MOST_TICKS = 14
_MOST_LONG_TICKS = 6
_CLOCK_STEPS = (1, 5, 15, 30, 60, 300, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200, 86_400)


def make_figure(traces: Iterable[Trace], *, height: int, **layout: Any) -> Figure:
    """A figure from plain, fully nested dictionaries (no `marker_color` shorthand).

    Plotly's objects copy and validate, which slows every step, so only the tests use them.
    """
    frame = {
        "height": height,
        # The default template is several times the size of a figure, and every colour is given.
        "template": {"layout": {}},
        "margin": _margins(layout),
        "font": {"size": 14},
        "barmode": "overlay",
        "hovermode": "closest",
        "dragmode": False,
        "legend": {"orientation": "h", "x": 0, "y": 1, "yanchor": "bottom", "font": {"size": 13}},
    }
    for axis in ("xaxis", "yaxis"):
        layout[axis] = {"automargin": True, "tickfont": {"size": 13}, **layout.get(axis, {})}
    data = list(traces)
    if forms := _name_forms(data, layout):
        frame["meta"] = {"names": forms}
    return {"data": data, "layout": frame | layout}


def _name_forms(traces: Iterable[Trace], layout: dict[str, Any]) -> Forms:
    labels = [*layout["yaxis"].get("ticktext", ()), *layout["xaxis"].get("ticktext", ())]
    labels += [note["text"] for note in layout.get("annotations", ())]
    for trace in traces:
        text = trace.get("text") or ()
        labels += [trace.get("name"), *([text] if isinstance(text, str) else text)]
    names = dict.fromkeys(NAME.findall("".join(map(str, labels))))
    plain = short_forms(tuple(map(html.unescape, islice(names, _MOST_NAMES))))
    return {label(name): list(map(label, forms)) for name, forms in plain.items()}


def names_of(figure: Figure) -> Forms:
    """The shorter forms of each `name_label` in it."""
    return figure["layout"].get("meta", {}).get("names", {})


def with_all_traces(figure: Figure, **properties: Any) -> Figure:
    return figure | {"data": [trace | properties for trace in figure["data"]]}


def _margins(layout: dict[str, Any]) -> dict[str, int]:
    """Room for the usual labels. Plotly widens a margin that is short, but then draws twice."""
    across, down = layout.get("xaxis", {}), layout.get("yaxis", {})
    names = [_TAG.sub("", line) for name in down.get("ticktext", ()) for line in name.split("<br>")]
    titled = "title" in across
    return {
        "l": 18 + 7 * max(map(len, names)) if names else 8,
        "r": 16,
        "t": 40,
        "b": 56 if titled and across.get("side") != "top" else 8,
    }


def label(text: str, most: int | None = None) -> str:
    """A user's text for a label or a hover box, where Plotly would render tags.

    One of more than `most` letters is shortened by the layout, and still differs from the others.
    """
    if most is not None and len(text) > most:
        kept = text if len(text) <= _LONGEST_NAME else text[: _LONGEST_NAME - 1] + "…"
        return f"<span>{label(kept)}</span>"
    return html.escape(text, quote=False).replace("$", "&#36;").replace("%{", "%&#123;")


def name_label(name: str) -> str:
    """A `label` that is shortened wherever it does not fit."""
    return label(name, 2)


def time_axis(units: Units, first: int, last: int, title: str = "time") -> dict[str, Any]:
    """An axis over the instance's whole time units, labelled in the user's."""
    last = max(last, first + 1)
    most = _MOST_TICKS if len(units.time_text(last)) <= 5 else _MOST_LONG_TICKS
    step = _tick_step(units, Fraction(last - first, most))
    ticks = list(range(-(-max(first, 0) // step) * step, last + 1, step))
    margin = (last - first) / 100
    return {
        "type": "linear",
        "title": {"text": title, "standoff": 10},
        "range": [first - margin, last + margin],
        "tickvals": ticks,
        "ticktext": [units.time_text(tick) for tick in ticks],
        "showgrid": True,
        "gridcolor": faded(NEUTRAL, 0.2),
        "zeroline": False,
    }


def _tick_step(units: Units, least: Fraction) -> int:
    """The smallest round step, in the user's units, that is a whole number of at least `least`."""
    steps = _round_steps(units.kind == "number", units.time_step)
    return next((step for step in steps if step >= least), int(least) + 1)


@lru_cache(maxsize=64)
def _round_steps(plain_numbers: bool, time_step: Fraction) -> list[int]:
    rounds = [digit * Fraction(10) ** power for power in range(-15, 20) for digit in (1, 2, 5)]
    if not plain_numbers:
        rounds = [*map(Fraction, _CLOCK_STEPS), *(86_400 * days for days in rounds if days > 1)]
    steps = (amount / time_step for amount in rounds)
    return [int(step) for step in steps if step.denominator == 1]


def bands(
    spans: Iterable[tuple[float, float, float]],
    colour: str,
    name: str | None = None,
    *,
    width: float = 1.0,
    **more: Any,
) -> Trace:
    """Horizontal bands, each (row, from, to). They get a legend entry if they have a `name`."""
    listed = list(spans)
    return {
        "type": "bar",
        "orientation": "h",
        "y": [row for row, _, _ in listed],
        "base": [start for _, start, _ in listed],
        "x": [max(end - start, 0) for _, start, end in listed],
        "width": width,
        "marker": {"color": colour, "line": {"width": 0}},
        "name": name,
        "showlegend": name is not None,
        "hoverinfo": "skip",
        **more,
    }


def points(
    pairs: Iterable[tuple[Any, Any]], mode: str = "markers", name: str | None = None, **more: Any
) -> Trace:
    """Markers, lines or text at (x, y) pairs. They get a legend entry if they have a `name`."""
    listed = list(pairs)
    return {
        "type": "scatter",
        "mode": mode,
        "x": [x for x, _ in listed],
        "y": [y for _, y in listed],
        "name": name,
        "showlegend": name is not None,
        "hoverinfo": "text" if "hovertext" in more else "skip",
        "cliponaxis": False,
        **more,
    }


def upright(kind: str, first: float, last: float, **more: Any) -> dict[str, Any]:
    """A "line" or a "rect" over the whole height, for the layout's `shapes`."""
    return {"type": kind, "x0": first, "x1": last, "yref": "paper", "y0": 0, "y1": 1, **more}


def row_axis(names: Sequence[str], first: int = 0, **more: Any) -> dict[str, Any]:
    """A vertical axis with one named row for each name, from the top down."""
    return {
        "tickvals": list(range(first, first + len(names))),
        "ticktext": list(names),
        "range": [first + len(names) - 0.4, first - 0.6],
        "showgrid": False,
        "zeroline": False,
        "fixedrange": True,
        **more,
    }

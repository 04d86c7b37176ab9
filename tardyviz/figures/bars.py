"""How a job looks in every figure: a solid bar where it runs, and a hollow one for its window."""

from collections.abc import Iterable, Sequence
from typing import Any

from tardyviz.figures.base import Trace, bands
from tardyviz.figures.palette import BAD, INK, NEUTRAL, faded

Spans = Iterable[tuple[float, float, float]]
"""Each is (row, from, to)."""

INSIDE: dict[str, Any] = {"textposition": "inside", "insidetextanchor": "middle", "textangle": 0}


def job_bars(spans: Spans, fills: str | Sequence[str], **more: Any) -> Trace:
    """The options are those of `bands`. A `text` stands on its bar."""
    look: Trace = {"marker": {"color": fills, "line": {"color": INK, "width": 1}}}
    look["textfont"] = {"color": INK}
    return bands(spans, NEUTRAL, **(look | INSIDE | more))


def window_bars(spans: Spans, outlines: Sequence[str], **more: Any) -> Trace:
    look: Trace = {
        "marker": {"color": faded(NEUTRAL, 0), "line": {"color": list(outlines), "width": 2}}
    }
    return bands(spans, NEUTRAL, **(look | INSIDE | more))


def missing_bars(spans: Spans) -> Trace:
    """Slots that no job fills."""
    marker = {"color": faded(BAD, 0.12), "line": {"color": BAD, "width": 2}}
    return job_bars(spans, BAD, width=0.82, marker=marker, text="✗ empty", textfont={"color": BAD})

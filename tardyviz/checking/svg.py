"""The app's timeline as SVG, which a notebook shows without Plotly's megabytes of script."""

from collections.abc import Iterator, Mapping
from html import escape
from typing import Any

from tardyviz.figures.base import Figure, Trace
from tardyviz.figures.palette import INK, NEUTRAL
from tardyviz.figures.timeline import MOST_MACHINE_ROWS, timeline
from tardyviz.model import Instance, Schedule

_SHARED_WIDTH, _WIDEST = 840, 640
_ROW, _TOP, _BOTTOM, _RIGHT, _LETTER = 24, 26, 42, 12, 7


def timeline_svg(instance: Instance, schedules: Mapping[str, Schedule | None]) -> Iterator[str]:
    """A picture for each title, all on the same stretch of time."""
    placed = [item for schedule in schedules.values() for item in schedule or ()]
    times = [time for job in instance.jobs for time in (job.release, job.due)]
    times += [time for item in placed for time in (item.start, item.end)]
    machines = {number: f"Machine {number}" for number in range(1, MOST_MACHINE_ROWS + 1)}
    for title, schedule in schedules.items():
        span = min(times), max(times)
        figure = timeline(instance, schedule, span=span, machine_labels=machines, legend_keys=False)
        yield _svg(figure, title, min(_SHARED_WIDTH // len(schedules), _WIDEST))


def _svg(figure: Figure, title: str, width: int) -> str:
    """The figure's own texts are escaped already."""
    across, down = figure["layout"]["xaxis"], figure["layout"]["yaxis"]
    (first, last), (lowest, highest) = across["range"], down["range"]
    left = _LETTER * (2 + max(map(len, down["ticktext"])))
    scale, floor = (width - left - _RIGHT) / (last - first), _TOP + _ROW * (lowest - highest)

    def x(time: float) -> float:
        return left + (time - first) * scale

    def y(row: float) -> float:
        return _TOP + _ROW * (row - highest)

    parts = [_text(0, 10, escape(title), "start", font_weight="bold")]
    for time, name in zip(across["tickvals"], across["ticktext"], strict=True):
        line = {"x1": x(time), "x2": x(time), "y1": _TOP, "y2": floor}
        parts.append(_tag("line", stroke=NEUTRAL, stroke_opacity=0.3, **line))
        parts.append(_text(x(time), floor + 12, name))
    parts.append(_text((left + width) / 2, floor + 30, across["title"]["text"]))
    for row, name in zip(down["tickvals"], down["ticktext"], strict=True):
        parts.append(_text(left - 6, y(row), name, "end"))
    for trace in figure["data"]:
        for index, row in enumerate(trace["y"]):
            if row == 0 or not highest < row < lowest:
                continue  # A machine that does not exist.
            height, length = _ROW * _at(trace["width"], index), max(trace["x"][index] * scale, 2)
            box = {"x": x(trace["base"][index]), "y": y(row) - height / 2}
            parts.append(_bar(trace, index, box | {"width": length, "height": height}))
    size = f"0 0 {width} {floor + _BOTTOM:.0f}"
    return _tag(
        "svg",
        "".join(parts),
        viewBox=size,
        width=width,
        role="img",
        aria_label=title,
        style="max-width:100%;font:12px sans-serif",
    )


def _bar(trace: Trace, index: int, box: dict[str, float]) -> str:
    """It is a little transparent, so that an overlap shows. An inner `svg` cuts a long name off."""
    marker, name = trace["marker"], _at(trace.get("text", ""), index)
    colours = {"fill": _at(marker["color"], index), "stroke": _at(marker["line"]["color"], index)}
    bar = _tag("rect", fill_opacity=0.8, stroke_width=marker["line"]["width"], **colours, **box)
    return bar + _tag("svg", _text("50%", "50%", name, fill=INK), **box) if name else bar


def _at(value: Any, index: int) -> Any:
    """Plotly takes one value for all bars, or a list."""
    return value[index] if isinstance(value, list) else value


def _text(x: object, y: object, markup: str, anchor: str = "middle", **look: object) -> str:
    look = {"fill": "currentColor", "dominant_baseline": "central"} | look
    return _tag("text", markup, x=x, y=y, text_anchor=anchor, **look)


def _tag(name: str, markup: str = "", /, **attributes: object) -> str:
    def text(value: object) -> str:
        return f"{value:.1f}" if isinstance(value, float) else escape(str(value))

    pairs = (f'{key.replace("_", "-")}="{text(value)}"' for key, value in attributes.items())
    return f"<{name} {' '.join(pairs)}>{markup}</{name}>"

"""The scenes of Bellman–Ford: each arrow beside the interval whose starts it counts."""

from collections.abc import Container
from functools import partial

from tardyviz.document.blocks import Text
from tardyviz.document.steps import Scene
from tardyviz.document.text import counted, listed
from tardyviz.figures.picture import Picture
from tardyviz.figures.table import Table
from tardyviz.figures.tables import job_table
from tardyviz.lessons.complexity.figures.interval import interval_figure
from tardyviz.lessons.complexity.figures.start_graph import start_graph
from tardyviz.lessons.complexity.inequalities import Arrow, Arrows, Lowering
from tardyviz.model import Instance, Units
from tardyviz.questions.intervals import key_times, must_start, room

GRID = [["words", "words"], ["jobs", "graph"]]
_MOST_TIMES_LISTED = 4


def when(units: Units, begin: int, end: int) -> str:
    times = range(begin, end)
    first, last = units.time_text(begin), units.time_text(end - 1)
    if len(times) > _MOST_TIMES_LISTED:
        return f"within the {len(times):,} whole times from {first} to {last}"
    others = ", ".join(map(units.time_text, times[:-1]))
    return f"at time {others} or {last}" if others else f"at time {last}"


def lowering_scene(instance: Instance, steps: list[Lowering], index: int) -> Scene:
    """Index 0 comes before the first of the `steps`."""
    if index == 0:
        first = key_times(instance)[0]
        words = (
            f"No job can start before time {instance.units.time_text(first)}, so the limit there "
            "is 0. The other key times have no limit yet."
        )
        pictures = [jobs_picture(instance, None), graph_picture(instance, {first: 0}, {}, ())]
    else:
        step = steps[index - 1]
        words = _reason(instance, step)
        graph = graph_picture(instance, step.limits, step.reasons, [step.arrow])
        pictures = [jobs_picture(instance, step.arrow), graph]
    return Scene(pictures, [Text(words)])


def _reason(instance: Instance, step: Lowering) -> str:
    (tail, head), time = step.arrow, instance.units.time_text
    times = when(instance.units, *sorted(step.arrow))
    if tail < head:
        counting = f"At most {room(instance, tail, head):,} more can start {times}."
    elif names := listed(job.name for job in must_start(instance, head, tail)):
        counting = f"But {names} must start {times}."
    else:
        counting = "An earlier time cannot have more starts before it."
    limit = f"{step.limits[head]:,}".replace("-", "−")
    return (
        f"At most {counted(step.limits[tail], 'start')} can come before time {time(tail)}. "
        f"{counting} So **at most {limit} can come before time {time(head)}**."
    )


def jobs_picture(instance: Instance, arrow: Arrow | None) -> Picture:
    begin, end = sorted(arrow or (0, 0))
    figure = interval_figure(instance, range(begin, end), must_start(instance, begin, end))
    description = "The times at which each job may start, and the interval that is counted."
    return Picture(figure, "jobs", description, partial(job_table, instance))


def graph_picture(
    instance: Instance, limits: dict[int, int], arrows: Arrows, stressed: Container[Arrow]
) -> Picture:
    names = {time: instance.units.time_text(time) for time in key_times(instance)}
    rows = [(names[tail], names[head], w, limits[head]) for (tail, head), w in arrows.items()]
    return Picture(
        start_graph(names, limits, arrows, stressed),
        "graph",
        "The limit on the starts before each key time, and the arrow that set it.",
        lambda: Table(["from", "to", "weight", "limit there"], rows),
    )

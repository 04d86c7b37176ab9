"""Read a result: its numbers, its timeline, its table and its files."""

from functools import partial

from tardyviz.document.blocks import Blocks, Inline, Notice, Text
from tardyviz.document.controls import Download, Slider
from tardyviz.document.page import Page
from tardyviz.document.slides import FigureSlide
from tardyviz.figures.picture import Picture
from tardyviz.figures.tables import schedule_table
from tardyviz.figures.timeline import MOST_MACHINE_ROWS, MOST_WINDOWS, timeline
from tardyviz.files.writing import instance_csv, instance_json, result_json, schedule_csv
from tardyviz.lessons.solve.figures.overview import overview
from tardyviz.model import Instance, Result, Schedule

_JOBS_IN_A_ROW = 14


def show_result(page: Page, result: Result) -> Blocks:
    weight, schedule = result.instance.units.weight_text, result.schedule
    verdict = "**Optimal.** No schedule has more early weight."
    if result.status != "optimal":
        gap = (result.bound - result.early_weight) / result.bound
        verdict = (
            f"**Feasible, not proven optimal.** No schedule beats {weight(result.bound)}, so "
            f"this one is at most {gap:.2%} below the best."
        )
    notice = Notice(
        f"{verdict} Early weight **{weight(result.early_weight)}** ({len(schedule.early):,} of "
        f"{len(schedule):,} jobs), tardy weight {weight(result.tardy_weight)}. Method "
        f"`{result.method}`, {result.seconds:.2f} s.",
        "info" if result.status == "optimal" else "warning",
    )
    *above, picture = show_schedule(page, result.instance, schedule, "timeline")
    assert isinstance(picture, Picture)
    yield from (notice, *above, picture, FigureSlide("schedule", picture, notice.markdown))
    if result.reason:
        yield Text(result.reason)


def show_schedule(page: Page, instance: Instance, schedule: Schedule, key: str) -> Blocks:
    """The whole timeline if it is readable, and otherwise an overview and then a window."""
    table = partial(schedule_table, instance, schedule)
    rows = min(instance.machines, MOST_MACHINE_ROWS)
    shown = sorted((item for item in schedule if item.machine <= rows), key=lambda item: item.start)
    at_once = _JOBS_IN_A_ROW * rows
    if len(shown) <= max(at_once, MOST_WINDOWS) * 3 // 2:
        figure = timeline(instance, schedule, windows=len(schedule) <= MOST_WINDOWS)
        yield Picture(figure, key, "The jobs on the machines. Tardy jobs are hatched.", table)
        return
    window = page.cell(f"{key}_window", 1, range(1, -(-len(shown) // at_once) + 1))
    inside = shown[(window.value - 1) * at_once :][:at_once]
    span = inside[0].start, inside[-1].end
    yield Picture(
        overview(instance, schedule, span),
        f"{key}.overview",
        "All the jobs over time. The frame marks the stretch that is shown below.",
        table,
    )
    yield Slider("Move the frame along the schedule. The tardy jobs come last.", window)
    yield Picture(
        timeline(instance, schedule, windows=False, span=span),
        key,
        "The jobs on the machines, within the frame.",
        partial(schedule_table, instance, inside),
    )


def downloads(instance: Instance, result: Result | None) -> Inline:
    buttons = []
    if result is not None:
        buttons = [
            Download("Schedule as CSV", "schedule.csv", partial(schedule_csv, result)),
            Download("Schedule as JSON", "schedule.json", partial(result_json, result)),
        ]
    return Inline(
        buttons,
        Download("Instance as CSV", "instance.csv", partial(instance_csv, instance)),
        Download("Instance as JSON", "instance.json", partial(instance_json, instance)),
    )

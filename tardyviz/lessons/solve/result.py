"""Read a result: its numbers, its timeline, its table and its files."""

from functools import partial

import streamlit as st

from tardyviz.figures.tables import schedule_table
from tardyviz.figures.timeline import MOST_MACHINE_ROWS, MOST_WINDOWS, timeline
from tardyviz.files.writing import instance_csv, instance_json, result_json, schedule_csv
from tardyviz.lessons.solve.figures.overview import overview
from tardyviz.model import Instance, Result, Schedule
from tardyviz.ui import controls, lesson, slides, state
from tardyviz.ui.controls import control

_JOBS_IN_A_ROW = 14


def show_result(result: Result) -> None:
    weight, schedule = result.instance.units.weight_text, result.schedule
    verdict = "**Optimal.** No schedule has more early weight."
    if result.status != "optimal":
        gap = (result.bound - result.early_weight) / result.bound
        verdict = (
            f"**Feasible, not proven optimal.** No schedule beats {weight(result.bound)}, so "
            f"this one is at most {gap:.2%} below the best."
        )
    lesson.notice(
        f"{verdict} Early weight **{weight(result.early_weight)}** ({len(schedule.early):,} of "
        f"{len(schedule):,} jobs), tardy weight {weight(result.tardy_weight)}. Method "
        f"`{result.method}`, {result.seconds:.2f} s.",
        "success" if result.status == "optimal" else "warning",
    )
    caption = slides.last_words()
    show_schedule(result.instance, schedule, "timeline")
    slides.figure("schedule", caption)
    if result.reason:
        lesson.say(result.reason)


def show_schedule(instance: Instance, schedule: Schedule, key: str) -> None:
    """The whole timeline if it is readable, and otherwise an overview and a window."""
    table = partial(schedule_table, instance, schedule)
    rows = min(instance.machines, MOST_MACHINE_ROWS)
    shown = sorted((item for item in schedule if item.machine <= rows), key=lambda item: item.start)
    page = _JOBS_IN_A_ROW * rows
    if len(shown) <= max(page, MOST_WINDOWS) * 3 // 2:
        figure = timeline(instance, schedule, windows=len(schedule) <= MOST_WINDOWS)
        lesson.show(figure, key, "The jobs on the machines. Tardy jobs are hatched.", table)
        return
    pages = range(1, -(-len(shown) // page) + 1)
    number = state.cell(f"{key}_window", 1, pages)
    inside = shown[(number.value - 1) * page :][:page]
    span = inside[0].start, inside[-1].end
    lesson.show(
        overview(instance, schedule, span),
        f"{key}.overview",
        "All the jobs over time. The frame marks the stretch that is shown below.",
        table,
    )
    control(st.slider, "Move the frame along the schedule. The tardy jobs come last.", number)
    lesson.show(
        timeline(instance, schedule, windows=False, span=span),
        key,
        "The jobs on the machines, within the frame.",
        partial(schedule_table, instance, inside),
    )


def downloads(instance: Instance, result: Result | None) -> None:
    with st.container(horizontal=True):
        if result is not None:
            controls.download("Schedule as CSV", ("schedule.csv", partial(schedule_csv, result)))
            controls.download("Schedule as JSON", ("schedule.json", partial(result_json, result)))
        controls.download("Instance as CSV", ("instance.csv", partial(instance_csv, instance)))
        controls.download("Instance as JSON", ("instance.json", partial(instance_json, instance)))

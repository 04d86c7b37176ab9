"""One release date, or p = 1: only an assignment is left."""

from collections import Counter
from dataclasses import replace

from tardyviz.document import slide_buttons
from tardyviz.document.blocks import Blocks, Fold, Notice, Text, markdown_table
from tardyviz.document.controls import Options
from tardyviz.document.page import Page
from tardyviz.document.slides import FigureSlide
from tardyviz.figures.picture import Picture
from tardyviz.figures.slots import MOST_ROWS, assignment_grid
from tardyviz.figures.tables import schedule_table
from tardyviz.lessons.complexity.findings import NEIGHBOURS
from tardyviz.lessons.meanwhile import awaited
from tardyviz.lessons.obstacles import no_contest
from tardyviz.lessons.solve.result import show_schedule
from tardyviz.model import Instance, Result
from tardyviz.solvers import Control, solve_with

_CASES = {"release": "Release all jobs at once", "unit": "Set p = 1"}


def obstacle(page: Page, own: Instance) -> str | None:
    return no_contest(own)


def write(page: Page, instance: Instance) -> Blocks:
    yield Text(
        "In two cases even choosing the tardy jobs is easy. If all jobs are released at once, no "
        "machine has a reason to wait, so each starts a job then and every $p$ after. If $p = 1$, "
        "each can start a job at every whole time."
    )
    case = page.switch("case", "release", _CASES)
    yield Options("The easy case", case, _CASES.__getitem__, look="segments", hide_label=True)
    change = f"The windows stay, but every job now takes only {instance.units.length_text(1)}."
    if case.value == "release":
        first = instance.units.time_text(min(job.release for job in instance.jobs))
        change = f"Every window now opens at {first}. The due dates stay."
    solving = page.compute(_solve_easy, instance, case.value, key="easy")
    if (result := (yield from awaited(solving, instance))) is None:
        return
    *overview, picture = show_schedule(page, result.instance, result.schedule, "easy_schedule")
    assert isinstance(picture, Picture)
    yield from (Text(change), *overview, picture)
    buttons = [slide_buttons.one_of("", case, _CASES.__getitem__)]
    caption = f"{change} The slots are then known in advance."
    yield FigureSlide("schedule", picture, caption, buttons=buttons)
    yield Text(
        "Either way the **slots**, each for one job on one machine, are known in "
        "advance, and using one never blocks another. What is left is to match jobs to slots in "
        "their windows, with as much weight as possible. That is an assignment problem, and takes "
        "polynomial time."
    )
    picture, verdict = _assignment(result), _verdict(result)
    yield from (picture, Notice(verdict))
    yield FigureSlide("assignment", picture, verdict, buttons=buttons)
    yield Fold(
        "Neighbouring problems, as the paper's Section 1 cites them",
        Text("*Strongly* NP-hard means hard even if all numbers are small."),
        Text(markdown_table(("minimising tardy jobs", "complexity", "source"), NEIGHBOURS)),
    )


def _solve_easy(instance: Instance, case: str, *, control: Control) -> Result:
    easy = replace(instance, processing_time=1)
    if case == "release":
        first = min(job.release for job in instance.jobs)
        easy = instance.with_jobs(replace(job, release=first) for job in instance.jobs)
    return solve_with(easy, "assignment", control=control)


def _assignment(result: Result) -> Picture:
    easy = result.instance
    starts = {position: item.start for position, item in enumerate(result.schedule) if item.early}
    length, shown = easy.processing_time, easy.jobs[:MOST_ROWS]
    times = {
        time for job in shown for time in range(job.release, job.due - length + 1, length)[:12]
    }
    seats = Counter(
        dict.fromkeys(times | {starts[at] for at in starts if at < MOST_ROWS}, easy.machines)
    )
    return Picture(
        assignment_grid(easy, seats, starts),
        "easy",
        "Which job could take which slot, and which it takes.",
        lambda: schedule_table(easy, result.schedule),
    )


def _verdict(result: Result) -> str:
    if result.status != "optimal":
        return "The assignment was stopped before its end."
    weight = result.instance.units.weight_text
    return (
        "Each row is a job, and each column a start time. The best assignment has early weight "
        f"{weight(result.early_weight)}, out of a total of {weight(result.instance.total_weight)}."
    )

"""One release date, or p = 1: only an assignment is left."""

from collections import Counter
from dataclasses import replace

from tardyviz.figures.slots import MOST_ROWS, assignment_grid
from tardyviz.figures.tables import schedule_table
from tardyviz.lessons.complexity.findings import NEIGHBOURS
from tardyviz.lessons.solve.result import show_schedule
from tardyviz.model import Instance
from tardyviz.ui import lesson, slide_buttons, slides, state
from tardyviz.ui.computing import solved


def easy_cases(instance: Instance) -> None:
    lesson.say(
        "In two cases even choosing the tardy jobs is easy. If all jobs are released at once, no "
        "machine has a reason to wait, so each starts a job then and every $p$ after. If $p = 1$, "
        "each can start a job at every whole time."
    )
    cases = {
        "release": "Release all jobs at once",
        "unit": "Set p = 1",
    }
    case = lesson.choice("case", "The easy case", cases)
    first = min(job.release for job in instance.jobs)
    easy = replace(instance, processing_time=1)
    change = f"The windows stay, but every job now takes only {instance.units.length_text(1)}."
    if case == "release":
        change = f"Every window now opens at {instance.units.time_text(first)}. The due dates stay."
        easy = instance.with_jobs(replace(job, release=first) for job in instance.jobs)
    if (result := solved(easy, "assignment", key="easy")) is None:
        return
    lesson.say(change)
    show_schedule(easy, result.schedule, "easy_schedule")
    buttons = [slide_buttons.one_of("", state.switch("case", "release", cases), cases.__getitem__)]
    slides.figure("schedule", f"{change} The slots are then known in advance.", buttons=buttons)
    lesson.say(
        "Either way the **slots**, each with room for one job on one machine, are known in "
        "advance, and using one never blocks another. What is left is to match jobs to slots in "
        "their windows, with as much weight as possible. That is an assignment problem, and takes "
        "polynomial time."
    )
    starts = {position: item.start for position, item in enumerate(result.schedule) if item.early}
    length, shown = easy.processing_time, easy.jobs[:MOST_ROWS]
    times = {
        time for job in shown for time in range(job.release, job.due - length + 1, length)[:12]
    }
    seats = Counter(
        dict.fromkeys(times | {starts[at] for at in starts if at < MOST_ROWS}, easy.machines)
    )
    lesson.show(
        assignment_grid(easy, seats, starts),
        "easy",
        "Which job could take which slot, and which it takes.",
        lambda: schedule_table(easy, result.schedule),
    )
    weight = easy.units.weight_text
    lesson.notice(
        f"Each row is a job, and each column a start time. The best assignment has early weight "
        f"{weight(result.early_weight)}, out of a total of {weight(easy.total_weight)}."
        if result.status == "optimal"
        else "The assignment was stopped before its end."
    )
    slides.figure("assignment", slides.last_words(), buttons=buttons)
    with lesson.fold("Neighbouring problems, as the paper's Section 1 cites them"):
        lesson.say("*Strongly* NP-hard means hard even if all numbers are small.")
        lesson.text_table(("minimising tardy jobs", "complexity", "source"), NEIGHBOURS)

"""One release date, or p = 1: only an assignment is left."""

from collections import Counter
from dataclasses import replace

from tardyviz.figures.slots import MOST_ROWS, assignment_grid
from tardyviz.figures.tables import schedule_table
from tardyviz.model import Instance
from tardyviz.ui import lesson
from tardyviz.ui.computing import solved


def easy_cases(instance: Instance) -> None:
    cases = {"release": "Your jobs, all released at once", "unit": "Your jobs, with p = 1"}
    case = lesson.choice("case", "The easy case", cases)
    first = min(job.release for job in instance.jobs)
    easy = replace(instance, processing_time=1)
    if case == "release":
        easy = instance.with_jobs(replace(job, release=first) for job in instance.jobs)
    if (result := solved(easy, "assignment", key="easy")) is None:
        return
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
        f"The best assignment earns {weight(result.early_weight)} of {weight(easy.total_weight)}. "
        f"The method `assignment` took {result.seconds:.3f} s."
        if result.status == "optimal"
        else "The assignment was stopped before its end."
    )

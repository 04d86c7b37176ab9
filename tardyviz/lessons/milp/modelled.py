"""The part of an instance that the lesson models, and the whole that the reader keeps."""

from collections.abc import Callable
from dataclasses import replace

from tardyviz.figures.slots import ranked_dates
from tardyviz.lessons.obstacles import too_large
from tardyviz.model import Instance, mirror
from tardyviz.solvers.milp import contenders_only
from tardyviz.ui import lesson, state
from tardyviz.ui.editor import JOBS, set_instance
from tardyviz.document.text import counted, listed


def unmodelled(own: Instance) -> str | None:
    return too_large(own, most_jobs=3000, most_machines=10**12)


def on_modelled(show: Callable[[Instance], None]) -> Callable[[Instance], None]:
    def draw(given: Instance) -> None:
        instance = contenders_only(given)
        show(instance)
        if ranks := ranked_dates(instance):
            key = (f"the {rank} is {given.units.time_text(date)}" for date, rank in ranks.items())
            lesson.say(
                f"In pictures, a type names its release dates by their order: {listed(key, 6)}."
            )
        if aside := len(given.jobs) - len(instance.jobs):
            lesson.say(
                f"This lesson leaves out {counted(aside, 'job')}. A job is left out if its window "
                "is too short for it, or if its weight is 0, because it can then earn nothing."
            )
        if instance.machines < given.machines:
            lesson.say(
                f"There are more machines than jobs, so only {instance.machines:,} are modelled."
            )

    return draw


def go_on_with_the_mirror(modelled: Instance) -> None:
    """The jobs and machines that the lesson leaves out go along too."""
    own = state.tab().own(JOBS)
    whole = own if own is not None and contenders_only(own) == modelled else modelled
    last = max(max(job.release, job.due) for job in whole.jobs)
    flipped = (replace(job, release=last - job.due, due=last - job.release) for job in whole.jobs)
    set_instance(replace(whole, jobs=tuple(flipped), units=mirror(modelled).instance.units))

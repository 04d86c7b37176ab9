"""The idea of the lesson, and its steps."""

from functools import partial

from tardyviz.figures.slots import date_lines
from tardyviz.figures.tables import job_table
from tardyviz.figures.timeline import MOST_WINDOWS, timeline
from tardyviz.model import Instance
from tardyviz.solvers.milp.machine_types import release_dates
from tardyviz.ui import lesson
from tardyviz.ui.text import counted, listed


def show(instance: Instance) -> None:
    dates, units = release_dates(instance), instance.units
    lesson.say(
        "Jobs often arrive in batches, like goods that come on a few lorries. There may then be "
        "many jobs, but only a few different release dates. **This lesson shows that the hard "
        "part of the problem grows only with the number of those dates, not with the number of "
        "jobs.**"
    )
    rows = min(len(instance.jobs), MOST_WINDOWS)
    lines = date_lines(dates[:MOST_WINDOWS], -rows - 0.6, -0.4)
    lesson.show(
        timeline(instance, extra_traces=[lines]),
        "plan",
        "Each job's window, with a line at each release date.",
        partial(job_table, instance),
    )
    lesson.say(
        "Each frame is a job's window, from its release date to its due date. A job needs one "
        f"machine for the time $p$ = {units.length_text(instance.processing_time)}. If it runs "
        "inside its window, it is *early* and earns its weight. Otherwise it is *tardy* and earns "
        "nothing. We want to earn the most. "
        f"Here we have {counted(len(instance.jobs), 'job')} and "
        f"{counted(len(dates), 'release date')}: {listed(map(units.time_text, dates), 6)}. We "
        f"write $r_\\#$ for the number of different release dates, so $r_\\# = {len(dates)}$."
    )
    lesson.say(
        "Our tool is a **mixed integer linear program** (MILP): a linear program in which some "
        "of the variables must be whole numbers. Only those make it hard. If they are few, it "
        "can be solved quickly, however many other variables it has. The obvious model has a "
        "whole yes-or-no variable for each job and each start time, and that is far too many. "
        "So we look for a model that asks for whole numbers of *machines*, and not of jobs."
    )
    lesson.say(
        "**The plan**\n"
        "1. **Describe a machine without naming its jobs** (stages 2 to 4). A set of release "
        "dates is enough to tell when it can start jobs. We call that set its *type*.\n"
        "2. **Write a MILP that counts the machines of each type** (stage 5). Only these counts "
        "must be whole. The jobs may be split into fractions.\n"
        "3. **See that this is just right** (stages 6 to 8). Split jobs can always be made whole "
        "again at no loss, but split machines cannot.\n"
        "4. **Count the cost** (stages 9 and 10). That gives Theorem 10 of the paper, for few "
        "release dates and also for few due dates."
    )

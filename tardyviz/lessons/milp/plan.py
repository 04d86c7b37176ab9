"""The idea of the lesson, and its steps."""

from tardyviz.document.blocks import Blocks, Text
from tardyviz.document.page import Page
from tardyviz.document.slides import FigureSlide, WordsSlide
from tardyviz.document.text import counted, listed
from tardyviz.figures.slots import date_lines
from tardyviz.figures.timeline import MOST_WINDOWS
from tardyviz.figures.timeline_pictures import windows_picture
from tardyviz.model import Instance
from tardyviz.solvers.milp.machine_types import release_dates

_PROMISE = "**The hard part of the problem will turn out to grow only with $r_\\#$.**"


def write(page: Page, instance: Instance) -> Blocks:
    dates, units = release_dates(instance), instance.units
    yield Text(
        "Jobs often arrive in batches, like goods on a few lorries. Here "
        f"{counted(len(instance.jobs), 'job')} {'has' if len(instance.jobs) == 1 else 'have'} "
        f"{counted(len(dates), 'release date')}: {listed(map(units.time_text, dates), 6)}. Write "
        "$r_\\#$ for the number of different release dates.",
        _PROMISE,
    )
    rows = min(len(instance.jobs), MOST_WINDOWS)
    lines = date_lines(dates[:MOST_WINDOWS], -rows - 0.6, -0.4)
    picture = windows_picture(
        instance,
        "plan",
        "Each job's window, with a line at each release date.",
        extra_traces=[lines],
    )
    yield picture
    caption = f"There are $r_\\# = {len(dates)}$ different release dates. {_PROMISE}"
    yield FigureSlide("batches", picture, caption, title="Few release dates")
    tool = (
        "Our tool is a **mixed integer linear program** (MILP): a linear program in which some "
        "variables must be whole numbers. If those are few, it can be solved quickly."
    )
    yield Text(
        tool,
        "A whole variable for each job would be too many, so we ask for whole *machines* instead.",
    )
    steps = Text(
        "**The plan**\n"
        "1. Describe a machine without naming its jobs, by its *type*.\n"
        "2. Write a MILP that counts the machines of each type.\n"
        "3. See that only these counts need be whole.\n"
        "4. Count the cost."
    )
    yield steps
    yield WordsSlide("plan", "A mixed integer linear program", [Text(tool), steps])

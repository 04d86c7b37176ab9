"""The paper's symbols, on one job, and then the problem's name."""

from tardyviz.document.blocks import Blocks, Formula, Notice, Prompt, Text
from tardyviz.document.handles import Handle, handle_times, with_handles
from tardyviz.document.page import Page
from tardyviz.document.slides import FigureSlide, WordsSlide
from tardyviz.document.statements import Statement
from tardyviz.document.text import plain
from tardyviz.figures.base import points
from tardyviz.figures.palette import job_colours
from tardyviz.figures.timeline_pictures import windows_picture
from tardyviz.model import Instance

NO_LENGTH = (
    "With $p = 0$ a job takes no time and is in nobody's way, so it is early unless it is due "
    "before its release."
)


def write(page: Page, instance: Instance) -> Blocks:
    yield from _one_job(page, instance)
    yield Text(
        "So $\\sum_j w_j U_j$ is the weight of the tardy jobs, and making it small is the same as "
        "making the early weight large. The problem's name has three fields:"
    )
    name = Formula(r"P \mid r_j,\ p_j = p \mid \textstyle\sum w_j U_j")
    fields = (
        "- $P$: there are $m$ identical machines, which never interrupt a job.\n"
        "- $r_j,\\ p_j = p$: the $n$ jobs have release dates, and one length.\n"
        "- $\\sum w_j U_j$: the weight of the tardy jobs is to be minimised."
    )
    yield Statement("name", "The problem's name", [name, fields], kind="definition")
    yield Text(f"All numbers are whole, and none is negative. {NO_LENGTH}")
    results = Text(
        "**What the paper proves.** The problem is NP-hard, even if every weight is 1. Yet it "
        "takes polynomial time if any one of these is a constant: $m$, $p$, the number of "
        "different release dates, or the number of different due dates."
    )
    yield from (results, WordsSlide("results", "The results", [results]))


def _one_job(page: Page, instance: Instance) -> Blocks:
    job = instance.jobs[instance.contenders[0]]
    length, units, name = instance.processing_time, instance.units, plain(job.name)
    release, due = units.time_text(job.release), units.time_text(job.due)
    yield Text(
        f"Take the job {name}, and call it $j$. Its release date $r_j$ is {release}, its due date "
        f"$d_j$ is {due}, and its weight $w_j$ is {units.weight_text(job.weight)}. Its length is "
        f"the **processing time** $p$, here {units.length_text(length)}.",
        Prompt("Drag its start, and see when it turns tardy."),
    )
    alone = Instance(1, length, [job], units)
    colours = job_colours(instance)
    dates = points(
        [(job.release, -1), (job.due, -1)],
        "text",
        text=[" r<sub>j</sub>", " d<sub>j</sub>"],
        textposition="middle right",
    )
    picture = windows_picture(
        alone,
        "job",
        "One job's window, and the job on a machine.",
        placements=(),
        span=(job.release, job.due + length),
        colours=colours,
        extra_traces=[dates],
        height=210,
    )
    starts = range(job.release, job.due + 1)
    handle = Handle(
        "start", f"{job.name} starts at", job.release, starts, 1, length, colours[job.name]
    )
    yield (dragged := with_handles(page, picture, [handle], units))
    (start,) = handle_times(page, [handle])
    early = start + length <= job.due
    verdict = (
        "$U_j$ is 1 if job $j$ is tardy, and 0 if it is early. "
        f"Now {name} ends at {units.time_text(start + length)}, "
        f"{'not ' if early else ''}after its due date. So $U_j = {int(not early)}$, and the "
        f"lost weight $w_j U_j$ is {units.weight_text(0 if early else job.weight)}."
    )
    yield Notice(verdict)
    yield FigureSlide("job", dragged, verdict)

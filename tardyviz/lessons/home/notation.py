"""The paper's symbols, on one job, and then the problem's name."""

from functools import partial

from tardyviz.figures.base import points
from tardyviz.figures.palette import job_colours
from tardyviz.figures.tables import job_table
from tardyviz.figures.timeline import timeline
from tardyviz.model import Instance
from tardyviz.ui import lesson
from tardyviz.ui.drag import Handle, drag_times
from tardyviz.ui.scene import Picture
from tardyviz.ui.text import plain


def draw(instance: Instance) -> None:
    _one_job(instance)
    lesson.say(
        "Add this up over all jobs, and $\\sum_j w_j U_j$ is the weight of the tardy jobs. Every "
        "job is either early or tardy, so making the tardy weight small is the same as making the "
        "early weight large, as you did in the puzzle. Scheduling problems are named by three "
        "fields, for the machines, the jobs and the goal. Ours is:"
    )
    lesson.formula(r"P \mid r_j,\ p_j = p \mid \textstyle\sum w_j U_j")
    lesson.text_table(
        ["Field", "Meaning"],
        [
            ["$P$", "There are $m$ identical machines. Each runs one job at a time, to its end."],
            ["$r_j,\\ p_j = p$", "The $n$ jobs have release dates, and all have the length $p$."],
            ["$\\sum w_j U_j$", "Make the weight of the tardy jobs as small as possible."],
        ],
    )
    lesson.notice(
        "**What the paper proves.** Although all jobs are equally long, the problem is NP-hard, "
        "even if every weight is 1. Yet it can be solved in polynomial time if any one of these is "
        "a constant: the number of machines, the length $p$, the number of different release "
        "dates, or the number of different due dates. The lessons below explain why."
    )


def _one_job(instance: Instance) -> None:
    job = instance.jobs[instance.contenders[0]]
    length, units, name = instance.processing_time, instance.units, plain(job.name)
    release, due = units.time_text(job.release), units.time_text(job.due)
    lesson.say(
        f"The lessons use the paper's symbols. Take one job, {name}, and call it $j$. Its release "
        f"date $r_j$ is {release}, its due date $d_j$ is {due}, and its weight $w_j$ is "
        f"{units.weight_text(job.weight)}. Its length is the **processing time** $p$, which is "
        f"{units.length_text(length)} for every job. Move its start, and see when it turns tardy."
    )
    alone = Instance(1, length, [job], units)
    colours = job_colours(instance)
    dates = points(
        [(job.release, -1), (job.due, -1)],
        "text",
        text=[" r<sub>j</sub>", " d<sub>j</sub>"],
        textposition="middle right",
    )
    figure = timeline(
        alone,
        (),
        span=(job.release, job.due + length),
        colours=colours,
        extra_traces=[dates],
        height=210,
    )
    starts = range(job.release, job.due + 1)
    handle = Handle(
        "start", f"{job.name} starts at", job.release, starts, 1, length, colours[job.name]
    )
    description = "One job's window, and the job on a machine."
    picture = Picture(figure, "job", description, partial(job_table, alone))
    (start,) = drag_times(picture, [handle], units)
    early = start + length <= job.due
    lesson.notice(
        "The number $U_j$ is 1 if job $j$ is tardy, and 0 if it is early. "
        f"Now {name} ends at {units.time_text(start + length)}, which is "
        f"{'not ' if early else ''}after its due date {due}. So $U_j = {int(not early)}$, and the "
        f"weight that is lost, $w_j U_j$, is {units.weight_text(0 if early else job.weight)}."
    )

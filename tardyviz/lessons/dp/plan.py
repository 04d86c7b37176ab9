"""Stage 1: why not go from left to right, and what to do instead."""

from dataclasses import replace

from tardyviz.figures.sides import Role, side_of, sides_figure
from tardyviz.figures.tables import schedule_table
from tardyviz.lessons.dp.states import States
from tardyviz.lessons.dp.trading import first_schedule, trades
from tardyviz.model import Instance, Job, Placement
from tardyviz.ui import lesson
from tardyviz.ui.text import listed


def plan(instance: Instance) -> None:
    lesson.say(
        f"Every job takes the same time, here $p = {instance.processing_time}$. A job may start "
        "at its **release date** or later. If it ends by its **due date** it is **early**, and "
        "earns its weight. Otherwise it is **tardy**, and we may as well leave it out. We want to "
        "earn the most. This lesson builds Baptiste's dynamic program for that: **the job that is "
        "due last cuts the others into two independent problems**. We will see why that is "
        "needed, why it is right, and how long it takes."
    )
    _left_to_right(instance)
    _last_job_first(instance)


def _left_to_right(instance: Instance) -> None:
    first, second, _, last = instance.jobs
    length, begin = instance.processing_time, last.release
    now, beginnings = begin + 2 * length, [(first, second), (last, second)]
    placements = [
        Placement(job, row, begin + turn * length, begin + (turn + 1) * length)
        for row, jobs in enumerate(beginnings, start=1)
        for turn, job in enumerate(jobs)
    ]
    lesson.say(
        "**The obvious attempt** fills the machine from left to right, and keeps one table entry "
        "for each point in time. Here are two ways to begin. A hollow bar is a job's **window**, "
        "from its release date (the dot) to its due date. A solid bar is the job running."
    )
    roles: list[Role] = ["other"] * len(instance.jobs)
    lesson.show(
        sides_figure(instance, placements, roles, (now, f"time {now}"), ["one way", "another way"]),
        "beginnings",
        f"Two ways to fill one machine until time {now}, with different jobs.",
        lambda: schedule_table(instance, placements).rename(columns={"machine": "way"}),
    )
    (jobs, weight), (other_jobs, other_weight) = (_to_come(instance, now, b) for b in beginnings)
    lesson.notice(
        f"Both ways have earned {first.weight + second.weight}, and leave the machine free at time "
        f"{now}. Yet their futures differ. The first can still run {jobs}, and earn {weight} more. "
        f"The second has used {last.name} up and has let {first.name} expire, so it can run only "
        f"{other_jobs}, for {other_weight}."
    )
    lesson.say(
        "So the time alone does not say what problem remains. A table that goes from left to right "
        "must also remember **which jobs are still waiting**. With $n$ jobs there can be $2^n$ "
        "such sets, far too many."
    )


def _to_come(instance: Instance, now: int, used: tuple[Job, ...]) -> tuple[str, int]:
    """The best jobs to run from `now` on, and their weight."""
    waiting = (
        replace(job, release=max(job.release, now)) for job in instance.jobs if job not in used
    )
    solver = States(instance.with_jobs(waiting)).solver
    names = sorted(solver.jobs[choice.call.k - 1].name for choice in solver.traceback(solver.root))
    return listed(names), solver.value(solver.root)


def _last_job_first(instance: Instance) -> None:
    *others, last = instance.jobs
    placements = trades(first_schedule(instance, last.release))[-1].after
    start = placements[-1].start
    roles: list[Role] = [*(side_of(job, start) for job in others), "due last"]
    left, right = (
        listed(job.name for job in others if side_of(job, start) == side)
        for side in ("left", "right")
    )
    lesson.say(
        f"**The plan is to decide first on the job that is due last**, here {last.name}. Either it "
        f"is tardy, or it starts somewhere. Suppose that it starts at {start}."
    )
    lesson.show(
        sides_figure(instance, placements, roles, (start, f"{last.name} starts at {start}")),
        "plan",
        "The job that is due last runs in the middle, with the others to its left and right.",
        lambda: schedule_table(instance, placements),
    )
    lesson.say(
        f"The jobs released before {start} ({left}) go to its left, and the others ({right}) to "
        "its right. Stage 2 shows that this loses nothing, if we try every start. So **no job "
        f"waits across {last.name}**, and there is no set to remember: a job's release date alone "
        "says which side it is on. Each side is a smaller problem of the same kind, and we solve "
        "it in the same way.\n\n"
        "Stages 2 and 3 turn this into a recurrence on one machine, and stage 4 adds more "
        "machines. You work it by hand in stage 5, and watch it run in stages 6 and 7. Stage 8 "
        "counts what it costs."
    )

"""Starting a job turns the profile x into x′."""

from functools import partial
from itertools import pairwise

from tardyviz.figures.profiles import start_figure
from tardyviz.lessons.profiles.dragged import entries_table, legal_x
from tardyviz.lessons.profiles.packed import packed_schedule
from tardyviz.model import Instance
from tardyviz.solvers.dp.profiles import Profile, after_start, profiles_along
from tardyviz.ui import lesson
from tardyviz.ui.player import player
from tardyviz.ui.scene import Block, Picture, Prediction, Scene
from tardyviz.ui.text import listed, plain, vector

_STARTS = 3


def start_a_job(instance: Instance) -> None:
    length = instance.processing_time
    lesson.say(
        "Let $x$ be the profile just before a job starts. What is the profile $x'$ (say “x "
        "prime”) once the job has its place? We cut where the job starts, so its start is the "
        "earliest entry, $x_1$. Only the time of the job's own machine changes. The machines are "
        "alike, so here we number them in the order in which they are free at first."
    )
    chain = [legal_x(instance)]
    for _ in range(_STARTS):
        chain.append(after_start(chain[-1], length))
    player(
        "job",
        _STARTS,
        partial(_scene, instance, chain),
        noun="Job",
        grid=[["started"], ["words"]],
    )
    lesson.say(
        "**What if the next job has to wait?** Here each job started as soon as a machine was "
        "free. But $x'$ only says from when the machines *may* be used. If the next job starts "
        "later, say at its release date, then its cut lies later than $x'$: every entry before "
        f"that start moves up to it. {_waiting_text(instance)}"
    )
    lesson.say(
        "Waiting or not, $x'$ itself always comes from $x$ in the same way. The job's end belongs "
        "at the back of the sorted list, because the third rule says that no entry is later than "
        "$x_1 + p$. So drop the first entry and append the job's end:"
    )
    lesson.formula("x' = (x_2, \\dots, x_m,\\ x_1 + p)")
    lesson.notice(
        "This is how the dynamic program will cut a schedule. The jobs on the left must be done "
        "by $x$, then comes this one job, and the jobs on the right may use the machines from "
        "$x'$ on. Choosing $x$ fixes $x'$ too."
    )


def _waiting_text(instance: Instance) -> str:
    """A place in the second stage's schedule where the next job waits for its release date."""
    units = instance.units
    cuts = profiles_along(packed_schedule(instance, "waiting"), instance.machines)
    for (_, x, _), (following, later, _) in pairwise(cuts):
        after = after_start(x, instance.processing_time)
        if after[0] < following.start == following.job.release:
            return (
                f"For example, the cut {vector(units, x)} gives $x'$ = {vector(units, after)}. But "
                f"the next job, {plain(following.job.name)}, is released only at "
                f"{units.time_text(later[0])}, so the next cut is {vector(units, later)}."
            )
    return ""


def _scene(instance: Instance, chain: list[Profile], index: int) -> Scene:
    units, length = instance.units, instance.processing_time
    x, after = chain[index], chain[index + 1]
    start, end = units.time_text(x[0]), units.time_text(after[-1])

    def picture(answered: bool) -> Picture:
        shown = {"x": x, "x′": after} if answered else {"x": x}
        return Picture(
            start_figure(units, chain[: index + 1 + answered], index, length, chain[-1][-1]),
            "started",
            "The profile x, and the job that starts at its earliest entry.",
            partial(entries_table, instance, shown),
        )

    given = f"{'Go on from' if index else 'Take'} $x$ = {vector(units, x)}."
    kept = f" The rest of $x$ stays: {listed(map(units.time_text, x[1:]))}." if x[1:] else ""
    words = (
        f"{given} The new job runs from {start} to {end}, so its machine is now free from {end} "
        f"instead of {start}.{kept} Sorted again, that is $x$′ = **{vector(units, after)}**."
    )
    slips = {after, tuple(time + length for time in x), (*x[:-1], x[-1] + length)}
    prediction = None
    if index == _STARTS - 1 and len(slips) > 1:
        prediction = Prediction(
            f"One more job starts, with $p$ = {units.length_text(length)}. What is $x$′?",
            vector(units, after),
            Scene([picture(False)], [Block("text", given)]),
            [vector(units, each) for each in sorted(slips)],
        )
    return Scene([picture(True)], [Block("text", words)], prediction=prediction)

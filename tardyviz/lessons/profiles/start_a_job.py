"""Starting a job turns the profile x into x′."""

from functools import partial

from tardyviz.figures.profiles import start_figure
from tardyviz.lessons.profiles.dragged import entries_table, legal_x
from tardyviz.model import Instance
from tardyviz.solvers.dp.profiles import Profile, after_start
from tardyviz.ui import lesson
from tardyviz.ui.player import player
from tardyviz.ui.scene import Block, Picture, Prediction, Scene
from tardyviz.ui.text import listed, vector

_STARTS = 3


def start_a_job(instance: Instance) -> None:
    length = instance.processing_time
    lesson.say(
        "Let $x$ be the profile just before a job starts. What is the profile $x'$ (say “x "
        "prime”) once the job has its place? The job takes the machine that is free first, so it "
        "starts at $x_1$. Only that machine's time changes."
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
        "The job's end always belongs at the back of the sorted list, because the third rule "
        "says that no entry is later than $x_1 + p$. So to get $x'$, drop the first entry and "
        "append the job's end:"
    )
    lesson.formula("x' = (x_2, \\dots, x_m,\\ x_1 + p)")
    lesson.notice(
        "This is how the dynamic program will cut a schedule. The jobs on the left must be done "
        "by $x$, then comes this one job, and the jobs on the right may use the machines from "
        "$x'$ on. Choosing $x$ fixes $x'$ too."
    )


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
        f"instead of {start}.{kept} Sorted again, that is $x'$ = **{vector(units, after)}**."
    )
    slips = {after, tuple(time + length for time in x), (*x[:-1], x[-1] + length)}
    prediction = None
    if index == _STARTS - 1 and len(slips) > 1:
        prediction = Prediction(
            f"One more job starts, with $p$ = {units.length_text(length)}. What is $x'$?",
            vector(units, after),
            Scene([picture(False)], [Block("text", given)]),
            [vector(units, each) for each in sorted(slips)],
        )
    return Scene([picture(True)], [Block("text", words)], prediction=prediction)

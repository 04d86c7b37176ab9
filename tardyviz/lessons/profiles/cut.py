"""A cut through a schedule is the times at which the machines are free: a profile."""

from functools import partial

from tardyviz.figures.base import label
from tardyviz.figures.profiles import entry_labels, entry_name, staircase
from tardyviz.figures.timeline import timeline
from tardyviz.lessons.profiles.dragged import entries_table
from tardyviz.lessons.profiles.packed import packed_schedule
from tardyviz.model import Instance
from tardyviz.model.examples import THREE_DELIVERIES
from tardyviz.solvers.dp.profiles import profiles_along
from tardyviz.ui import lesson
from tardyviz.ui.player import player
from tardyviz.ui.scene import Block, Picture, Scene
from tardyviz.ui.text import plain, vector


def cut(instance: Instance) -> None:
    lesson.say(
        "Build a schedule from left to right, and stop just as a job is about to start. How much "
        "room is left for the rest? On one machine, a single time tells you: the time from "
        "which it is free. Several machines may be in the middle of other jobs, so we need one "
        "time for each. The cut is then no straight line: it steps around the running jobs."
    )
    _step_through(instance, "start")
    if instance.machines == 1:
        lesson.say("One machine cannot show such steps, so here is an example with three.")
        _step_through(THREE_DELIVERIES, "example_start")
    lesson.notice(
        "Cut where a job starts, and note for each of the $m$ machines from when it is free. A "
        "busy machine is free from the end of its job. **An idle machine counts as free from the "
        "time of the cut**, even if it has been idle for longer, because no job that is still to "
        "come starts earlier. The sorted list of these times is a **resource profile**, or just "
        "**profile**, $x = (x_1, \\dots, x_m)$.\n\n"
        "We may sort because the machines are identical: it matters when one is free, but not "
        "which one it is. So $x_1$ is the *earliest* of the times, the job's start, and need not "
        "belong to machine 1. From the next stage on we sort the rows, which turns the zigzag "
        "into a staircase."
    )


def _step_through(instance: Instance, key: str) -> None:
    if not (placements := packed_schedule(instance, f"{key}.schedule")):
        return
    units, time_text = instance.units, instance.units.time_text
    chain = profiles_along(placements, instance.machines)
    span = placements[0].start, placements[-1].end

    def scene(index: int) -> Scene:
        starting, profile, machines = chain[index]
        before, name = [item for item, _, _ in chain[:index]], starting.job.name
        labels = [f"{entry_name('x', i)} = {time_text(time)}" for i, time in enumerate(profile, 1)]
        labels[0] = f"{label(name, 8)} at {labels[0]}"
        figure = timeline(
            instance,
            [*before, starting],
            windows=False,
            span=span,
            highlight={item.job.name for item in before},
            texts={name: ""},
            legend_keys=False,
            extra_traces=[
                staircase(profile, None, 0, machines),
                entry_labels(profile, labels, machines),
            ],
        )
        busy = {item.machine: item for item in before if item.end > starting.start}
        lines = [
            f"**{plain(name)}**, the pale bar, is about to start on machine {starting.machine} "
            f"at {time_text(starting.start)}."
        ]
        for machine in sorted(machines[1:]):
            if machine in busy:
                job, end = plain(busy[machine].job.name), time_text(busy[machine].end)
                lines.append(f"Machine {machine} is busy with {job} until {end}.")
            else:
                lines.append(f"Machine {machine} is idle.")
        if len(busy) < instance.machines - 1:
            lines.append(f"An idle machine counts as free from {time_text(starting.start)}.")
        lines.append(f"Sorted, the times are $x$ = **{vector(units, profile)}**.")
        picture = Picture(
            figure,
            "along",
            "The jobs so far, and a cut through the times from which the machines are free.",
            partial(entries_table, instance, {"x": profile}),
        )
        return Scene([picture], [Block("text", " ".join(lines))])

    steepest = max(range(len(chain)), key=lambda index: len(set(chain[index][1])))
    player(
        key,
        len(chain),
        scene,
        start=steepest + 1,
        noun="Start",
        keyboard=key == "start",
        grid=[["along"], ["words"]],
    )

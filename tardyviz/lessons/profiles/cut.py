"""A cut through a schedule is the times at which the machines are free: a profile."""

from functools import partial

from tardyviz.document.blocks import Blocks, Text
from tardyviz.document.page import Page
from tardyviz.document.slides import PlayerSlide
from tardyviz.document.statements import Statement
from tardyviz.document.steps import Player, Scene, player
from tardyviz.document.text import plain, vector
from tardyviz.figures.base import label
from tardyviz.figures.picture import Picture
from tardyviz.figures.profiles import entry_labels, entry_name, staircase
from tardyviz.figures.timeline import timeline
from tardyviz.lessons.profiles.dragged import entries_table
from tardyviz.lessons.profiles.packed import packed
from tardyviz.model import Instance, Placement
from tardyviz.solvers.dp.profiles import profiles_along


def write(page: Page, instance: Instance) -> Blocks:
    yield Text(
        "Stop a schedule just as a job is about to start. Other machines may be in the middle of "
        "a job, so the cut is no straight line: it steps around the running jobs.",
        "On one machine, as here, it is a single time." if instance.machines == 1 else "",
    )
    yield (solving := page.solve(instance, key="start.schedule"))
    if placements := packed(solving.answer):
        yield (run := _cuts(page, instance, placements))
        yield PlayerSlide("cuts", run)
    yield Statement(
        "profile",
        "A resource profile",
        "A busy machine is free from the end of its job. **An idle machine counts as free from the "
        "time of the cut**, because no job that is still to come starts earlier. Sorted, these "
        "times are the profile $x$, which the paper calls a **resource profile**. So $x_1$ is the "
        "job's start, and need not belong to machine 1.",
        kind="definition",
    )


def _cuts(page: Page, instance: Instance, placements: list[Placement]) -> Player:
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
        return Scene([picture], [Text(" ".join(lines))])

    steepest = max(range(len(chain)), key=lambda index: len(set(chain[index][1])))
    return player(
        page,
        "start",
        len(chain),
        scene,
        start=steepest + 1,
        noun="Start",
        grid=[["along"], ["words"]],
    )

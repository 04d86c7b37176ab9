"""Profiles along a schedule."""

from tardyviz.figures.profiles import staircase
from tardyviz.figures.tables import schedule_table
from tardyviz.figures.timeline import timeline
from tardyviz.files.blocks import Block
from tardyviz.model import Instance, left_shift
from tardyviz.solvers.dp.profiles import (
    after_start,
    profiles_along,
)
from tardyviz.ui import lesson
from tardyviz.ui.computing import solved
from tardyviz.ui.scene import Picture, Scene
from tardyviz.ui.stepper import stepper
from tardyviz.ui.text import plain, vector


def along_a_schedule(instance: Instance) -> None:
    lesson.say(
        "Every schedule is a chain of profiles. Read this one from left to right: at each start, "
        "the staircase shows when the machines are free. An idle machine counts as free from "
        "that start."
    )
    if (result := solved(instance, key="schedule")) is None:
        return
    early = {item.job.name for item in result.schedule.early}
    placements = [item for item in left_shift(result.schedule) if item.job.name in early]
    chain = profiles_along(placements, instance.machines)

    def scene(index: int) -> Scene:
        placement, profile, owners = chain[index]
        begun = {item.job.name for item, _, _ in chain[: index + 1]}
        picture = Picture(
            timeline(
                instance,
                placements,
                windows=False,
                highlight=begun,
                extra_traces=[staircase(profile, "x", 1, owners)],
            ),
            "along",
            "The early jobs of a schedule, and the profile at one job's start.",
            lambda: schedule_table(instance, placements).assign(
                profile=[
                    next(vector(instance.units, x) for item, x, _ in chain if item == own)
                    for own in placements
                ]
            ),
        )
        words = (
            f"{plain(placement.job.name)} starts at $x_1$ of x = "
            f"{vector(instance.units, profile)}, which leaves x′ = "
            f"{vector(instance.units, after_start(profile, instance.processing_time))}. The "
            "profile forgets which machine is which: they are identical."
        )
        return Scene([picture], [Block("notice", words)])

    stepper("start", len(chain), scene, noun="Start")

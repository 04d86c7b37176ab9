"""From a solution to a schedule."""

from tardyviz.files.blocks import Block
from tardyviz.lessons.milp.solution import machines_picture, offered_slots, solution_of
from tardyviz.model import Instance, Schedule
from tardyviz.ui import lesson
from tardyviz.ui.scene import Scene
from tardyviz.ui.stepper import stepper
from tardyviz.ui.text import counted, listed


def machines_stage(instance: Instance) -> None:
    if (solved := solution_of(instance, "machines")) is None:
        return
    lesson.say(
        "The solution says how many machines have each type and when each job starts, but not "
        "where it runs. Hand out the types. Then, time by time, give the jobs that start to "
        "machines on which that time is available. By (2) and (3) there are enough (Lemma 17)."
    )
    kinds, units = solved.solution.machine_types, instance.units
    times = sorted({item.start for item in solved.placed.values()})
    offered = offered_slots(instance, kinds, times)

    def scene(index: int) -> Scene:
        if index > len(times):
            starts = {position: item.start for position, item in solved.placed.items()}
            full = Schedule.from_starts(
                instance, starts, {at: item.machine for at, item in solved.placed.items()}
            )
            picture = machines_picture(instance, kinds, full, "handout", windows=True)
            rest = len(instance.jobs) - len(starts)
            ending = (
                f"That leaves {counted(rest, 'job')} to go last."
                if rest
                else "No job is left over."
            )
            words = f"{ending} The early weight is {units.weight_text(full.early_weight)}."
            return Scene([picture], [Block("notice", words, tone="success")])
        placed = [
            item for item in solved.placed.values() if index and item.start <= times[index - 1]
        ]
        picture = machines_picture(instance, kinds, placed, "handout", windows=True)
        if index == 0:
            words = "Each machine has its type, and with it its slots."
            return Scene([picture], [Block("notice", words)])
        now = times[index - 1]
        machines = listed(str(machine) for machine, time in offered if time == now)
        jobs = listed(
            f"{item.job.name} on machine {item.machine}" for item in placed if item.start == now
        )
        words = (
            f"Time {units.time_text(now)} is available on machine {machines}. The solution starts "
            f"{jobs}."
        )
        return Scene([picture], [Block("notice", words)])

    stepper("handing", len(times) + 2, scene)

"""What the stages that solve the model share."""

from collections.abc import Iterable, Sequence

from tardyviz.figures import slots
from tardyviz.figures.tables import schedule_table
from tardyviz.figures.timeline import MOST_MACHINE_ROWS, timeline
from tardyviz.lessons.milp.inspection import Solved, solve_and_place
from tardyviz.lessons.milp.model import model_fits
from tardyviz.model import Instance, Placement
from tardyviz.solvers.milp.machine_types import (
    MachineType,
    available_times,
    release_dates,
)
from tardyviz.ui.computing import compute
from tardyviz.ui.scene import Picture

_MOST_LAPS = 100


def solution_of(instance: Instance, place: str) -> Solved | None:
    if not model_fits(instance, place):
        return None
    return compute(solve_and_place, instance, key=place, label="Solve the model")


def offered_slots(
    instance: Instance, kinds: Sequence[MachineType], times: Sequence[int]
) -> list[tuple[int, int]]:
    """(machine, start) for each slot at one of these times."""
    offered = {kind: available_times(kind, instance.processing_time, times) for kind in set(kinds)}
    return [
        (machine, time) for machine, kind in enumerate(kinds, start=1) for time in offered[kind]
    ]


def machines_picture(
    instance: Instance,
    kinds: Sequence[MachineType],
    placements: Iterable[Placement],
    key: str,
    windows: bool = False,
) -> Picture:
    placed, drawn = list(placements), kinds[:MOST_MACHINE_ROWS]
    labels = {
        q: f"<b>Machine {q}</b> {slots.type_name(instance.units, kind)}"
        for q, kind in enumerate(drawn, start=1)
    }
    length, last = instance.processing_time, max(job.due for job in instance.jobs)
    laps = min(len(instance.jobs) + 1, _MOST_LAPS)
    times = sorted(
        {
            time
            for date in release_dates(instance)
            for time in range(date, last - length + 1, length)[:laps]
        }
    )
    frames = slots.slot_outlines(offered_slots(instance, drawn, times), length)
    return Picture(
        timeline(instance, placed, windows=windows, machine_labels=labels, extra_traces=[frames]),
        key,
        "Each machine with its type, the slots that it offers, and the jobs in them.",
        lambda: schedule_table(instance, placed),
    )

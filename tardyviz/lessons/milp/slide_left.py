"""Why a machine can be summed up by a type."""

from tardyviz.figures import slots
from tardyviz.figures.base import bands
from tardyviz.figures.palette import NEUTRAL, faded
from tardyviz.figures.tables import schedule_table
from tardyviz.figures.timeline import timeline
from tardyviz.files.blocks import Block
from tardyviz.lessons.milp.inspection import sliding_left
from tardyviz.lessons.milp.types import type_text
from tardyviz.model import Instance
from tardyviz.solvers.milp.machine_types import types_of
from tardyviz.ui import lesson
from tardyviz.ui.computing import solved
from tardyviz.ui.scene import Picture, Scene
from tardyviz.ui.stepper import stepper
from tardyviz.ui.text import plain

_MOST_SLIDING = 40


def left_shift_stage(instance: Instance) -> None:
    lesson.say(
        "Take a schedule and slide each job left, until it meets its release date or the "
        "job before it (Lemma 13). No job becomes tardy. A machine then runs in unbroken blocks, "
        "each beginning at a release date. Those dates are the machine's **type**."
    )
    if (result := solved(instance, key="shifted")) is None:
        return
    early = sorted(result.schedule.early, key=lambda item: item.start)
    frames, units = sliding_left(tuple(early[:_MOST_SLIDING])), instance.units
    span = (
        min(item.job.release for item in frames[0][1]),
        max(item.job.due for item in frames[0][1]),
    )

    def scene(index: int) -> Scene:
        moved, placements = frames[index]
        done, ghost = index + 1 == len(frames), []
        kinds = types_of(placements) if done else {}
        if moved is not None:
            before = frames[0][1][moved]
            ghost = [
                bands(
                    [(before.machine, placements[moved].end, before.end)],
                    faded(NEUTRAL),
                    "vacated",
                    width=0.82,
                )
            ]
        labels = {
            q: f"<b>Machine {q}</b> {slots.type_name(units, kind[:4])}{' …' * (len(kind) > 4)}"
            for q, kind in kinds.items()
        }
        picture = Picture(
            timeline(instance, placements, span=span, machine_labels=labels, extra_traces=ghost),
            "sliding",
            "The early jobs in their windows and on the machines, sliding left.",
            lambda: schedule_table(instance, placements),
        )
        if done:
            read = "; ".join(
                f"machine {q} has type {type_text(instance, kind)}"
                for q, kind in list(kinds.items())[:6]
            )
            words = f"Nothing can move further. Reading off where the blocks begin: {read}."
        elif moved is None:
            words = "Every job starts as late as it can. Press Play to slide them left."
        else:
            item = placements[moved]
            words = f"{plain(item.job.name)} slides left to {units.time_text(item.start)}."
        return Scene([picture], [Block("notice", words, tone="success" if done else "info")])

    stepper("slide", len(frames), scene)
    if len(early) > _MOST_SLIDING:
        lesson.say(f"Only the first {_MOST_SLIDING} of {len(early):,} early jobs are shown.")

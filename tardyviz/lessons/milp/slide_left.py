"""Why a machine can be summed up by a type (Lemma 13)."""

from dataclasses import replace
from functools import partial

from tardyviz.document.blocks import Blocks, Notice, Text
from tardyviz.document.page import Page
from tardyviz.document.slides import PlayerSlide, WordsSlide
from tardyviz.document.statements import Statement
from tardyviz.document.steps import Scene, player
from tardyviz.document.text import plain
from tardyviz.figures.base import bands, points
from tardyviz.figures.palette import INK, NEUTRAL, SECOND_ACCENT, faded
from tardyviz.figures.timeline import MOST_MACHINE_ROWS
from tardyviz.figures.timeline_pictures import schedule_picture
from tardyviz.lessons.meanwhile import awaited
from tardyviz.lessons.milp.names import machine_labels, type_text
from tardyviz.lessons.short_proof import short_proof
from tardyviz.model import Instance, Placement, Schedule, left_shift
from tardyviz.solvers.milp.machine_types import types_of

_MOST_SLIDING = 40
_MOST_UNIT_SLIDES = 30
_MOST_READ_OFF = 6

Frame = tuple[int | None, tuple[Placement, ...]]

_LEMMA = Statement(
    "lemma",
    "Sliding left",
    "Every schedule can be changed, with the same early jobs, so that each starts either at its "
    "release date or right behind another job.",
    kind="lemma",
    numbers=(13,),
    presented=False,
)
_PROOF = short_proof(
    _LEMMA,
    "Nothing is lost",
    "Slide the jobs left in the order of their starts. A job that starts sooner also ends "
    "sooner, so it stays early.",
    idea="A job that starts sooner also ends sooner.",
)


def write(page: Page, instance: Instance) -> Blocks:
    yield Text(
        "Take any schedule, and tidy it: slide each early job left, until it meets its own release "
        "date or the job before it. Tardy jobs earn nothing, so we leave them off the machines."
    )
    if (result := (yield from awaited(page.solve(instance, key="shifted"), instance))) is None:
        return
    early = sorted(result.schedule.early, key=lambda item: item.start)
    frames = sliding_left(tuple(early[:_MOST_SLIDING]))
    yield (run := player(page, "slide", len(frames), partial(_scene, instance, frames)))
    yield PlayerSlide("sliding", run)
    if len(early) > _MOST_SLIDING:
        yield Text(f"Only the first {_MOST_SLIDING} of {len(early):,} early jobs are shown.")
    yield from (_LEMMA, _PROOF)
    blocks = Text(
        "So each machine works in unbroken **blocks** with idle time between them, and the first "
        "job of a block starts at its release date."
    )
    definition = Statement(
        "definition",
        "Type",
        "The **type** of a machine is the set of release dates at which its blocks begin. "
        "It says nothing about which jobs the machine runs.",
        kind="definition",
        presented=False,
    )
    yield from (blocks, definition)
    yield WordsSlide("type", "Blocks and types", [*_LEMMA.blocks, blocks, *definition.blocks])


def sliding_left(placements: tuple[Placement, ...]) -> list[Frame]:
    """Early jobs pushed as late as they can go, and then the left shift of that, move by move.

    Each frame names the job that has just moved. Jobs move a unit at a time if that is short.
    """
    frame = list(placements)
    by_start = sorted(range(len(frame)), key=lambda index: frame[index].start)
    busy_from: dict[int, int] = {}
    for index in reversed(by_start):
        item = frame[index]
        end = min(item.job.due, busy_from.get(item.machine, item.job.due))
        frame[index] = replace(item, start=end - (item.end - item.start), end=end)
        busy_from[item.machine] = frame[index].start

    shifted = left_shift(Schedule(tuple(frame))).placements
    slowly = (
        sum(old.start - new.start for old, new in zip(frame, shifted, strict=True))
        <= _MOST_UNIT_SLIDES
    )
    frames: list[Frame] = [(None, tuple(frame))]
    for index in by_start:
        while (distance := (item := frame[index]).start - shifted[index].start) > 0:
            step = 1 if slowly else distance
            frame[index] = replace(item, start=item.start - step, end=item.end - step)
            frames.append((index, tuple(frame)))
    return frames


def _scene(instance: Instance, frames: list[Frame], index: int) -> Scene:
    (moved, placements), first = frames[index], frames[0][1]
    done = index + 1 == len(frames)
    kinds = types_of(placements) if done else {}
    traces, words = [], []
    if moved is not None:
        item = placements[moved]
        vacated = [(item.machine, item.end, first[moved].end)]
        traces.append(bands(vacated, faded(NEUTRAL), "time set free", width=0.82))
        words.append(_move_text(instance, item, placements))
    elif not done:
        words.append("Here every job starts as late as it can. Step forward to slide them left.")
    if done:
        marker = {"symbol": "triangle-down", "size": 14, "color": SECOND_ACCENT}
        begins = (
            (date, machine - 0.45)
            for machine, kind in kinds.items()
            for date in kind
            if machine <= MOST_MACHINE_ROWS
        )
        traces = [points(begins, name="a block begins", marker=marker | {"line": {"color": INK}})]
        read = "; ".join(
            f"machine {machine} has the type **{type_text(instance, kind)}**"
            for machine, kind in list(kinds.items())[:_MOST_READ_OFF]
        )
        words.append(
            "Nothing can move further, and the jobs stand in blocks. Read off where the blocks "
            f"begin: {read}."
        )
    span = min(item.job.release for item in first), max(item.job.due for item in first)
    picture = schedule_picture(
        instance,
        placements,
        "sliding",
        "The early jobs in their windows and on the machines, sliding left.",
        span=span,
        machine_labels=machine_labels(instance, kinds),
        extra_traces=traces,
    )
    return Scene([picture], [Notice(" ".join(words), tone="success" if done else "info")])


def _move_text(instance: Instance, item: Placement, placements: tuple[Placement, ...]) -> str:
    move = f"{plain(item.job.name)} slides left to {instance.units.time_text(item.start)}"
    for other in placements:
        if (other.machine, other.end) == (item.machine, item.start):
            return f"{move}, and stops right behind {plain(other.job.name)}."
    return (
        f"{move}, and stops at its release date."
        if item.start == item.job.release
        else f"{move}, and can slide further."
    )

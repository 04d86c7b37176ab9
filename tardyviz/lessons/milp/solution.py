"""What the stages that build or solve the model share."""

from collections.abc import Generator, Iterable, Sequence
from functools import partial

from tardyviz.document.blocks import Anchor, Block, Notice
from tardyviz.document.computing import Computation
from tardyviz.document.controls import Button
from tardyviz.document.page import Page
from tardyviz.document.text import counted, plain
from tardyviz.figures.picture import Picture
from tardyviz.figures.slots import slot_outlines
from tardyviz.figures.table import Table
from tardyviz.figures.timeline import MOST_MACHINE_ROWS
from tardyviz.figures.timeline_pictures import schedule_picture
from tardyviz.lessons.meanwhile import awaited
from tardyviz.lessons.milp.examples import SPLIT_JOBS, SPLIT_TYPES
from tardyviz.lessons.milp.figures.shares import amount_text
from tardyviz.lessons.milp.inspection import Solved, solve_and_place
from tardyviz.lessons.milp.modelled import go_on_with_the_mirror
from tardyviz.lessons.milp.names import machine_labels
from tardyviz.lessons.milp.pushes import Shares
from tardyviz.lessons.milp.types import drawn_times
from tardyviz.model import Instance, Placement, mirror
from tardyviz.solvers.milp import mirror_is_smaller
from tardyviz.solvers.milp.machine_types import MachineType, available_times, release_dates
from tardyviz.solvers.milp.size import size_refusal


def too_large_to_build(page: Page, instance: Instance) -> list[Block]:
    """Why, and the ways round that. It is empty if the model can be built."""
    if (why := size_refusal(instance)) is None:
        return []
    blocks: list[Block] = [Notice(f"This model is too large to build: {plain(why)}.", "warning")]
    reflected = mirror(instance).instance
    if mirror_is_smaller(instance) and size_refusal(reflected) is None:
        label = (
            f"Use the mirror, which has {counted(len(release_dates(reflected)), 'release date')}"
        )
        blocks.append(Button(label, partial(go_on_with_the_mirror, page.tab, instance)))
    other = page.address("solve", method="time-indexed")
    return [*blocks, Anchor(other, "Solve it with the time-indexed model →")]


def solve(page: Page, instance: Instance, key: str) -> Computation[Solved]:
    return page.compute(solve_and_place, instance, key=key, label="Solve the model")


def solution_of(page: Page, instance: Instance, key: str) -> Generator[Block, None, Solved | None]:
    """Returns the solution. While there is none, its blocks say why."""
    if refusal := too_large_to_build(page, instance):
        yield from refusal
        return None
    return (yield from awaited(solve(page, instance, key), instance))


def fixed_types(
    page: Page, instance: Instance, key: str
) -> Generator[Block, None, Sequence[MachineType] | None]:
    """Returns the types on which shares are pushed. They offer a slot to some job."""
    if instance == SPLIT_JOBS:
        return SPLIT_TYPES
    solved = yield from solution_of(page, instance, key)
    return solved.solution.machine_types if solved is not None and solved.placed else None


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
    windows: bool = True,
) -> Picture:
    placed, drawn = list(placements), kinds[:MOST_MACHINE_ROWS]
    frames = slot_outlines(
        offered_slots(instance, drawn, drawn_times(instance)), instance.processing_time
    )
    return schedule_picture(
        instance,
        placed,
        key,
        "Each machine with its type, the slots that it offers, and the jobs in them.",
        windows=windows,
        machine_labels=machine_labels(instance, dict(enumerate(drawn, start=1))),
        extra_traces=[frames | {"name": "slot"}],
    )


def share_table(instance: Instance, shares: Shares) -> Table:
    rows = [
        (instance.jobs[position].name, instance.units.time_text(time), amount_text(share))
        for (position, time), share in sorted(shares.items())
    ]
    return Table(["job", "start", "share"], rows)

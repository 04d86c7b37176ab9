"""The model and its solution as plain data, which can travel from a worker to a page."""

from dataclasses import dataclass, replace
from typing import Literal

from tardyviz.model import Instance, Placement, Schedule, broken_rules, left_shift
from tardyviz.solvers.control import Control, OutOfTime
from tardyviz.solvers.milp import Solution, solve_model
from tardyviz.solvers.milp.machine_types import MachineType, schedule_for_types

MOST_ROWS, MOST_TERMS, MOST_ENTRIES = 200, 40, 20_000
_MOST_UNIT_SLIDES = 30

Variable = tuple[Literal["type", "slots", "job"], tuple[int, ...]]
"""x_T with the type's dates, x_t with (t,), or x_{j,t} with (the job's position, t)."""


@dataclass(frozen=True)
class RowView:
    """The first terms of a row, and how many it has. `index` is its time or its job's position."""

    index: int
    terms: list[tuple[Variable, int]]
    term_count: int
    sense: str = ""
    limit: int = 0


@dataclass(frozen=True)
class ModelView:
    """`rows[5]` is the objective. `entries` is None for a matrix too large to draw."""

    rows: dict[int, list[RowView]]
    row_counts: list[int]
    column_counts: list[int]
    entries: list[tuple[int, int, int]] | None
    times: list[int]


def inspect_model(instance: Instance, *, control: Control) -> ModelView:
    """Everything here is read back from the PuLP model that the solver gets."""
    from tardyviz.solvers.milp.model import build_model

    model = build_model(instance, control)
    meaning: dict[str, Variable] = {v.name: ("type", kind) for kind, v in model.type_counts.items()}
    meaning |= {v.name: ("slots", (time,)) for time, v in model.slot_counts.items()}
    meaning |= {v.name: ("job", pair) for pair, v in model.assignments.items()}
    column = {name: number for number, name in enumerate(meaning)}

    def view(index: int, terms: dict[str, int], sense: str = "", limit: int = 0) -> RowView:
        # Positive terms first, so that a row reads like its formula.
        names = sorted(terms, key=lambda name: (terms[name] < 0, column[name]))
        shown = names if len(names) <= MOST_TERMS else [*names[: MOST_TERMS - 1], names[-1]]
        return RowView(
            index, [(meaning[name], terms[name]) for name in shown], len(names), sense, limit
        )

    rows: dict[int, list[RowView]] = {family: [] for family in range(1, 5)}
    entries: list[tuple[int, int, int]] = []
    every = [(family, index) for family in rows for index in model.rows.get(family, ())]
    for number, (family, index) in enumerate(every):
        control.check()
        if len(rows[family]) < MOST_ROWS or len(entries) <= MOST_ENTRIES:
            row = model.row(family, index)
            rows[family].append(view(index, row.terms, row.sense, row.limit))
            entries += [(number, column[name], value) for name, value in row.terms.items()]
    return ModelView(
        {family: views[:MOST_ROWS] for family, views in rows.items()}
        | {5: [view(0, model.objective())]},
        [len(model.rows.get(family, ())) for family in range(1, 5)],
        [len(model.type_counts), len(model.slot_counts), len(model.assignments)],
        entries if len(entries) <= MOST_ENTRIES else None,
        list(model.times),
    )


def export_model(instance: Instance, suffix: Literal["lp", "mps"]) -> bytes:
    from tardyviz.solvers.milp.model import build_model

    return build_model(instance, Control()).export(suffix)


def place_on_types(
    instance: Instance, kinds: tuple[MachineType, ...], *, control: Control
) -> dict[int, Placement]:
    """The early jobs by position, checked, when the machines have these types."""
    starts, machines = schedule_for_types(instance, kinds)
    placed = {
        position: Placement(
            instance.jobs[position], machines[position], start, start + instance.processing_time
        )
        for position, start in sorted(starts.items())
    }
    for message in broken_rules(instance, placed.values(), complete=False):
        raise RuntimeError(message)
    return placed


@dataclass(frozen=True)
class Solved:
    solution: Solution
    placed: dict[int, Placement]

    @property
    def weight(self) -> int:
        return sum(placement.job.weight for placement in self.placed.values())

    @property
    def optimal(self) -> bool:
        return self.weight == self.solution.bound


def solve_and_place(instance: Instance, *, control: Control) -> Solved:
    solution = solve_model(instance, control=control)
    if solution is None:
        raise OutOfTime
    return Solved(
        solution, place_on_types(instance, tuple(solution.machine_types), control=control)
    )


def sliding_left(
    placements: tuple[Placement, ...],
) -> list[tuple[int | None, tuple[Placement, ...]]]:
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
    frames: list[tuple[int | None, tuple[Placement, ...]]] = [(None, tuple(frame))]
    for index in by_start:
        while (distance := (item := frame[index]).start - shifted[index].start) > 0:
            step = 1 if slowly else distance
            frame[index] = replace(item, start=item.start - step, end=item.end - step)
            frames.append((index, tuple(frame)))
    return frames

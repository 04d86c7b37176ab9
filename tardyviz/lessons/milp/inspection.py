"""The model and its solution as plain data, which can travel from a worker to a page."""

from dataclasses import dataclass
from itertools import islice
from typing import Literal

from tardyviz.model import Instance, Placement, broken_rules
from tardyviz.solvers.control import Control, OutOfTime
from tardyviz.solvers.milp import MilpSolution, solve_model
from tardyviz.solvers.milp.machine_types import MachineType, schedule_for_types

_MOST_ROWS, _MOST_TERMS = 200, 40

Variable = tuple[Literal["type", "slots", "job"], tuple[int, ...]]
"""machines(T) with T's dates, slots(t) with (t,), or share(j, t) with (j's position, t)."""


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
    """`rows[5]` is the objective. `column_counts` are those of types, slots and shares."""

    rows: dict[int, list[RowView]]
    row_counts: list[int]
    column_counts: list[int]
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
        shown = names if len(names) <= _MOST_TERMS else [*names[: _MOST_TERMS - 1], names[-1]]
        return RowView(
            index, [(meaning[name], terms[name]) for name in shown], len(names), sense, limit
        )

    rows: dict[int, list[RowView]] = {family: [] for family in range(1, 5)}
    for family, views in rows.items():
        for index in islice(model.rows.get(family, ()), _MOST_ROWS):
            control.check()
            row = model.row(family, index)
            views.append(view(index, row.terms, row.sense, row.limit))
    return ModelView(
        rows | {5: [view(0, model.objective())]},
        [len(model.rows.get(family, ())) for family in range(1, 5)],
        [len(model.type_counts), len(model.slot_counts), len(model.assignments)],
        list(model.times),
    )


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
    solution: MilpSolution
    placed: dict[int, Placement]

    @property
    def weight(self) -> int:
        return sum(placement.job.weight for placement in self.placed.values())

    @property
    def optimal(self) -> bool:
        return self.weight == self.solution.bound


def solve_and_place(instance: Instance, *, control: Control) -> Solved:
    solution = solve_model(instance, control=control, settled=True)
    if solution is None:
        raise OutOfTime
    return Solved(
        solution, place_on_types(instance, tuple(solution.machine_types), control=control)
    )

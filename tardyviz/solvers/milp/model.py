"""Constraints (1) to (4) and the objective (5), in PuLP.

Variables and rows are named by numbers alone, so no job's name can upset an LP or MPS file.
"""

import tempfile
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

import pulp

from tardyviz.model import Instance
from tardyviz.solvers.control import Control
from tardyviz.solvers.highs import linear
from tardyviz.solvers.milp.machine_types import MachineType, all_types, available_times
from tardyviz.solvers.milp.size import model_times


@dataclass(frozen=True)
class Constraint:
    """A constraint as PuLP holds it: Σ coefficient·variable (≤ or =) `limit`."""

    terms: dict[str, int]
    sense: Literal["<=", "="]
    limit: int


@dataclass
class Model:
    """`rows[family]` maps a time, or a job's position, or for (1) just 0, to the row's name."""

    problem: Any
    times: Sequence[int]
    type_counts: dict[MachineType, Any] = field(default_factory=dict)
    slot_counts: dict[int, Any] = field(default_factory=dict)
    assignments: dict[tuple[int, int], Any] = field(default_factory=dict)
    rows: dict[int, dict[int, str]] = field(default_factory=dict)

    def add_row(self, family: int, index: int, constraint: Any) -> None:
        name = self.rows.setdefault(family, {})[index] = f"c{family}_{index + (family == 4)}"
        self.problem += constraint, name

    def row(self, family: int, index: int) -> Constraint:
        constraint = self.problem.get_constraint_by_name(self.rows[family][index])
        sense: Literal["<=", "="] = "=" if constraint.sense == pulp.LpConstraintEQ else "<="
        return Constraint(_terms(constraint), sense, round(-constraint.constant))

    def objective(self) -> dict[str, int]:
        return _terms(self.problem.objective)

    def export(self, suffix: Literal["lp", "mps"]) -> bytes:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / f"model.{suffix}"
            if suffix == "lp":
                self.problem.writeLP(str(path))
                return path.read_bytes()
            self.problem.writeMPS(str(path), with_objsense=True)
            return path.read_bytes()


def _terms(expression: Any) -> dict[str, int]:
    return {variable.name: round(factor) for variable, factor in expression.items()}


def build_model(instance: Instance, control: Control, *, relaxed: bool = False) -> Model:
    """With `relaxed`, the x_T may be fractional too. Needs p ≥ 1."""
    model = Model(pulp.LpProblem("tardy_jobs", pulp.LpMaximize), model_times(instance))
    _add_variables(model, instance, control, pulp.LpContinuous if relaxed else pulp.LpInteger)
    _limit_machines(model, instance)
    _count_slots(model, instance, control)
    _fill_slots_at_most(model, control)
    _run_jobs_at_most_once(model, control)
    model.problem += linear(
        [(choice, instance.jobs[job].weight) for (job, _), choice in model.assignments.items()]
    )
    return model


def _add_variables(model: Model, instance: Instance, control: Control, category: str) -> None:
    add, times = model.problem.add_variable, model.times
    for number, kind in enumerate(all_types(instance)):
        model.type_counts[kind] = add(f"type_{number}", 0, None, category)
    for time in times:
        model.slot_counts[time] = add(f"slots_{time}", 0)
    for position, job in enumerate(instance.jobs):
        control.check()
        end = bisect_right(times, job.due - instance.processing_time)
        for time in times[bisect_left(times, job.release) : end]:
            model.assignments[position, time] = add(f"job_{position + 1}_at_{time}", 0)


def _limit_machines(model: Model, instance: Instance) -> None:
    """(1) Σ_T x_T ≤ m"""
    model.add_row(1, 0, pulp.lpSum(model.type_counts.values()) <= instance.machines)


def _count_slots(model: Model, instance: Instance, control: Control) -> None:
    """(2) x_t = Σ x_T over the types on which t is available"""
    terms = {time: [(count, 1)] for time, count in model.slot_counts.items()}
    for kind, count in model.type_counts.items():
        control.check()
        for time in available_times(kind, instance.processing_time, model.times):
            terms[time].append((count, -1))
    for time, row in terms.items():
        control.check()
        model.add_row(2, time, linear(row) == 0)


def _fill_slots_at_most(model: Model, control: Control) -> None:
    """(3) Σ_j x_{j,t} ≤ x_t"""
    terms = {time: [(count, -1)] for time, count in model.slot_counts.items()}
    for (_, time), choice in model.assignments.items():
        terms[time].append((choice, 1))
    for time, row in terms.items():
        control.check()
        model.add_row(3, time, linear(row) <= 0)


def _run_jobs_at_most_once(model: Model, control: Control) -> None:
    """(4) Σ_t x_{j,t} ≤ 1"""
    terms: dict[int, list[tuple[Any, int]]] = {}
    for (position, _), choice in model.assignments.items():
        terms.setdefault(position, []).append((choice, 1))
    for position, row in terms.items():
        control.check()
        model.add_row(4, position, linear(row) <= 1)

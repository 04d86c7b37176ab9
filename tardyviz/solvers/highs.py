"""Solve a PuLP model on HiGHS, and say only what HiGHS has proven."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from random import Random
from typing import Any

import highspy
import pulp

from tardyviz.solvers.control import Control, OutOfTime, SolverError

# HiGHS works in floating point. From this weight on, its tolerances can hide a whole unit.
_SAFE_WEIGHT = 10**8
# With its default of 10,000, a search that stalls grows by about 300 MB a minute.
_CUTS_KEPT = 1000
_MOST_SETTLED = 2000
_STATUS = highspy.HighsModelStatus
_CUT_SHORT = (_STATUS.kTimeLimit, _STATUS.kInterrupt)


@dataclass(frozen=True)
class Verdict:
    """`value` is that of the solution left in the variables, or None if there is none."""

    value: float | None
    bound: int | None
    limit: str = ""


class _Highs(pulp.HiGHS):
    def __init__(self, control: Control) -> None:
        # The default gap of 0.01% would call near misses optimal.
        super().__init__(
            msg=False,
            gapRel=0.0,
            gapAbs=0.0,
            mip_feasibility_tolerance=1e-9,
            mip_pool_soft_limit=_CUTS_KEPT,
            mip_improving_solution_save=True,
        )
        self._control = control

    def callSolver(self, lp: Any, **_: Any) -> None:
        """The clock is read here, after PuLP has spent its time handing the model over."""
        control, highs = self._control, lp.solverModel
        control.check()
        highs.setOptionValue("time_limit", control.remaining())

        def interrupt(event: Any) -> None:
            if control.expired():
                event.interrupt()

        highs.cbMipInterrupt.subscribe(interrupt)
        highs.cbSimplexInterrupt.subscribe(interrupt)
        try:
            failed = highs.run() == highspy.HighsStatus.kError
        finally:
            # HiGHS refuses a model that asks for other `threads` than its pool has. So we ask for
            # none, and leave no pool behind for the user's own models to run into.
            highspy.Highs.resetGlobalScheduler(True)
        status = highs.getModelStatus()
        if failed or status not in (_STATUS.kOptimal, *_CUT_SHORT):
            raise SolverError(
                f"HiGHS failed, with the status “{highs.modelStatusToString(status)}”. "
                "The method auto does not need it."
            )


def linear(terms: list[tuple[Any, int]]) -> Any:
    """Σ coefficient·variable. PuLP 3 and 4 have no common way to make a long one quickly."""
    return getattr(pulp.LpAffineExpression, "from_list", pulp.LpAffineExpression)(terms)


def maximise(problem: Any, heaviest: int, control: Control) -> Verdict:
    """Solve a model whose optimum is a sum of whole weights, the largest being `heaviest`.

    PuLP reports "Optimal" after a time-out too, so the status is taken from HiGHS itself.
    """
    problem.solve(_Highs(control))
    status, info = problem.solverModel.getModelStatus(), problem.solverModel.getInfo()
    # HiGHS gives −1 for what it has not counted.
    control.work["nodes"] += max(0, info.mip_node_count)
    control.work["iterations"] += max(0, info.simplex_iteration_count)
    # PuLP 3 hands over the negated objective, and PuLP 4 the objective itself.
    value, dual_bound = abs(info.objective_function_value), abs(info.mip_dual_bound)
    doubt = heaviest // _SAFE_WEIGHT
    if status == _STATUS.kOptimal:
        limit = f"HiGHS computes in floating point, which weights of {_SAFE_WEIGHT:,} can mislead."
        return Verdict(value, round(value) + doubt, limit if doubt else "")

    control.interrupted = True
    found = info.primal_solution_status == highspy.SolutionStatus.kSolutionStatusFeasible
    if not found:
        return Verdict(None, None)
    # A search that was cut short has proven no optimum, however close its bound has come.
    bounded = math.isfinite(dual_bound) and dual_bound >= value
    bound = max(math.ceil(dual_bound), math.floor(value + 0.5) + 1) + doubt if bounded else None
    return Verdict(value, bound)


def settle_ties(
    problem: Any, verdict: Verdict, costs: Sequence[tuple[Any, int]], control: Control
) -> None:
    """Of a small model's optimal solutions, leave the one with the least Σ cost·variable.

    Each build of HiGHS finds another one first. So that only one has the least, fixed small amounts
    are added to the costs.
    """
    proven = verdict.value is not None and verdict.bound == round(verdict.value)
    if verdict.bound is None or not proven or len(problem.variables()) > _MOST_SETTLED:
        return
    chance = Random(4)
    terms = [(it, -cost * 10**6 - int(chance.random() * 10**4)) for it, cost in costs]
    problem += problem.objective >= verdict.bound - 0.5
    problem.setObjective(linear(terms))
    problem.solve(_Highs(control))
    if problem.solverModel.getModelStatus() != _STATUS.kOptimal:
        control.interrupted = True
        raise OutOfTime


def earlier_values(problem: Any, variables: Sequence[Any]) -> list[list[float]]:
    """Their values in each solution that a search found before it was cut short, else nothing.

    A schedule that is made from a solution can earn more than that solution's own value. So the
    last solution need not give the best schedule.
    """
    if problem.solverModel.getModelStatus() not in _CUT_SHORT:
        return []
    column = {variable.name: index for index, variable in enumerate(problem.variables())}
    solutions = [each.col_value for each in problem.solverModel.getSavedMipSolutions()]
    return [[values[column[variable.name]] for variable in variables] for values in solutions]

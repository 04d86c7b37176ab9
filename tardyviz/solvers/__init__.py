"""The exact methods.

A method is a module with two functions:

    refusal(instance) -> str | None      why it cannot take the instance, found at once
    solve(instance, control) -> Outcome  may raise OutOfTime when it has nothing to show

`solve` is called only with p ≥ 1, at least one contender and no refusal.
"""

from tardyviz.solvers.control import Control, Outcome, OutOfTime, Progress, SolverError
from tardyviz.solvers.dispatch import METHODS, refusal, solve, solve_with

__all__ = [
    "METHODS",
    "Control",
    "OutOfTime",
    "Outcome",
    "Progress",
    "SolverError",
    "refusal",
    "solve",
    "solve_with",
]

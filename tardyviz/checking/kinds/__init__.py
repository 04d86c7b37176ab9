"""The kinds of function. Each has its cases, the steps down from one, and a judge."""

from collections.abc import Callable, Iterable
from typing import Any, Protocol

from tardyviz.checking.calling import Arguments, Reply
from tardyviz.checking.failure import Failure
from tardyviz.solvers import Control

Ask = Callable[[Arguments], Reply]
"""Calls the function. Raises `OutOfTime` if the search is over, or the function declines."""

_SECONDS_A_SOLVE = 2


class Kind(Protocol):
    def cases(self) -> Iterable[Any]: ...

    def smaller(self, case: Any) -> Iterable[Any]: ...

    def judge(self, case: Any, ask: Ask, control: Control) -> Failure | None:
        """Raises `OutOfTime` if the right answer is not proven."""


def for_one_solve(control: Control) -> Control:
    """One hard case must not use up the time of all."""
    return Control(_SECONDS_A_SOLVE, should_stop=control.expired)

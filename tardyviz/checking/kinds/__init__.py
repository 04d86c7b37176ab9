"""The kinds of function. Each has its cases, the steps down from one, and a judge."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from typing import Any

from tardyviz.checking.calling import Arguments, Reply
from tardyviz.checking.failure import Failure
from tardyviz.checking.instances import Instances
from tardyviz.checking.smaller_instances import smaller_instances
from tardyviz.solvers import Control, OutOfTime

Ask = Callable[[Arguments], Reply]
"""Calls the function. Raises `OutOfTime` if the search is over, and `Declined`."""

_SECONDS_A_SOLVE = 2


class Declined(OutOfTime):
    """The function called one of our methods, which cannot take the case."""


class Kind(ABC):
    @abstractmethod
    def cases(self) -> Iterator[Any]: ...

    @abstractmethod
    def smaller(self, case: Any) -> Iterator[Any]: ...

    @abstractmethod
    def judge(self, case: Any, ask: Ask, control: Control) -> Failure | None:
        """Raises `OutOfTime` if the right answer is not proven."""

    def oddity(self, case: Any) -> int:
        """A counterexample with less of it tells more."""
        return 0


class OnInstances(Kind):
    def __init__(self, supply: Instances) -> None:
        self.supply = supply

    def cases(self) -> Iterator[Any]:
        return iter(self.supply)

    def smaller(self, case: Any) -> Iterator[Any]:
        return smaller_instances(case, self.supply)

    def oddity(self, case: Any) -> int:
        """No length is odder than a job without weight. What was asked for is not odd."""
        no_length = self.supply.length is None and case.processing_time == 0
        no_weight = self.supply.weight is None and not all(job.weight for job in case.jobs)
        return 2 * no_length + no_weight


def for_one_solve(control: Control) -> Control:
    """One hard case must not use up the time of all."""
    return Control(_SECONDS_A_SOLVE, should_stop=control.expired)

"""What is to be checked, and for how long."""

import math
from dataclasses import dataclass

from tardyviz.checking.answers import form_of
from tardyviz.model import InputError, Instance
from tardyviz.solvers import Control

MOST_MACHINES = 100


@dataclass(frozen=True)
class Task:
    """The arguments of `check`. Making one checks them."""

    kind: str
    machines: int | None
    processing_time: int | None
    time_limit: float | None
    most_cases: int | None

    def __post_init__(self) -> None:
        form_of(self.kind)
        Control(self.time_limit)
        if self.most_cases is None and self.time_limit in (None, math.inf):
            raise InputError("Give a time limit, or a number of cases, so that the check ends.")
        if self.most_cases is not None and (
            type(self.most_cases) is not int or self.most_cases < 1
        ):
            raise InputError(f"The number of cases must be 1 or more, not {self.most_cases!r}.")

        machines, length = self.machines, self.processing_time
        empty = Instance(1 if machines is None else machines, 1 if length is None else length)
        if empty.machines > MOST_MACHINES:
            raise InputError(f"Cases are small, with at most {MOST_MACHINES} machines.")
        if self.kind == "state" and length == 0:
            raise InputError("The recurrence needs a processing time of 1 or more.")
        if self.kind == "reduction" and (machines, length) != (None, None):
            raise InputError("A reduction chooses its own machines and processing time.")

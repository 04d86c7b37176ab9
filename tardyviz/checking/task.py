"""What is to be checked, and for how long."""

import math
from dataclasses import dataclass

from tardyviz.checking.answers import Form, form_of
from tardyviz.checking.sources import Source
from tardyviz.model import InputError, Instance
from tardyviz.model.instance import LARGEST_LENGTH, LARGEST_WEIGHT, whole_number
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
    release: int | None = None
    weight: int | None = None
    source: Source | None = None

    def __post_init__(self) -> None:
        form_of(self.kind, self.source)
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
        if self.release is not None:
            whole_number(self.release, "The release date", 0, LARGEST_LENGTH)
        if self.weight is not None:
            whole_number(self.weight, "The weight", 0, LARGEST_WEIGHT)
        if self.kind == "state" and 0 in (length, self.weight):
            raise InputError("The recurrence needs a processing time and weights of 1 or more.")
        if self.kind == "state" and self.release:
            raise InputError(
                "In a state the first release date is 0, so it can be held only there."
            )
        if self.kind == "reduction" and self.held:
            raise InputError("A reduction chooses its own machines, length, dates and weights.")

    @property
    def form(self) -> Form:
        return form_of(self.kind, self.source)

    @property
    def held(self) -> dict[str, int]:
        """The numbers that are fixed, by their letters."""
        numbers = self.machines, self.processing_time, self.release, self.weight
        return {name: each for name, each in zip("mprw", numbers, strict=True) if each is not None}

"""A row of a gadget's table: what its jobs range over, and the formulas that make each."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from tardyviz.model import InputError
from tardyviz.reduction.formula import Arithmetic, formula_text, parse
from tardyviz.reduction.hitting_set import HittingSet

RANGES = (
    "rounds, sets, elements in the set",
    "rounds, sets, elements outside the set",
    "rounds, sets, all elements",
    "rounds, sets",
    "rounds, all elements",
    "rounds",
    "sets, elements in the set",
    "sets, elements outside the set",
    "sets, all elements",
    "sets",
    "all elements",
    "nothing",
)
COLUMNS = {"copies": "copies", "release": "release date", "due": "due date", "weight": "weight"}
"""A row's formulas, and their names in a sentence."""
_LONGEST_NAME = 20


@dataclass(frozen=True)
class JobFamily:
    """It has `copies` jobs for each combination of what it ranges `over`, one of `RANGES`."""

    name: str
    over: str = "rounds, sets"
    copies: str = "1"
    release: str = "s"
    due: str = "r+p"
    weight: str = "1"

    def __post_init__(self) -> None:
        if not isinstance(self.name, str) or not 0 < len(self.name.strip()) <= _LONGEST_NAME:
            raise InputError(f"A family's name must be text of 1 to {_LONGEST_NAME} characters.")
        vars(self)["name"] = self.name.strip()
        if self.over not in RANGES:
            choices = ", ".join(f"“{each}”" for each in RANGES)
            raise InputError(f"The family {self.name} must range over one of {choices}.")
        for column in COLUMNS:
            vars(self)[column] = formula_text(getattr(self, column), self._spoken(column))
            self._formula(column)

    @cached_property
    def formulas(self) -> dict[str, Arithmetic]:
        return {column: self._formula(column) for column in COLUMNS}

    def _formula(self, column: str) -> Arithmetic:
        names = ["U", "k", "S", "p", "m", "R", "s"]
        names += ["l"] if self.by_round else []
        names += ["j", "A"] if self.by_set else []
        names += ["i"] if self.by_element else []
        names += {"copies": [], "release": ["c"]}.get(column, ["c", "r"])
        return parse(getattr(self, column), tuple(names), self._spoken(column))

    def _spoken(self, column: str) -> str:
        return f"the {COLUMNS[column]} of {self.name}"

    @cached_property
    def by_round(self) -> bool:
        return "rounds" in self.over

    @cached_property
    def by_set(self) -> bool:
        return "sets" in self.over

    @cached_property
    def by_element(self) -> bool:
        return "elements" in self.over

    def places(self, question: HittingSet) -> Iterator[tuple[int, int | None]]:
        """The set and the element of each combination in one round."""
        for number, members in enumerate(question.sets if self.by_set else [()]):
            if not self.by_element:
                yield number, None
            elif self.over.endswith("in the set"):
                yield from ((number, element) for element in members)
            else:
                without = set(members if self.over.endswith("outside the set") else ())
                elements = range(len(question.labels))
                yield from ((number, element) for element in elements if element not in without)

    def place_count(self, question: HittingSet) -> int:
        """The number of `places`, without listing them."""
        sets = len(question.sets) if self.by_set else 1
        if not self.by_element:
            return sets
        members = sum(map(len, question.sets))
        if self.over.endswith("in the set"):
            return members
        without = members if self.over.endswith("outside the set") else 0
        return sets * len(question.labels) - without

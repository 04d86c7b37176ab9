"""A design for the reduction: a table of job families, which six short formulas can fill in."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, fields
from functools import cached_property

from tardyviz.model import InputError
from tardyviz.reduction.formula import SETS, Arithmetic, formula_text, parse
from tardyviz.reduction.job_family import JobFamily

SMALL_SIZES = tuple((elements, k) for elements in range(1, 5) for k in (1, 2) if k <= elements)
"""The (U, k) of the questions that a gadget is tried on."""
PARTS = ("length", "offset", "element_slack", "dummies", "dummy_slack", "rounds")
TOTALS = {"length": "p", "machines": "m", "rounds": "R", "target": "T"}
"""The formulas beside the table, and the letter by which later ones know each."""
MOST_FAMILIES = 10

_OF_AN_ELEMENT = ("offset", "element_slack")
# At the small sizes, these keep an instance below the search's limit on jobs.
_MOST = {"dummies": 20, "rounds": 500}
_MOST_TIME = 10**6
_LONGEST_PART = 100


@dataclass(frozen=True)
class Gadget:
    """A design for the reduction from Hitting Set. The defaults are the paper's.

    The first six are formulas in U, the number of elements, and k, the budget. `offset` and
    `element_slack` may also use i, the element's number from 0. In the slot that begins at s,

        an element job has the window   [s + offset, s + offset + length + element_slack],
        each of `dummies` dummies has   [s, s + length + dummy_slack].

    There is a slot for each set in each of `rounds` rounds. By default there are k `machines`,
    and the `target` is rounds · sets · k early jobs.

    That is a `table` of two rows. `families` gives any other: each row is a dictionary with a
    "name", what it ranges "over", and formulas for "copies", "release", "due" and "weight".
    docs/lab.md lists the ranges, and the letters that the formulas may then use.

    A formula has whole numbers, + - * / // % ^, brackets, min and max, and is rounded down at
    the end. Raises `InputError` if one cannot be read, or if for some U ≤ 4 and k ≤ 2 one of the
    six that fill in the table divides by zero, is negative or is huge.
    """

    length: str = "2*U"
    offset: str = "i"
    element_slack: str = "0"
    dummies: str = "k-1"
    dummy_slack: str = "U"
    rounds: str = "k*(U-1)+1"
    _: KW_ONLY
    machines: str = "k"
    target: str = "R*S*k"
    families: Sequence[JobFamily | Mapping[str, str | int]] = ()

    def __post_init__(self) -> None:
        for part in (*PARTS, *TOTALS):
            vars(self)[part] = formula_text(getattr(self, part), _spoken(part))
        vars(self)["families"] = _families(self.families)
        if self.families:
            for part in PARTS:
                if part not in TOTALS and getattr(self, part) != getattr(Gadget, part):
                    raise InputError(f"With families, {_spoken(part)} belongs into their formulas.")
        else:
            for size in SMALL_SIZES:
                self._check_small(*size)
        for total in TOTALS:
            self.total(total)

    def _check_small(self, elements: int, k: int) -> None:
        for part in PARTS:
            if max(self.values(part, elements, k)) > (most := _MOST.get(part, _MOST_TIME)):
                raise self._part(part).error(f"is above {most:,}", {"U": elements, "k": k})

    @property
    def has_the_papers_shape(self) -> bool:
        """Whether the six parts say all, so that each has the meaning that the lessons give it."""
        return not self.families and (self.machines, self.target) == (PAPER.machines, PAPER.target)

    @cached_property
    def table(self) -> tuple[JobFamily, ...]:
        return _families(self.families) or (
            JobFamily(
                "J",
                "rounds, sets, elements in the set",
                release=_plus("s", self.offset),
                due=_plus("r+p", self.element_slack),
            ),
            JobFamily("D", "rounds, sets", self.dummies, "s", _plus("r+p", self.dummy_slack)),
        )

    def total(self, total: str) -> Arithmetic:
        """One of `TOTALS`."""
        earlier = list(TOTALS.values())[: list(TOTALS).index(total)]
        return parse(getattr(self, total), ("U", "k", "S", *earlier, SETS), _spoken(total))

    def _part(self, part: str) -> Arithmetic:
        names = ("U", "k", "i") if part in _OF_AN_ELEMENT else ("U", "k")
        return parse(getattr(self, part), names, _spoken(part), _LONGEST_PART)

    def value(self, part: str, elements: int, k: int, element: int = 0) -> int:
        """The value of one of `PARTS`, for U = `elements` and i = `element`."""
        unused = part == "dummy_slack" and (k == 0 or self.value("dummies", elements, k) == 0)
        return self._part(part).value({"U": elements, "k": k, "i": element}, clamped=unused)

    def values(self, part: str, elements: int, k: int) -> tuple[int, ...]:
        """One value for each element if the part may depend on i, and otherwise just one."""
        numbers = range(elements if part in _OF_AN_ELEMENT else 1)
        return tuple(self.value(part, elements, k, element) for element in numbers)

    def differences(self, elements: int, k: int) -> list[str]:
        """The parts whose values are not the paper's. Raises `InputError` if one has none."""
        return [
            part
            for part in PARTS
            if getattr(self, part) != getattr(PAPER, part)
            and self.values(part, elements, k) != PAPER.values(part, elements, k)
        ]


def _spoken(part: str) -> str:
    return f"the {part.replace('_', ' ')}"


def _plus(start: str, part: str) -> str:
    """`start` is whole, so rounding the sum down rounds the part down."""
    return start if part == "0" else f"{start}+{part.strip()}"


def _families(given: object) -> tuple[JobFamily, ...]:
    if not isinstance(given, list | tuple):
        raise InputError("The families must be a list of dictionaries, one for each row.")
    if len(given) > MOST_FAMILIES:
        raise InputError(f"There are {len(given):,} families, and the limit is {MOST_FAMILIES}.")
    rows = tuple(map(_family, given))
    for number, row in enumerate(rows):
        if any(row.name == other.name for other in rows[:number]):
            raise InputError(f"Two families are named “{row.name}”. Each needs its own name.")
        for column, formula in row.formulas.items():
            if twice := re.search(r"([A-Za-z])\1", getattr(row, column)):
                raise formula.error(f"has “{twice[0]}”: for a square, write {twice[1]}^2")
    return rows


def _family(row: object) -> JobFamily:
    if isinstance(row, JobFamily):
        return row
    keys = [field.name for field in fields(JobFamily)]
    if not isinstance(row, Mapping) or "name" not in row or row.keys() - set(keys):
        raise InputError(f"A family is a dictionary with a name, and any of {', '.join(keys[1:])}.")
    return JobFamily(**row)


PAPER = Gadget()

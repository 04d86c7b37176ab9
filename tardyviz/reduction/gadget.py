"""The six parts of the reduction's gadget, as formulas that a reader can change."""

from dataclasses import dataclass, fields

from tardyviz.model import InputError
from tardyviz.reduction.formula import MOST_CHARACTERS, evaluate, parse

SMALL_SIZES = tuple((elements, k) for elements in range(1, 5) for k in (1, 2) if k <= elements)
"""The (U, k) of the questions that a gadget is tried on."""

_OF_AN_ELEMENT = ("offset", "element_slack")
# At the small sizes, these keep an instance below the construction's limit on jobs.
_MOST = {"dummies": 20, "rounds": 500}
_MOST_TIME = 10**6


@dataclass(frozen=True)
class Gadget:
    """A design for the reduction from Hitting Set. The defaults are the paper's.

    Each part is a formula in U, the number of elements, and k, the budget. `offset` and
    `element_slack` may also use i, the element's number from 0. In the slot that begins at s,

        an element job has the window   [s + offset, s + offset + length + element_slack],
        each of `dummies` dummies has   [s, s + length + dummy_slack].

    There are k machines and a slot for each set in each of `rounds` rounds. The target is
    rounds · sets · k early jobs.

    A formula has whole numbers, + - * / // % ^, brackets, min and max, and is rounded down at
    the end. Raises `InputError` if one cannot be read, or if for some U ≤ 4 and k ≤ 2 it divides
    by zero, is negative or is huge.
    """

    length: str = "2*U"
    offset: str = "i"
    element_slack: str = "0"
    dummies: str = "k-1"
    dummy_slack: str = "U"
    rounds: str = "k*(U-1)+1"

    def __post_init__(self) -> None:
        for part in PARTS:
            text = getattr(self, part)
            if type(text) is int and abs(text) <= _MOST_TIME:
                object.__setattr__(self, part, str(text))
            elif not isinstance(text, str):
                raise InputError(f"The formula for {_spoken(part)} must be text, such as “2*U”.")
        for part in PARTS:
            most = _MOST.get(part, _MOST_TIME)
            for elements, k in SMALL_SIZES:
                if max(self.values(part, elements, k)) > most:
                    raise self._error(part, f"is above {most:,} when U = {elements} and k = {k}")

    def value(self, part: str, elements: int, k: int, element: int = 0) -> int:
        """The value of one part, for U = `elements` and i = `element`."""
        values = {"U": elements, "k": k} | ({"i": element} if part in _OF_AN_ELEMENT else {})
        try:
            formula = parse(getattr(self, part), tuple(values))
        except InputError as fault:
            raise self._error(part, str(fault)) from None
        advice = ""
        try:
            if (value := evaluate(formula, values)) >= 0:
                return value
            if part == "dummy_slack" and self.value("dummies", elements, k) == 0:
                return 0
            reason, advice = "is negative", ". Write max(0, …) to stop it at 0"
        except InputError as fault:
            reason = str(fault)
        *first, last = (f"{name} = {value}" for name, value in values.items())
        raise self._error(part, f"{reason} when {', '.join(first)} and {last}{advice}")

    def values(self, part: str, elements: int, k: int) -> tuple[int, ...]:
        """One value for each element if the part may depend on i, and otherwise just one."""
        numbers = range(elements if part in _OF_AN_ELEMENT else 1)
        return tuple(self.value(part, elements, k, element) for element in numbers)

    def differences(self, other: "Gadget", *sizes: tuple[int, int]) -> list[str]:
        """The parts whose values differ at one of these (U, k), by default the small sizes."""
        return [
            part
            for part in PARTS
            if getattr(self, part) != getattr(other, part)
            and any(
                self.values(part, *at) != other.values(part, *at) for at in sizes or SMALL_SIZES
            )
        ]

    def _error(self, part: str, reason: str) -> InputError:
        text = getattr(self, part).strip()
        quoted = f", “{text}”," if 0 < len(text) <= MOST_CHARACTERS else ""
        return InputError(f"The formula for {_spoken(part)}{quoted} {reason}.")


def _spoken(part: str) -> str:
    return f"the {part.replace('_', ' ')}"


PARTS = tuple(field.name for field in fields(Gadget))
PAPER = Gadget()

"""Arithmetic that a reader types, such as k(U − 1) + 1. It is parsed here, never run as Python.

sum     = product {("+" | "-") product}
product = signed {("*" | "/" | "//" | "%") signed | power}      2U is 2·U
signed  = ("+" | "-") signed | power
power   = atom ["^" signed]
atom    = number | name | "(" sum ")" | ("min" | "max") "(" sum {"," sum} ")"
"""

import math
import operator
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from tardyviz.model import InputError

MOST_CHARACTERS = 100
_MOST_BITS = 1000
_SPELLINGS = {"**": "^", "−": "-", "–": "-", "·": "*", "×": "*", "|U|": "U"}
_TOKEN = re.compile(r"[0-9]+|[A-Za-z_]+[0-9]*|//|\S")

Number = int | Fraction


def _power(base: Number, exponent: Number) -> Number:
    if exponent.denominator != 1:
        raise InputError("has a power that is not a whole number")
    if max(abs(base.numerator), base.denominator).bit_length() * abs(int(exponent)) > _MOST_BITS:
        raise InputError("is far too large")
    return Fraction(base) ** int(exponent)


_OPERATIONS: dict[str, Callable[..., Number]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": Fraction,
    "//": operator.floordiv,
    "%": operator.mod,
    "^": _power,
    "min": lambda *values: min(values),
    "max": lambda *values: max(values),
}


@dataclass(frozen=True)
class _Operation:
    symbol: str
    operands: tuple["Formula", ...]


Formula = int | str | _Operation
"""A number, a name, or an operation on formulas."""


@lru_cache(maxsize=256)
def parse(text: str, names: tuple[str, ...]) -> Formula:
    """Here and in `evaluate`, an `InputError` holds the end of a sentence about the formula."""
    if len(text) > MOST_CHARACTERS:
        raise InputError(f"is longer than {MOST_CHARACTERS} characters")
    for spelling, symbol in _SPELLINGS.items():
        text = text.replace(spelling, symbol)
    tokens = []
    for token in _TOKEN.findall(text):
        tokens += list(token) if set(token) <= set(names) else [token]
    if not tokens:
        raise InputError("is empty")
    parser = _Parser(tokens, names)
    formula = parser.sum()
    if parser.next:
        raise InputError(f"has a stray “{parser.next}”")
    return formula


def evaluate(formula: Formula, values: Mapping[str, int]) -> int:
    """The exact value, rounded down at the end."""
    try:
        return math.floor(_exact(formula, values))
    except ZeroDivisionError:
        raise InputError("divides by zero") from None


def _exact(formula: Formula, values: Mapping[str, int]) -> Number:
    if isinstance(formula, _Operation):
        return _OPERATIONS[formula.symbol](*(_exact(each, values) for each in formula.operands))
    return values[formula] if isinstance(formula, str) else formula


class _Parser:
    def __init__(self, tokens: Sequence[str], names: Sequence[str]) -> None:
        self._left, self._names = list(reversed(tokens)), names

    @property
    def next(self) -> str:
        return self._left[-1] if self._left else ""

    def _take(self, *symbols: str) -> str:
        return self._left.pop() if self.next in symbols else ""

    def sum(self) -> Formula:
        formula = self._product()
        while symbol := self._take("+", "-"):
            formula = _Operation(symbol, (formula, self._product()))
        return formula

    def _product(self) -> Formula:
        formula = self._signed()
        while (symbol := self._take("*", "/", "//", "%")) or self._factor_follows():
            formula = _Operation(symbol or "*", (formula, self._signed()))
        return formula

    def _factor_follows(self) -> bool:
        return self.next == "(" or self.next.isidentifier()

    def _signed(self) -> Formula:
        if symbol := self._take("+", "-"):
            return _Operation(symbol, (0, self._signed()))
        base = self._atom()
        return _Operation("^", (base, self._signed())) if self._take("^") else base

    def _atom(self) -> Formula:
        if not self._left:
            raise InputError("ends too soon")
        token = self._left.pop()
        if token.isascii() and token.isdigit():
            return int(token)
        if token in self._names:
            return token
        if token == "(":
            return self._closed(self.sum())
        if token in ("min", "max"):
            if not self._take("("):
                raise InputError(f"needs brackets after {token}, as in {token}(1, k)")
            operands = [self.sum()]
            while self._take(","):
                operands.append(self.sum())
            return self._closed(_Operation(token, tuple(operands)))
        if token.isidentifier():
            known = f"{', '.join(self._names[:-1])} and {self._names[-1]}"
            raise InputError(f"has the unknown name “{token}”: it can use {known}")
        raise InputError(f"has a stray “{token}”")

    def _closed(self, formula: Formula) -> Formula:
        if not self._take(")"):
            raise InputError(f"has a stray “{self.next}”" if self.next else "lacks a “)”")
        return formula

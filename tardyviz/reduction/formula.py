"""Arithmetic that a reader types, such as k(U − 1) + 1. It is parsed here, never run as Python.

sum     = product {("+" | "-") product}
product = signed {("*" | "/" | "//" | "%") signed | power}      2U is 2·U
signed  = ("+" | "-") signed | power
power   = atom ["^" signed]
atom    = number | name | ["sum"] "(" sum ")" | ("min" | "max") "(" sum {"," sum} ")"
"""

import math
import operator
import re
from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import lru_cache
from typing import Any

from tardyviz.model import InputError

MOST_CHARACTERS = 120
SETS = "sum"
"""As a name, it allows `sum(…)`. Its value is the sets, over which that adds with j and A."""
_MOST_BITS = 1000
_SPELLINGS = {"**": "^", "−": "-", "–": "-", "·": "*", "×": "*", "|U|": "U", "|A|": "A", "ℓ": "l"}
_TOKEN = re.compile(r"[0-9]+|[A-Za-z_]+[0-9]*|//|\S")

Values = Mapping[str, Any]
_Number = int | Fraction
_Term = Callable[[Values], _Number]


class Arithmetic:
    """A formula in some `names`, of which it `uses` some. A message says it is for `what`."""

    def __init__(self, text: str, names: tuple[str, ...], what: str, most_characters: int) -> None:
        self._given = text, names, what, most_characters
        quoted = f", “{text.strip()}”," if text.strip() and len(text) <= most_characters else ""
        self._subject = f"The formula for {what}{quoted}"
        if len(text) > most_characters:
            raise self.error(f"is longer than {most_characters} characters")
        try:
            parser = _Parser(text, names)
            self._term = parser.whole()
        except InputError as fault:
            raise self.error(str(fault)) from None
        self.uses = frozenset(parser.used)

    def __reduce__(self) -> tuple[Any, ...]:
        # Its terms are closures, which cannot be sent to a worker.
        return parse, self._given

    def value(self, values: Values, *, clamped: bool = False) -> int:
        """The exact value, rounded down at the end. A negative one is a fault, or `clamped`."""
        try:
            value = math.floor(self._term(values))
        except ZeroDivisionError:
            raise self.error("divides by zero", values) from None
        except InputError as fault:
            raise self.error(str(fault), values) from None
        if value.bit_length() > _MOST_BITS:
            raise self.error("is far too large", values)
        if value >= 0:
            return value
        if clamped:
            return 0
        raise InputError(f"{self.error('is negative', values)} Write max(0, …) to stop it at 0.")

    def within(self, values: Values, least: int, most: int) -> int:
        """The value, which the model must allow."""
        if (value := self.value(values)) < least:
            raise self.error(f"must be at least {least}, but is {value}", values)
        if value > most:
            raise self.error(f"is above the limit of {most:,}", values)
        return value

    def error(self, reason: str, values: Values | None = None) -> InputError:
        if values:
            shown = (name for name in values if name in {"U", "k", *self.uses})
            *first, last = (f"{name} = {values[name]}" for name in shown)
            reason += f" when {', '.join(first)} and {last}"
        return InputError(f"{self._subject} {reason}.")


@lru_cache(maxsize=256)
def parse(
    text: str, names: tuple[str, ...], what: str, most_characters: int = MOST_CHARACTERS
) -> Arithmetic:
    return Arithmetic(text, names, what, most_characters)


def formula_text(given: object, what: str) -> str:
    """A whole number stands for its digits."""
    if isinstance(given, str) or (type(given) is int and given.bit_length() <= _MOST_BITS):
        return str(given)
    raise InputError(f"The formula for {what} must be text, such as “2*U”.")


def _power(base: _Number, exponent: _Number) -> _Number:
    if exponent.denominator != 1:
        raise InputError("has a power that is not a whole number")
    if max(abs(base.numerator), base.denominator).bit_length() * abs(int(exponent)) > _MOST_BITS:
        raise InputError("is far too large")
    return Fraction(base) ** int(exponent)


_OPERATIONS: dict[str, Callable[[Any, Any], _Number]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": Fraction,
    "//": operator.floordiv,
    "%": operator.mod,
    "^": _power,
    "min": min,
    "max": max,
}


def _constant(number: int) -> _Term:
    return lambda values: number


def _combined(symbol: str, left: _Term, right: _Term) -> _Term:
    operation = _OPERATIONS[symbol]
    return lambda values: operation(left(values), right(values))


def _over_the_sets(term: _Term) -> _Term:
    return lambda values: sum(
        math.floor(term({**values, "j": number, "A": len(members)}))
        for number, members in enumerate(values[SETS])
    )


class _Parser:
    """An `InputError` holds the end of a sentence about the formula."""

    def __init__(self, text: str, names: tuple[str, ...]) -> None:
        for spelling, symbol in _SPELLINGS.items():
            text = text.replace(spelling, symbol)
        self._left: list[str] = _TOKEN.findall(text)[::-1]
        self._names = names
        self.used: set[str] = set()

    @property
    def _next(self) -> str:
        return self._left[-1] if self._left else ""

    def _take(self, *symbols: str) -> str:
        return self._left.pop() if self._next in symbols else ""

    def whole(self) -> _Term:
        if not self._left:
            raise InputError("is empty")
        term = self._sum()
        if self._next:
            raise InputError(f"has a stray “{self._next}”")
        return term

    def _sum(self) -> _Term:
        term = self._product()
        while symbol := self._take("+", "-"):
            term = _combined(symbol, term, self._product())
        return term

    def _product(self) -> _Term:
        term = self._signed()
        while (symbol := self._take("*", "/", "//", "%")) or self._factor_follows():
            term = _combined(symbol or "*", term, self._signed())
        return term

    def _factor_follows(self) -> bool:
        return self._next == "(" or self._next.isidentifier()

    def _signed(self) -> _Term:
        if symbol := self._take("+", "-"):
            return _combined(symbol, _constant(0), self._signed())
        base = self._atom()
        return _combined("^", base, self._signed()) if self._take("^") else base

    def _atom(self) -> _Term:
        if not self._left:
            raise InputError("ends too soon")
        token = self._left.pop()
        if token.isascii() and token.isdigit():
            return _constant(int(token))
        if set(token) <= set(self._names):  # kU is k·U.
            self._left += reversed(token[1:])
            self.used.add(token[0])
            return operator.itemgetter(token[0])
        if token == "(":
            return self._closed(self._sum())
        if token in ("min", "max") or (token == SETS and SETS in self._names):
            if not self._take("("):
                raise InputError(f"needs brackets after {token}")
            return self._closed(self._summand() if token == SETS else self._extreme(token))
        if token.isidentifier():
            *first, last = (f"{name}(…)" if name == SETS else name for name in self._names)
            known = f"{', '.join(first)} and {last}"
            raise InputError(f"has the unknown name “{token}”: it can use {known}")
        raise InputError(f"has a stray “{token}”")

    def _extreme(self, symbol: str) -> _Term:
        term = self._sum()
        while self._take(","):
            term = _combined(symbol, term, self._sum())
        return term

    def _summand(self) -> _Term:
        outside = self._names
        self._names = (*(name for name in outside if name != SETS), "j", "A")
        term = self._sum()
        self._names = outside
        return _over_the_sets(term)

    def _closed(self, term: _Term) -> _Term:
        if not self._take(")"):
            raise InputError(f"has a stray “{self._next}”" if self._next else "lacks a “)”")
        return term

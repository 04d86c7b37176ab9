"""The way back from the solvers' whole numbers to the numbers, times and dates of the user."""

from dataclasses import dataclass, field
from datetime import datetime, timedelta
from decimal import Decimal, localcontext
from fractions import Fraction
from typing import Literal

_SECONDS_A_DAY = 86_400
_LENGTH_UNITS = (("d", _SECONDS_A_DAY), ("h", 3600), ("min", 60))


@dataclass(frozen=True, slots=True)
class Units:
    """What one whole unit of time and of weight stands for.

    For `clock` and `date`, `time_step` is in seconds, and time 0 is midnight or `origin`.
    If the dates had a time zone, `zoned_origin` is that moment in it.
    """

    kind: Literal["number", "clock", "date"] = "number"
    time_step: Fraction = Fraction(1)
    weight_step: Fraction = Fraction(1)
    origin: datetime | None = None
    zoned_origin: datetime | None = field(default=None, compare=False, repr=False)

    def time_text(self, time: int) -> str:
        if self.kind == "number" and self.time_step == 1:
            return str(time)
        amount = time * self.time_step
        if self.kind == "number":
            return _decimal_text(amount)
        minutes, seconds = divmod(amount, 60)
        tail = f":{'0' if seconds < 10 else ''}{_decimal_text(seconds)}" if seconds else ""
        if self.origin is None:
            return f"{minutes // 60:02}:{minutes % 60:02}{tail}"
        return (self.origin + timedelta(minutes=minutes)).isoformat(" ", "minutes") + tail

    def length_text(self, length: int) -> str:
        amount = length * self.time_step
        if self.kind == "number":
            return _decimal_text(amount)
        for suffix, seconds in _LENGTH_UNITS:
            if amount and amount % seconds == 0:
                return f"{amount // seconds}{suffix}"
        return f"{_decimal_text(amount)}s"

    def weight_text(self, weight: int) -> str:
        return str(weight) if self.weight_step == 1 else _decimal_text(weight * self.weight_step)

    def time_value(self, time: int) -> int | float | str:
        """The time as JSON holds it: a number, or text for a clock time or a date."""
        return _number(time, self.time_step) if self.kind == "number" else self.time_text(time)

    def weight_value(self, weight: int) -> int | float:
        return _number(weight, self.weight_step)


def _number(count: int, step: Fraction) -> int | float:
    whole, rest = divmod(count * step.numerator, step.denominator)
    return float(count * step) if rest else whole


def _decimal_text(amount: Fraction) -> str:
    if amount.denominator == 1:
        return str(amount.numerator)
    with localcontext(prec=60):
        return f"{Decimal(amount.numerator) / amount.denominator:f}"

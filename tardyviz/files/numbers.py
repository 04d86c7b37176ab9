"""Numbers as people write them, read exactly. Errors here are `ValueError`s that say why."""

import re
from collections.abc import Iterable
from fractions import Fraction

from tardyviz.files.choices import question
from tardyviz.files.limits import MOST_DECIMALS
from tardyviz.model.errors import InputError

Amount = int | Fraction

_DECORATION = re.compile(r"^[$€£¥+]\s*|\s*[$€£¥]$|(?<=\d)[\s'’](?=\d{3}(?!\d))")
_TWO_READINGS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_FORMS = {
    mark: re.compile(
        rf"(\d*|[1-9]\d{{0,2}}(?:[{group}]\d{{3}})+)(?:[{mark}](\d*))?(?:[eE]([-+]?\d{{1,2}}))?",
        re.ASCII,
    )
    for mark, group in (".,", ",.")
}


def decimal_mark(cells: Iterable[str], trust_point: bool = False) -> str | None:
    """The decimal mark that the cells show. 1.234 shows none, unless we `trust_point`."""
    shown = set()
    for cell in cells:
        if ("." in cell or "," in cell) and len(cell) < 60:
            text = _DECORATION.sub("", cell.strip())
            readings = [mark for mark, form in _FORMS.items() if form.fullmatch(text)]
            if len(readings) == 1 or (trust_point and "." in text):
                shown.update(readings[:1])
    return shown.pop() if len(shown) == 1 else None


def unmistakable(number: str) -> str:
    """A fourth decimal keeps 1.234 from looking like a grouped thousand."""
    return number + "0" if _TWO_READINGS.fullmatch(number) else number


def parse_number(cell: str, mark: str | None) -> Amount:
    text = cell.strip()
    if len(text) > 60:
        raise ValueError("is too long for a number")
    if text.isascii() and text.isdigit():
        return int(text)
    text = _DECORATION.sub("", text)
    if re.match(r"[-−–(]\s*[$€£]?[\d.,]", text):
        raise ValueError("is negative")
    if mark is None and _TWO_READINGS.fullmatch(text):
        raise InputError(
            "could be a decimal or a grouped thousand",
            question("Say which mark is the decimal one", "decimal"),
        )
    for tried in mark or ".,":
        found = _FORMS[tried].fullmatch(text)
        if found and (found[1] or found[2]):
            whole, decimals = re.sub("[.,]", "", found[1]), found[2] or ""
            amount = int(whole + decimals) * Fraction(10) ** (int(found[3] or 0) - len(decimals))
            return exact(amount)
    raise ValueError("is not a number")


def exact(amount: Amount) -> Amount:
    if 10**MOST_DECIMALS % amount.denominator:
        raise ValueError(f"has more than {MOST_DECIMALS} decimals. Round it first")
    return amount.numerator if amount.denominator == 1 else amount


def decimal_step(amounts: Iterable[Amount]) -> Fraction:
    """The largest of 1, 0.1, 0.01, … of which every amount is a multiple."""
    power = 1
    for denominator in {amount.denominator for amount in amounts}:
        while power % denominator:
            power *= 10
    return Fraction(1, power)

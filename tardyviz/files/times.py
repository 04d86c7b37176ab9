"""Clock times, dates and lengths, in exact seconds. Errors here are `ValueError`s that say why."""

import re
import warnings
from collections.abc import Iterable
from datetime import datetime, timedelta
from fractions import Fraction
from typing import Literal, NamedTuple

from dateutil import parser as date_parser

from tardyviz.files.numbers import Amount, exact, parse_number

DAY = 86_400
Kind = Literal["number", "clock", "date"]

_CLOCK = re.compile(
    r"(\d{1,12})(?::([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?)?\s*(?:([ap])\.?m\.?)?", re.I
)
_NUMERIC_DATE = re.compile(
    r"(\d{1,4})([-/.]) ?(\d{1,2})\2 ?(\d{4}|\d{1,2})(?![\d.,]*\d)\.?[T,\s]*(.*)"
)
_ZONE = re.compile(r"\s*(?:(Z|UTC|GMT)|(?:UTC|GMT)?([-+])(\d\d):?(\d\d)?)$", re.I)
_MONTH = re.compile(r"jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec", re.I)
_LENGTH_PART = re.compile(r"([\d.,]+)\s*([a-z]+)\s*", re.I)
_SECONDS = {
    spelling: seconds
    for seconds, spellings in {
        1: "s sec secs second seconds",
        60: "m min mins minute minutes",
        3600: "h hr hrs hour hours",
        DAY: "d day days",
        7 * DAY: "w week weeks",
    }.items()
    for spelling in spellings.split()
}


class Time(NamedTuple):
    """A date counts seconds from the year 1, as written. `zone` is its offset from UTC."""

    kind: Kind
    amount: Amount
    zone: int | None = None


def day_comes_first(cells: Iterable[str]) -> bool | None:
    """What dates like 28/03/2026 show about the order, or None if none does."""
    for cell in cells:
        found = None if cell.isdigit() else _NUMERIC_DATE.fullmatch(cell.strip()[:80])
        if found and len(found[1]) <= 2 and max(int(found[1]), int(found[3])) > 12:
            return int(found[1]) > 12
    return None


def parse_time(cell: str, mark: str | None, day_first: bool | None) -> Time:
    text = cell.strip()
    if len(text) > 60 or text.isdigit():
        return Time("number", parse_number(text, mark))
    if found := _NUMERIC_DATE.fullmatch(text):
        return _numeric_date(found, day_first)
    if _MONTH.search(text):
        return _worded_date(text)
    if ":" in text or _CLOCK.fullmatch(text):
        return Time("clock", _clock_seconds(text))
    try:
        return Time("number", parse_number(text, mark))
    except ValueError as error:
        if str(error) == "is not a number":
            raise ValueError("is not a number, a clock time or a date") from None
        raise


def _clock_seconds(text: str) -> Amount:
    found = _CLOCK.fullmatch(text)
    if not found or not (found[2] or found[4]) or (found[4] and not 1 <= int(found[1]) <= 12):
        raise ValueError("is not a valid clock time")
    hours = int(found[1])
    if found[4]:
        hours = hours % 12 + 12 * (found[4].lower() == "p")
    seconds = found[3] or "0"
    exact_seconds = int(seconds) if seconds.isdigit() else Fraction(seconds.replace(",", "."))
    return exact(3600 * hours + 60 * int(found[2] or 0) + exact_seconds)


def _numeric_date(found: re.Match[str], day_first: bool | None) -> Time:
    first, second, third = int(found[1]), int(found[3]), int(found[4])
    if len(found[1]) > 2:
        year, month, day = first, second, third
    else:
        if day_first is None and found[2] != "." and first != second:
            raise ValueError("could have the day or the month first. Say which comes first")
        day, month = (second, first) if day_first is False else (first, second)
        year = third + 2000 * (len(found[4]) <= 2)
    try:
        days = datetime(year, month, day).toordinal() - 1
    except ValueError:
        raise ValueError("is not a date of the calendar") from None
    rest, zone = found[5], None
    if offset := _ZONE.search(rest):
        minutes = 0 if offset[1] else 60 * int(offset[3]) + int(offset[4] or 0)
        rest, zone = rest[: offset.start()], minutes * (-60 if offset[2] == "-" else 60)
    return Time("date", days * DAY + (_clock_seconds(rest) if rest else 0), zone)


def _worded_date(text: str) -> Time:
    try:
        with warnings.catch_warnings(action="error"):
            # Whatever differs between two defaults is missing from the text.
            moment, again = (
                date_parser.parse(text, default=default)
                for default in (datetime(2000, 1, 1), datetime(2004, 3, 3))
            )
            offset = moment.utcoffset()
    except (ValueError, ArithmeticError, Warning):
        raise ValueError("is not a number, a clock time or a date") from None
    if moment != again:
        raise ValueError("needs a day, a month and a year")
    microseconds = (moment.replace(tzinfo=None) - datetime.min) // timedelta(microseconds=1)
    zone = None if offset is None else int(offset.total_seconds())
    return Time("date", exact(Fraction(microseconds, 10**6)), zone)


def parse_length(cell: str, mark: str | None, unit: str = "") -> Time:
    """A plain number, or seconds (as kind `clock`) for 45min, 1h 30min or 0:45.

    `unit` is for plain numbers whose header names one.
    """
    text = cell.strip()
    if ":" in text:
        return Time("clock", _clock_seconds(text))
    if len(text) <= 60 and text[-1:].isalpha() and not _LENGTH_PART.sub("", text):
        total: Amount = 0
        for number, word in _LENGTH_PART.findall(text):
            if word.lower() not in _SECONDS:
                raise ValueError("has an unknown unit. Use s, min, h or d")
            total += parse_number(number, mark) * _SECONDS[word.lower()]
        return Time("clock", exact(total))
    amount = parse_number(text, mark)
    return Time("clock", exact(amount * _SECONDS[unit])) if unit else Time("number", amount)

"""Clock times, dates and lengths, in exact seconds. Errors here are `ValueError`s that say why."""

import re
from collections.abc import Iterable
from datetime import datetime, timedelta
from fractions import Fraction
from typing import Literal, NamedTuple

from dateutil import parser as date_parser

from tardyviz.files.choices import question
from tardyviz.files.numbers import Amount, exact, parse_number
from tardyviz.model.errors import InputError

DAY = 86_400
Kind = Literal["number", "clock", "date"]

_CLOCK = re.compile(
    r"(\d{1,12})(?::([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?)?\s*(?:([ap])\.?m\.?)?", re.I
)
_NUMERIC_DATE = re.compile(
    r"(\d{1,4})([-/.]) ?(\d{1,2})\2 ?(\d{4}|\d{1,2})(?![\d.,]*\d)\.?[T,\s]*(.*)"
)
# An offset may be followed by the zone's name, which adds nothing to it.
_ZONE = re.compile(
    r"\s*\(?(?:(?:UTC?|GMT)?\s*([-+−])\s*(\d\d?):?([0-5]\d)?\)?"
    r"(?:\s*[(\[][^()\[\]]+[)\]]|\s+(?-i:[A-Z]{3,5}))?|(?:Z|UTC?|GMT)\)?)$",
    re.I,
)
_AFTER_CLOCK = re.compile(
    r"(.*?\d(?::\d\d[\d:.,]*+(?:\s*[ap]\.?m\b\.?)?|\s*[ap]\.?m\b\.?))(.*?)(\s\d{4})?", re.I
)
_DAYS = re.compile(r"(-?\d{1,9}) days?,?(?: \+?(\d\S*))?")
_LATER_DAY = re.compile(r"(\S+) \(\+(\d{1,12}) days?\)")
_NO_COLON = re.compile(r"([01]?\d|2[0-4])[.,h]?([0-5]\d)")
_UNKNOWN_ZONE = "has a time zone that is not a plain offset. Write it like +01:00, GMT+1 or UTC"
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
    is_whole_day: bool = False


def day_comes_first(cells: Iterable[str]) -> bool | None:
    """What dates like 28/03/2026 show about the order, or None if none does."""
    for cell in cells:
        found = None if cell.isdigit() else _NUMERIC_DATE.fullmatch(cell.strip()[:100])
        if found and len(found[1]) <= 2 and max(int(found[1]), int(found[3])) > 12:
            return int(found[1]) > 12
    return None


def with_colon(cell: str) -> str | None:
    """08:30 for 0830, 830, 08.30 or 8h30."""
    found = _NO_COLON.fullmatch(cell.strip())
    return f"{found[1]}:{found[2]}" if found else None


def parse_time(cell: str, mark: str | None, day_first: bool | None) -> Time:
    text = cell.strip()
    if len(text) > 100 or text.isdigit():
        return Time("number", parse_number(text, mark))
    if found := _NUMERIC_DATE.fullmatch(text):
        return _numeric_date(found, day_first)
    if _MONTH.search(text):
        return _worded_date(text)
    if ":" in text or _CLOCK.fullmatch(text) or _DAYS.fullmatch(text):
        return Time("clock", clock_seconds(text))
    try:
        return Time("number", parse_number(text, mark))
    except ValueError as error:
        if str(error) == "is not a number":
            raise ValueError("is not a number, a clock time or a date") from None
        raise


def clock_seconds(text: str) -> Amount:
    """Also of “2 days 01:30:00”, as pandas and Python write a span of time."""
    if later := _LATER_DAY.fullmatch(text):
        return int(later[2]) * DAY + clock_seconds(later[1])
    if days := _DAYS.fullmatch(text):
        if int(days[1]) < 0:
            raise ValueError("is negative")
        return int(days[1]) * DAY + (clock_seconds(days[2]) if days[2] else 0)
    found = _CLOCK.fullmatch(text)
    if not found or not (found[2] or found[4]) or (found[4] and not 1 <= int(found[1]) <= 12):
        raise ValueError("is not a valid clock time")
    hours = int(found[1])
    if found[4]:
        hours = hours % 12 + (12 if found[4].lower() == "p" else 0)
    seconds = found[3] or "0"
    exact_seconds = int(seconds) if seconds.isdigit() else Fraction(seconds.replace(",", "."))
    return exact(3600 * hours + 60 * int(found[2] or 0) + exact_seconds)


def _numeric_date(found: re.Match[str], day_first: bool | None) -> Time:
    first, second, third = int(found[1]), int(found[3]), int(found[4])
    if len(found[1]) > 2:
        year, month, day = first, second, third
    else:
        if day_first is None and found[2] != "." and first != second:
            raise InputError(
                "could have the day or the month first",
                question("Say which comes first", "dates"),
            )
        day, month = (second, first) if day_first is False else (first, second)
        year = third + 2000 if len(found[4]) <= 2 else third
    try:
        days = datetime(year, month, day).toordinal() - 1
    except ValueError:
        raise ValueError("is not a date of the calendar") from None
    rest, zone = _split_zone(found[5])
    if re.search(r"[a-z]{3}", rest, re.I):
        raise ValueError(_UNKNOWN_ZONE)
    return Time("date", days * DAY + (clock_seconds(rest) if rest else 0), zone, not rest)


def _split_zone(text: str) -> tuple[str, int | None]:
    """The text before its closing time zone, and by how many seconds that is ahead of UTC."""
    if not (found := _ZONE.search(text)):
        return text, None
    minutes = 60 * int(found[2] or 0) + int(found[3] or 0)
    if minutes > 14 * 60:
        raise ValueError(_UNKNOWN_ZONE)
    return text[: found.start()], minutes * (60 if found[1] == "+" else -60)


class _ZoneLeftError(Exception):
    pass


def _refuse_zone(name: str | None, offset: int | None) -> None:
    """dateutil reads GMT+1 as behind UTC, and names by the host's own zone, so it gets none."""
    if name is not None or offset is not None:
        raise _ZoneLeftError


def _worded_date(text: str) -> Time:
    zone = None
    if found := _AFTER_CLOCK.fullmatch(text):
        rest, zone = _split_zone(found[2])
        text = found[1] + rest + (found[3] or "")
    try:
        # Whatever differs between two defaults is missing from the text.
        moment, again = (
            date_parser.parse(text, default=default, tzinfos=_refuse_zone)
            for default in (datetime(2000, 1, 1), datetime(2004, 3, 3))
        )
    except _ZoneLeftError:
        raise ValueError(_UNKNOWN_ZONE) from None
    except (ValueError, ArithmeticError):
        raise ValueError("is not a number, a clock time or a date") from None
    if moment != again:
        raise ValueError("needs a day, a month and a year")
    microseconds = (moment - datetime.min) // timedelta(microseconds=1)
    return Time("date", exact(Fraction(microseconds, 10**6)), zone, not found and not moment.hour)


def parse_length(cell: str, mark: str | None, unit: str = "") -> Time:
    """A plain number, or seconds (as kind `clock`) for 45min, 1h 30min or 0:45.

    `unit` is for plain numbers whose header names one.
    """
    text = cell.strip()
    if ":" in text:
        return Time("clock", clock_seconds(text))
    if len(text) <= 60 and text[-1:].isalpha() and not _LENGTH_PART.sub("", text):
        total: Amount = 0
        for number, word in _LENGTH_PART.findall(text):
            if word.lower() not in _SECONDS:
                raise ValueError("has an unknown unit. Use s, min, h or d")
            total += parse_number(number, mark) * _SECONDS[word.lower()]
        return Time("clock", exact(total))
    amount = parse_number(text, mark)
    return Time("clock", exact(amount * _SECONDS[unit])) if unit else Time("number", amount)

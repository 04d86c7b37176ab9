"""The release and due dates of a table, as amounts of one kind from one origin."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from tardyviz.files.cells import Cells, parse_given
from tardyviz.files.choices import Choices
from tardyviz.files.columns import header_unit
from tardyviz.files.messages import Note, doubt
from tardyviz.files.numbers import Amount, decimal_mark
from tardyviz.files.times import DAY, Kind, Time, day_comes_first, parse_time, with_colon
from tardyviz.model.errors import InputError, WayOn

_KINDS = {"number": "a plain number", "clock": "a clock time", "date": "a date"}


@dataclass(frozen=True)
class Windows:
    """A missing release date is None, and so is `kind` without jobs.

    Dates count from `origin`, the midnight before the first of them, in the time zone `zone`.
    """

    kind: Kind | None
    releases: list[Amount | None]
    dues: list[Amount]
    origin: datetime | None = None
    zone: int | None = None


def read_windows(cells: Cells, choices: Choices, length_has_unit: bool) -> Windows:
    day_first = choices.day_first
    if day_first is None:
        day_first = day_comes_first(cells.texts("release", "due"))
    lacks_colons = _are_clock_times_without_colons(cells, length_has_unit)

    def spelled(text: str) -> str:
        return (lacks_colons and with_colon(text)) or text

    releases, read_dues = (
        cells.read(role, lambda cell: parse_time(spelled(cell), cells.mark, day_first))
        for role in ("release", "due")
    )
    if None in read_dues:
        raise cells.error(cells.rows[read_dues.index(None)], "due", "is missing")
    if not (dues := [time for time in read_dues if time is not None]):
        return Windows(None, [], [])
    for role, times in (("due", dues), ("release", releases)):
        for row, time in zip(cells.rows, times, strict=True):
            if time is not None and (complaint := _mismatch(time, dues[0])):
                raise cells.error(row, role, complaint)
    if choices.release is not None:
        given = _given_release(spelled(choices.release), choices.decimal, day_first, dues)
        if None not in releases:
            cells.note("Every job has a release date, so the one you gave was not used.")
        releases = [time or given for time in releases]
    return _from_one_origin(releases, dues, cells.notes)


def _are_clock_times_without_colons(cells: Cells, length_has_unit: bool) -> bool:
    """0830 is a number too. It takes a length with a unit, and a zero in front makes it sure."""
    texts = list(filter(None, map(str.strip, cells.texts("release", "due"))))
    if not texts or not all(map(with_colon, texts)):
        return False
    padded = next((text for text in texts if re.match(r"0\d\D?\d\d|\d+h", text)), None)
    shown = padded or texts[0]
    if not length_has_unit and not (padded and header_unit(cells.header("length"))):
        if padded:
            advice = "If so, give the processing time with a unit, such as 30min"
            text = f"“{shown}” was read as a plain number, but looks like a clock time."
            cells.notes.append(doubt(text, WayOn(advice, "processing_time")))
        return False
    text = f"Times such as “{shown}” were read as clock times: {with_colon(shown)}."
    advice = "If they are plain numbers, give the processing time without a unit"
    cells.notes.append(Note(text) if padded else doubt(text, WayOn(advice, "processing_time")))
    return True


def _mismatch(time: Time, first_due: Time) -> str | None:
    if time.kind != first_due.kind:
        return f"is {_KINDS[time.kind]}, but the first due date is {_KINDS[first_due.kind]}"
    if (time.zone is None) != (first_due.zone is None):
        return "and the first due date need a time zone, both or neither"
    return None


def _given_release(
    text: str, mark: str | None, day_first: bool | None, dues: Sequence[Time]
) -> Time:
    def parse(text: str) -> Time:
        order = day_comes_first([text]) if day_first is None else day_first
        time = parse_time(text, mark or decimal_mark([text], None), order)
        if time.zone is None and len({due.zone for due in dues}) == 1:
            time = time._replace(zone=dues[0].zone)
        if complaint := _mismatch(time, dues[0]):
            raise ValueError(complaint)
        return time

    return parse_given("release date", text, parse, "release")


def _from_one_origin(
    releases: Sequence[Time | None], dues: Sequence[Time], notes: list[Note]
) -> Windows:
    kind, zone = dues[0].kind, dues[0].zone
    times = [time for time in (*releases, *dues) if time is not None]
    if convert := any(time.zone != zone for time in times):
        zone = 0
        notes.append(Note("The time zones differ, so all times are given in UTC."))

    def moment(time: Time) -> Amount:
        return time.amount - (time.zone or 0) * convert

    days = max(0, min(map(moment, times)) // DAY) if kind == "date" else 0
    if days > (datetime.max - datetime.min).days:
        raise InputError("The dates lie beyond the year 9999.")
    if kind == "date" and all(time.amount % DAY == 0 for time in dues):
        notes.append(Note("A due date without a time of day means the start of that day."))
    return Windows(
        kind,
        [None if time is None else moment(time) - days * DAY for time in releases],
        [moment(time) - days * DAY for time in dues],
        datetime.min + timedelta(days=days) if kind == "date" else None,
        zone,
    )

"""The release and due dates of a table, as amounts of one kind from one origin."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from tardyviz.files.cells import Cells, parse_given
from tardyviz.files.messages import ImportNote
from tardyviz.files.numbers import Amount, decimal_mark
from tardyviz.files.times import (
    DAY,
    Kind,
    Time,
    clock_seconds,
    day_comes_first,
    parse_time,
    with_colon,
)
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


def read_windows(cells: Cells, length: Time | None) -> Windows:
    choices = cells.choices
    day_first = day_comes_first(cells.texts("release", "due"))
    if choices.dates is not None:
        day_first = choices.dates == "day-first"
    lacks_colons = _are_clock_times_without_colons(cells, length)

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
    _refuse_overnight(cells, releases, dues)
    dues = _with_time_of_day(cells, dues, length)
    if choices.release is not None:
        given = _given_release(spelled(choices.release), choices.mark, day_first, dues)
        if None not in releases:
            cells.note("Every job has a release date, so the one you gave was not used.")
        releases = [time or given for time in releases]
    if dues[0].kind == "date" and not any(releases) and length is not None:
        way_on = WayOn("Give the release date of all jobs", "release")
        raise InputError("Nothing says on which day work begins.", way_on)
    return _from_one_origin(releases, dues, cells.notes)


def _are_clock_times_without_colons(cells: Cells, length: Time | None) -> bool:
    """0830 and 8.30 are numbers too, but not beside a length with a unit."""
    texts = list(filter(None, map(str.strip, cells.texts("release", "due"))))
    if not texts or length is None or not all(map(with_colon, texts)):
        return False
    padded = next((text for text in texts if re.match(r"0\d\D?\d\d|\d+h", text)), None)
    if length.kind != "number":
        cells.note(f"Times such as “{texts[0]}” were read as clock times: {with_colon(texts[0])}.")
        return True
    if padded and cells.choices.decimal is None:
        raise InputError(
            f"“{padded}” looks like a clock time, but the processing time has no unit.",
            WayOn("If it is one, give the processing time like 30min", "processing_time"),
            WayOn("If it is a plain number, give the decimal mark", "decimal", (_mark_in(padded),)),
        )
    return False


def _refuse_overnight(cells: Cells, releases: list[Time | None], dues: list[Time]) -> None:
    """In one of our own formats, or where the days are named, a window may end before it begins."""
    names_days = any("day" in text for text in cells.texts("release", "due"))
    if dues[0].kind != "clock" or cells.table.decimal_point or names_days:
        return
    for row, number, release, due in zip(
        cells.rows, cells.table.numbers, releases, dues, strict=True
    ):
        if release is not None and due.amount < release.amount:
            complaint = "is before its release date. For the next day, write 01:00 as 25:00"
            raise cells.error(row, "due", complaint, *cells.table.ways_past(number)[-1:])


def _mark_in(number: str) -> str:
    return "comma" if "," in number else "point"


def _with_time_of_day(cells: Cells, dues: list[Time], length: Time | None) -> list[Time]:
    """“Due on 13 March” may mean the start of that day, or its end."""
    rows = [row for row, due in zip(cells.rows, dues, strict=True) if due.is_whole_day]
    if not rows:
        return dues
    if (text := cells.choices.due_at) is not None:
        seconds = parse_given("time of day", text, clock_seconds, "due_at")
        return [
            due._replace(amount=due.amount + seconds) if due.is_whole_day else due for due in dues
        ]
    if length is not None and length.kind != "number" and length.amount % DAY:
        way_on = WayOn("Say when on its day a job is due", "due_at", ("00:00", "24:00"))
        complaint = "has no time of day, and the processing time is not whole days"
        raise cells.error(rows[0], "due", complaint, way_on)
    way_on = WayOn("For its end, give 24:00", "due_at")
    cells.note("A due date without a time of day means the start of that day.", way_on)
    return dues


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
        time = parse_time(text, mark or decimal_mark([text], trust_point=True), order)
        if time.zone is None and len({due.zone for due in dues}) == 1:
            time = time._replace(zone=dues[0].zone)
        if complaint := _mismatch(time, dues[0]):
            raise ValueError(complaint)
        return time

    return parse_given("release date", text, parse, "release")


def _from_one_origin(
    releases: Sequence[Time | None], dues: Sequence[Time], notes: list[ImportNote]
) -> Windows:
    kind, zone = dues[0].kind, dues[0].zone
    times = [time for time in (*releases, *dues) if time is not None]
    if convert := any(time.zone != zone for time in times):
        zone = 0
        notes.append(ImportNote("The time zones differ, so all times are given in UTC."))

    def moment(time: Time) -> Amount:
        return time.amount - (time.zone or 0) if convert else time.amount

    days = max(0, min(map(moment, times)) // DAY) if kind == "date" else 0
    if days > (datetime.max - datetime.min).days:
        raise InputError("The dates lie beyond the year 9999.")
    return Windows(
        kind,
        [None if time is None else moment(time) - days * DAY for time in releases],
        [moment(time) - days * DAY for time in dues],
        datetime.min + timedelta(days=days) if kind == "date" else None,
        zone,
    )

"""A date in one column and its time of day in another, as calendars export them."""

import re
from dataclasses import replace
from itertools import islice, takewhile

from tardyviz.files.messages import Note, doubt
from tardyviz.files.table import Table

_DATE = re.compile(
    r"((?:[a-z]{2,9},? )?(?:\d{1,4}[-/.] ?\d\d?[-/.] ?\d{1,4}\.?"
    r"|\d\d?[ -][a-z]{3,9},?[ -]\d{2,4}|[a-z]{3,9}\.? \d\d?,? \d{4}))(?:[ T]00:00(?::00)?)?",
    re.I,
)
_CLOCK = re.compile(r"\d\d?(?::\d\d[\d:.]*+\s*(?:[ap]\.?m\.?)?|\s*[ap]\.?m\.?)", re.I)
_DATE_WORDS = re.compile(r"date|datum|data|fecha|day|time|hora|heure|(?:uhr)?zeit|[\W_]")
_SAMPLED_CELLS = 50


def _holds(pattern: re.Pattern[str], table: Table, column: int, or_nothing: bool = False) -> bool:
    """Most cells decide, so that an odd one is an error of its own."""
    cells = (row[column].strip() for row in table.rows)
    if not (first := list(islice(filter(None, cells), _SAMPLED_CELLS))):
        return or_nothing
    return 2 * sum(len(cell) < 40 and bool(pattern.fullmatch(cell)) for cell in first) >= len(first)


def _subject(table: Table, column: int) -> str:
    """The “end” of “End Date”."""
    return _DATE_WORDS.sub("", table.headers[column].casefold())


def _kinship(table: Table, date: int, clock: int) -> int:
    """How many letters the headers share at one end. A bare “Time” follows its date."""
    if not table.has_header:
        return 3 * (clock == date + 1)
    one, other = _subject(table, date), _subject(table, clock)
    if one == other:
        return 100
    if not other and clock == date + 1:
        return 3
    return max(_shared_letters(one, other), _shared_letters(one[::-1], other[::-1]))


def _shared_letters(one: str, other: str) -> int:
    return sum(takewhile(bool, map(str.__eq__, one, other)))


def are_date_and_time(table: Table, one: int, other: int) -> bool:
    return any(
        _kinship(table, date, clock) >= 3
        and _holds(_DATE, table, date, or_nothing=True)
        and _holds(_CLOCK, table, clock, or_nothing=True)
        for date, clock in ((one, other), (other, one))
    )


def with_dates_and_times_joined(table: Table, columns: dict[str, int]) -> Table:
    """The release and due columns, each completed by the column that holds its other half."""
    chosen = [columns[role] for role in ("release", "due") if role in columns]
    free = [at for at in range(min(len(table.headers), 200)) if at not in columns.values()]
    dates, clocks = (
        [at for at in (*chosen, *free) if _holds(pattern, table, at)] for pattern in (_DATE, _CLOCK)
    )
    pairs: dict[int, tuple[int, int]] = {}
    for column in chosen:
        options = [(column, clock) for clock in clocks if column in dates and clock in free]
        options += [(date, column) for date in dates if column in clocks and date in free]
        best = max(options, key=lambda pair: _kinship(table, *pair), default=None)
        if best and _kinship(table, *best) >= 3:
            pairs[column] = best
    # A start and an end may share one date.
    shared = [date for date, _ in pairs.values()]
    shared += [date for date in dates if date in free and not _subject(table, date)]
    for column in chosen:
        if column in clocks and column not in pairs and shared:
            pairs[column] = shared[0], column
    if pairs:
        return _joined(table, pairs)
    return replace(table, notes=[*table.notes, *_doubts(table, chosen, dates, clocks)])


def _joined(table: Table, pairs: dict[int, tuple[int, int]]) -> Table:
    rows, notes = [list(row) for row in table.rows], list(table.notes)
    for column, (date, clock) in pairs.items():
        for old, row in zip(table.rows, rows, strict=True):
            day = found[1] if (found := _DATE.fullmatch(old[date].strip()[:40])) else old[date]
            row[column] = f"{day} {old[clock].strip()}".strip()
        both = f"“{table.headers[date]}” and “{table.headers[clock]}”"
        notes.append(Note(f"{both} were read together, as a date and its time of day."))
    halves = frozenset(half for pair in pairs.values() for half in pair)
    return replace(table, rows=rows, notes=notes, joined_columns=halves)


def _doubts(table: Table, chosen: list[int], dates: list[int], clocks: list[int]) -> list[Note]:
    """For a column that may be the missing half, though its header does not say so."""
    for used, unused, lack in ((clocks, dates, "a date"), (dates, clocks, "a time of day")):
        varied = [at for at in unused if len({row[at] for row in table.rows}) > 1]
        if chosen and set(chosen) <= set(used) and varied:
            text = (
                f"“{table.headers[chosen[-1]]}” was read without {lack}, but "
                f"“{table.headers[varied[0]]}” holds one. If they belong together, name them "
                "“Due date” and “Due time”."
            )
            return [doubt(text)]
    return []

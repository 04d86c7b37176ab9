"""A date in one column and its time of day in another, as calendars export them."""

import re
from dataclasses import replace

from tardyviz.files.choices import Choices
from tardyviz.files.columns import Columns, are_twins, holds, roles_named
from tardyviz.files.messages import ImportNote
from tardyviz.files.table import RawTable
from tardyviz.model.errors import InputError, WayOn

_BIRTH = re.compile(r"birth|born|\bd\W?o\W?b\b", re.I)
_WEEKDAY = re.compile(r"(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?\.?", re.I)
_RENAME = "To join two pairs of columns, call each like “Due date” and “Due time”."


def join_dates(table: RawTable, columns: Columns, choices: Choices) -> tuple[RawTable, set[int]]:
    """The table with whole dates in the release and due columns, and the columns that gave them.

    Two columns are joined if the user or their headers say so. Other candidates raise a question.
    """
    said = dict(choices.columns)
    if "date" in said and "date" not in columns:
        return table, set()
    kinds = [holds(table, at) for at in range(len(table.headers))]
    times = {role: columns[role] for role in ("release", "due") if role in columns}
    free = [at for at, kind in enumerate(kinds) if kind and at not in columns.values()]
    pairs = {}
    for column in times.values():
        twins = [at for at in free if are_twins(table, column, at)]
        if kinds[column] == "clock" and "date" in columns and ("date" in said or not twins):
            pairs[column] = columns["date"], column
        elif twins:
            pairs[column] = (column, twins[0]) if kinds[column] == "date" else (twins[0], column)
    if "date" in said and not pairs:
        cause = "A column of dates needs release or due times of day, such as 08:30."
        raise InputError(cause, WayOn("Do without it", "columns", ("none",), ("date",)))
    used = {half for pair in pairs.values() for half in pair}
    dates = [at for at in free if kinds[at] == "date" and not _BIRTH.search(table.headers[at])]
    clocks = [at for at in free if kinds[at] == "clock" and at not in used]
    has_dates = any(at in pairs or kinds[at] != "clock" for at in times.values())
    days = [at for at in dates if has_dates or len({row[at] for row in table.rows}) > 1]
    for role, column in times.items():
        if column not in pairs and kinds[column] == "clock" and days:
            raise _question(table, column, "a date", days, "date")
        if column not in pairs and kinds[column] == "date" and clocks:
            raise _question(table, column, "a time of day", clocks, "" if pairs else role)
        if column not in pairs and kinds[column] == "clock":
            _refuse_named_days(table, columns)
    return _joined(table, pairs), used


def _refuse_named_days(table: RawTable, columns: Columns) -> None:
    """Times of day alone would put Monday's jobs and Tuesday's on one day."""
    for at, header in enumerate(table.headers):
        days = {row[at].strip() for row in table.rows} - {""}
        are_days = "date" in roles_named([header]) or all(map(_WEEKDAY.fullmatch, days))
        if len(days) > 1 and are_days and at not in columns.values():
            raise InputError(
                f"“{header}” names several days, but not as dates. Write them like 2031-05-13.",
                WayOn("If all jobs are on one day, say so", "columns", ("none",), ("date",)),
            )


def _question(table: RawTable, column: int, lack: str, others: list[int], role: str) -> InputError:
    """One of the `others` can take the `role`, if there is one left."""
    cause = f"“{table.headers[column]}” lacks {lack}, and “{table.headers[others[0]]}” holds one."
    if not role:
        return InputError(f"{cause} {_RENAME}")
    numbers = tuple(str(at + 1) for at in others[:4])
    return InputError(
        f"{cause} {_RENAME}" if len(others) > 1 else cause,
        WayOn("If they belong together, use that column", "columns", numbers, (role,)),
        WayOn("If they do not belong together, say so", "columns", ("none",), ("date",)),
    )


def _joined(table: RawTable, pairs: dict[int, tuple[int, int]]) -> RawTable:
    if not pairs:
        return table
    rows, notes = [list(row) for row in table.rows], list(table.notes)
    for column, (date, clock) in pairs.items():
        for old, row in zip(table.rows, rows, strict=True):
            day = re.sub(r"[ T]00:00(:00)?$", "", old[date].strip())
            row[column] = f"{day} {old[clock].strip()}".strip()
        both = f"“{table.headers[date]}” and “{table.headers[clock]}”"
        notes.append(ImportNote(f"{both} were read together, as a date and its time of day."))
    return replace(table, rows=rows, notes=notes)

"""The number of machines and the processing time: as given, or from a column."""

import re
from collections.abc import Callable
from contextlib import suppress

from tardyviz.files.cells import Cells, Value, parse_given
from tardyviz.files.columns import ROLES, header_unit
from tardyviz.files.grids import filled
from tardyviz.files.numbers import decimal_mark, parse_number
from tardyviz.files.times import Kind, Time, day_comes_first, parse_length, parse_time
from tardyviz.model.display import shortened
from tardyviz.model.errors import InputError, WayOn

# What makes a due date a clock time or a date: 08:30, 0830, 1.5.2031, 2031-05-01 or 1 May.
_NO_NUMBER = re.compile(r"[:/]|^\s*0\d\D?\d\d|\d\. ?\d\d?\. ?\d|\d-\d|[a-df-z]", re.I)
_OPTIONS = {"machines": "machines", "length": "processing_time"}


def _setting(
    cells: Cells, role: str, given: str | None, parse: Callable[[str], Value]
) -> Value | None:
    """In a column, all rows must agree."""
    if given is not None:
        return parse_given(ROLES[role], given, parse, _OPTIONS[role])
    way_on = WayOn(f"To do without this column, give one {ROLES[role]} for all", _OPTIONS[role])
    try:
        values = cells.read(role, parse, range(len(cells.table.rows)))
    except InputError as error:
        raise InputError(error.cause, *error.ways_on, way_on) from None
    known = [(row, value) for row, value in enumerate(values) if value is not None]
    for row, value in known:
        if value != known[0][1]:
            first = shortened(cells.table.rows[known[0][0]][cells.columns[role]].strip())
            complaint = f"differs from the first, “{first}”"
            if role == "length":
                complaint += (
                    ". Jobs of different lengths are another problem: "
                    "this one needs one duration for all"
                )
            raise cells.error(row, role, complaint, way_on)
    return known[0][1] if known else None


def lacking(cells: Cells) -> frozenset[str]:
    """The options that must be given, since the file does not say them."""
    options = {
        option
        for role, option in _OPTIONS.items()
        if not getattr(cells.table, option) and not any(map(str.strip, cells.texts(role)))
    }
    if not any(map(str.strip, cells.texts("release"))):
        due = next(filter(str.strip, cells.texts("due")), "")
        with suppress(ValueError):
            if parse_time(due, cells.mark, day_comes_first([due]) is not False).kind == "date":
                options.add("release")
    return frozenset(options)


def read_machines(cells: Cells) -> int:
    given = cells.choices.machines or cells.table.machines
    machines = _setting(cells, "machines", given, lambda cell: parse_number(cell, cells.mark))
    if machines is None:
        raise InputError(
            "The file does not say how many machines there are.", WayOn("Give that", "machines")
        )
    if not isinstance(machines, int):
        raise InputError(
            "The number of machines must be a whole number.", WayOn("Give one", "machines")
        )
    return machines


def read_length(cells: Cells) -> Time | None:
    """A column's plain numbers have the unit of its header, beside clock times or dates."""
    given = cells.choices.processing_time or cells.table.processing_time
    if given is None:
        has_units = any(map(_NO_NUMBER.search, cells.texts("due")))
        unit = header_unit(cells.header("length")) if has_units else ""
        return _setting(cells, "length", None, lambda cell: parse_length(cell, cells.mark, unit))
    if header := cells.header("length"):
        differ = len(set(filled(cells.texts("length")))) > 1
        why = ", and its jobs of different lengths are another problem" if differ else ""
        cells.note(f"Every job takes {given}. The column “{header}” was not used{why}.")
    mark = cells.choices.mark or decimal_mark([given], trust_point=True)
    return _setting(cells, "length", given, lambda text: parse_length(text, mark))


def check_length(length: Time, kind: Kind | None) -> None:
    if kind == "number" and length.kind != "number":
        raise InputError(
            "The dates are plain numbers, so the processing time must be one too. "
            "If they are clock times, write them like 08:30.",
            WayOn("Otherwise give it in the unit of the dates", "processing_time"),
        )
    if kind not in (None, "number") and length.kind == "number":
        raise InputError(
            "With clock times or dates, the processing time needs a unit.",
            WayOn("Give it like 45min, 6h or 2d", "processing_time"),
        )

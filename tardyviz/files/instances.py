"""From a table of text to an instance, noting everything that had to be assumed."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta, timezone
from fractions import Fraction

from tardyviz.files.calendars import join_dates
from tardyviz.files.cells import Cells
from tardyviz.files.choices import Choices
from tardyviz.files.columns import ROLES, choose_columns, is_stand_in
from tardyviz.files.grids import filled, is_value
from tardyviz.files.messages import ImportNote, quoted
from tardyviz.files.names import unguard, unique_names
from tardyviz.files.numbers import Amount, decimal_step
from tardyviz.files.settings import check_length, read_length, read_machines
from tardyviz.files.table import RawTable
from tardyviz.files.weights import read_weights
from tardyviz.files.windows import Windows, read_windows
from tardyviz.model import InputError, Instance, Job, Units
from tardyviz.model.display import shortened
from tardyviz.model.errors import TooLargeError, WayOn


@dataclass(frozen=True)
class Imported:
    instance: Instance
    notes: list[ImportNote]


def build_instance(table: RawTable, choices: Choices) -> Imported:
    if not table.rows and not table.verbatim:
        raise InputError(f"The table has no job below its header: {quoted(table.headers)}.")
    # No option turns jobs of different lengths into this problem, so that is said first.
    read_length(Cells(table, choose_columns(table, choices.columns, strict=False), choices))
    columns = choose_columns(table, choices.columns)
    if "due" not in columns:
        raise _no_due_column(table)
    table, joined = join_dates(table, columns, choices)
    cells = Cells(table, columns, choices)
    length = read_length(cells)
    windows = read_windows(cells, length)
    if length is None:
        raise _no_length(cells, windows)
    check_length(length, windows.kind)
    weights = read_weights(cells)
    kind, releases = windows.kind or length.kind, [amount or 0 for amount in windows.releases]

    amounts = [length.amount, *releases, *windows.dues]
    step = decimal_step(amounts)
    if kind != "number" and all(amount % 60 == 0 for amount in amounts):
        step = Fraction(60)
    units = Units(kind, step, decimal_step(weights), windows.origin, _zoned_origin(windows))
    jobs = map(
        Job,
        _names(cells),
        _in_steps(releases, step),
        _in_steps(windows.dues, step),
        _in_steps(weights, units.weight_step),
    )
    try:
        instance = Instance(read_machines(cells), int(length.amount / step), jobs, units)
    except TooLargeError as error:
        if min(step, units.weight_step) < 1:
            raise TooLargeError(f"{error} Decimals count: the limit is on all digits.") from None
        raise
    _note_columns(cells, joined)
    _note_windows(cells, windows, instance)
    if _spans(cells, windows) - {length.amount}:
        cells.note(
            f"Each job was taken to need {units.length_text(instance.processing_time)}, anywhere "
            f"between its “{cells.header('release')}” and its “{cells.header('due')}”. "
            "Jobs that fill all of that time are another problem."
        )
    return Imported(instance, cells.notes)


def _no_due_column(table: RawTable) -> InputError:
    if len(table.headers) == 1:
        way_on = WayOn("If each is a due date, say so", "columns", ("1",), ("due",))
        return InputError(
            "The file has no header that names the due date, and one value a line. Write each "
            "job on one line, below a header such as job,due,weight.",
            *([way_on] if all(is_value(row[0]) for row in table.rows) else []),
        )
    job, field = ("column", "row") if table.line_word == "Column" else ("row", "column")
    found = f"The {field}s are {quoted(table.headers)}."
    if not table.has_header:
        found = f"No header was found: the first row is {quoted(filled(table.rows[0]))}."
    advice = f"If each {job} is a job, say which {field} is which, by its header or number from 1"
    ways_on = [WayOn(advice, "columns", keys=("due",))]
    could_turn = not any(is_value(row[0]) for row in table.rows) and len(table.rows) < 20
    if table.line_word == "Column" or (table.line_word == "Row" and could_turn):
        ways_on.append(WayOn(f"If each {field} is a job, say so", "jobs_in", (f"{field}s",)))
    return InputError(f"No {field} is the due date. {found}", *ways_on)


def _spans(cells: Cells, windows: Windows) -> set[Amount]:
    """In a table of starts and ends, how long its jobs would be if they filled that time."""
    headers = cells.header("release"), cells.header("due")
    if not all(map(is_stand_in, headers)) or "earliest" in headers[0].casefold():
        return set()
    return {due - (start or 0) for start, due in zip(windows.releases, windows.dues, strict=True)}


def _no_length(cells: Cells, windows: Windows) -> InputError:
    cause, advice = "The file does not say how long a job takes.", "Give the processing time"
    if len(_spans(cells, windows)) > 1:
        cause += (
            f" Jobs that run from “{cells.header('release')}” to “{cells.header('due')}” would "
            "have different lengths, which is another problem."
        )
        advice = "If each needs the same time, anywhere between the two, give that"
    return InputError(cause, WayOn(advice, "processing_time"))


def _in_steps(amounts: Sequence[Amount], step: Fraction) -> list[int]:
    times, over = step.denominator, step.numerator
    return [amount * times // over for amount in amounts]


def _zoned_origin(windows: Windows) -> datetime | None:
    if windows.origin is None or windows.zone is None:
        return None
    return windows.origin.replace(tzinfo=timezone(timedelta(seconds=windows.zone)))


def _names(cells: Cells) -> list[str]:
    wanted = [name or "" for name in cells.read("name", str if cells.table.verbatim else unguard)]
    names = unique_names(wanted)
    renamed = [name for name, old in zip(names, wanted, strict=True) if name != old]
    if renamed and "name" in cells.columns:
        cells.note(
            f"Blank or repeated names were made unique ({len(renamed):,} in all), "
            f"the first as “{shortened(renamed[0])}”."
        )
    return names


def _note_columns(cells: Cells, joined: set[int]) -> None:
    for role in cells.stand_ins:
        cells.note(
            f"“{cells.header(role)}” was taken as the {ROLES[role]}.",
            WayOn("If it is not, choose another column", "columns", keys=(role,)),
        )
    used = {column for role, column in cells.columns.items() if role != "date"} | joined
    unused = [
        header
        for column, header in enumerate(cells.table.headers)
        if column not in used and any(row[column].strip() for row in cells.table.rows)
    ]
    if unused:
        lacking = tuple(role for role in ("name", "release", "weight") if role not in cells.columns)
        ways_on = [WayOn("To use one, give it its role", "columns", keys=lacking)]
        cells.note(f"Not used: {quoted(unused)}.", *(ways_on if lacking else []))


def _note_windows(cells: Cells, windows: Windows, instance: Instance) -> None:
    cells.note_blanks("release", windows.releases, instance.units.time_text(0))
    if hopeless := [job for job in instance.jobs if not instance.can_be_early(job)]:
        more = f" and {len(hopeless) - 1:,} more" if len(hopeless) > 1 else ""
        overnight = windows.kind == "clock" and any(job.due < job.release for job in hopeless)
        cells.note(
            f"“{shortened(hopeless[0].name)}”{more} can never be early: the window is shorter "
            f"than a job.{' For the next day, write 01:00 as 25:00.' if overnight else ''}"
        )

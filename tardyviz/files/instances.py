"""From a table of text to an instance, noting everything that had to be assumed."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta, timezone
from fractions import Fraction

from tardyviz.files.cells import Cells
from tardyviz.files.choices import Choices
from tardyviz.files.columns import ROLES, choose_columns
from tardyviz.files.messages import quoted
from tardyviz.files.names import unguard, unique_names
from tardyviz.files.numbers import Amount, decimal_step
from tardyviz.files.settings import read_length, read_machines
from tardyviz.files.table import Table
from tardyviz.files.weights import read_weights
from tardyviz.files.windows import Windows, read_windows
from tardyviz.model import InputError, Instance, Job, Units
from tardyviz.model.display import shortened


@dataclass(frozen=True)
class Imported:
    instance: Instance
    notes: list[str]


def build_instance(table: Table, choices: Choices) -> Imported:
    cells = Cells(table, choose_columns(table, choices.columns), choices)
    if "due" not in cells.columns:
        raise InputError(_no_due_column(table))
    windows, weights = read_windows(cells, choices), read_weights(cells, choices)
    length = read_length(cells, choices, windows.kind)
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
        instance = Instance(read_machines(cells, choices), int(length.amount / step), jobs, units)
    except InputError as error:
        if min(step, units.weight_step) < 1 and "too large" in str(error):
            raise InputError(f"{error} Decimals count: the limit is on all digits.") from None
        raise
    _note_columns(cells)
    _note_windows(cells, windows, instance)
    return Imported(instance, cells.notes)


def _no_due_column(table: Table) -> str:
    if table.has_header:
        found = f"The columns are {quoted(table.headers)}."
    else:
        first = [cell.strip() for row in table.rows[:1] for cell in row]
        found = f"No header was found: the first row is {quoted(first)}."
    return (
        f"No column is the due date. {found} Say which column is which "
        "(--columns due=COLUMN,weight=COLUMN,… by header or by number from 1)."
    )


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
        cells.notes.append(
            f"Blank or repeated names were made unique ({len(renamed):,} in all), "
            f"the first as “{shortened(renamed[0])}”."
        )
    return names


def _note_columns(cells: Cells) -> None:
    for role in cells.stand_ins:
        cells.notes.append(
            f"“{cells.header(role)}” was taken as the {ROLES[role]}. If it is not, choose "
            f"another column (--columns {role}=…)."
        )
    unused = [
        header
        for column, header in enumerate(cells.table.headers)
        if column not in cells.columns.values()
        and any(row[column].strip() for row in cells.table.rows)
    ]
    if unused:
        lacking = [role for role in ("release", "weight") if role not in cells.columns]
        flag = ",".join(f"{role}=…" for role in lacking)
        way_on = f" To use one, give it its role (--columns {flag})." if lacking else ""
        cells.notes.append(f"Not used: {quoted(unused)}.{way_on}")


def _note_windows(cells: Cells, windows: Windows, instance: Instance) -> None:
    advice = ""
    if windows.kind == "date":
        advice = (
            " That is only the midnight before the first date in the table, so a job that is "
            "due then can never be early. Give an earlier release date (--release TIME)."
        )
    cells.note_blanks("release", windows.releases, instance.units.time_text(0), advice)
    if hopeless := [job for job in instance.jobs if not instance.can_be_early(job)]:
        more = f" and {len(hopeless) - 1:,} more" if len(hopeless) > 1 else ""
        overnight = windows.kind == "clock" and any(job.due < job.release for job in hopeless)
        cells.notes.append(
            f"“{shortened(hopeless[0].name)}”{more} can never be early: the window is shorter "
            f"than a job.{' For the next day, write 01:00 as 25:00.' * overnight}"
        )

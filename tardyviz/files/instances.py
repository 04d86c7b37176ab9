"""From a table of text to an instance, noting everything that had to be assumed."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from fractions import Fraction
from typing import TypeVar

from tardyviz.files.columns import ROLES, Columns, guess_columns, header_unit
from tardyviz.files.messages import shortened
from tardyviz.files.names import unguard
from tardyviz.files.numbers import Amount, decimal_mark, decimal_step, parse_number
from tardyviz.files.table import Table
from tardyviz.files.times import DAY, Kind, Time, day_comes_first, parse_length, parse_time
from tardyviz.model import InputError, Instance, Job, Units

Value = TypeVar("Value")
_KINDS = {"number": "a plain number", "clock": "a clock time", "date": "a date"}


@dataclass(frozen=True)
class Choices:
    """What the user says, which goes before anything in the file."""

    machines: str | None = None
    processing_time: str | None = None
    day_first: bool | None = None
    decimal: str | None = None


@dataclass(frozen=True)
class Imported:
    instance: Instance
    notes: list[str]


def build_instance(table: Table, choices: Choices, columns: Columns | None = None) -> Imported:
    columns = guess_columns(table.headers) if columns is None else columns
    if "due" not in columns:
        found = ", ".join(f"“{shortened(header)}”" for header in table.headers[:12])
        raise InputError(f"No column is the due date. Name one “due”. The columns are {found}.")
    return _Importer(table, choices, columns).run()


class _Importer:
    def __init__(self, table: Table, choices: Choices, columns: Columns) -> None:
        self.table, self.choices, self.columns = table, choices, columns
        self.notes = list(table.notes)
        settings = [columns[role] for role in ("length", "machines") if role in columns]
        # A row that holds only m or p is how a table without jobs carries them.
        self.rows = [
            number
            for number, row in enumerate(table.rows)
            if not settings or table.verbatim or self._holds_job(row, settings)
        ]
        numbers = self._cells("release", "due", "weight", "length")
        self.mark = choices.decimal or table.decimal or decimal_mark(numbers, table.separator)
        self.day_first = choices.day_first
        if self.day_first is None:
            self.day_first = day_comes_first(self._cells("release", "due"))

    @staticmethod
    def _holds_job(row: Sequence[str], settings: Sequence[int]) -> bool:
        return any(cell.strip() for column, cell in enumerate(row) if column not in settings)

    def _cells(self, *roles: str) -> Iterator[str]:
        chosen = [self.columns[role] for role in roles if role in self.columns]
        return (row[column] for column in chosen for row in self.table.rows)

    def _error(self, row: int, role: str, complaint: str) -> InputError:
        cells, column = self.table.rows[row], self.columns[role]
        name = cells[self.columns["name"]].strip() if "name" in self.columns else ""
        owner = f" of job “{shortened(name)}”" if name else ""
        value = f", “{shortened(cells[column].strip())}”," if cells[column].strip() else ""
        where = self.table.where(row, column)
        return InputError(f"{where}: the {ROLES[role]}{owner}{value} {complaint}.")

    def _read(
        self, role: str, parse: Callable[[str], Value], rows: Sequence[int]
    ) -> list[Value | None]:
        """The values of a column, with None for a blank cell."""
        if role not in self.columns:
            return [None] * len(rows)
        column, values = self.columns[role], []
        for row in rows:
            cell = self.table.rows[row][column]
            try:
                values.append(parse(cell) if cell.strip() else None)
            except ValueError as error:
                raise self._error(row, role, str(error)) from None
        return values

    def _note_blanks(self, role: str, values: Sequence[object], default: str) -> None:
        blank = [
            self.table.numbers[row]
            for row, value in zip(self.rows, values, strict=True)
            if value is None
        ]
        if blank and role not in self.columns:
            self.notes.append(f"No column is the {ROLES[role]}, so it is {default} for every job.")
        elif blank:
            more = f" and {len(blank) - 1:,} more" if len(blank) > 1 else ""
            place = f"{self.table.line_word.lower()} {blank[0]}{more}"
            self.notes.append(f"A blank {ROLES[role]} was taken as {default} ({place}).")

    def run(self) -> Imported:
        releases, dues = (
            self._read(role, lambda cell: parse_time(cell, self.mark, self.day_first), self.rows)
            for role in ("release", "due")
        )
        if None in dues:
            raise self._error(self.rows[dues.index(None)], "due", "is missing")
        weights = self._read("weight", lambda cell: parse_number(cell, self.mark), self.rows)
        kind = self._kind(releases, dues)
        length = self._length(kind)
        kind = kind or length.kind
        origin, release_amounts, due_amounts = self._amounts(releases, dues, kind)

        amounts = [length.amount, *release_amounts, *due_amounts]
        step = decimal_step(amounts)
        if kind != "number" and all(amount % 60 == 0 for amount in amounts):
            step = Fraction(60)
        weight_amounts = [1 if weight is None else weight for weight in weights]
        units = Units(kind, step, decimal_step(weight_amounts), origin)
        self._note_blanks("release", releases, units.time_text(0))
        self._note_blanks("weight", weights, "1")

        jobs = map(
            Job,
            self._names(),
            _in_steps(release_amounts, step),
            _in_steps(due_amounts, step),
            _in_steps(weight_amounts, units.weight_step),
        )
        try:
            instance = Instance(self._machines(), int(length.amount / step), jobs, units)
        except InputError as error:
            if min(step, units.weight_step) < 1 and "too large" in str(error):
                raise InputError(f"{error} Decimals count: the limit is on all digits.") from None
            raise
        self._note_surprises(instance)
        return Imported(instance, self.notes)

    def _kind(self, releases: Sequence[Time | None], dues: Sequence[Time | None]) -> Kind | None:
        """The one kind of all the times, or None if there are none."""
        model = dues[0] if dues else None
        for role, times in (("due", dues), ("release", releases)):
            for row, time in zip(self.rows, times, strict=True):
                if time is None or model is None:
                    continue
                if time.kind != model.kind:
                    complaint = (
                        f"is {_KINDS[time.kind]}, but the first due date is {_KINDS[model.kind]}"
                    )
                    raise self._error(row, role, complaint)
                if (time.zone is None) != (model.zone is None):
                    raise self._error(
                        row, role, "and the first due date need a time zone, both or neither"
                    )
        return None if model is None else model.kind

    def _amounts(
        self, releases: Sequence[Time | None], dues: Sequence[Time | None], kind: Kind
    ) -> tuple[datetime | None, list[Amount], list[Amount]]:
        """Dates count from the midnight before the first of them."""
        times = [time for time in (*releases, *dues) if time is not None]
        convert = len({time.zone for time in times}) > 1
        if convert:
            self.notes.append("The time zones differ, so all times are given in UTC.")

        def moment(time: Time) -> Amount:
            return time.amount - (time.zone or 0) * convert

        days = max(0, min(map(moment, times)) // DAY) if kind == "date" else 0
        if days > (datetime.max - datetime.min).days:
            raise InputError("The dates lie beyond the year 9999.")
        origin = datetime.min + timedelta(days=days) if kind == "date" else None
        release_amounts, due_amounts = (
            [0 if time is None else moment(time) - days * DAY for time in column]
            for column in (releases, dues)
        )
        if kind == "date" and all(amount % DAY == 0 for amount in due_amounts):
            self.notes.append("A due date without a time of day means the start of that day.")
        return origin, release_amounts, due_amounts

    def _setting(self, role: str, given: str | None, parse: Callable[[str], Value]) -> Value | None:
        """The one value of m or p: as given, or from its column, where all rows must agree."""
        if given is not None:
            try:
                return parse(given)
            except ValueError as error:
                raise InputError(f"The {ROLES[role]}, “{shortened(given)}”, {error}.") from None
        values = self._read(role, parse, range(len(self.table.rows)))
        filled = [(row, value) for row, value in enumerate(values) if value is not None]
        for row, value in filled:
            if value != filled[0][1]:
                first = self.table.rows[filled[0][0]][self.columns[role]].strip()
                advice = "Give the number of machines (-m)"
                if role == "length":
                    advice = (
                        "This problem needs one duration for all jobs: give the processing time "
                        "(-p)"
                    )
                raise self._error(
                    row, role, f"differs from the first, “{shortened(first)}”. {advice}"
                )
        return filled[0][1] if filled else None

    def _machines(self) -> int:
        given = self.choices.machines or self.table.machines
        machines = self._setting("machines", given, lambda cell: parse_number(cell, self.mark))
        if machines is None:
            raise InputError("The file does not say how many machines there are. Give that (-m).")
        if not isinstance(machines, int):
            raise InputError("The number of machines must be a whole number.")
        return machines

    def _length(self, kind: Kind | None) -> Time:
        given = self.choices.processing_time or self.table.processing_time
        header = self.table.headers[self.columns["length"]] if "length" in self.columns else ""
        unit = header_unit(header) if given is None and kind != "number" else ""
        mark = self.mark if given is None else self.choices.decimal or decimal_mark([given], None)
        length = self._setting("length", given, lambda cell: parse_length(cell, mark, unit))
        if length is None:
            raise InputError(
                "The file does not say how long a job takes. Give the processing time (-p)."
            )
        if kind == "number" and length.kind != "number":
            raise InputError("The dates are plain numbers, so the processing time must be one too.")
        if kind not in (None, "number") and length.kind == "number":
            raise InputError(
                "With clock times or dates, the processing time needs a unit: 45min, 6h."
            )
        if given is not None and header:
            self.notes.append(f"Every job takes {given}. The column “{header}” was not used.")
        return length

    def _names(self) -> list[str]:
        column = self.columns.get("name")
        cells = ["" if column is None else self.table.rows[row][column] for row in self.rows]
        wanted = cells if self.table.verbatim else [unguard(cell) for cell in cells]
        taken, names, renamed = set(wanted), {}, []
        copies: dict[str, int] = {}
        for number, name in enumerate(wanted, start=1):
            unique = name
            if name in names or not name.strip():
                base = unique = name if name.strip() else f"J{number}"
                while unique in taken:
                    copies[base] = copies.get(base, 1) + 1
                    unique = f"{base} ({copies[base]})"
                taken.add(unique)
                renamed.append(unique)
            names[unique] = number
        if renamed and column is not None:
            self.notes.append(
                f"Blank or repeated names were made unique ({len(renamed):,} in all), "
                f"the first as “{shortened(renamed[0])}”."
            )
        return list(names)

    def _note_surprises(self, instance: Instance) -> None:
        headers, used = self.table.headers, set(self.columns.values())
        if "weight" in self.columns and "priority" in headers[self.columns["weight"]].casefold():
            self.notes.append(
                "The priority is used as the weight, so a larger number counts for more. "
                "If 1 is your top priority, reverse the numbers."
            )
        unused = [
            f"“{shortened(header)}”"
            for column, header in enumerate(headers)
            if column not in used and any(row[column].strip() for row in self.table.rows)
        ]
        if unused:
            self.notes.append(f"Not used: {', '.join(unused[:12])}{', …' * (len(unused) > 12)}.")
        hopeless = [job for job in instance.jobs if not instance.can_be_early(job)]
        if hopeless:
            more = f" and {len(hopeless) - 1:,} more" if len(hopeless) > 1 else ""
            overnight = instance.units.kind == "clock" and any(j.due < j.release for j in hopeless)
            self.notes.append(
                f"“{shortened(hopeless[0].name)}”{more} can never be early: the window is shorter "
                f"than a job.{' For the next day, write 01:00 as 25:00.' * overnight}"
            )


def _in_steps(amounts: Sequence[Amount], step: Fraction) -> list[int]:
    times, over = step.denominator, step.numerator
    return [amount * times // over for amount in amounts]

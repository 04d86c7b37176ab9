"""The cells of a table by their role, with errors that name the place."""

from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

from tardyviz.files.choices import Choices
from tardyviz.files.columns import ROLES, Columns, is_stand_in
from tardyviz.files.grids import is_value
from tardyviz.files.messages import ImportNote
from tardyviz.files.numbers import decimal_mark
from tardyviz.files.table import UNSAVED_FORMULA, RawTable
from tardyviz.model.display import listed, shortened
from tardyviz.model.errors import InputError, WayOn

Value = TypeVar("Value")


class Cells:
    """`rows` are the positions of the rows that hold jobs, and `mark` is the decimal mark."""

    def __init__(self, table: RawTable, columns: Columns, choices: Choices) -> None:
        self.table, self.columns, self.choices = table, columns, choices
        self.notes = list(table.notes)
        self.stand_ins = [
            role
            for role in columns
            if is_stand_in(self.header(role)) and role not in dict(choices.columns)
        ]
        settings = [columns[role] for role in ("length", "machines") if role in columns]
        # A row that holds only m or p is how a table without jobs carries them.
        self.rows = [
            number
            for number, row in enumerate(table.rows)
            if not settings
            or table.verbatim
            or any(cell.strip() for column, cell in enumerate(row) if column not in settings)
        ]
        numbers = self.texts("release", "due", "weight", "length")
        self.mark = choices.mark or decimal_mark(numbers, table.decimal_point)

    def header(self, role: str) -> str:
        return self.table.headers[self.columns[role]] if role in self.columns else ""

    def texts(self, *roles: str) -> Iterator[str]:
        chosen = [self.columns[role] for role in roles if role in self.columns]
        return (row[column] for column in chosen for row in self.table.rows)

    def error(self, row: int, role: str, complaint: str, *ways_on: WayOn) -> InputError:
        cells, column = self.table.rows[row], self.columns[role]
        name = cells[self.columns["name"]].strip() if "name" in self.columns else ""
        owner = f" of job “{shortened(name)}”" if name not in ("", UNSAVED_FORMULA) else ""
        text = cells[column].strip()
        value = f", “{shortened(text)}”," if text not in ("", UNSAVED_FORMULA) else ""
        message = f"{self.table.where(row, column)}: the {ROLES[role]}{owner}{value} {complaint}."
        if ways_on:
            return InputError(message, *ways_on)
        if role == "due" and not is_value(text) and any(map(is_value, self.texts("due"))):
            return InputError(message, *self.table.ways_past(self.table.numbers[row]))
        if role in self.stand_ins:
            values = () if role == "due" else ("none",)
            advice = f"If this is not the {ROLES[role]}, say so"
            ways_on = (WayOn(advice, "columns", values, (role,)),)
        return InputError(message, *ways_on)

    def note(self, text: str, *ways_on: WayOn) -> None:
        self.notes.append(ImportNote(text, ways_on))

    def read(
        self, role: str, parse: Callable[[str], Value], rows: Sequence[int] | None = None
    ) -> list[Value | None]:
        """The values of a column, with None for a blank cell."""
        rows = self.rows if rows is None else rows
        if role not in self.columns:
            return [None] * len(rows)
        column, values = self.columns[role], []
        for row in rows:
            cell = self.table.rows[row][column]
            try:
                if cell == UNSAVED_FORMULA:
                    raise ValueError(
                        "is a formula with no saved value. Open the workbook in a spreadsheet "
                        "program and save it"
                    )
                values.append(parse(cell) if cell.strip() else None)
            except ValueError as error:
                why = ImportNote.of(error)
                raise self.error(row, role, why.text, *why.ways_on) from None
        return values

    def note_blanks(self, role: str, values: Sequence[object], default: str) -> None:
        blank = [row for row, value in zip(self.rows, values, strict=True) if value is None]
        if blank and role not in self.columns:
            self.note(f"No column is the {ROLES[role]}, so it is {default} for every job.")
        elif blank:
            numbers = listed([self.table.numbers[row] for row in blank])
            places = f"{self.table.line_word.lower()} {numbers}"
            self.note(f"A blank {ROLES[role]} was taken as {default} ({places}).")


def parse_given(
    what: str, text: str, parse: Callable[[str], Value], option: str, *keys: str
) -> Value:
    """A value that the user gave beside the table, with this `option`."""
    try:
        return parse(text)
    except ValueError as error:
        why = ImportNote.of(error)
        ways_on = why.ways_on or (WayOn("Give another", option, keys=keys),)
        raise InputError(f"The {what}, “{shortened(text)}”, {why.text}.", *ways_on) from None

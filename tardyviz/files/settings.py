"""The number of machines and the processing time: as given, or from a column."""

from collections.abc import Callable

from tardyviz.files.cells import Cells, Value, parse_given
from tardyviz.files.choices import Choices
from tardyviz.files.columns import ROLES, header_unit
from tardyviz.files.numbers import decimal_mark, parse_number
from tardyviz.files.times import Kind, Time, parse_length
from tardyviz.model import InputError
from tardyviz.model.display import shortened

_FLAGS = {"machines": "-m", "length": "-p"}


def _setting(
    cells: Cells, role: str, given: str | None, parse: Callable[[str], Value]
) -> Value | None:
    """In a column, all rows must agree."""
    if given is not None:
        return parse_given(ROLES[role], given, _FLAGS[role], parse)
    advice = f"Give the {ROLES[role]} ({_FLAGS[role]})"
    try:
        values = cells.read(role, parse, range(len(cells.table.rows)))
    except InputError as error:
        raise InputError(f"{error} {advice} to do without this column.") from None
    filled = [(row, value) for row, value in enumerate(values) if value is not None]
    for row, value in filled:
        if value != filled[0][1]:
            first = shortened(cells.table.rows[filled[0][0]][cells.columns[role]].strip())
            why = "This problem needs one duration for all jobs. " * (role == "length")
            raise cells.error(row, role, f"differs from the first, “{first}”. {why}{advice}")
    return filled[0][1] if filled else None


def read_machines(cells: Cells, choices: Choices) -> int:
    given = choices.machines or cells.table.machines
    machines = _setting(cells, "machines", given, lambda cell: parse_number(cell, cells.mark))
    if machines is None:
        raise InputError("The file does not say how many machines there are. Give that (-m).")
    if not isinstance(machines, int):
        raise InputError("The number of machines (-m) must be a whole number.")
    return machines


def read_length(cells: Cells, choices: Choices, kind: Kind | None) -> Time:
    given, header = choices.processing_time or cells.table.processing_time, cells.header("length")
    unit = header_unit(header) if given is None and kind != "number" else ""
    mark = cells.mark if given is None else choices.decimal or decimal_mark([given], None)
    length = _setting(cells, "length", given, lambda cell: parse_length(cell, mark, unit))
    if length is None:
        raise InputError(
            "The file does not say how long a job takes. Give the processing time (-p)."
        )
    if kind == "number" and length.kind != "number":
        raise InputError(
            "The dates are plain numbers, so the processing time (-p) must be one too."
        )
    if kind not in (None, "number") and length.kind == "number":
        raise InputError(
            "With clock times or dates, the processing time (-p) needs a unit: 45min, 6h, 2d."
        )
    if given is not None and header:
        cells.notes.append(f"Every job takes {given}. The column “{header}” was not used.")
    return length

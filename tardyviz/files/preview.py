"""What the reader makes of a file, for the user to look at before it replaces their instance."""

from dataclasses import dataclass

from tardyviz.files.columns import Columns, guess_columns
from tardyviz.files.instances import Choices, Imported, build_instance
from tardyviz.files.reader import read_table
from tardyviz.model import InputError

_SHOWN_ROWS = 6


@dataclass(frozen=True)
class Preview:
    """Exactly one of `imported` and `error` is set. `guessed` ignores the user's own columns."""

    headers: list[str]
    rows: list[list[str]]
    guessed: Columns
    imported: Imported | None = None
    error: str | None = None


def preview(
    data: bytes,
    encoding: str | None,
    choices: Choices,
    assigned: tuple[tuple[str, int | None], ...],
    *,
    control: object = None,
) -> Preview:
    """`assigned` moves roles to other columns, or with None takes a role's column away."""
    try:
        table = read_table(data, encoding)
    except InputError as error:
        return Preview([], [], {}, error=str(error))
    guessed = guess_columns(table.headers, strict=False)
    shown = table.headers, table.rows[:_SHOWN_ROWS], guessed
    wanted = {**guessed, **dict(assigned)}
    columns = {
        role: at for role, at in wanted.items() if at is not None and at < len(table.headers)
    }
    try:
        return Preview(
            *shown, imported=build_instance(table, choices, columns if assigned else None)
        )
    except InputError as error:
        return Preview(*shown, error=str(error))

"""What the reader makes of a file, for the user to look at before it replaces their instance."""

from dataclasses import dataclass, field, replace

from tardyviz.files.cells import Cells
from tardyviz.files.choices import Choices
from tardyviz.files.columns import Columns, choose_columns
from tardyviz.files.instances import Imported, build_instance
from tardyviz.files.messages import Note
from tardyviz.files.reader import read_table
from tardyviz.files.weights import weight_words
from tardyviz.model import InputError

_SHOWN_ROWS = 6


@dataclass(frozen=True)
class Preview:
    """Exactly one of `imported` and `error` is set. `words` stand in the weight column."""

    headers: list[str] = field(default_factory=list)
    rows: list[list[str]] = field(default_factory=list)
    columns: Columns = field(default_factory=dict)
    words: list[str] = field(default_factory=list)
    imported: Imported | None = None
    error: Note | None = None


def preview(
    data: bytes, encoding: str | None, choices: Choices, *, control: object = None
) -> Preview:
    seen = Preview()
    try:
        table = read_table(data, encoding)
        seen = Preview(table.headers, table.rows[:_SHOWN_ROWS])
        columns = choose_columns(table, choices.columns, strict=False)
        seen = replace(seen, columns=columns, words=weight_words(Cells(table, columns, choices)))
        return replace(seen, imported=build_instance(table, choices))
    except InputError as error:
        return replace(seen, error=Note.of(error))

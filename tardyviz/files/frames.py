"""The cells of a DataFrame, as the text that a CSV file saved from it would hold."""

from dataclasses import replace

import pandas as pd

from tardyviz.files import limits
from tardyviz.files.choices import Choices
from tardyviz.files.columns import choose_columns, recognise
from tardyviz.files.instances import Imported, build_instance
from tardyviz.files.layout import find_table
from tardyviz.files.messages import ImportNote
from tardyviz.files.numbers import unmistakable
from tardyviz.files.table import RawTable
from tardyviz.model import Instance


def import_frame(frame: pd.DataFrame, choices: Choices) -> Imported:
    """The named levels of the index count as further columns, after the frame's own."""
    limits.check_rows(len(frame))
    limits.check_cells(frame.size)
    levels = [at for at, name in enumerate(frame.index.names) if name is not None]
    columns = [
        *(column for _, column in frame.items()),
        *(frame.index.get_level_values(at).to_series() for at in levels),
    ]
    headers = [_header(column.name) for column in columns]
    lines = list(enumerate(map(list, zip(*map(_texts, columns), strict=True)), start=1))
    if isinstance(frame.columns, pd.RangeIndex) and len(frame.columns):
        headers[: frame.shape[1]] = (f"column {at + 1}" for at in range(frame.shape[1]))
    table = find_table([(0, headers), *lines], replace(choices, header=choices.header or "0"))
    table.verbatim = not table.rows  # A frame may be empty, as a filter leaves it.
    if levels and not recognise(headers[frame.shape[1]]):
        table.name_column = frame.shape[1]
    if not levels and not pd.api.types.is_integer_dtype(frame.index) and len(frame):
        table.notes.append(
            ImportNote("The index was not used. Give it a name, and it gives the jobs theirs.")
        )
    imported = build_instance(table, choices)
    return replace(imported, instance=_in_own_zone(imported.instance, table, choices, columns))


def _header(label: object) -> str:
    return " ".join(map(str, label)) if isinstance(label, tuple) else str(label)


def _texts(column: pd.Series) -> list[str]:
    if pd.api.types.is_datetime64_dtype(column) and column.equals(column.dt.normalize()):
        column = column.dt.date
    cells = zip(column.array, column.isna(), strict=True)
    return ["" if missing else _text(value) for value, missing in cells]


def _text(value: object) -> str:
    # The text of a float, of any width, is its shortest decimal.
    return value if isinstance(value, str) else unmistakable(str(value))


def _in_own_zone(
    instance: Instance, table: RawTable, choices: Choices, columns: list[pd.Series]
) -> Instance:
    """Text has only offsets, but the schedule should come back in the frame's own time zone."""
    origin = instance.units.zoned_origin
    if origin is None or table.line_word != "Row":
        return instance
    zone = getattr(
        columns[choose_columns(table, choices.columns)["due"]].dtype, "tz", origin.tzinfo
    )
    return replace(instance, units=replace(instance.units, zoned_origin=origin.astimezone(zone)))

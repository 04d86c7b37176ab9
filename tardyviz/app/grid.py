"""A `TextGrid` in Streamlit's table, which reports what has changed since it was opened."""

from collections.abc import Sequence
from functools import partial
from typing import Any

import pandas as pd
import streamlit as st

from tardyviz.app import controls
from tardyviz.document.fields import TextGrid

Rows = list[list[str]]


def draw_grid(grid: TextGrid) -> None:
    unedited: dict[str, Any] = {"edited_rows": {}, "added_rows": [], "deleted_rows": []}
    view = controls.view_of("grid", grid.cell, unedited, partial(_edited_rows, grid.headers))
    st.data_editor(
        pd.DataFrame(view.opened, columns=list(grid.headers), dtype="string"),
        key=view.key,
        num_rows="dynamic",
        hide_index=True,
        column_config={name: st.column_config.TextColumn(width=64) for name in grid.headers[1:]},
        row_height=28,
        placeholder="",
        alt=grid.label,
    )
    st.markdown("Double-click a cell to change it. The last row adds another.")


def _edited_rows(headers: Sequence[str], edits: dict[str, Any], opened: Rows) -> Rows:
    kept = [
        dict(zip(headers, row, strict=True)) | edits["edited_rows"].get(number, {})
        for number, row in enumerate(opened)
        if number not in edits["deleted_rows"]
    ]
    records = [*kept, *edits["added_rows"]]
    return [[record.get(header) or "" for header in headers] for record in records]

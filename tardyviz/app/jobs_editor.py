"""The instance of a page: choose an example, edit the jobs, or drag their dates.

Cells are text, read like a file's. What was typed stays as a draft, and while that is not valid
the page goes on showing the last valid instance.
"""

import json
from dataclasses import asdict, dataclass, field, replace
from functools import partial
from typing import Any

import pandas as pd
import streamlit as st

from tardyviz.app import controls, lasting, state
from tardyviz.app.drag_dates import drag_dates
from tardyviz.app.import_form import with_fields
from tardyviz.app.navigation import example_switch
from tardyviz.document.controls import Cell
from tardyviz.document.text import counted
from tardyviz.files.instances import Choices, build_instance
from tardyviz.files.messages import ImportNote
from tardyviz.files.table import RawTable
from tardyviz.files.writing import job_texts
from tardyviz.lessons.jobs import DRAFT, JOBS, set_instance
from tardyviz.model import InputError, Instance
from tardyviz.model.examples import EXAMPLES
from tardyviz.state.outline import Example

MOST_EDITED_JOBS = 1000
_HEADERS = ["name", "release", "due", "weight"]
_FIELDS = {"machines": "Machines m", "processing_time": "Processing time p"}
# The editor has no such options, since a cell can simply be typed again.
_CLEARER = {
    "dates": "Write dates like 2031-05-01.",
    "decimal": "Write a thousand without a mark, and a decimal with a fourth digit.",
    "due_at": "Write a time of day like 2031-05-01 17:00.",
    "release": "Give a job its release date.",
}

Rows = list[list[str]]


@dataclass(frozen=True)
class _Draft:
    """The `error` and the `notes` are Markdown."""

    machines: str
    length: str
    rows: Rows
    error: str | None = None
    notes: list[str] = field(default_factory=list)


def jobs_editor(stand_in: Example, own: Instance | None, shown: Instance) -> None:
    offered = (each for each in state.tab().lesson.examples if each.subject is JOBS)
    choices = {each.name: each.value for each in (stand_in, *offered)} | EXAMPLES
    name = next((name for name, each in choices.items() if each == shown), "Your instance")
    summary = (
        f"**{name}**: {counted(len(shown.jobs), 'job')}, {counted(shown.machines, 'machine')}, "
        f"p = {shown.units.length_text(shown.processing_time)}"
    )
    with state.session().run.headline:
        st.markdown(summary, width="content")
        editing = controls.control(
            st.toggle, "Edit or change", state.page().switch("_editing", False)
        )
        example_switch(stand_in, own, shown)
    edited = stand_in.value if own is None else own
    error = _draft(edited).error if DRAFT in state.tab().texts_of(JOBS) else None
    with st.container(border=editing, key="editor"):
        if editing:
            remark = st.empty()
            if edited != shown:
                remark.markdown(
                    "**This is your instance.** The stage below shows its example instead."
                )
            with st.container(horizontal=True, vertical_alignment="center"):
                st.markdown("Examples:", width="content")
                for name, instance in choices.items():
                    controls.button(name, partial(set_instance, state.tab(), instance))
            lasting.named_subject(JOBS)
            form, picture = st.columns([9, 11])
            with form:
                _form(edited)
            # A drag would overwrite the edits that are not valid yet.
            if error is None:
                with picture:
                    drag_dates(
                        edited, lambda change: set_instance(state.tab(), change(_latest(edited)))
                    )
        if error is not None:
            st.error(f"{error} Your edits are kept; the page shows the last valid instance.")


def _latest(drawn: Instance) -> Instance:
    """Several edits can arrive before the page is drawn again."""
    own = state.tab().own(JOBS)
    return drawn if own is None else own


def _rows_of(instance: Instance) -> Rows:
    return [[job.name, *job_texts(instance, job)] for job in instance.jobs]


def _untouched(instance: Instance) -> _Draft:
    rows = _rows_of(instance) if len(instance.jobs) <= MOST_EDITED_JOBS else []
    length = instance.units.length_text(instance.processing_time)
    return _Draft(str(instance.machines), length, rows)


def _draft(instance: Instance) -> _Draft:
    kept = state.tab().texts_of(JOBS).get(DRAFT)
    return _untouched(instance) if kept is None else _Draft(**json.loads(kept))


def _form(instance: Instance) -> None:
    draft = _draft(instance)

    def cell(part: str) -> Cell:
        return Cell(f"editor.{part}", getattr(draft, part), partial(_edit, instance, part))

    with st.container(horizontal=True):
        controls.control(st.text_input, _FIELDS["machines"], cell("machines"))
        controls.control(st.text_input, _FIELDS["processing_time"], cell("length"))
    if len(instance.jobs) > MOST_EDITED_JOBS:
        st.info(f"Tables of more than {MOST_EDITED_JOBS:,} jobs are edited in their file.")
        return
    unedited: dict[str, Any] = {"edited_rows": {}, "added_rows": [], "deleted_rows": []}
    grid = controls.view_of("grid", cell("rows"), unedited, _edited_rows)
    st.data_editor(
        pd.DataFrame(grid.opened, columns=_HEADERS, dtype="string"),
        key=grid.key,
        num_rows="dynamic",
        hide_index=True,
        column_config={name: st.column_config.TextColumn(width=64) for name in _HEADERS[1:]},
        row_height=28,
        placeholder="",
        alt="The jobs: name, release date, due date and weight",
    )
    st.markdown("Double-click a cell to change it. The last row adds a job.")
    for note in draft.notes:
        st.info(note)


def _edited_rows(edits: dict[str, Any], opened: Rows) -> Rows:
    kept = [
        dict(zip(_HEADERS, row, strict=True)) | edits["edited_rows"].get(number, {})
        for number, row in enumerate(opened)
        if number not in edits["deleted_rows"]
    ]
    records = [*kept, *edits["added_rows"]]
    return [[record.get(header) or "" for header in _HEADERS] for record in records]


def _worded(note: ImportNote) -> str:
    clearer = (_CLEARER[way.option] for way in note.ways_on if way.option in _CLEARER)
    return " ".join([with_fields(note, lambda way: _FIELDS.get(way.option)), *clearer])


def _edit(drawn: Instance, part: str, typed: Any) -> None:
    instance = _latest(drawn)
    draft = replace(_draft(instance), **{part: typed})
    rows = _rows_of(instance) if len(instance.jobs) > MOST_EDITED_JOBS else draft.rows
    numbers = [number for number, row in enumerate(rows, start=1) if "".join(row).strip()]
    table = RawTable(_HEADERS, [rows[number - 1] for number in numbers], numbers)
    table.decimal_point = table.verbatim = True
    try:
        if not (draft.machines.strip() and draft.length.strip()):
            raise InputError("Give both the number of machines and the processing time.")
        imported = build_instance(table, Choices(draft.machines, draft.length))
    except InputError as error:
        draft = replace(draft, error=_worded(ImportNote.of(error)), notes=[])
    else:
        instance = imported.instance
        draft = replace(draft, error=None, notes=list(map(_worded, imported.notes)))
    set_instance(state.tab(), instance)
    if draft != _untouched(instance):
        state.tab().work.put(DRAFT, json.dumps(asdict(draft)))

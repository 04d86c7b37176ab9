"""The instance of a page: choose an example, edit the jobs, or drag their dates.

Cells are text, read like a file's. Edits that are not valid yet stay as a draft, and the page
goes on showing the last valid instance.
"""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import partial

import pandas as pd
import streamlit as st

from tardyviz.files.instances import Choices, build_instance
from tardyviz.files.messages import without_flags
from tardyviz.files.table import Table
from tardyviz.files.writing import instance_json, job_texts
from tardyviz.model import InputError, Instance
from tardyviz.model.examples import EXAMPLES
from tardyviz.ui import state
from tardyviz.ui.drag_dates import drag_dates
from tardyviz.ui.share import File
from tardyviz.ui.text import counted, plain

MOST_EDITED_JOBS = 1000
_HEADERS = ["name", "release", "due", "weight"]


@dataclass
class _Draft:
    """The grid reports its edits relative to `shown`, which must not change while it is open."""

    source: Instance
    machines: str
    length: str
    rows: list[list[str]]
    version: int
    shown: list[list[str]] = field(default_factory=list)
    saved: str = ""
    error: str | None = None
    notes: list[str] = field(default_factory=list)

    def key(self, part: str) -> str:
        return state.key_of(f"editor.{part}.{self.version}")


def _rows_of(instance: Instance) -> list[list[str]]:
    return [[job.name, *job_texts(instance, job)] for job in instance.jobs]


def instance_editor(examples: Mapping[str, Instance]) -> Instance:
    """One folded line that opens into the editor. The page opens on the first of `examples`."""
    choices = {**examples, **EXAMPLES}
    instance = state.current_instance(next(iter(choices.values())))
    draft = _draft_for(instance)
    name = next((name for name, example in choices.items() if example == instance), "Your instance")
    summary = (
        f"**{name}**: {counted(len(instance.jobs), 'job')}, "
        f"{counted(instance.machines, 'machine')}, p = "
        f"{instance.units.length_text(instance.processing_time)}"
    )
    with st.container(horizontal=True, vertical_alignment="center"):
        st.markdown(summary, width="content")
        editing = st.toggle("Edit or change", key=state.linked("_editing", False))
    with st.container(border=editing):
        if editing:
            _examples(choices)
            form, picture = st.columns([2, 3])
            with form:
                _form(draft)
            # A drag would overwrite the edits that are not valid yet.
            if draft.error is None:
                with picture:
                    drag_dates(instance)
        if draft.error is not None:
            st.error(
                f"{plain(draft.error)} Your edits are kept; the page shows the last valid instance."
            )
    return instance


def instance_file(instance: Instance) -> File:
    return "instance.json", partial(instance_json, instance)


def _draft_for(instance: Instance) -> _Draft:
    key = state.key_of("editor.draft")
    draft = st.session_state.get(key)
    saved = st.session_state[state.linked("_draft", "", packed=True)]
    if draft is None or draft.source != instance:
        if draft is not None:
            state.set_linked("_draft", saved := "")
        draft = st.session_state[key] = _Draft(
            instance,
            str(instance.machines),
            instance.units.length_text(instance.processing_time),
            _rows_of(instance) if len(instance.jobs) <= MOST_EDITED_JOBS else [],
            0 if draft is None else draft.version + 1,
        )
    if saved and saved != draft.saved:
        draft.saved, draft.version = saved, draft.version + 1
        try:
            machines, length, rows, error = json.loads(saved)
            cells = [[str(row[column]) for column in range(len(_HEADERS))] for row in rows]
        except (ValueError, TypeError, LookupError):
            return draft
        draft.machines, draft.length, draft.rows, draft.error = (
            str(machines),
            str(length),
            cells,
            str(error),
        )
    return draft


def _examples(choices: Mapping[str, Instance]) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        st.markdown("Examples:", width="content")
        for name, example in choices.items():
            st.button(name, on_click=_replace, args=(example,))
        if (earlier := state.earlier_instance()) is not None:
            st.button("Undo", on_click=_replace, args=(earlier,), type="tertiary")


def _replace(instance: Instance) -> None:
    state.set_instance(instance)
    state.set_linked("_draft", "")
    # Even if the instance is the same, the draft must start afresh.
    draft = st.session_state[state.key_of("editor.draft")]
    draft.source = replace(instance, machines=1 + (instance.machines == 1))


def _form(draft: _Draft) -> None:
    settings = st.container(horizontal=True)
    apply = partial(_apply, draft)
    for part, label, text in (
        ("machines", "Machines m", draft.machines),
        ("length", "Processing time p", draft.length),
    ):
        st.session_state.setdefault(draft.key(part), text)
        settings.text_input(label, key=draft.key(part), on_change=apply)
    if len(draft.source.jobs) > MOST_EDITED_JOBS:
        st.info(f"Tables of more than {MOST_EDITED_JOBS:,} jobs are edited in their file.")
        return
    if draft.key("grid") not in st.session_state:
        draft.shown = draft.rows
    st.data_editor(
        pd.DataFrame(draft.shown, columns=_HEADERS, dtype="string"),
        key=draft.key("grid"),
        num_rows="dynamic",
        hide_index=True,
        row_height=28,
        placeholder="",
        on_change=apply,
        alt="The jobs: name, release date, due date and weight",
    )
    st.markdown("Double-click a cell to change it. The last row adds a job.")
    for note in draft.notes:
        st.info(plain(without_flags(note)))


def _apply(draft: _Draft) -> None:
    session = st.session_state
    draft.machines, draft.length = session[draft.key("machines")], session[draft.key("length")]
    if (edits := session.get(draft.key("grid"))) is not None:
        kept = [
            dict(zip(_HEADERS, row, strict=True)) | edits["edited_rows"].get(number, {})
            for number, row in enumerate(draft.shown)
            if number not in edits["deleted_rows"]
        ]
        records = [*kept, *edits["added_rows"]]
        draft.rows = [[record.get(header) or "" for header in _HEADERS] for record in records]
    rows = _rows_of(draft.source) if len(draft.source.jobs) > MOST_EDITED_JOBS else draft.rows
    numbers = [number for number, row in enumerate(rows, start=1) if "".join(row).strip()]
    table = Table(_HEADERS, [rows[number - 1] for number in numbers], numbers, verbatim=True)
    try:
        if not (draft.machines.strip() and draft.length.strip()):
            raise InputError("Give both the number of machines and the processing time.")
        imported = build_instance(table, Choices(draft.machines, draft.length))
    except InputError as error:
        draft.error = without_flags(str(error))
        draft.saved = json.dumps([draft.machines, draft.length, draft.rows, draft.error])
    else:
        draft.source, draft.notes, draft.error, draft.saved = (
            imported.instance,
            imported.notes,
            None,
            "",
        )
        state.set_instance(imported.instance)
    state.set_linked("_draft", draft.saved)

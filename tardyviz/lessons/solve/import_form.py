"""How a file of jobs is to be read, and a preview of what that gives."""

import hashlib
import json
from collections.abc import Callable, Collection, Sequence
from functools import partial
from typing import Any

import pandas as pd
import streamlit as st

from tardyviz.figures.tables import job_table
from tardyviz.files.choices import Choices
from tardyviz.files.columns import ROLES
from tardyviz.files.messages import Note
from tardyviz.files.preview import Preview, preview
from tardyviz.model import Instance
from tardyviz.model.display import shortened
from tardyviz.model.errors import WayOn
from tardyviz.ui import advice, controls, state
from tardyviz.ui.computing import compute
from tardyviz.ui.controls import control
from tardyviz.ui.text import counted, plain

_AS_SHOWN = "as the file shows"
_ORDERS = {_AS_SHOWN: None, "day first": True, "month first": False}
_MARKS = {_AS_SHOWN: None, "point: 1.5": ".", "comma: 1,5": ","}
# The entry of those two for each value that a way on can have.
_ENTRIES = {
    "day-first": "day first",
    "month-first": "month first",
    "point": "point: 1.5",
    "comma": "comma: 1,5",
}
_FIELDS = {
    "machines": "Machines",
    "processing_time": "Processing time",
    "release": "Release date, if missing",
    "dates": "Dates like 03/04",
    "decimal": "Decimal mark",
    "encoding": "Encoding",
    "weights": "Weight of …",
}
_ENCODINGS = (_AS_SHOWN, *(f"cp{page}" for page in (*range(1250, 1259), 874, 932, 936, 949, 950)))
_LINE_END = b"\n"
_MOST_COLUMNS, _MOST_SHOWN_COLUMNS, _MOST_WORDS = 200, 20, 24

Use = Callable[[Instance, Sequence[Note]], None]
"""Takes the jobs, and the doubts about their file."""


def import_form(data: bytes, use: Use, pasted: bool = False) -> None:
    """Nothing changes until the user has seen the preview and accepts it.

    Their answers belong to this file, or to the pasted text however it is edited.
    """
    about = "_import." + ("pasted" if pasted else hashlib.sha256(data).hexdigest()[:8])

    def cell(option: str, default: str = "", among: Collection[str] | None = None) -> state.Cell:
        return state.switch(f"{about}.{_FIELDS[option]}", default, among)

    def text(option: str, placeholder: str) -> str | None:
        typed = control(st.text_input, _FIELDS[option], cell(option), placeholder=placeholder)
        return typed.strip() or None

    def choice(option: str, among: Collection[str]) -> str:
        chosen[option] = cell(option, _AS_SHOWN, among)
        return control(st.selectbox, _FIELDS[option], chosen[option])

    chosen: dict[str, state.Cell] = {}
    with st.container(horizontal=True, vertical_alignment="bottom"):
        machines = text("machines", "as in the file")
        length = text("processing_time", "3, 1.5, 45min, 6h")
        release = text("release", "0, 08:00, 2031-05-01")
        order = choice("dates", _ORDERS)
        mark = choice("decimal", _MARKS)
        encoding = choice("encoding", _ENCODINGS)
    # Columns and words mean nothing below another first line.
    table = f"{about}.{hashlib.sha256(data.partition(_LINE_END)[0]).hexdigest()[:8]}"
    columns, weights = _Answers(f"{table}.columns"), _Answers(f"{table}.weights")
    choices = Choices(
        machines,
        length,
        _ORDERS[order],
        _MARKS[mark],
        tuple((role, number or None) for role, number in columns.given.items()),
        tuple((word, text.strip()) for word, text in weights.given.items() if text.strip()),
        release,
    )
    code_page = None if encoding == _AS_SHOWN else encoding
    seen = compute(preview, data, code_page, choices, key="preview", label="Read the file")
    if seen is None:
        return
    if seen.headers:
        _column_fields(seen, columns)
    if seen.words:
        _weight_fields(seen.words, weights)

    def button_for(way_on: WayOn, value: str) -> advice.Button:
        if way_on.option != "columns":
            return _ENTRIES[value].capitalize(), partial(chosen[way_on.option].set, _ENTRIES[value])
        number = 0 if value == "none" else int(value)
        label = f"Use “{plain(shortened(seen.headers[number - 1]))}”" if number else "Use no column"
        return label, partial(columns.cell(way_on.keys[0], number).set, number)

    _report(seen, use, button_for)


class _Answers:
    """To fields that come from the preview, and feed it."""

    def __init__(self, name: str) -> None:
        self._kept = state.switch(name, "{}")
        self.given: dict[str, Any] = json.loads(self._kept.value)

    def cell(self, field: str, shown: Any, among: Any = None) -> state.Cell:
        def answer(new: Any) -> None:
            self.given[field] = new
            self._kept.set(json.dumps(self.given))

        return state.Cell(f"{self._kept.key}.{field}", shown, answer, among)


def _column_label(role: str) -> str:
    return f"Column: {ROLES[role]}"


def _field_of(way_on: WayOn) -> str:
    if way_on.option == "columns":
        return " or ".join(map(_column_label, way_on.keys))
    return _FIELDS[way_on.option]


def _worded(note: Note) -> str:
    return advice.with_fields(note, _field_of)


def _column_fields(seen: Preview, answers: _Answers) -> None:
    names = ["(none)", *_numbered(seen.headers[:_MOST_COLUMNS])]
    with st.container(horizontal=True, vertical_alignment="bottom"):
        for role in ROLES:
            # Giving a column one role takes it from the role that was guessed for it.
            number = seen.columns.get(role, -1) + 1
            cell = answers.cell(role, number if number < len(names) else 0, range(len(names)))
            control(st.selectbox, _column_label(role), cell, format_func=names.__getitem__)


def _numbered(headers: list[str]) -> list[str]:
    return [
        header if header == f"column {number}" else f"{number}: {header}"
        for number, header in enumerate(headers, start=1)
    ]


def _weight_fields(words: list[str], answers: _Answers) -> None:
    if len(words) > _MOST_WORDS:
        st.info(
            f"The weight column holds {len(words):,} different words. There are fields for up to "
            f"{_MOST_WORDS}: choose another column, or write numbers in the file."
        )
        return
    with st.container(horizontal=True, vertical_alignment="bottom"):
        for word in words:
            label, cell = (
                f"Weight of {plain(shortened(word))}",
                answers.cell(word, answers.given.get(word, "")),
            )
            control(st.text_input, label, cell, placeholder="a number", width=160)


def _report(seen: Preview, use: Use, button_for: Callable[[WayOn, str], advice.Button]) -> None:
    if seen.imported is None:
        assert seen.error is not None
        st.error(f"{_worded(seen.error)} Your current instance is unchanged.")
        advice.offer([seen.error], button_for, "error")
        if seen.rows:
            rows = [row[:_MOST_SHOWN_COLUMNS] for row in seen.rows]
            headers = _numbered(seen.headers[:_MOST_SHOWN_COLUMNS])
            st.dataframe(pd.DataFrame(rows, columns=headers), hide_index=True)
        return
    instance = seen.imported.instance
    st.dataframe(job_table(instance.with_jobs(instance.jobs[:6])), hide_index=True)
    doubts = seen.imported.doubts
    for doubt in doubts:
        st.warning(f"**In doubt.** {_worded(doubt)}")
    if notes := [note for note in seen.imported.notes if not note.is_doubt]:
        st.info("\n".join(f"- {_worded(note)}" for note in notes))
    st.markdown("The page below shows your current instance until you use these jobs.")
    controls.button(
        f"Use these {counted(len(instance.jobs), 'job')} on "
        f"{counted(instance.machines, 'machine')}, p = "
        f"{instance.units.length_text(instance.processing_time)}",
        partial(use, instance, doubts),
        "use",
        type="primary",
    )

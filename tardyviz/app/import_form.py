"""How a file of jobs is to be read, and a preview of what that gives."""

import hashlib
import json
from collections.abc import Callable
from functools import partial
from typing import Any

import streamlit as st

from tardyviz.app import controls, state
from tardyviz.app.controls import control
from tardyviz.app.render import draw, draw_table
from tardyviz.document.controls import Cell
from tardyviz.document.text import counted, plain
from tardyviz.figures.table import Table
from tardyviz.figures.tables import job_table
from tardyviz.files.choices import VALUES, Choices
from tardyviz.files.columns import ROLES
from tardyviz.files.instances import Imported
from tardyviz.files.messages import ImportNote
from tardyviz.files.preview import AnswerPreview, Preview, preview
from tardyviz.model import Instance
from tardyviz.model.display import shortened
from tardyviz.model.errors import WayOn

_AS_SHOWN = "as the file shows"
_FIELDS = {
    "machines": "Machines",
    "processing_time": "Processing time",
    "release": "Release date, if missing",
    "due_at": "Due time, if missing",
    "header": "Header row",
    "skip": "Rows to leave out",
    "jobs_in": "Jobs are",
    "comments": "Rows that begin with #",
    "dates": "Dates like 03/04",
    "decimal": "Decimal mark",
    "priority": "Priorities",
    "encoding": "Encoding",
    "weights": "Weight of …",
}
_PLACEHOLDERS = {
    "machines": "as in the file",
    "processing_time": "3, 1.5, 45min, 6h",
    "release": "0, 08:00, 2031-05-01",
    "due_at": "17:00",
    "header": "3, none",
    "skip": "2, 7-9",
}
# How the page words the values of the options that have a list of them.
_ENTRIES = {
    "rows": "the rows",
    "columns": "the columns",
    "on": "are comments",
    "off": "are jobs",
    "day-first": "day first",
    "month-first": "month first",
    "point": "point: 1.5",
    "comma": "comma: 1,5",
    "large-first": "1 is the least",
    "small-first": "1 is the most",
}
_ENCODINGS = (
    *(f"cp{page}" for page in (*range(1250, 1259), 874, 932, 936, 949, 950)),
    *("mac-roman", "utf-16-le", "utf-16-be"),
)
_LINE_END = b"\n"
_MOST_COLUMNS, _MOST_SHOWN_COLUMNS, _MOST_WORDS = 200, 20, 24

Use = Callable[[Instance], None]


def import_form(data: bytes, use: Use, pasted: bool = False) -> None:
    """Nothing changes until the user has seen the preview and accepts it.

    Their answers belong to this file, or to the pasted text however it is edited.
    """
    about = "_import." + ("pasted" if pasted else _fingerprint(data))
    cells: dict[str, Cell] = {}
    given: dict[str, Any] = {}
    with st.container(horizontal=True, vertical_alignment="bottom"):
        for option, placeholder in _PLACEHOLDERS.items():
            # A row's number means another row once the text is edited.
            owner = f"_import.{_fingerprint(data)}" if option in ("header", "skip") else about
            cells[option] = cell = state.page().switch(f"{owner}.{_FIELDS[option]}", "")
            typed = control(st.text_input, _FIELDS[option], cell, placeholder=placeholder)
            given[option] = typed.strip() or None
    with st.container(horizontal=True, vertical_alignment="bottom"):
        for option, values in (VALUES | {"encoding": _ENCODINGS}).items():
            entries = {_AS_SHOWN: None} | {_ENTRIES.get(value, value): value for value in values}
            cells[option] = cell = state.page().switch(
                f"{about}.{_FIELDS[option]}", _AS_SHOWN, entries
            )
            given[option] = entries[control(st.selectbox, _FIELDS[option], cell)]
    # Columns and words mean nothing below another first line, or in the other direction.
    table = f"{about}.{_fingerprint(data.partition(_LINE_END)[0])}"
    if given["jobs_in"] == "columns":
        table += ".turned"
    columns, weights = _Answers(f"{table}.columns"), _Answers(f"{table}.weights")
    choices = Choices(
        **given,
        columns=tuple((role, number or None) for role, number in columns.given.items()),
        weights=tuple((word, text.strip()) for word, text in weights.given.items() if text.strip()),
    )
    reading = state.page().compute(preview, data, choices, key="preview", label="Read the file")
    draw([reading])
    if (seen := reading.answer) is None:
        return
    if seen.headers:
        _column_fields(seen, columns)
    if seen.words:
        _weight_fields(seen.words, weights)

    def answer(way_on: WayOn, value: str) -> None:
        if way_on.option == "columns":
            number = 0 if value == "none" else int(value)
            columns.cell(way_on.keys[0], number).set(number)
        else:
            value = getattr(choices.answered(way_on, value), way_on.option)
            cells[way_on.option].set(_ENTRIES.get(value, value))

    if seen.imported is None:
        _ask(seen, answer)
    else:
        _offer(seen.imported, use)


def _fingerprint(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:8]


class _Answers:
    """To fields that come from the preview, and feed it."""

    def __init__(self, name: str) -> None:
        self._kept = state.page().switch(name, "{}")
        self.given: dict[str, Any] = json.loads(self._kept.value)

    def cell(self, field: str, shown: Any, among: Any = None) -> Cell:
        def answer(new: Any) -> None:
            self.given[field] = new
            self._kept.set(json.dumps(self.given))

        return Cell(f"{self._kept.key}.{field}", shown, answer, among)


def _column_label(role: str) -> str:
    return f"Column: {ROLES[role]}"


def _field_of(way_on: WayOn) -> str:
    if way_on.option == "columns":
        return " or ".join(map(_column_label, way_on.keys))
    return _FIELDS[way_on.option]


def _worded(note: ImportNote) -> str:
    return with_fields(note, _field_of)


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


def _ask(seen: Preview, answer: Callable[[WayOn, str], None]) -> None:
    assert seen.error is not None
    say = st.warning if seen.readings else st.error
    say(f"{_worded(seen.error)} Your current instance is unchanged.")
    with st.container(horizontal=True):
        for reading in seen.readings:
            with st.container(border=True, width=480):
                _show_reading(reading, seen.headers, partial(answer, reading.way_on, reading.value))
    if seen.rows:
        rows = [row[:_MOST_SHOWN_COLUMNS] for row in seen.rows]
        headers = _numbered(seen.headers[:_MOST_SHOWN_COLUMNS])
        st.markdown("The file begins:")
        draw_table(Table(headers, rows))


def _show_reading(reading: AnswerPreview, headers: list[str], choose: Callable[[], None]) -> None:
    way_on, value = reading.way_on, reading.value
    match way_on.option, value:
        case "columns", "none":
            label = "Use no column"
        case "columns", _:
            label = f"Use “{plain(shortened(headers[int(value) - 1]))}”"
        case "header", "none":
            label = "No header"
        case "header", _:
            label = f"Row {value}"
        case "skip", _:
            label = f"Leave out row {value}"
        case "comments", _:
            label = f"They {_ENTRIES[value]}"
        case "due_at", _:
            label = f"At {plain(value)}"
        case _:
            label = _ENTRIES[value].capitalize()
    st.markdown(f"{plain(way_on.advice)}:")
    controls.button(label, choose, f"answer {way_on.flag} {value}")
    if reading.error is None:
        st.markdown(f"This gives {counted(reading.count, 'job')}.")
        st.dataframe(reading.jobs, hide_index=True)
    else:
        st.markdown(f"Then this is left to settle: {plain(reading.error)}")


def _offer(imported: Imported, use: Use) -> None:
    instance = imported.instance
    draw_table(job_table(instance.with_jobs(instance.jobs[:6])))
    if imported.notes:
        st.info("\n".join(f"- {_worded(note)}" for note in imported.notes))
    st.markdown("The page below shows your current instance until you use these jobs.")
    # The form closes, so app/browser/input.js brings the result above it into view.
    with st.container(key="to-top"):
        controls.button(
            f"Use these {counted(len(instance.jobs), 'job')} on "
            f"{counted(instance.machines, 'machine')}, p = "
            f"{instance.units.length_text(instance.processing_time)}",
            partial(use, instance),
            "use",
            type="primary",
        )


def with_fields(note: ImportNote, field_of: Callable[[WayOn], str | None]) -> str:
    """Markdown. `field_of` gives the label of the field for a way on, if the page has one."""
    sentences = [plain(note.text)]
    for way_on in note.ways_on:
        if not way_on.values and (label := field_of(way_on)):
            sentences.append(f"{plain(way_on.advice)}, under **{label}**.")
    return " ".join(sentences)

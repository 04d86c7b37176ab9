"""How a file of jobs is to be read, and a preview of what that gives."""

import hashlib
import json
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from tardyviz.document.blocks import Block, Blocks, Inline, Notice, Stack, Text
from tardyviz.document.controls import Button, Cell, Menu, TextField, Toggle, Widget
from tardyviz.document.page import Page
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
from tardyviz.state.work import fingerprint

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
    "machines": "1, 2, 10",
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
_SETTINGS = {"machines", "processing_time"}
_FIELD_WIDTH = 180
_LINE_END = b"\n"
_MOST_COLUMNS, _MOST_SHOWN_COLUMNS, _MOST_WORDS = 200, 20, 24

Use = Callable[[Instance], None]


def import_form(page: Page, data: bytes, use: Use, pasted: bool = False) -> Blocks:
    """Nothing changes until the user has seen the preview and accepts it.

    Their answers belong to this file, or to the pasted text however it is edited.
    """
    about = "_import." + ("pasted" if pasted else _fingerprint(data))
    fields, given = _options(page, about, f"_import.{_fingerprint(data)}")
    # Columns and words mean nothing below another first line, or in the other direction.
    table = f"{about}.{_fingerprint(data.partition(_LINE_END)[0])}"
    if given["jobs_in"] == "columns":
        table += ".turned"
    columns, weights = _Answers(page, f"{table}.columns"), _Answers(page, f"{table}.weights")
    choices = Choices(
        **given,
        columns=tuple((role, number or None) for role, number in columns.given.items()),
        weights=tuple((word, text.strip()) for word, text in weights.given.items() if text.strip()),
    )
    reading = page.compute(preview, data, choices, key="preview", label="Read the file")
    seen = reading.answer or Preview()
    for option in _SETTINGS - seen.lacking if seen.columns else ():
        if isinstance(field := fields[option], TextField):
            fields[option] = replace(field, placeholder="as in the file")

    def answer(way_on: WayOn, value: str) -> None:
        if way_on.option == "columns":
            number = 0 if value == "none" else int(value)
            columns.cell(way_on.keys[0], number).set(number)
        else:
            value = getattr(choices.answered(way_on, value), way_on.option)
            fields[way_on.option].cell.set(_ENTRIES.get(value, value))

    every = page.switch("_every_option", False)
    needed = _needed(seen, choices)
    options = [field for option, field in fields.items() if every.value or option in needed]
    # In one stack whatever it holds, so that the fields keep their places.
    yield Stack(reading, _ask(seen, choices, answer), key="stand-in-import")
    yield Inline(options, align="bottom")
    if seen.headers and (every.value or "columns" in needed):
        yield Inline(_column_fields(seen, columns), align="bottom")
    if seen.words:
        yield _weight_fields(seen.words, weights)
    yield Toggle("Show every option", every)
    if seen.imported is not None:
        yield from _offer(seen.imported, use)
    elif seen.rows:
        rows = [row[:_MOST_SHOWN_COLUMNS] for row in seen.rows]
        yield Text("The file begins:")
        yield Table(_numbered(seen.headers[:_MOST_SHOWN_COLUMNS]), rows)


def _options(page: Page, about: str, exactly: str) -> tuple[dict[str, Widget], dict[str, Any]]:
    """The field for each option, and what it says. A row's number is for `exactly` this text."""
    fields: dict[str, Widget] = {}
    given: dict[str, Any] = {}
    for option, placeholder in _PLACEHOLDERS.items():
        label = _FIELDS[option]
        cell = page.switch(f"{exactly if option in ('header', 'skip') else about}.{option}", "")
        fields[option] = TextField(label, cell, placeholder, width=_FIELD_WIDTH)
        given[option] = cell.value.strip() or None
    for option, values in (VALUES | {"encoding": _ENCODINGS}).items():
        entries = {_AS_SHOWN: None} | {_ENTRIES.get(value, value): value for value in values}
        cell = page.switch(f"{about}.{option}", _AS_SHOWN, entries)
        fields[option] = Menu(_FIELDS[option], cell, width=_FIELD_WIDTH)
        given[option] = entries[cell.value]
    return fields, given


def _needed(seen: Preview, choices: Choices) -> set[str]:
    """Those that files often lack, those that a message names, and those that are answered."""
    notes = [seen.error] if seen.error else seen.imported.notes if seen.imported else []
    named = {way_on.option for note in notes for way_on in note.ways_on if not way_on.values}
    answered = {option for option in (*_FIELDS, "columns") if getattr(choices, option)}
    return _SETTINGS | ({"release"} - seen.columns.keys()) | seen.lacking | named | answered


def _fingerprint(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:8]


class _Answers:
    """To fields that come from the preview, and feed it."""

    def __init__(self, page: Page, name: str) -> None:
        self._kept = page.switch(name, "{}")
        self.given: dict[str, Any] = json.loads(self._kept.value)

    def cell(self, field: str, shown: Any, among: Any = None) -> Cell:
        def answer(new: Any) -> None:
            self.given[field] = new
            self._kept.set(json.dumps(self.given))

        return Cell(f"{self._kept.key}.{fingerprint(field)}", shown, answer, among)


def _column_label(role: str) -> str:
    return f"Column: {ROLES[role]}"


def _field_of(way_on: WayOn) -> str:
    if way_on.option == "columns":
        return " or ".join(map(_column_label, way_on.keys))
    return _FIELDS[way_on.option]


def _worded(note: ImportNote) -> str:
    return with_fields(note, _field_of)


def _column_fields(seen: Preview, answers: _Answers) -> Blocks:
    names = ["(none)", *_numbered(seen.headers[:_MOST_COLUMNS])]
    for role in ROLES:
        # Giving a column one role takes it from the role that was guessed for it.
        number = seen.columns.get(role, -1) + 1
        cell = answers.cell(role, number if number < len(names) else 0, range(len(names)))
        yield Menu(_column_label(role), cell, names.__getitem__, width=_FIELD_WIDTH)


def _numbered(headers: list[str]) -> list[str]:
    return [
        header if header == f"column {number}" else f"{number}: {header}"
        for number, header in enumerate(headers, start=1)
    ]


def _weight_fields(words: list[str], answers: _Answers) -> Block:
    if len(words) > _MOST_WORDS:
        return Notice(
            f"The weight column holds {len(words):,} different words. There are fields for up to "
            f"{_MOST_WORDS}: choose another column, or write numbers in the file."
        )
    cells = {word: answers.cell(word, answers.given.get(word, "")) for word in words}
    fields = (
        TextField(f"Weight of {plain(shortened(word))}", cell, "a number", width=_FIELD_WIDTH)
        for word, cell in cells.items()
    )
    return Inline(fields, align="bottom")


def _ask(seen: Preview, choices: Choices, answer: Callable[[WayOn, str], None]) -> Blocks:
    """The reader stops at the first value that a file lacks. This asks for the others too."""
    if seen.error is not None:
        named = {way_on.option for way_on in seen.error.ways_on}
        lacking = {option for option in seen.lacking if getattr(choices, option) is None}
        words = [_worded(seen.error)]
        if only_asks := bool(named & lacking):
            words += [f"Fill in **{_FIELDS[it]}** too." for it in sorted(lacking - named)]
        words.append("Your current instance is unchanged.")
        yield Notice(" ".join(words), "warning" if seen.readings or only_asks else "error")
    if seen.readings:
        readings = (_reading(each, seen.headers, answer) for each in seen.readings)
        yield Inline(Stack(reading, width=480, border=True) for reading in readings)


def _reading(
    reading: AnswerPreview, headers: list[str], answer: Callable[[WayOn, str], None]
) -> Blocks:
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
    yield Text(f"{plain(way_on.advice)}:")
    yield Button(label, partial(answer, way_on, value), f"answer {way_on.flag} {value}")
    if reading.error is not None:
        yield Text(f"Then this is left to settle: {plain(reading.error)}")
        return
    yield Text(f"This gives {counted(reading.count, 'job')}.")
    if reading.jobs:
        yield Table(list(reading.jobs[0]), [list(job.values()) for job in reading.jobs])


def _offer(imported: Imported, use: Use) -> Blocks:
    instance = imported.instance
    yield job_table(instance.with_jobs(instance.jobs[:6]))
    if imported.notes:
        yield Notice("\n".join(f"- {_worded(note)}" for note in imported.notes))
    yield Text("The page below shows your current instance until you use these jobs.")
    label = (
        f"Use these {counted(len(instance.jobs), 'job')} on "
        f"{counted(instance.machines, 'machine')}, p = "
        f"{instance.units.length_text(instance.processing_time)}"
    )
    # The form closes, so app/browser/input.js brings the result above it into view.
    yield Stack(Button(label, partial(use, instance), "use", primary=True), key="to-top")


def with_fields(note: ImportNote, field_of: Callable[[WayOn], str | None]) -> str:
    """Markdown. `field_of` gives the label of the field for a way on, if the page has one."""
    sentences = [plain(note.text)]
    for way_on in note.ways_on:
        if not way_on.values and (label := field_of(way_on)):
            sentences.append(f"{plain(way_on.advice)}, under **{label}**.")
    return " ".join(sentences)

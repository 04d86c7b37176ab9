"""The instance of a page: choose an example, edit the jobs, or drag their dates.

Cells are text, read like a file's. What was typed stays as a draft, and while that is not valid
the page goes on showing the last valid instance.
"""

import json
from collections.abc import Callable
from dataclasses import asdict, dataclass, field, replace
from functools import partial
from typing import Any

from tardyviz.document.blocks import Blocks, Columns, Inline, Notice, Stack, Text
from tardyviz.document.controls import Button, Cell, TextField
from tardyviz.document.fields import TextGrid
from tardyviz.document.page import Page
from tardyviz.document.text import counted
from tardyviz.files.instances import Choices, build_instance
from tardyviz.files.messages import ImportNote
from tardyviz.files.table import RawTable
from tardyviz.files.writing import job_texts
from tardyviz.lessons.editors.dates import drag_dates
from tardyviz.lessons.editors.import_form import with_fields
from tardyviz.lessons.editors.parts import Editor, editing_switch, headline, named, not_on_show
from tardyviz.lessons.jobs import DRAFT, JOBS, set_instance
from tardyviz.model import InputError, Instance
from tardyviz.model.examples import EXAMPLES
from tardyviz.state.outline import Example
from tardyviz.state.tab import Tab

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


def jobs_editor(page: Page, stand_in: Example, shown: Instance) -> Editor:
    tab, editing = page.tab, editing_switch(page).value
    offered = (each for each in tab.lesson.examples if each.subject is JOBS)
    choices = {each.name: each.value for each in (stand_in, *offered)} | EXAMPLES
    name = next((name for name, each in choices.items() if each == shown), "Your instance")
    summary = (
        f"**{name}**: {counted(len(shown.jobs), 'job')}, {counted(shown.machines, 'machine')}, "
        f"p = {shown.units.length_text(shown.processing_time)}"
    )
    edited = _latest(tab, stand_in.value)
    error = _draft(tab, edited).error if DRAFT in tab.texts_of(JOBS) else None

    def drag(change: Callable[[Instance], Instance]) -> None:
        set_instance(tab, change(_latest(tab, edited)))

    def body() -> Blocks:
        if editing:
            yield not_on_show("This is your instance.", edited != shown)
            examples = (
                Button(name, partial(set_instance, tab, instance), f"editor.example {name}")
                for name, instance in choices.items()
            )
            yield Inline(Text("Examples:"), examples, align="center")
            yield named(tab, JOBS)
            # A drag would overwrite the edits that are not valid yet.
            waiting = Text("Once the edits are valid, you can drag the dates here.")
            dates = drag_dates(page, edited, drag) if error is None else waiting
            yield Columns(_form(tab, edited), dates, widths=[9, 11])
        if error is not None:
            kept = "Your edits are kept; the page shows the last valid instance."
            yield Notice(f"{error} {kept}", "error")

    return Editor(
        headline(page, summary, stand_in, shown), Stack(body(), key="editor", border=editing)
    )


def _latest(tab: Tab, drawn: Instance) -> Instance:
    """Several edits can arrive before the page is drawn again."""
    own = tab.own(JOBS)
    return drawn if own is None else own


def _rows_of(instance: Instance) -> Rows:
    return [[job.name, *job_texts(instance, job)] for job in instance.jobs]


def _untouched(instance: Instance) -> _Draft:
    rows = _rows_of(instance) if len(instance.jobs) <= MOST_EDITED_JOBS else []
    length = instance.units.length_text(instance.processing_time)
    return _Draft(str(instance.machines), length, rows)


def _draft(tab: Tab, instance: Instance) -> _Draft:
    kept = tab.texts_of(JOBS).get(DRAFT)
    return _untouched(instance) if kept is None else _Draft(**json.loads(kept))


def _form(tab: Tab, instance: Instance) -> Blocks:
    draft = _draft(tab, instance)

    def cell(part: str) -> Cell:
        return Cell(f"editor.{part}", getattr(draft, part), partial(_edit, tab, instance, part))

    yield Inline(
        TextField(_FIELDS["machines"], cell("machines")),
        TextField(_FIELDS["processing_time"], cell("length")),
    )
    if len(instance.jobs) > MOST_EDITED_JOBS:
        yield Notice(f"Tables of more than {MOST_EDITED_JOBS:,} jobs are edited in their file.")
        return
    yield TextGrid("The jobs: name, release date, due date and weight", cell("rows"), _HEADERS)
    yield from map(Notice, draft.notes)


def _worded(note: ImportNote) -> str:
    clearer = (_CLEARER[way.option] for way in note.ways_on if way.option in _CLEARER)
    return " ".join([with_fields(note, lambda way: _FIELDS.get(way.option)), *clearer])


def _edit(tab: Tab, drawn: Instance, part: str, typed: Any) -> None:
    instance = _latest(tab, drawn)
    draft = replace(_draft(tab, instance), **{part: typed})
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
    set_instance(tab, instance)
    if draft != _untouched(instance):
        tab.work.put(DRAFT, json.dumps(asdict(draft)))

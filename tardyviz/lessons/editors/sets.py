"""The editor of sets, a graph or a formula: from an example, typed, or from a file.

A text that cannot be read stays as a draft, and the page goes on showing the last valid sets.
"""

from functools import partial
from typing import Any

from tardyviz.document.blocks import Block, Blocks, Columns, Inline, Notice, Popover, Stack, Text
from tardyviz.document.controls import Button, Cell, Menu, NumberField
from tardyviz.document.fields import FileField, TextArea
from tardyviz.document.page import Page
from tardyviz.document.text import counted, plain
from tardyviz.files.hitting_sets import Understood, hitting_set_text
from tardyviz.files.hitting_sets.choice import PROBLEMS
from tardyviz.files.messages import ImportNote
from tardyviz.lessons.editors.parts import Editor, editing_switch, headline, named, not_on_show
from tardyviz.lessons.reduction.presets import AUTO, FIRST_FORMULA, FIRST_GRAPH, PRESETS, name_of
from tardyviz.lessons.reduction.question import (
    BUDGETS,
    DRAFT,
    SETS,
    Draft,
    SetsQuestion,
    edited,
    forms_beside,
    question_of,
    readings_in,
    set_question,
)
from tardyviz.reduction.hitting_set import random_hitting_set
from tardyviz.state.outline import Example
from tardyviz.state.tab import Tab

# The allowed values of each, and the first.
_RANDOM = {
    "Elements": (range(1, 41), 10),
    "Sets": (range(1, 61), 12),
    "Elements in a set": (range(1, 41), 3),
    "Seed": (range(10**9 + 1), 1),
}
_HOW_TO_WRITE = (
    "Labels are separated by spaces, or by commas, and then may hold spaces. {} is the empty set. "
    "A first line “elements: a, b, c” fixes the order, and may add unused elements. For edges, "
    "choose a graph problem below. A label alone is then a vertex. A formula is clauses such as "
    "“1 -3 0” or “(x1 ∨ ¬x3)”."
)


def sets_editor(page: Page, stand_in: Example, shown: SetsQuestion) -> Editor:
    question, source = page.tab.own(SETS) or stand_in.value, shown.source
    yours = "Your sets" if source.graph is None else f"{PROBLEMS[source.form]} of your graph"
    if source.formula is not None:
        yours = "Your formula"
    summary = (
        f"**{name_of(source) or yours}**: {counted(shown.reduction.elements, 'element')}, "
        f"{counted(shown.reduction.sets, 'set')}, budget k = {shown.k}"
    )
    editing = editing_switch(page)
    starts = None if editing.value else _other_starts(page.tab, question.source, editing)
    body = Stack(_body(page, question, shown, editing.value), key="editor", border=editing.value)
    return Editor([headline(page, summary, stand_in, shown), starts], body)


def _body(page: Page, question: SetsQuestion, shown: SetsQuestion, editing: bool) -> Blocks:
    tab = page.tab
    text, form, error = _draft(tab, question)
    if editing:
        yield not_on_show("These are your sets.", question != shown)
        label = "Take an example: sets, a graph or a formula"
        preset = Cell("editor.preset", "", partial(_take, tab), ["", *PRESETS])
        yield Menu(label, preset, lambda name: name or label, hide_label=True)
        yield named(tab, SETS)
        yield _form(page, question, text)
    if editing or error or question.source.notes:
        forms = forms_beside(form)
        cell = Cell("editor.read_as", form, lambda new: _edit(tab, question, form=new), forms)
        yield Menu("Read the text as", cell, forms.__getitem__)
    if error is not None:
        yield from _ask(tab, error, question)
        return
    if editing or (name_of(question.source) is None and shown == question):
        yield Text(plain(question.source.summary))
    yield from (Notice(plain(note.text)) for note in question.source.notes)


def _other_starts(tab: Tab, source: Understood, editing: Cell) -> Blocks:
    for noun, present, preset in (
        ("graph", source.graph, FIRST_GRAPH),
        ("formula", source.formula, FIRST_FORMULA),
    ):
        if present is None:
            action = partial(_start_from, tab, preset, editing)
            yield Button(f"Start from a {noun}", action, quiet=True)


def _ask(tab: Tab, error: ImportNote, question: SetsQuestion) -> Blocks:
    """Each reading stands with its preview beside the button that takes it."""
    words = f"{plain(error.text)} The page shows the last valid sets."
    yield Notice(words, "warning" if error.ways_on else "error")
    for form, name, preview in readings_in(error):
        button = Button(f"Read as {name}", partial(_edit, tab, question, form=form))
        yield Stack(Inline(button, Text(plain(preview)), align="center"), border=True)


def _draft(tab: Tab, question: SetsQuestion) -> Draft:
    return Draft.of(question, tab.texts_of(SETS).get(DRAFT))


def _edit(tab: Tab, drawn: SetsQuestion, text: str | None = None, **changes: Any) -> None:
    valid = tab.own(SETS) or drawn
    question, draft = edited(valid, _draft(tab, valid), text, **changes)
    set_question(tab, question)
    tab.work.put(DRAFT, draft)


def _take(tab: Tab, preset: str) -> None:
    set_question(tab, question_of(*PRESETS[preset]))


def _start_from(tab: Tab, preset: str, editing: Cell) -> None:
    """A reader who has sets of their own is offered them back, and goes on typing."""
    own = tab.own(SETS)
    if own and (name_of(own.source) is None or DRAFT in tab.texts_of(SETS)):
        tab.work.offered = {name: tab.work.values.get(name) for name in SETS.names}
        editing.set(True)
    _take(tab, preset)
    tab.go(tab.link_to("reduction", "plan"))


def _form(page: Page, question: SetsQuestion, text: str) -> Columns:
    edit = partial(_edit, page.tab, question)
    if question.source.formula is None:
        label = "The sets, or a graph's edges, one a line"
        cell = Cell("editor.k", question.k, lambda new: edit(k=new), BUDGETS)
        budget: Block = NumberField("Budget k", cell, width=150)
    else:
        label = "The clauses, one a line: 1 -3 0 is x1 ∨ ¬x3"
        budget = Text(f"Budget k = {question.k}, one for each variable.")
    hint = Popover("How to write them", Text(_HOW_TO_WRITE))
    upload = FileField(
        "Or a file: sets, edges, a 0/1 matrix, PACE, or a DIMACS graph or formula",
        "editor.file",
        lambda *file: edit(file=file),
    )
    return Columns(
        TextArea(label, Cell("editor.sets", text, edit)),
        [Inline(budget, _random_sets(page, question.k), hint, align="bottom"), upload],
    )


def _random_sets(page: Page, k: int) -> Popover:
    sizes = {
        label: page.switch(f"_{label}", first, allowed)
        for label, (allowed, first) in _RANDOM.items()
    }

    def draw() -> None:
        sets = random_hitting_set(*(size.value for size in sizes.values()))
        set_question(page.tab, question_of(hitting_set_text(sets), AUTO, k))

    fields = (NumberField(label, size) for label, size in sizes.items())
    return Popover("Random sets", fields, Button("Draw the sets", draw))

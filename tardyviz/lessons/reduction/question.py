"""The question of the lesson: sets, a graph or a formula, as an example, typed or from a file.

A text that cannot be read stays as a draft, and the page goes on showing the last valid sets.
"""

import json
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property, partial

import streamlit as st

from tardyviz.files.hitting_sets import READ_AS, Understood, hitting_set_text, understand
from tardyviz.files.links import pack_text, unpack_text
from tardyviz.files.messages import Note
from tardyviz.files.text import decode
from tardyviz.lessons.reduction.graph import PROBLEMS
from tardyviz.lessons.reduction.presets import AUTO, FIRST_FORMULA, FIRST_GRAPH, PRESETS, name_of
from tardyviz.model import InputError
from tardyviz.model.errors import WayOn
from tardyviz.reduction import HittingSet, Reduction
from tardyviz.reduction.examples import OVERLAPPING
from tardyviz.reduction.hitting_set import random_hitting_set
from tardyviz.state.outline import Example, Subject, Texts
from tardyviz.ui import advice, controls, lasting, lesson, navigation, state
from tardyviz.ui.controls import control
from tardyviz.ui.stages import example_switch
from tardyviz.ui.text import counted, plain

MOST_ELEMENTS, MOST_SETS = 500, 2000
_BUDGETS = range(51)
_DRAFT = "_sets_draft"
_FORMS = {AUTO: "whatever it looks like", **READ_AS}
_BUTTONS = {
    "sets": "Read as sets",
    "counted": "Read as counts and sets",
    "matrix": "Read as a matrix",
    "words": "Split at spaces",
    "phrases": "Keep the spaces",
    "cnf": "Read as a formula",
} | {form: f"Read as {problem}" for form, problem in PROBLEMS.items()}
_LONGEST_DRAFT = 200_000
# The allowed values of each, and the first.
_RANDOM = {
    "Elements": (range(1, 41), 10),
    "Sets": (range(1, 61), 12),
    "Elements in a set": (range(1, 41), 3),
    "Seed": (range(10**9 + 1), 1),
}


@dataclass(frozen=True)
class Question:
    """A `text`, read in a `form`. If a link's text has an `error`, the example is its `source`."""

    text: str
    form: str
    k: int
    source: Understood = field(compare=False)
    error: Note | None = None

    @cached_property
    def reduction(self) -> Reduction:
        return Reduction(self.source.question, self.k)


def _question(text: str, form: str, k: int, file: bytes | None = None) -> Question:
    try:
        source = understand(text if file is None else file, None if form == AUTO else form)
    except InputError as error:
        return Question(text, form, k, Understood(OVERLAPPING, "sets"), Note.of(error))
    elements, sets = len(source.question.labels), len(source.question.sets)
    budget = k if source.formula is None else source.formula.variables
    if budget not in _BUDGETS:
        size = f"There are {budget:,} variables. This lesson takes up to {_BUDGETS[-1]}."
    elif elements > MOST_ELEMENTS or sets > MOST_SETS:
        size = (
            f"There are {elements:,} elements and {sets:,} sets. "
            f"This lesson takes up to {MOST_ELEMENTS:,} and {MOST_SETS:,}."
        )
    else:
        return Question(text, form, budget, source)
    return Question(text, form, k, Understood(OVERLAPPING, "sets"), Note(size))


def _of_sets(sets: HittingSet, k: int) -> Question:
    return _question(hitting_set_text(sets), AUTO, k)


def example(name: str) -> Example:
    return Example(SETS, name, _question(*PRESETS[name]))


def _read(texts: Texts) -> Question:
    form, budget = texts.get("read_as", AUTO), texts.get("k", "2")
    if form not in _FORMS or budget not in map(str, _BUDGETS):
        raise InputError("This link is damaged: its “k” or its “read_as” is out of range.")
    text = unpack_text(texts["sets"]) if "sets" in texts else hitting_set_text(OVERLAPPING)
    return _question(text, form, int(budget))


def _set_question(question: Question) -> None:
    texts = {"sets": pack_text(question.text), "k": str(question.k)}
    if question.form != AUTO:
        texts["read_as"] = question.form
    state.tab().set_own(SETS, texts, question)


def _header(stand_in: Example, own: Question | None, shown: Question) -> None:
    edited, source = own or stand_in.value, shown.source
    yours = "Your sets" if source.graph is None else f"{PROBLEMS[source.form]} of your graph"
    if source.formula is not None:
        yours = "Your formula"
    editing = state.switch("_editing", False)
    with state.session().run.headline:
        st.markdown(
            f"**{name_of(source) or yours}**: {counted(shown.reduction.elements, 'element')}, "
            f"{counted(shown.reduction.sets, 'set')}, budget k = {shown.k}",
            width="content",
        )
        control(st.toggle, "Edit or change", editing)
        example_switch(stand_in, own, shown)
        if not editing.value:
            _other_starts(edited.source, editing)

    text, form, error = _typed(edited)
    with st.container(border=editing.value, key="editor"):
        if editing.value:
            remark = st.empty()
            if edited != shown:
                remark.markdown(
                    "**These are your sets.** The stage below shows its example instead."
                )
            _examples()
            lasting.named_subject(SETS)
            _form(edited, text)
        if editing.value or error or edited.source.notes:
            cell = state.Cell("read_as", form, lambda new: _edit(edited, form=new), _FORMS)
            control(st.selectbox, "Read the text as", cell, format_func=_FORMS.__getitem__)
        if error is not None:
            st.error(f"{plain(error.text)} The page shows the last valid sets.")
            _offer([error], edited, "error")
        if editing.value or (name_of(edited.source) is None and shown == edited):
            st.markdown(plain(edited.source.summary))
        for note in edited.source.notes:
            (st.warning if note.is_doubt else st.info)(plain(note.text))
        # While a draft is refused, a choice of form would be about the draft.
        _offer([] if error else edited.source.notes, edited, "note")


def _other_starts(source: Understood, editing: state.Cell) -> None:
    for noun, present, preset, icon in (
        ("graph", source.graph, FIRST_GRAPH, ":material/hub:"),
        ("formula", source.formula, FIRST_FORMULA, ":material/rule:"),
    ):
        if present is None:
            # The reader's own work is not replaced without their asking.
            action = partial(_start_from, preset) if name_of(source) else partial(editing.set, True)
            controls.button(f"Start from a {noun}", action, icon=icon, type="tertiary")


def _offer(notes: Iterable[Note], question: Question, key: str) -> None:
    def button_for(_: WayOn, form: str) -> advice.Button:
        return _BUTTONS[form], lambda: _edit(question, form=form)

    advice.offer(notes, button_for, key)


def show_doubts(question: Question) -> None:
    """To stand beside an answer."""
    for doubt in question.source.doubts:
        lesson.notice(f"**In doubt.** {plain(doubt.text)}", "warning")


SETS = Subject(
    "sets",
    ("sets", "read_as", "k", _DRAFT),
    2,
    _read,
    _header,
    lambda question: ("sets.txt", partial(hitting_set_text, question.source.question)),
)


def _typed(question: Question) -> tuple[str, str, Note | None]:
    """The text and the form in the editor, and why they are refused if they are."""
    if not (draft := state.tab().texts_of(SETS).get(_DRAFT)):
        return question.text, question.form, question.error
    text, form, cause, *ways = json.loads(draft)
    ways_on = tuple(WayOn(words, "read_as", tuple(forms)) for words, forms in ways)
    return text, form, Note(cause, ways_on)


def _edit(
    drawn: Question,
    text: str | None = None,
    form: str | None = None,
    k: int | None = None,
    file: tuple[str, bytes] | None = None,
) -> None:
    """A file's own text is kept, so that it can still be read in another form."""
    valid = state.tab().own(SETS) or drawn
    typed_text, typed_form, _ = _typed(valid)
    name, data = file or (None, None)
    if data is not None:
        with suppress(InputError):
            text, _ = decode(data)
    budget = valid.k if k is None else k
    new = _question(typed_text if text is None else text, form or typed_form, budget, data)
    if new.error is None:
        _set_question(new)
        return
    _set_question(Question(valid.text, valid.form, budget, valid.source, valid.error))
    kept = new.text if name is None or len(new.text) <= _LONGEST_DRAFT else typed_text
    cause = new.error.text if name is None else f"{name}: {new.error.text}"
    ways = [(way.advice, way.values) for way in new.error.ways_on if kept == new.text]
    state.tab().work.put(_DRAFT, json.dumps([kept, new.form, cause, *ways]))


def _take(preset: str) -> None:
    _set_question(_question(*PRESETS[preset]))


def _start_from(preset: str) -> None:
    _take(preset)
    state.tab().go(navigation.to("reduction", "plan"))


def _examples() -> None:
    cell = state.Cell("preset", None, _take, PRESETS)
    label = "Take an example: sets, a graph or a formula"
    control(st.selectbox, label, cell, placeholder=label, label_visibility="collapsed")


def _form(question: Question, text: str) -> None:
    typed, others = st.columns(2)
    formula, label = question.source.formula, "The sets, or a graph's edges, one a line"
    with typed:
        control(
            st.text_area,
            label if formula is None else "The clauses, one a line: 1 -3 0 is x1 ∨ ¬x3",
            state.Cell("sets", text, partial(_edit, question)),
            height=170,
            help="Labels are separated by spaces, or by commas, and then may hold spaces. {} is "
            "the empty set. A first line “elements: a, b, c” fixes the order, and may add unused "
            "elements. For edges, choose a graph problem below. A label alone is then a vertex. "
            "For clauses such as “1 -3 0”, choose a formula below.",
        )
    with others, st.container(horizontal=True, vertical_alignment="bottom"):
        budget = state.Cell("k", question.k, lambda new: _edit(question, k=new), _BUDGETS)
        control(st.number_input, "Budget k", budget, width=150, disabled=formula is not None)
        with st.popover("Random sets"):
            sizes = [
                control(st.number_input, label, state.switch(f"_{label}", first, allowed))
                for label, (allowed, first) in _RANDOM.items()
            ]
            controls.button(
                "Draw the sets",
                lambda: _set_question(_of_sets(random_hitting_set(*sizes), question.k)),
            )
    with others:
        label = "Or a file: sets, edges, a 0/1 matrix, PACE, or a DIMACS graph or formula"
        controls.upload(label, lambda *file: _edit(question, file=file))

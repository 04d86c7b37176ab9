"""The editor of sets, a graph or a formula: from an example, typed, or from a file.

A text that cannot be read stays as a draft, and the page goes on showing the last valid sets.
"""

from functools import partial
from typing import Any

import streamlit as st

from tardyviz.app import controls, lasting, state
from tardyviz.app.controls import control
from tardyviz.app.navigation import example_switch
from tardyviz.document.controls import Cell
from tardyviz.document.text import counted, plain
from tardyviz.files.hitting_sets import Understood, hitting_set_text
from tardyviz.files.hitting_sets.choice import PROBLEMS
from tardyviz.files.messages import ImportNote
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
from tardyviz.reduction import HittingSet
from tardyviz.reduction.hitting_set import random_hitting_set
from tardyviz.state.outline import Example

# The allowed values of each, and the first.
_RANDOM = {
    "Elements": (range(1, 41), 10),
    "Sets": (range(1, 61), 12),
    "Elements in a set": (range(1, 41), 3),
    "Seed": (range(10**9 + 1), 1),
}


def _of_sets(sets: HittingSet, k: int) -> SetsQuestion:
    return question_of(hitting_set_text(sets), AUTO, k)


def _set_question(question: SetsQuestion) -> None:
    set_question(state.tab(), question)


def sets_editor(stand_in: Example, own: SetsQuestion | None, shown: SetsQuestion) -> None:
    question, source = own or stand_in.value, shown.source
    yours = "Your sets" if source.graph is None else f"{PROBLEMS[source.form]} of your graph"
    if source.formula is not None:
        yours = "Your formula"
    editing = state.page().switch("_editing", False)
    with state.session().run.headline:
        st.markdown(
            f"**{name_of(source) or yours}**: {counted(shown.reduction.elements, 'element')}, "
            f"{counted(shown.reduction.sets, 'set')}, budget k = {shown.k}",
            width="content",
        )
        control(st.toggle, "Edit or change", editing)
        example_switch(stand_in, own, shown)
        if not editing.value:
            _other_starts(question.source, editing)

    text, form, error = _draft(question)
    with st.container(border=editing.value, key="editor"):
        if editing.value:
            remark = st.empty()
            if question != shown:
                remark.markdown(
                    "**These are your sets.** The stage below shows its example instead."
                )
            _examples()
            lasting.named_subject(SETS)
            _form(question, text)
        if editing.value or error or question.source.notes:
            forms = forms_beside(form)
            cell = Cell("read_as", form, lambda new: _edit(question, form=new), forms)
            control(st.selectbox, "Read the text as", cell, format_func=forms.__getitem__)
        if error is not None:
            _ask(error, question)
        elif editing.value or (name_of(question.source) is None and shown == question):
            st.markdown(plain(question.source.summary))
        for note in () if error else question.source.notes:
            st.info(plain(note.text))


def _other_starts(source: Understood, editing: Cell) -> None:
    for noun, present, preset, icon in (
        ("graph", source.graph, FIRST_GRAPH, ":material/hub:"),
        ("formula", source.formula, FIRST_FORMULA, ":material/rule:"),
    ):
        if present is None:
            action = partial(_start_from, preset, editing)
            controls.button(f"Start from a {noun}", action, icon=icon, type="tertiary")


def _ask(error: ImportNote, question: SetsQuestion) -> None:
    """Each reading stands with its preview beside the button that takes it."""
    show = st.warning if error.ways_on else st.error
    show(f"{plain(error.text)} The page shows the last valid sets.")
    for form, name, preview in readings_in(error):
        with st.container(border=True, horizontal=True, vertical_alignment="center"):
            controls.button(f"Read as {name}", partial(_edit, question, form=form))
            st.markdown(plain(preview))


def _draft(question: SetsQuestion) -> Draft:
    return Draft.of(question, state.tab().texts_of(SETS).get(DRAFT))


def _edit(drawn: SetsQuestion, text: str | None = None, **changes: Any) -> None:
    valid = state.tab().own(SETS) or drawn
    question, draft = edited(valid, _draft(valid), text, **changes)
    _set_question(question)
    state.tab().work.put(DRAFT, draft)


def _take(preset: str) -> None:
    _set_question(question_of(*PRESETS[preset]))


def _start_from(preset: str, editing: Cell) -> None:
    """A reader who has sets of their own is offered them back, and goes on typing."""
    tab = state.tab()
    own = tab.own(SETS)
    if own and (name_of(own.source) is None or DRAFT in tab.texts_of(SETS)):
        tab.work.offered = {name: tab.work.values.get(name) for name in SETS.names}
        editing.set(True)
    _take(preset)
    tab.go(tab.link_to("reduction", "plan"))


def _examples() -> None:
    cell = Cell("preset", None, _take, PRESETS)
    label = "Take an example: sets, a graph or a formula"
    control(st.selectbox, label, cell, placeholder=label, label_visibility="collapsed")


def _form(question: SetsQuestion, text: str) -> None:
    typed, others = st.columns(2)
    formula, label = question.source.formula, "The sets, or a graph's edges, one a line"
    with typed:
        control(
            st.text_area,
            label if formula is None else "The clauses, one a line: 1 -3 0 is x1 ∨ ¬x3",
            Cell("sets", text, partial(_edit, question)),
            height=170,
            help="Labels are separated by spaces, or by commas, and then may hold spaces. {} is "
            "the empty set. A first line “elements: a, b, c” fixes the order, and may add unused "
            "elements. For edges, choose a graph problem below. A label alone is then a vertex. "
            "A formula is clauses such as “1 -3 0” or “(x1 ∨ ¬x3)”.",
        )
    with others, st.container(horizontal=True, vertical_alignment="bottom"):
        budget = Cell("k", question.k, lambda new: _edit(question, k=new), BUDGETS)
        control(st.number_input, "Budget k", budget, width=150, disabled=formula is not None)
        with st.popover("Random sets"):
            sizes = [
                control(st.number_input, label, state.page().switch(f"_{label}", first, allowed))
                for label, (allowed, first) in _RANDOM.items()
            ]
            controls.button(
                "Draw the sets",
                lambda: _set_question(_of_sets(random_hitting_set(*sizes), question.k)),
            )
    with others:
        label = "Or a file: sets, edges, a 0/1 matrix, PACE, or a DIMACS graph or formula"
        controls.upload(label, lambda *file: _edit(question, file=file))

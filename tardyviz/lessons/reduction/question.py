"""The Hitting Set question of the lesson: an example, a random one, typed, or from a file."""

import streamlit as st

from tardyviz.files.hitting_sets import hitting_set_from_bytes, hitting_set_text, parse_hitting_set
from tardyviz.model import InputError
from tardyviz.reduction import HittingSet, Reduction
from tardyviz.reduction.examples import EXAMPLES, FIGURE_1
from tardyviz.reduction.hitting_set import random_hitting_set
from tardyviz.ui import state
from tardyviz.ui.text import counted, plain

MOST_BUDGET = 50
MOST_ELEMENTS, MOST_SETS = 500, 2000
_VALID, _UPLOAD_ERROR = "reduction.valid", "reduction.upload_error"
# The least, the most and the first value of each.
_RANDOM = {
    "Elements": (1, 40, 10),
    "Sets": (1, 60, 12),
    "Elements in a set": (1, 40, 3),
    "Seed": (0, 10**9, 1),
}


def load(question: HittingSet, k: int | None = None) -> None:
    state.set_linked("sets", hitting_set_text(question))
    if k is not None:
        state.set_linked("k", k)
    st.session_state.pop(_UPLOAD_ERROR, None)


def _small(question: HittingSet) -> HittingSet:
    if len(question.labels) > MOST_ELEMENTS or len(question.sets) > MOST_SETS:
        raise InputError(
            f"There are {len(question.labels):,} elements and {len(question.sets):,} sets. "
            f"This lesson takes up to {MOST_ELEMENTS:,} and {MOST_SETS:,}."
        )
    return question


def question_editor() -> Reduction:
    session = st.session_state
    text_key = state.linked("sets", hitting_set_text(FIGURE_1), packed=True)
    budget_key = state.linked("k", 2, range(MOST_BUDGET + 1))
    error = session.get(_UPLOAD_ERROR)
    try:
        question = _small(parse_hitting_set(session[text_key]))
        if session.get(_VALID, question) != question:
            for name, start in (
                ("chosen", []),
                ("focus", "none"),
                ("set", 1),
                ("rounds", 1),
                ("round", 0),
            ):
                state.set_linked(name, start)
        session[_VALID] = question
    except InputError as problem:
        error, question = str(problem), session.get(_VALID, FIGURE_1)

    name = next(
        (name for name, (example, _) in EXAMPLES.items() if example == question), "Your sets"
    )
    with st.container(horizontal=True, vertical_alignment="center"):
        st.markdown(
            f"**{name}**: {counted(len(question.labels), 'element')}, "
            f"{counted(len(question.sets), 'set')}, budget k = {session[budget_key]}",
            width="content",
        )
        editing = st.toggle("Edit or change", key=state.linked("_editing", False))
    with st.container(border=editing):
        if editing:
            _form(text_key, budget_key)
        if error is not None:
            st.error(f"{plain(error)} The page shows the last valid sets.")
    return Reduction(question, session[budget_key])


def _form(text_key: str, budget_key: str) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        st.caption("Examples", width="content")
        for name, example in EXAMPLES.items():
            st.button(name, on_click=load, args=example)
    typed, others = st.columns(2)
    typed.text_area(
        "The sets, one a line",
        key=text_key,
        height=190,
        help="Any labels, separated by spaces or commas. Write {} for an empty set. A first line "
        "“elements: a b c” fixes the order, and may add unused elements.",
    )
    with others.container(horizontal=True, vertical_alignment="bottom"):
        st.number_input("Budget k", 0, MOST_BUDGET, key=budget_key, width=150)
        with st.popover("Random sets"):
            for label, limits in _RANDOM.items():
                st.number_input(label, *limits, key=state.key_of(f"random.{label}"))
            st.button("Draw the sets", on_click=_draw)
    others.file_uploader(
        "Or a file: PACE's .hgr, or one set a line", key=state.key_of("upload"), on_change=_upload
    )


def _draw() -> None:
    load(
        random_hitting_set(
            *(st.session_state[state.key_of(f"random.{label}")] for label in _RANDOM)
        )
    )


def _upload() -> None:
    st.session_state.pop(_UPLOAD_ERROR, None)
    if (file := st.session_state[state.key_of("upload")]) is not None:
        try:
            load(_small(hitting_set_from_bytes(file.getvalue())))
        except InputError as problem:
            st.session_state[_UPLOAD_ERROR] = f"{file.name}: {problem}"

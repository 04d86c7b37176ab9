"""How a file of jobs is to be read, and a preview of what that gives."""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass, field

import pandas as pd
import streamlit as st

from tardyviz.figures.tables import job_table
from tardyviz.files.choices import Choices
from tardyviz.files.columns import ROLES
from tardyviz.files.messages import without_flags
from tardyviz.files.preview import Preview, preview
from tardyviz.model import Instance
from tardyviz.model.display import shortened
from tardyviz.ui import state
from tardyviz.ui.computing import compute
from tardyviz.ui.text import counted, plain

_AS_SHOWN = "as the file shows"
_ORDERS = {_AS_SHOWN: None, "day first": True, "month first": False}
_MARKS = {_AS_SHOWN: None, "point: 1.5": ".", "comma: 1,5": ","}
_ENCODINGS = (_AS_SHOWN, *(f"cp{page}" for page in (*range(1250, 1259), 874, 932, 936, 949, 950)))
_MOST_COLUMNS, _MOST_SHOWN_COLUMNS, _MOST_WORDS = 200, 20, 24


@dataclass
class _Answers:
    """What the user has said about one file. These fields come from the preview, and feed it."""

    prefix: str
    columns: dict[str, int | None] = field(default_factory=dict)
    weights: dict[str, str] = field(default_factory=dict)


def import_form(data: bytes, use: Callable[[Instance], None]) -> None:
    """Nothing changes until the user has seen the preview and accepts it."""
    prefix = state.key_of(f"import.{hashlib.sha256(data).hexdigest()[:8]}")
    answers = st.session_state.setdefault(prefix, _Answers(prefix))
    with st.container(horizontal=True, vertical_alignment="bottom"):
        machines = _text_field("Machines", "_machines", "as in the file")
        length = _text_field("Processing time", "_length", "3, 1.5, 45min, 6h")
        release = _text_field("Release date, if missing", "_release", "0, 08:00, 2031-05-01")
        order = st.selectbox("Dates like 03/04", list(_ORDERS))
        mark = st.selectbox("Decimal mark", list(_MARKS))
        encoding = st.selectbox("Encoding", _ENCODINGS)
    choices = Choices(
        machines,
        length,
        _ORDERS[order],
        _MARKS[mark],
        tuple(answers.columns.items()),
        tuple((word, text) for word, text in answers.weights.items() if text),
        release,
    )
    code_page = None if encoding == _AS_SHOWN else encoding
    seen = compute(preview, data, code_page, choices, key="preview", label="Read the file")
    if seen is None:
        return
    if seen.headers:
        _column_fields(seen, answers)
    if seen.words:
        _weight_fields(seen.words, answers)
    _report(seen, use)


def _text_field(label: str, name: str, placeholder: str) -> str | None:
    return st.text_input(label, placeholder=placeholder, key=state.linked(name, "")).strip() or None


def _column_fields(seen: Preview, answers: _Answers) -> None:
    names = ["(none)", *_numbered(seen.headers[:_MOST_COLUMNS])]

    def assign(role: str, key: str) -> None:
        answers.columns[role] = st.session_state[key] or None

    with st.container(horizontal=True, vertical_alignment="bottom"):
        for role, meaning in ROLES.items():
            key, number = f"{answers.prefix}.column.{role}", seen.columns.get(role, -1) + 1
            # Giving a column one role takes it from the role that was guessed for it.
            st.session_state[key] = number if number < len(names) else 0
            st.selectbox(
                f"Column: {meaning}",
                range(len(names)),
                format_func=names.__getitem__,
                key=key,
                on_change=assign,
                args=(role, key),
            )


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

    def assign(word: str, key: str) -> None:
        answers.weights[word] = st.session_state[key].strip()

    with st.container(horizontal=True, vertical_alignment="bottom"):
        for word in words:
            key = f"{answers.prefix}.weight.{word}"
            st.session_state.setdefault(key, answers.weights.get(word, ""))
            st.text_input(
                f"Weight of {plain(shortened(word))}",
                placeholder="a number",
                key=key,
                on_change=assign,
                args=(word, key),
                width=160,
            )


def _report(seen: Preview, use: Callable[[Instance], None]) -> None:
    if seen.imported is None:
        message = plain(without_flags(seen.error or ""))
        st.error(f"{message} Your current instance is unchanged.")
        if seen.rows:
            rows = [row[:_MOST_SHOWN_COLUMNS] for row in seen.rows]
            headers = _numbered(seen.headers[:_MOST_SHOWN_COLUMNS])
            st.dataframe(pd.DataFrame(rows, columns=headers), hide_index=True)
        return
    instance = seen.imported.instance
    st.dataframe(job_table(instance.with_jobs(instance.jobs[:6])), hide_index=True)
    if seen.imported.notes:
        st.warning("\n".join(f"- {plain(without_flags(note))}" for note in seen.imported.notes))
    st.markdown("The page below shows your current instance until you use these jobs.")
    st.button(
        f"Use these {counted(len(instance.jobs), 'job')} on "
        f"{counted(instance.machines, 'machine')}, p = "
        f"{instance.units.length_text(instance.processing_time)}",
        type="primary",
        on_click=use,
        args=(instance,),
    )

"""Bring jobs in: from a file, from the clipboard, or from a generator."""

import hashlib
from dataclasses import replace

import pandas as pd
import streamlit as st

from tardyviz.figures.tables import job_table
from tardyviz.files import limits
from tardyviz.files.columns import ROLES
from tardyviz.files.instances import Choices
from tardyviz.files.preview import Preview, preview
from tardyviz.model import Instance
from tardyviz.model.generators import FAMILIES, generate
from tardyviz.ui import state
from tardyviz.ui.computing import compute
from tardyviz.ui.text import counted, plain

_SOURCES = ("Upload", "Paste", "Generate")
_ORDERS = {"as the file shows": None, "day first": True, "month first": False}
_MARKS = {"as the file shows": None, "point: 1.5": ".", "comma: 1,5": ","}
_ENCODINGS = (
    "as the file shows",
    *(f"cp{page}" for page in (*range(1250, 1259), 874, 932, 936, 949, 950)),
)


def bring_jobs() -> None:
    key = state.key_of("source")
    st.session_state[key] = state.value("_source", "", _SOURCES) or None
    with st.container(horizontal=True, vertical_alignment="center"):
        st.markdown("Bring your own jobs:", width="content")
        source = st.segmented_control(
            "Bring your own jobs",
            _SOURCES,
            key=key,
            on_change=lambda: state.set_linked("_source", st.session_state[key] or ""),
            label_visibility="collapsed",
        )
    if source is None:
        return
    with st.container(border=True):
        if source == "Generate":
            _generator()
        elif source == "Paste":
            text = st.text_area(
                "Paste a table with its header, from a spreadsheet or as CSV",
                key=state.linked("_pasted", "", packed=True),
                placeholder="job,release,due,weight\nA,0,4,3\nB,1,4,5",
                height=150,
            )
            if text.strip():
                _importer(text.encode(errors="replace"))
        else:
            label = f"CSV, TSV, text, .xlsx or JSON, with up to {limits.MOST_JOBS:,} jobs"
            if (file := st.file_uploader(label, key=state.key_of("upload"))) is not None:
                _importer(file.getvalue())


def _use(instance: Instance) -> None:
    state.set_instance(instance)
    state.set_linked("_source", "")


def _generator() -> None:
    with st.container(horizontal=True, vertical_alignment="bottom"):
        name = st.selectbox(
            "Family",
            list(FAMILIES),
            format_func=lambda name: f"{name}: {FAMILIES[name].description}",
            width=330,
        )
        count = st.number_input("Jobs", 1, 100_000, 200)
        machines = st.number_input("Machines", 1, 1000, FAMILIES[name].machines)
        load = st.number_input("Work ÷ capacity", 0.1, 10.0, 1.5, 0.1)
        seed = st.number_input("Seed", 0, 10**9, 1)
        if st.button("Generate the jobs", type="primary"):
            _use(generate(replace(FAMILIES[name], machines=machines), count, seed, load))
            st.rerun()


def _importer(data: bytes) -> None:
    """Nothing changes until the user has seen the preview and accepts it."""
    with st.container(horizontal=True):
        machines = st.text_input(
            "Machines", placeholder="as in the file", key=state.linked("_machines", "")
        )
        length = st.text_input(
            "Processing time", placeholder="3, 1.5, 45min, 6h", key=state.linked("_length", "")
        )
        order = st.selectbox("Dates like 03/04", list(_ORDERS))
        mark = st.selectbox("Decimal mark", list(_MARKS))
        encoding = st.selectbox("Encoding", _ENCODINGS)
    choices = Choices(
        machines.strip() or None, length.strip() or None, _ORDERS[order], _MARKS[mark]
    )
    keys = {
        role: state.key_of(f"column.{role}.{hashlib.sha256(data).hexdigest()[:8]}")
        for role in ROLES
    }
    assigned = st.session_state.get(f"{keys['due']}.assigned", {})
    code_page = None if encoding == _ENCODINGS[0] else encoding
    seen = compute(
        preview,
        data,
        code_page,
        choices,
        tuple(assigned.items()),
        key="preview",
        label="Read the file",
    )
    if seen is None:
        return

    def assign(role: str) -> None:
        column = st.session_state[keys[role]]
        st.session_state[f"{keys['due']}.assigned"] = assigned | {
            role: None if column < 0 else column
        }

    if seen.headers:
        names = ["(none)", *seen.headers[:200]]
        with st.container(horizontal=True, vertical_alignment="bottom"):
            for role, meaning in ROLES.items():
                guess = seen.guessed.get(role, -1) + 1
                st.selectbox(
                    f"Column: {meaning}",
                    range(-1, len(names) - 1),
                    guess if guess < len(names) else 0,
                    format_func=lambda column: (
                        names[column + 1]
                        + f" (column {column + 1})" * (names.count(names[column + 1]) > 1)
                    ),
                    key=keys[role],
                    on_change=assign,
                    args=(role,),
                )
    _report(seen)


def _report(seen: Preview) -> None:
    if seen.imported is None:
        if seen.rows:
            headers = [
                f"{number}: {header}" for number, header in enumerate(seen.headers[:20], start=1)
            ]
            st.dataframe(
                pd.DataFrame([row[:20] for row in seen.rows], columns=headers), hide_index=True
            )
        message = (seen.error or "").replace(" (-m)", " above").replace(" (-p)", " above")
        st.error(f"{plain(message)} Your current instance is unchanged.")
        return
    instance = seen.imported.instance
    st.dataframe(job_table(instance.with_jobs(instance.jobs[:6])), hide_index=True)
    if seen.imported.notes:
        st.warning("\n".join(f"- {plain(note)}" for note in seen.imported.notes))
    st.button(
        f"Use these {counted(len(instance.jobs), 'job')} on "
        f"{counted(instance.machines, 'machine')}, p = "
        f"{instance.units.length_text(instance.processing_time)}",
        type="primary",
        on_click=_use,
        args=(instance,),
    )

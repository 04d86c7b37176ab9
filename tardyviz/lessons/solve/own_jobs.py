"""Bring jobs in: from a file, from the clipboard, or from a generator."""

from dataclasses import replace

import streamlit as st

from tardyviz.files import limits
from tardyviz.lessons.solve.import_form import import_form
from tardyviz.model import Instance
from tardyviz.model.generators import FAMILIES, generate
from tardyviz.ui import state

_SOURCES = ("Upload", "Paste", "Generate")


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
                "Paste a table from a spreadsheet, as CSV or as Markdown",
                key=state.linked("_pasted", "", packed=True),
                placeholder="job,release,due,weight\nA,0,4,3\nB,1,4,5",
                height=150,
            )
            if text.strip():
                import_form(text.encode(errors="replace"), _use)
        else:
            label = f"CSV, text, Markdown, .xlsx, JSON or LEKIN, up to {limits.MOST_JOBS:,} jobs"
            if (file := st.file_uploader(label, key=state.key_of("upload"))) is not None:
                import_form(file.getvalue(), _use)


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

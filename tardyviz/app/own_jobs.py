"""Bring jobs in: from a file, from the clipboard, or from a generator."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import streamlit as st

from tardyviz.app import controls, state
from tardyviz.app.controls import control
from tardyviz.app.import_form import import_form
from tardyviz.app.render import draw
from tardyviz.document.blocks import Blocks
from tardyviz.document.text import plain
from tardyviz.files import limits
from tardyviz.lessons.jobs import set_instance
from tardyviz.model import Instance
from tardyviz.model.generators import FAMILIES, generate

_SOURCES = ("Upload", "Paste", "Generate")


def bring_jobs() -> None:
    session, chosen = state.session(), state.page().switch("_source", "", _SOURCES)
    with st.container(horizontal=True, vertical_alignment="center"):
        st.markdown("Bring your own jobs:", width="content")
        source = control(
            st.segmented_control,
            "Bring your own jobs",
            replace(chosen, value=chosen.value or None),
            label_visibility="collapsed",
        )

    def use(instance: Instance) -> None:
        set_instance(session.tab, instance)
        chosen.set(None)
        session.file = None

    if source is None:
        return
    with st.container(border=True):
        if source == "Generate":
            _generator(use)
        elif source == "Paste":
            text = control(
                st.text_area,
                "Paste a table from a spreadsheet, as CSV or as Markdown",
                state.page().switch("_pasted", ""),
                placeholder="job,release,due,weight\nA,0,4,3\nB,1,4,5",
                height=150,
            )
            if text.strip():
                import_form(text.encode(errors="replace"), use, pasted=True)
        else:
            label = f"CSV, text, Markdown, .xlsx, JSON or LEKIN, up to {limits.MOST_JOBS:,} jobs"
            controls.upload(label, lambda *file: setattr(session, "file", file))
            if (file := session.file) is not None:
                name, data = file
                st.markdown(f"Read from **{plain(name)}**:")
                import_form(data, use)


def bring_schedule(judge: Callable[[bytes], Blocks]) -> None:
    file = st.file_uploader(
        "A schedule of these jobs: the result JSON, or a table with job, machine and start",
        key=state.key_of("schedule"),
    )
    if file is not None:
        draw(judge(file.getvalue()))


def _generator(use: Callable[[Instance], None]) -> None:
    with st.container(horizontal=True, vertical_alignment="bottom"):
        name = control(
            st.selectbox,
            "Family",
            state.page().switch("_family", next(iter(FAMILIES)), FAMILIES),
            format_func=lambda name: f"{name}: {FAMILIES[name].description}",
            width=330,
        )
        number = partial(control, st.number_input)
        count = number("Jobs", state.page().switch("_jobs", 200, range(1, 100_001)))
        family = FAMILIES[name]
        machines = number(
            "Machines", state.page().switch("_machines", family.usual[0], range(1, 1001))
        )
        length = number(
            "Length p", state.page().switch("_length", family.usual[1], range(1, 100_001))
        )
        load = family.load and number(
            "Work ÷ capacity",
            state.page().switch("_load", family.load),
            min_value=0.1,
            max_value=10.0,
            step=0.1,
        )
        seed = number("Seed", state.page().switch("_seed", 1, range(10**9 + 1)))
        jobs = partial(generate, count, machines, length, seed=seed, family=name, load=load)
        controls.button("Generate the jobs", lambda: use(jobs()), type="primary")

"""The instance of a page: choose an example, or edit the jobs."""

from collections.abc import Mapping

import streamlit as st

from tardyviz.figures.tables import job_table
from tardyviz.model import Instance
from tardyviz.model.examples import EXAMPLES
from tardyviz.ui import lesson, state
from tardyviz.ui.text import counted


def instance_editor(examples: Mapping[str, Instance], *, expanded: bool = False) -> Instance:
    """One folded line that opens into the editor. The page opens on the first of `examples`."""
    choices = {**examples, **EXAMPLES}
    instance = state.current_instance(next(iter(choices.values())))
    summary = f"{counted(len(instance.jobs), 'job')}, {counted(instance.machines, 'machine')}"
    with st.expander(f"Instance: {summary}", expanded):
        with st.container(horizontal=True):
            for name, example in choices.items():
                st.button(name, on_click=state.set_instance, args=(example,))
        lesson.table(job_table(instance))
    return instance

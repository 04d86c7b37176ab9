"""Bring jobs, solve them, and ask more."""

import streamlit as st

from tardyviz.figures.tables import schedule_table
from tardyviz.hosting.service import shared_service
from tardyviz.lessons.solve import what_if
from tardyviz.lessons.solve.machines_needed import machines_needed
from tardyviz.lessons.solve.own_jobs import bring_jobs
from tardyviz.lessons.solve.result import downloads, show_result
from tardyviz.model import Instance
from tardyviz.solvers import METHODS
from tardyviz.ui import lesson, state
from tardyviz.ui.computing import solved
from tardyviz.ui.controls import control

_VIEWS = {
    "table": "The table",
    "compare": "Compare the methods",
    "early": "Make a tardy job early",
    "machines": "More machines",
    "check": "Check a schedule",
}


def workbench(instance: Instance) -> None:
    bring_jobs()
    longest = max(1, int(shared_service().settings.long_seconds))
    with st.container(horizontal=True):
        method = control(st.selectbox, "Method", state.switch("method", "auto", METHODS), width=170)
        limit = state.switch("seconds", min(30, longest), range(1, longest + 1))
        seconds = control(st.number_input, "Time limit, seconds", limit, width=170)

    result = solved(instance, method, key="result", time_limit=seconds)
    if result is not None:
        show_result(result)
        machines_needed(instance)
    downloads(instance, result)
    if result is None:
        return
    lesson.heading("Ask more")
    match lesson.choice("view", "Ask more", _VIEWS):
        case "table":
            lesson.table(schedule_table(instance, result.schedule))
        case "compare":
            what_if.compare(instance)
        case "early":
            what_if.make_early(result)
        case "machines":
            what_if.more_machines(instance)
        case "check":
            what_if.check_own(result)

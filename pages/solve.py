"""The workbench: bring jobs, solve them, ask what if, and take the results away."""

import streamlit as st

from tardyviz.figures.tables import schedule_table
from tardyviz.lessons import course
from tardyviz.lessons.solve import what_if
from tardyviz.lessons.solve.machines_needed import machines_needed
from tardyviz.lessons.solve.own_jobs import bring_jobs
from tardyviz.lessons.solve.result import downloads, show_result
from tardyviz.model.examples import EXAMPLES
from tardyviz.solvers import METHODS
from tardyviz.ui import lesson, state
from tardyviz.ui.computing import service, solved
from tardyviz.ui.editor import instance_editor, instance_file

VIEWS = {
    "table": "The table",
    "compare": "Compare the methods",
    "early": "Make a tardy job early",
    "machines": "More machines",
    "check": "Check a schedule",
}

course.begin("Solve your own jobs")
instance = instance_editor(EXAMPLES)
bring_jobs()

longest = max(1, int(service().settings.long_seconds))
with st.container(horizontal=True):
    method = st.selectbox("Method", METHODS, key=state.linked_choice("method", METHODS), width=170)
    limit_key = state.linked("seconds", min(30, longest), range(1, longest + 1))
    seconds = st.number_input("Time limit, seconds", 1, longest, key=limit_key, width=170)

result = solved(instance, method, key="result", time_limit=seconds)
if result is not None:
    show_result(result)
    machines_needed(instance)
downloads(instance, result)

if result is not None:
    lesson.heading("Ask more")
    match lesson.choice("view", "Ask more", VIEWS):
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
course.finish("schedule", instance_file(instance))

"""The workbench: bring jobs, solve them, ask what if, and take the results away."""

import streamlit as st

from tardyviz.figures.tables import schedule_table
from tardyviz.model.examples import EXAMPLES
from tardyviz.solvers import METHODS
from tardyviz.ui import footer, lesson, state
from tardyviz.ui.computing import service, solved
from tardyviz.ui.editor import instance_editor, instance_file
from tardyviz.ui.lessons.solve import asking, reading
from tardyviz.ui.lessons.solve.bringing import bring_jobs

VIEWS = {
    "table": "The table",
    "compare": "Compare the methods",
    "early": "Make a tardy job early",
    "machines": "More machines",
    "check": "Check a schedule",
}

lesson.begin("Solve your own jobs")
instance = instance_editor(EXAMPLES)
bring_jobs()

longest = max(1, int(service().settings.long_seconds))
with st.container(horizontal=True):
    method = st.selectbox("Method", METHODS, key=state.linked_choice("method", METHODS), width=170)
    limit_key = state.linked("seconds", min(30, longest), range(1, longest + 1))
    seconds = st.number_input("Time limit, seconds", 1, longest, key=limit_key, width=170)

result = solved(instance, method, key="result", time_limit=seconds)
if result is not None:
    reading.show_result(result)
reading.downloads(instance, result)

if result is not None:
    lesson.heading("Ask more")
    match lesson.choice("view", "Ask more", VIEWS):
        case "table":
            lesson.table(schedule_table(instance, result.schedule))
        case "compare":
            asking.compare(instance)
        case "early":
            asking.make_early(result)
        case "machines":
            asking.more_machines(instance)
        case "check":
            asking.check_own(result)
footer.finish("schedule", instance_file(instance))

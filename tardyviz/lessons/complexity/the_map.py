"""The paper's results as a map."""

from functools import partial

import pandas as pd
import streamlit as st

from tardyviz.figures.complexity import complexity_map
from tardyviz.lessons import course
from tardyviz.lessons.complexity.findings import EDGES, FINDINGS
from tardyviz.ui import lesson, state


def the_map() -> None:
    chosen = lesson.choice(
        "parameter", "Parameter", {key: each.label for key, each in FINDINGS.items()}
    )
    picture, words = st.columns([3, 2])
    with picture:
        nodes = [(key, each.short, each.place, each.band) for key, each in FINDINGS.items()]
        rows = [(each.label, each.verdict, each.source) for each in FINDINGS.values()]
        lesson.show(
            complexity_map(nodes, EDGES, chosen),
            "map",
            "The parameters, from easy at the top to hard at the bottom. A line leads up to a "
            "stronger assumption.",
            lambda: pd.DataFrame(rows, columns=["parameter", "result", "source"]),
            partial(state.set_linked, "parameter"),
        )
    with words:
        found = FINDINGS[chosen]
        lesson.notice(f"**{found.verdict}** ({found.source}).\n\n{found.detail}")
        st.page_link(course.page(found.route), label=f"See it: {course.TITLES[found.route]} →")
        st.caption("A line leads up to a stronger assumption, which can only make it easier.")

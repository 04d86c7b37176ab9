"""Build a profile."""

import streamlit as st

from tardyviz.lessons.profiles.asking import ask, complaints_about, example, show_profiles, written
from tardyviz.model import Instance
from tardyviz.solvers.dp.profiles import (
    after_start,
)
from tardyviz.ui import lesson, state
from tardyviz.ui.text import vector


def build(instance: Instance) -> None:
    units, length = instance.units, instance.processing_time
    lesson.say(
        "To go on with a schedule, you only need to know when each machine is free. Sorted, "
        "these times are a **resource profile** $x$. It has three rules: every $x_i$ is in "
        "$\\mathcal{T}$; $x_1 \\le \\dots \\le x_m$; and $x_m - x_1 \\le p$, as no job that "
        "has begun runs longer than that."
    )
    controls, picture = st.columns([1, 2])
    with controls:
        profile = ask(instance, "x", example(instance, 1))
    if profile is None:
        return
    complaints, after = complaints_about(instance, "x", profile), after_start(profile, length)
    with picture:
        if complaints:
            show_profiles(instance, {"x": profile}, "built")
        else:
            show_profiles(instance, {"x": profile, "x′": after}, "built", (profile[0], after[-1]))
    with controls:
        for complaint in complaints:
            lesson.notice(complaint, "error")
        if not complaints:
            lesson.notice(f"x = {vector(units, profile)} is a **legal** profile.", "success")
            lesson.say(
                "A new job starts at $x_1$, and keeps that machine until "
                f"{units.time_text(after[-1])}. That is now the latest entry, so it moves to the "
                f"end: x′ = {vector(units, after)}."
            )
            st.button(
                "Start the job: x becomes x′",
                on_click=state.set_linked,
                args=("x", written(instance, after)),
            )

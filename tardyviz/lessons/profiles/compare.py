"""Compare two profiles."""

import streamlit as st

from tardyviz.lessons.profiles.asking import ask, complaints_about, example, show_profiles
from tardyviz.model import Instance
from tardyviz.solvers.dp.profiles import (
    precedes,
)
from tardyviz.ui import lesson


def compare(instance: Instance) -> None:
    lesson.say(
        "$a \\le b$ means $a_i \\le b_i$ for every $i$: the staircase of $a$ is nowhere right of "
        "that of $b$. The dynamic program schedules jobs in the room between two such profiles. "
        + (
            "Can you make them cross?"
            if instance.machines > 1
            else "With one machine a profile is a single time. Add a machine to see two cross."
        )
    )
    controls, picture = st.columns([1, 2])
    with controls:
        a, b = (
            ask(instance, "a", example(instance, 0)),
            ask(instance, "b", example(instance, 3)),
        )
        if a is None or b is None:
            return
        if complaints := complaints_about(instance, "a", a) + complaints_about(instance, "b", b):
            lesson.notice(complaints[0], "error")
        elif precedes(a, b) or precedes(b, a):
            relation = "a = b" if a == b else "a ≤ b" if precedes(a, b) else "b ≤ a"
            lesson.notice(f"**{relation}**: the staircases do not cross.", "success")
        else:
            less, more = (
                next(i for i in range(len(a)) if sign * (a[i] - b[i]) < 0) + 1 for sign in (1, -1)
            )
            lesson.notice(
                f"They are **incomparable**: $a_{less} < b_{less}$, but $a_{more} > b_{more}$.",
                "warning",
            )
    with picture:
        show_profiles(instance, {"a": a, "b": b}, "compared")

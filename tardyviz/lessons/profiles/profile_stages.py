"""Start times, and profiles to build, compare and follow along a schedule."""

import re
from collections.abc import Sequence

import pandas as pd
import streamlit as st

from tardyviz.figures.profiles import profile_figure, staircase, start_time_origins
from tardyviz.figures.tables import schedule_table
from tardyviz.figures.timeline import timeline
from tardyviz.files.blocks import Block
from tardyviz.files.schedules import parse_instant
from tardyviz.model import Instance, left_shift, relevant_start_times
from tardyviz.solvers.dp.profiles import (
    Profile,
    after_start,
    broken_profile_rules,
    precedes,
    profiles_along,
)
from tardyviz.ui import lesson, state
from tardyviz.ui.computing import solved
from tardyviz.ui.scene import Picture, Scene
from tardyviz.ui.stepper import stepper
from tardyviz.ui.text import counted, listed, plain, vector

_MOST_CHOICES = 400


def start_times(instance: Instance) -> None:
    units, length, count = instance.units, instance.processing_time, len(instance.jobs)
    times = relevant_start_times(instance)
    lesson.say(
        "A job never has to wait without a reason: it can start at its release date, or right "
        "behind another job. So some best schedule starts every job at a release date plus a "
        "multiple of $p$ (Lemma 2). These are the **relevant start times** "
        "$\\mathcal{T} = \\{r_j + \\ell p : 0 \\le \\ell \\le n\\}$."
    )
    shown = times[:_MOST_CHOICES]
    key = state.linked("time", shown[len(shown) // 4], shown)
    chosen = st.session_state[key]

    def origins(time: int) -> list[tuple[int, int]]:
        dates = sorted({job.release for job in instance.jobs})
        laps = ((date, *divmod(time - date, length)) for date in dates)
        return [(date, lap) for date, lap, rest in laps if rest == 0 and 0 <= lap <= count]

    def sums(time: int) -> list[str]:
        return [f"{units.time_text(date)} + {lap}·p" for date, lap in origins(time)]

    lesson.show(
        start_time_origins(instance, chosen),
        "times",
        "Each release date, as a diamond, and the times that follow it in steps of p.",
        lambda: pd.DataFrame(
            [(units.time_text(t), ", ".join(sums(t))) for t in shown],
            columns=["time", "comes from"],
        ),
    )
    st.select_slider("Trace a time", shown, format_func=units.time_text, key=key)
    lesson.notice(
        f"{units.time_text(chosen)} is in $\\mathcal{{T}}$ as {listed(sums(chosen))}. In all "
        f"there are {counted(len(times), 'time')}, and never more than $n(n+1) = "
        f"{count * (count + 1):,}$, however large the dates are."
    )


def _written(instance: Instance, profile: Sequence[int]) -> str:
    return ", ".join(map(instance.units.time_text, profile))


def _example(instance: Instance, first: int) -> Profile:
    """A legal profile that begins at the time with this index, and rises where it can."""
    times = relevant_start_times(instance)
    near = [
        time
        for time in times
        if 0 <= time - times[min(first, len(times) - 1)] <= instance.processing_time
    ]
    return tuple(near[entry * len(near) // instance.machines] for entry in range(instance.machines))


def _ask(instance: Instance, name: str, default: Profile) -> Profile | None:
    key = state.linked(name, _written(instance, default))
    text = st.text_input(
        f"{name}: {counted(instance.machines, 'time')}, separated by commas", key=key
    )
    parts = [
        part
        for part in re.split(
            r"[,;]" if instance.units.kind == "date" else r"[,;\s]+", text.strip(" ()")
        )
        if part
    ]
    try:
        if len(parts) != instance.machines:
            raise ValueError(f"needs {counted(instance.machines, 'time')}, one for each machine")
        return tuple(parse_instant(part, instance) for part in parts)
    except ValueError as error:
        st.error(plain(f"“{text}” {error}."))
        st.button(
            "Start from an example",
            key=f"{key}.reset",
            on_click=state.set_linked,
            args=(name, _written(instance, default)),
        )
        return None


def _complaints(instance: Instance, name: str, profile: Profile) -> list[str]:
    units, times = instance.units, set(relevant_start_times(instance))
    strangers = listed(units.time_text(time) for time in sorted(set(profile) - times))
    reasons = {
        "times": f"{strangers} is not among the relevant start times",
        "order": "its entries are not in ascending order",
        "spread": (
            f"its entries are {units.length_text(max(profile) - min(profile))} apart, more than p "
            f"= {units.length_text(instance.processing_time)}"
        ),
    }
    broken = broken_profile_rules(profile, times, instance.processing_time)
    return [
        f"{name} = {vector(units, profile)} is **not a profile**: {reasons[rule]}."
        for rule in broken
    ]


def show_profiles(
    instance: Instance, profiles: dict[str, Profile], key: str, job: tuple[int, int] | None = None
) -> None:
    every = [time for profile in profiles.values() for time in profile]
    length = instance.processing_time
    span = max(0, min(every) - length), max(every) + length
    rows = {
        name: [instance.units.time_text(time) for time in profile]
        for name, profile in profiles.items()
    }
    lesson.show(
        profile_figure(instance.units, profiles, span, relevant_start_times(instance), job),
        key,
        "Each profile as a staircase, with one step for each machine.",
        lambda: pd.DataFrame({"entry": range(1, instance.machines + 1), **rows}),
    )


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
        profile = _ask(instance, "x", _example(instance, 1))
    if profile is None:
        return
    complaints, after = _complaints(instance, "x", profile), after_start(profile, length)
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
                args=("x", _written(instance, after)),
            )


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
            _ask(instance, "a", _example(instance, 0)),
            _ask(instance, "b", _example(instance, 3)),
        )
        if a is None or b is None:
            return
        if complaints := _complaints(instance, "a", a) + _complaints(instance, "b", b):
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


def along_a_schedule(instance: Instance) -> None:
    lesson.say(
        "Every schedule is a chain of profiles. Read this one from left to right: at each start, "
        "the staircase shows when the machines are free. An idle machine counts as free from "
        "that start."
    )
    if (result := solved(instance, key="schedule")) is None:
        return
    early = {item.job.name for item in result.schedule.early}
    placements = [item for item in left_shift(result.schedule) if item.job.name in early]
    chain = profiles_along(placements, instance.machines)

    def scene(index: int) -> Scene:
        placement, profile, owners = chain[index]
        begun = {item.job.name for item, _, _ in chain[: index + 1]}
        picture = Picture(
            timeline(
                instance,
                placements,
                windows=False,
                highlight=begun,
                extra_traces=[staircase(profile, "x", 1, owners)],
            ),
            "along",
            "The early jobs of a schedule, and the profile at one job's start.",
            lambda: schedule_table(instance, placements).assign(
                profile=[
                    next(vector(instance.units, x) for item, x, _ in chain if item == own)
                    for own in placements
                ]
            ),
        )
        words = (
            f"{plain(placement.job.name)} starts at $x_1$ of x = "
            f"{vector(instance.units, profile)}, which leaves x′ = "
            f"{vector(instance.units, after_start(profile, instance.processing_time))}. The "
            "profile forgets which machine is which: they are identical."
        )
        return Scene([picture], [Block("notice", words)])

    stepper("start", len(chain), scene, noun="Start")

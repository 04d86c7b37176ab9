"""Ask for a profile, judge it and show it."""

import re
from collections.abc import Sequence

import pandas as pd
import streamlit as st

from tardyviz.figures.profiles import profile_figure
from tardyviz.files.schedules import parse_instant
from tardyviz.model import Instance, relevant_start_times
from tardyviz.solvers.dp.profiles import (
    Profile,
    broken_profile_rules,
)
from tardyviz.ui import lesson, state
from tardyviz.ui.text import counted, listed, plain, vector


def written(instance: Instance, profile: Sequence[int]) -> str:
    return ", ".join(map(instance.units.time_text, profile))


def example(instance: Instance, first: int) -> Profile:
    """A legal profile that begins at the time with this index, and rises where it can."""
    times = relevant_start_times(instance)
    near = [
        time
        for time in times
        if 0 <= time - times[min(first, len(times) - 1)] <= instance.processing_time
    ]
    return tuple(near[entry * len(near) // instance.machines] for entry in range(instance.machines))


def ask(instance: Instance, name: str, default: Profile) -> Profile | None:
    key = state.linked(name, written(instance, default))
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
            args=(name, written(instance, default)),
        )
        return None


def complaints_about(instance: Instance, name: str, profile: Profile) -> list[str]:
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

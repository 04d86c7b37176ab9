"""Browse the profiles."""

from itertools import islice

import streamlit as st

from tardyviz.lessons.profiles.asking import show_profiles
from tardyviz.model import Instance, relevant_start_times
from tardyviz.solvers.dp.profiles import count_profiles, profiles_from
from tardyviz.ui import lesson, state
from tardyviz.ui.text import large, vector

_MOST_BROWSED = 100_000


def browse(instance: Instance) -> None:
    times, machines, length = (
        relevant_start_times(instance),
        instance.machines,
        instance.processing_time,
    )
    count = count_profiles(times, machines, length)
    lesson.say(
        f"$\\mathcal{{X}}$ is the set of all profiles. This instance has **{large(count)}**, out "
        f"of {large(len(times) ** machines)} vectors over $\\mathcal{{T}}$. Here they are in "
        f"dictionary order{f', up to number {_MOST_BROWSED:,}' if count > _MOST_BROWSED else ''}."
    )
    last = min(count, _MOST_BROWSED)
    number = st.slider(
        "Profile number", 1, last, key=state.linked("profile", 1, range(1, last + 1))
    )
    every = (x for first in times for x in profiles_from(first, times, machines, length))
    profile, *following = islice(every, number - 1, number + 5)
    show_profiles(instance, {"x": profile}, "browsed")
    tail = (
        f" Next come {', '.join(vector(instance.units, x) for x in following)}."
        if following
        else ""
    )
    lesson.notice(f"Number {number:,} is x = {vector(instance.units, profile)}.{tail}")

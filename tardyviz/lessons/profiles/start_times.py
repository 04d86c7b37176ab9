"""The relevant start times."""

import pandas as pd
import streamlit as st

from tardyviz.figures.profiles import start_time_origins
from tardyviz.model import Instance, relevant_start_times
from tardyviz.ui import lesson, state
from tardyviz.ui.text import counted, listed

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

"""The types, by the solver and by hand."""

import streamlit as st

from tardyviz.lessons.milp.inspection import place_on_types
from tardyviz.lessons.milp.solution import machines_picture, solution_of
from tardyviz.lessons.milp.types import type_text
from tardyviz.model import Instance
from tardyviz.solvers.milp.machine_types import (
    release_dates,
)
from tardyviz.ui import lesson, state
from tardyviz.ui.computing import compute
from tardyviz.ui.text import counted

_MOST_SET_BY_HAND = 6


def solve_stage(instance: Instance) -> None:
    if (solved := solution_of(instance, "solve")) is None:
        return
    solution, weight = solved.solution, instance.units.weight_text
    kinds = solution.machine_types
    chosen = "; ".join(
        f"{round(count)} × {type_text(instance, kind)}" for kind, count in solution.counts.items()
    )
    bound = "none yet" if solution.bound is None else weight(solution.bound)
    lesson.notice(
        "The library PuLP handed the model to the solver HiGHS. Status: "
        f"**{'optimal' if solved.optimal else 'feasible, not proven optimal'}**. Early weight "
        f"**{weight(solved.weight)}**, proven upper bound {bound}, in {solution.seconds:.2f} s. "
        f"Types chosen: {chosen or 'none'}.",
        "success" if solved.optimal else "warning",
    )
    lesson.show_picture(machines_picture(instance, kinds, solved.placed.values(), "solution"))

    lesson.say(
        "**Now choose the types yourself.** The jobs take the best slots that your types offer."
    )
    dates, own = release_dates(instance), []
    with st.container(horizontal=True):
        for machine in range(1, min(instance.machines, _MOST_SET_BY_HAND) + 1):
            key = state.linked(f"machine{machine}", dates[:1], dates)
            picked = st.pills(
                f"Machine {machine}",
                dates,
                format_func=instance.units.time_text,
                selection_mode="multi",
                wrap=True,
                key=key,
            )
            own.append(tuple(sorted(set(picked))))
    if instance.machines > len(own):
        lesson.say(
            f"The other {counted(instance.machines - len(own), 'machine')} keep the solver's types."
        )
    own += kinds[len(own) :]
    if (placed := compute(place_on_types, instance, tuple(own), key="own")) is None:
        return
    lesson.show_picture(machines_picture(instance, own, placed.values(), "own"))
    earned = sum(item.job.weight for item in placed.values())
    rival = "the optimum" if solved.optimal else "the solver's"
    gap = (
        f"{weight(solved.weight - earned)} short of"
        if earned < solved.weight
        else "at least as much as"
    )
    lesson.notice(
        f"Your types earn **{weight(earned)}**, {gap} {rival} {weight(solved.weight)}.",
        "info" if earned < solved.weight else "success",
    )

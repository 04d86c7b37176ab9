"""The reader chooses the types, and only then sees the solver's."""

import streamlit as st

from tardyviz.lessons.milp.inspection import Solved, place_on_types
from tardyviz.lessons.milp.names import type_text
from tardyviz.lessons.milp.solution import machines_picture, solution_of
from tardyviz.lessons.milp.types import pick_type, type_buttons
from tardyviz.model import Instance, Placement
from tardyviz.solvers.milp.machine_types import release_dates
from tardyviz.ui import lesson, slides, state
from tardyviz.ui.computing import compute
from tardyviz.ui.controls import control
from tardyviz.document.text import listed

_MOST_SET_BY_HAND = 6


def show(instance: Instance) -> None:
    lesson.say(
        "Scheduling now falls into two decisions: **give each machine a type**, and **put jobs "
        "into slots** that lie inside their windows. Make the first decision yourself. The page "
        "makes the second, as well as it can be made."
    )
    if (solved := solution_of(instance, "solve")) is None:
        return
    first = release_dates(instance)[:1]
    with st.container(horizontal=True, gap="large"):
        kinds = [
            pick_type(instance, f"machine{machine}", f"Type of machine {machine}", first)
            for machine in range(1, min(instance.machines, _MOST_SET_BY_HAND) + 1)
        ]
    if instance.machines > len(kinds):
        lesson.say(f"From machine {len(kinds) + 1} on, a solver has chosen the types for you.")
    kinds += solved.solution.machine_types[len(kinds) :]
    if (placed := compute(place_on_types, instance, tuple(kinds), key="own")) is None:
        return
    _verdict(instance, placed, solved)
    verdict = slides.last_words()
    lesson.show_picture(machines_picture(instance, kinds, placed.values(), "own"))
    buttons = [
        type_buttons(instance, f"machine{machine}", f"Type of machine {machine}", first)
        for machine in range(1, min(instance.machines, _MOST_SET_BY_HAND) + 1)
    ]
    slides.figure("choose", verdict, buttons=buttons)
    if control(st.toggle, "Show the solver's types", state.cell("answer", False)):
        _answer(instance, solved)
    lesson.say(
        "The second decision is the easy one. Jobs in different slots never get in each other's "
        "way, so it is only a matching of jobs to slots. All the difficulty lies in the types."
    )


def _verdict(instance: Instance, placed: dict[int, Placement], solved: Solved) -> None:
    weight = instance.units.weight_text
    earned = sum(item.job.weight for item in placed.values())
    left = listed(job.name for position, job in enumerate(instance.jobs) if position not in placed)
    words = f"Your types earn **{weight(earned)}**" + f", and leave no slot for {left}" * bool(left)
    if earned < solved.weight:
        lesson.notice(f"{words}. Other types earn {weight(solved.weight)}. Can you find them?")
    elif solved.optimal:
        lesson.notice(f"{words}. No types earn more.", "success")
    else:
        lesson.notice(f"{words}. The solver found nothing better in its time.", "success")


def _answer(instance: Instance, solved: Solved) -> None:
    kinds = solved.solution.machine_types
    chosen = "; ".join(
        f"{round(count):,} of type {type_text(instance, kind)}"
        for kind, count in solved.solution.counts.items()
    )
    proof = "is optimal" if solved.optimal else "is not proven optimal"
    lesson.say(
        f"The solver takes these machines: {chosen or 'none'}. They earn "
        f"**{instance.units.weight_text(solved.weight)}**, which {proof}."
    )
    lesson.show_picture(
        machines_picture(instance, kinds, solved.placed.values(), "solution", windows=False)
    )

"""Why the jobs come out whole."""

from collections import Counter

import streamlit as st

from tardyviz.figures import slots
from tardyviz.figures.tables import schedule_table
from tardyviz.lessons.milp.inspection import Solved
from tardyviz.lessons.milp.solution import offered_slots, solution_of
from tardyviz.lessons.milp.types import type_text
from tardyviz.model import Instance
from tardyviz.model.examples import HALF_A_MACHINE
from tardyviz.solvers.milp import solve_model
from tardyviz.solvers.milp.machine_types import (
    useful_times,
)
from tardyviz.ui import lesson, state
from tardyviz.ui.computing import compute


def integrality_stage(instance: Instance) -> None:
    if (solved := solution_of(instance, "whole")) is None:
        return
    lesson.say(
        "Once the $x_T$ are whole, so are the numbers of slots, and all that remains is to "
        "assign jobs to slots. That problem's matrix is the totally unimodular block, so it "
        "always has a whole optimum (Lemma 16). The solver may return split jobs; we keep only "
        "its types, and solve the assignment exactly."
    )
    seats = Counter(
        time
        for _, time in offered_slots(
            instance, solved.solution.machine_types, useful_times(instance)
        )
    )
    starts = {position: item.start for position, item in solved.placed.items()}
    picture, words = st.columns([3, 2])
    with picture:
        lesson.show(
            slots.assignment_grid(instance, seats, starts),
            "assignment",
            "Which job could take which slot, and which it takes.",
            lambda: schedule_table(instance, solved.placed.values()),
        )
    with words:
        lesson.say("With fractional types the model can promise too much. Does it here?")
        if st.toggle("Let the $x_T$ be fractions", key=state.linked("relaxed", False)):
            _relaxation(instance, solved)


def _relaxation(instance: Instance, solved: Solved) -> None:
    relaxed = compute(solve_model, instance, True, key="relaxed", label="Solve the relaxation")
    if relaxed is None or relaxed.bound is None or not solved.optimal:
        lesson.say("The comparison needs both models solved to the end.")
        return
    step, whole = float(instance.units.weight_step), instance.units.weight_text(solved.weight)
    mix = "; ".join(
        f"{count:.3g} × {type_text(instance, kind)}"
        for kind, count in list(relaxed.counts.items())[:8]
    )
    if relaxed.value > solved.weight * (1 + 1e-9) + 1e-6:
        lesson.notice(
            f"The value rises from {whole} to **{relaxed.value * step:.10g}**, with {mix}. No "
            "real machine is a mix of types.",
            "warning",
        )
    else:
        lesson.notice(f"Here the value stays at {whole}, with {mix}. On other instances it rises.")
        st.button(
            "Load an instance where it rises", on_click=state.set_instance, args=(HALF_A_MACHINE,)
        )

"""How one round can be cheated."""

import streamlit as st

from tardyviz.lessons.reduction import question, views
from tardyviz.reduction import Reduction
from tardyviz.reduction.drift import find_cheat
from tardyviz.reduction.examples import FOOLS_ONE_ROUND
from tardyviz.reduction.hitting_set import cross_check
from tardyviz.reduction.solutions import offsets_of
from tardyviz.ui import lesson, state
from tardyviz.ui.computing import compute
from tardyviz.ui.text import counted


def offer_a_no(key: str) -> None:
    st.button(
        "Load a no that fools one round",
        key=state.key_of(key),
        on_click=question.load,
        args=(FOOLS_ONE_ROUND, 2),
    )


def the_cheat(reduction: Reduction) -> None:
    single = reduction.with_rounds(1)
    if not views.can_build(single):
        return
    lesson.say(
        "Nothing makes a machine keep its element. It can idle for a moment and go on at a later "
        "offset: it **drifts** (Figure 3). It can never go back, since each job takes a whole "
        "slot. Only a dummy can start at offset $|U|$, which stands for no element."
    )
    cheat = compute(find_cheat, single, key="cheat", label="Search for a cheat")
    if cheat is None:
        return
    if cheat.placements is None:
        none = (
            "There is no cheat here: no schedule meets the target with one machine running "
            "the jobs of two different elements."
        )
        lesson.notice(
            none
            if cheat.settled
            else "The search ended early, so it is unknown whether there is a cheat."
        )
        offer_a_no("cheat.example")
        return
    offsets = offsets_of(single, cheat.placements)
    views.show_round(single, cheat.placements, 0, "cheat")
    views.show_offsets(single, offsets, "drift")
    machine, taken = next(
        (q, set(own)) for q, own in enumerate(offsets, start=1) if len(set(own)) > 1
    )
    story = (
        f"All {single.target} jobs of the target are early, yet machine {machine} stands for "
        f"{views.element_names(single.question, [offset or 0 for offset in taken])} in turn."
    )
    check = compute(
        cross_check, single.question, single.k, key="check", label="Check the sets directly"
    )
    if check is not None and not check.exists:
        lesson.notice(
            f"{story} No choice of {counted(single.k, 'element')} hits all the sets, so this is a "
            "**false yes**.",
            "error",
        )
    else:
        lesson.notice(
            f"{story} So this schedule does not name one element for each machine.", "warning"
        )
        if check is not None:
            lesson.say(
                "Here a hitting set exists anyway. Where none does, the cheat gives a wrong answer."
            )
            offer_a_no("cheat.example")

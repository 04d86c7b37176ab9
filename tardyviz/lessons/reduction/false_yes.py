"""The sets on which the cheat and the repair are shown: they must fool one round."""

import streamlit as st

from tardyviz.lessons.reduction.question import Headline, write_headline
from tardyviz.reduction import Reduction
from tardyviz.reduction.drift import find_cheat
from tardyviz.reduction.examples import OVERLAPPING, SEPARATE
from tardyviz.reduction.hitting_set import cross_check
from tardyviz.ui import lesson, state
from tardyviz.ui.computing import compute

_UNKNOWN = "It is not yet known whether your sets give a false yes."


def example(headline: Headline) -> Reduction:
    """The sets that stand in for the reader's. The page's headline then names them."""
    reduction = Reduction(SEPARATE, 2)
    if lesson.stage() != 0:
        write_headline(headline, "This stage's example, three separate sets", reduction)
    return reduction


def subject(reduction: Reduction, place: str, headline: Headline) -> tuple[Reduction, str]:
    """The reader's question if it gives a false yes, or if they insist. Else the example.

    The text says why the sets have changed, if they have.
    """
    reason = _why_not(reduction.with_rounds(1), place)
    if reason is None:
        return reduction, ""
    insists, key = state.value("own", False), state.key_of(f"own.{place}")
    if insists or (reduction.question, reduction.k) != (OVERLAPPING, 2):
        st.session_state[key] = insists
        st.toggle(
            "Show my sets, even without a false yes",
            key=key,
            on_change=lambda: state.set_linked("own", st.session_state[key]),
        )
    if insists:
        return reduction, ""
    return example(headline), f"{reason} So we change to other sets, for this stage and the next. "


def _why_not(single: Reduction, place: str) -> str | None:
    if single.sets == 0 or single.obstacle is not None:
        return "Your sets give no jobs to show."
    check = compute(
        cross_check, single.question, single.k, key=f"{place}.check", label="Check my sets"
    )
    if check is None:
        return _UNKNOWN
    if check.exists:
        return "To see the harm, we need sets that have no hitting set."
    cheat = compute(find_cheat, single, key=f"{place}.search", label="Look for a cheat")
    if cheat is None or not cheat.settled:
        return _UNKNOWN
    return "Your sets allow no cheat." if cheat.placements is None else None

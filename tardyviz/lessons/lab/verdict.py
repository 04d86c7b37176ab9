"""Run the search on a design, and say what came of it."""

from tardyviz.reduction import Gadget
from tardyviz.reduction.counterexamples import QUESTION_COUNT, Search, search
from tardyviz.ui import lesson
from tardyviz.ui.computing import compute
from tardyviz.ui.text import counted

FIRST_LOOK = 600
"""So many questions are tried after every change, which is enough to reach some with four sets.
The rest take seconds, and wait for a click."""


def run(gadget: Gadget) -> Search | None:
    outcome = compute(search, gadget, FIRST_LOOK, key="first", label="Search")
    if outcome is None or outcome.counterexample is not None or outcome.tried < FIRST_LOOK:
        return outcome
    label = f"Try all {QUESTION_COUNT:,} questions"
    further = compute(search, gadget, key="all", label=label, quick=False, progress=_progress)
    return further if further is not None and further.tried > FIRST_LOOK else outcome


def _progress(tried: int, total: int) -> str:
    return f"{tried:,} of {total:,} questions tried."


def show(outcome: Search) -> None:
    if (found := outcome.counterexample) is not None:
        lesson.notice(
            f"**Broken: a {found.kind}.** After {counted(outcome.tried, 'question')}, the search "
            "has found one that the jobs answer wrongly. It is explained below.",
            "error",
        )
    elif outcome.exhausted:
        lesson.notice(
            f"**No counterexample in all {outcome.tried:,} questions.** That is no proof: they "
            "have at most four elements, four sets and $k = 2$, and a larger one may still break "
            "the design."
        )
    else:
        lesson.notice(
            f"**No counterexample in the {counted(outcome.tried, 'smallest question')}.** That is "
            "no proof: a larger one may still break the design."
        )

"""Run the search on a design, and say what came of it."""

from collections import Counter

from tardyviz.lessons.lab.counterexample import in_words
from tardyviz.reduction import Gadget
from tardyviz.reduction.counterexamples import Search, search
from tardyviz.reduction.families import FIRST_LOOK, QUESTION_COUNT, trials
from tardyviz.ui import lesson
from tardyviz.ui.computing import compute
from tardyviz.document.text import counted, listed


def run(gadget: Gadget) -> Search | None:
    """The first look runs after every change. The rest take seconds, and wait for a click."""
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
        lesson.notice(f"**Broken: a {found.kind}** on {in_words(found)}.", "error")
        return
    reached = enumerate(trials()[: outcome.tried])
    answered = [trial for number, trial in reached if number not in outcome.skipped]
    if not answered:
        lesson.notice("The search ended before it had answered a question.")
        return
    families = Counter(trial.family for trial in answered)
    elements = max(len(trial.question.labels) for trial in answered)
    skipped = (
        f" It skipped {counted(len(outcome.skipped), 'question')}, where a formula has no valid "
        "value or the jobs are too many."
    )
    lesson.notice(
        f"**Not refuted** by {listed(f'{count:,} {family}' for family, count in families.items())}"
        f", with $U \\le {elements}$ and $k \\le {max(trial.k for trial in answered)}$. That is "
        f"no proof.{skipped * bool(outcome.skipped)}"
    )

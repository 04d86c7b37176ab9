"""Run the search on a design, and say what came of it."""

from collections import Counter

from tardyviz.document.blocks import Block, Notice
from tardyviz.document.page import Page
from tardyviz.document.text import counted, listed
from tardyviz.lessons.lab.counterexample import in_words
from tardyviz.reduction import Counterexample, Gadget
from tardyviz.reduction.counterexamples import SearchResult, search
from tardyviz.reduction.families import FIRST_LOOK, QUESTION_COUNT, trials

TITLE = "Does it survive?"
_MOST_JOBS_AT_FIRST = 2_500
"""A table can make many times the paper's jobs, and the first look has only a moment."""


def run(page: Page, gadget: Gadget) -> tuple[SearchResult | None, list[Block]]:
    """The outcome, and its computations.

    The first look runs after every change. The rest take seconds, and wait for a click.
    """
    most_jobs = None if gadget.has_the_papers_shape else _MOST_JOBS_AT_FIRST
    first = page.compute(search, gadget, FIRST_LOOK, most_jobs, key="first", label="Search")
    outcome = first.answer
    if outcome is None or outcome.counterexample is not None or outcome.tried < FIRST_LOOK:
        return outcome, [first]
    label = f"Try all {QUESTION_COUNT:,} questions"
    further = page.compute(search, gadget, key="all", label=label, quick=False, progress=_progress)
    if (whole := further.answer) and (whole.counterexample or whole.tried > FIRST_LOOK):
        outcome = whole
    return outcome, [first, further]


def _progress(tried: int, total: int) -> str:
    return f"{tried:,} of {total:,} questions tried."


def broken(found: Counterexample) -> Notice:
    return Notice(f"**Broken: a {found.kind}** on {in_words(found)}.", "error")


def notice(outcome: SearchResult) -> Notice:
    if (found := outcome.counterexample) is not None:
        return broken(found)
    reached, left_out = enumerate(trials()[: outcome.tried]), set(outcome.skipped)
    answered = [trial for number, trial in reached if number not in left_out]
    if not answered:
        return Notice("The search ended before it had answered a question.")
    families = Counter(trial.family for trial in answered)
    elements = max(len(trial.question.labels) for trial in answered)
    skipped = (
        f" It skipped {counted(len(outcome.skipped), 'question')}, where a formula has no valid "
        "value or the jobs are too many."
    )
    return Notice(
        f"**Not refuted** by {listed(f'{count:,} {family}' for family, count in families.items())}"
        f", with $U \\le {elements}$ and $k \\le {max(trial.k for trial in answered)}$. That is "
        f"no proof.{skipped if outcome.skipped else ''}"
    )

"""Run the search on a design, and say what came of it."""

from collections import Counter

from tardyviz.document.blocks import Block, Notice
from tardyviz.document.page import Page
from tardyviz.document.text import counted, listed
from tardyviz.lessons.lab.counterexample import in_words
from tardyviz.lessons.lab.design import OnScreen
from tardyviz.reduction import Counterexample, Gadget
from tardyviz.reduction.counterexamples import MOST_JOBS_AT_FIRST, SearchResult, search
from tardyviz.reduction.families import FIRST_LOOK, QUESTION_COUNT, SMALL, trials
from tardyviz.reduction.gadget import SMALL_SIZES

TITLE = "Does it survive?"
_SETS_COVERED = 3
"""For each U of the small questions, they hold every list of up to so many different sets."""


def run(page: Page, gadget: Gadget) -> tuple[SearchResult | None, list[Block]]:
    """The outcome, and its computations.

    The first look runs after every change. The rest take seconds, and wait for a click.
    """
    most_jobs = None if gadget.has_the_papers_shape else MOST_JOBS_AT_FIRST
    label = f"Try {FIRST_LOOK:,} questions"
    first = page.compute(search, gadget, FIRST_LOOK, most_jobs, key="first", label=label)
    outcome = first.answer
    if outcome is None or outcome.counterexample is not None or outcome.tried < FIRST_LOOK:
        return outcome, [first]
    label = f"Try all {QUESTION_COUNT:,} questions"
    further = page.compute(search, gadget, key="all", label=label, quick=False, progress=_progress)
    if (whole := further.answer) and (whole.counterexample or whole.tried > FIRST_LOOK):
        outcome = whole
    return outcome, [first, OnScreen(further)]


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
    parts = [
        f"**Not refuted** by {listed(f'{count:,} {each}' for each, count in families.items())}.",
        f"That is no proof. {_coverage(outcome)}",
    ]
    if outcome.skipped:
        parts.append(
            f"It skipped {counted(len(outcome.skipped), 'question')}, where a formula has no "
            "valid value or the jobs are too many."
        )
    if outcome.passed:
        parts.append(f"It also tried a few just past the design's {_numbers(outcome.passed)}.")
    if outcome.beyond:
        parts.append(
            f"**Some questions just past its {_numbers(outcome.beyond)} were out of reach**, and "
            "a design may fail only there."
        )
    return Notice(" ".join(parts))


def _coverage(outcome: SearchResult) -> str:
    left_out = set(outcome.skipped)
    missed = (
        len(trial.question.labels)
        for number, trial in enumerate(trials())
        if trial.family == SMALL
        and len(trial.question.sets) <= _SETS_COVERED
        and (number >= outcome.tried or number in left_out)
    )
    elements, k = SMALL_SIZES[-1]
    if not (elements := min(missed, default=elements + 1) - 1):
        return "They are only samples."
    return (
        f"They are exhaustive only up to $U = {elements}$, $k = {k}$ and {_SETS_COVERED} different "
        "sets. The rest are samples."
    )


def _numbers(numbers: tuple[int, ...]) -> str:
    return f"{'numbers' if numbers[1:] else 'number'} {listed(f'{each:,}' for each in numbers)}"

"""The sets on which the cheat and the repair are shown must fool one round."""

from tardyviz.document.page import Page
from tardyviz.lessons.obstacles import unless_insisted
from tardyviz.lessons.reduction.question import SetsQuestion
from tardyviz.reduction import Reduction
from tardyviz.reduction.drift import find_cheat
from tardyviz.reduction.hitting_set import cross_check

_UNKNOWN = "it is not yet known whether they give a false yes"


def no_false_yes(page: Page, own: SetsQuestion) -> str | None:
    reason = _why_not(page, own.reduction.with_rounds(1))
    return reason and unless_insisted(
        page, reason, "Show my sets, even without a false yes", "step"
    )


def _why_not(page: Page, single: Reduction) -> str | None:
    if single.sets == 0 or single.obstacle is not None:
        return "they give no jobs to show"
    check = page.compute(
        cross_check, single.question, single.k, key="own.check", label="Check my sets"
    ).answer
    if check is None:
        return _UNKNOWN
    if check.exists:
        return "to see the harm, we need sets that have no hitting set"
    cheat = page.compute(find_cheat, single, key="own.search", label="Look for a cheat").answer
    if cheat is None or not cheat.settled:
        return _UNKNOWN
    return "they allow no cheat" if cheat.placements is None else None

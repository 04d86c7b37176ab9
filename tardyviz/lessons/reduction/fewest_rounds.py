"""Exactly k(|U| − k) + 1 rounds are needed, which sharpens the count of Lemma 6."""

from tardyviz.document.blocks import Anchor, Blocks, Text
from tardyviz.document.computing import Computation
from tardyviz.document.page import Page
from tardyviz.document.slides import Ask, FigureSlide
from tardyviz.document.statements import Statement
from tardyviz.document.text import counted
from tardyviz.lessons.reduction import views
from tardyviz.lessons.reduction.question import SetsQuestion
from tardyviz.reduction import Reduction
from tardyviz.reduction.drift import longest_cheat

_MOST_CHOICES_WRITTEN = 7


def obstacle(page: Page, own: SetsQuestion) -> str | None:
    reduction = own.reduction
    if reduction.fewest_rounds == 1:
        return "a cheat needs a budget between 0 and the number of elements"
    if reason := views.undrawable(reduction.with_rounds(reduction.fewest_rounds - 1)):
        return reason
    if (offsets := _longest_cheat(page, reduction, "own.longest").answer) is None:
        return "it is not yet known how long a cheat lasts on them"
    longest = counted(reduction.fewest_rounds - 1, "round")
    return None if offsets else f"they allow no cheat of {longest}, the most for their size"


def _longest_cheat(page: Page, reduction: Reduction, key: str) -> Computation[list[list[int]]]:
    return page.compute(longest_cheat, reduction, key=key, label="Look for the longest cheat")


def write(page: Page, asked: SetsQuestion) -> Blocks:
    reduction = asked.reduction
    k, steps, fewest = reduction.k, reduction.elements - reduction.k, reduction.fewest_rounds
    yield Text(
        "The paper's count is safe, but how many rounds are really needed? With "
        f"$k = {k}$, the sets {views.sets_in_words(reduction.question)} have no hitting set. "
        f"This cheat lasts {counted(fewest - 1, 'round')}. Could one last longer?"
    )
    yield (search := _longest_cheat(page, reduction, "longest"))
    if offsets := search.answer:
        cut = reduction.with_rounds(fewest - 1)
        yield (picture := views.offsets_picture(cut, offsets, "longest", dots=True))
        yield FigureSlide(
            "longest",
            picture,
            "**No.** Two machines gain nothing by sharing an offset. Kept apart, each has only "
            f"$|U| - k = {steps}$ steps to climb, which makes $k(|U| - k) = {fewest - 1}$ drifts.",
            ask=Ask(
                f"No choice of {counted(k, 'element')} out of {reduction.elements} hits "
                f"{views.sets_in_words(reduction.question)}. This cheat lasts "
                f"{counted(fewest - 1, 'round')}. Could one last longer?"
            ),
        )
        climbed = list(dict.fromkeys(zip(*offsets, strict=True)))
        choices = [views.element_names(reduction.question, choice) for choice in climbed]
        if len(choices) > _MOST_CHOICES_WRITTEN:
            choices[_MOST_CHOICES_WRITTEN - 2 : -1] = ["…"]
        yield Text(f"The machines climb through the choices {', '.join(choices)}.")
        missed = [reduction.question.missed_by(choice) for choice in climbed]
        if len(missed) <= _MOST_CHOICES_WRITTEN and all(len(sets) == 1 for sets in missed):
            yield Text(f"In turn, these miss {', '.join(map(views.set_names, missed))}.")
    yield Text(
        "**No cheat lasts longer, because a shared offset gains nothing.** An offset has at most "
        "one element job in a slot, so a second machine there runs a dummy, which could start "
        "anywhere. So we may redraw the machines on $k$ different offsets, if those include the "
        "old ones. In each slot, go through the offsets $o_1 \\le \\dots \\le o_k$ from the lowest "
        "up. From $y_0 = -1$, set "
        "$y_i = \\min(\\max(o_i,\\ y_{i-1} + 1),\\ |U| - 1 - (k - i))$.\n\n"
        "1. **A machine is lifted** above the one below it. With offsets 0 to 5, (1, 1, 4) becomes "
        "(1, 2, 4). The machines below it stand side by side down to its old offset, so that stays "
        "in use.\n"
        "2. **Or it is lowered**, to leave an offset for each one above it: (3, 5, 5) becomes "
        "(3, 4, 5). Those then fill every higher offset, and so its old one.\n"
        "3. **No new offset falls**, since no old one does, and maxima and minima keep that.\n\n"
        "Now each machine stays clear of the $k - 1$ others, below or above it, and has only "
        f"$|U| - k = {steps}$ steps to climb. That makes $k(|U| - k) = {fewest - 1}$ drifts in "
        "all, so with one round more, some round is steady."
    )
    yield Text(
        "**Some sets allow all these drifts.** Take as sets all groups of $|U| - k$ elements. A "
        "choice of $k$ elements then misses exactly one set, its complement, so the answer is no. "
        "Let the machines climb from the lowest choice to the highest, one step of one machine a "
        "round. Order the sets so that the complements of these choices come first, the highest "
        "choice's at the front. A round then has the set that the *next* choice misses before the "
        "set that the *present* one misses. Drift between those two, and every set is hit."
    )
    yield Statement(
        "bound",
        "The fewest rounds",
        "**So $k(|U| - k) + 1$ rounds are always enough, and for some sets fewer are not**, if $k "
        f"\\le |U|$. That is {fewest} here, where the paper takes {reduction.rounds}. The two "
        "counts agree only for $k = 1$. The sharper one is not in the paper.",
    )
    yield Anchor(page.address("lab", "fewest"), "In the lab: how many rounds? →")

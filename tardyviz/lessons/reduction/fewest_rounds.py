"""Exactly k(|U| − k) + 1 rounds are needed, which sharpens the count of Lemma 6."""

from tardyviz.lessons.reduction import views
from tardyviz.lessons.reduction.question import Question
from tardyviz.reduction import Reduction
from tardyviz.reduction.drift import longest_cheat
from tardyviz.ui import lesson, navigation
from tardyviz.ui.computing import compute
from tardyviz.ui.text import counted

_MOST_CHOICES_WRITTEN = 7


def obstacle(own: Question) -> str | None:
    reduction = own.reduction
    if reduction.fewest_rounds == 1:
        return "a cheat needs a budget between 0 and the number of elements"
    if reason := views.undrawable(reduction.with_rounds(reduction.fewest_rounds - 1)):
        return reason
    if (offsets := _longest_cheat(reduction, "own.longest")) is None:
        return "it is not yet known how long a cheat lasts on them"
    longest = counted(reduction.fewest_rounds - 1, "round")
    return None if offsets else f"they give no false yes with {longest}, as the worst sets do"


def _longest_cheat(reduction: Reduction, key: str) -> list[list[int]] | None:
    return compute(longest_cheat, reduction, key=key, label="Look for the longest cheat")


def show(asked: Question) -> None:
    reduction = asked.reduction
    k, steps, fewest = reduction.k, reduction.elements - reduction.k, reduction.fewest_rounds
    lesson.say(
        "The paper's count is safe, but how many rounds are really needed? With "
        f"$k = {k}$, the sets {views.sets_in_words(reduction.question)} have no hitting set. "
        f"This cheat lasts {counted(fewest - 1, 'round')}. Could one last longer?"
    )
    if offsets := _longest_cheat(reduction, "longest"):
        cut = reduction.with_rounds(fewest - 1)
        lesson.show_picture(views.offsets_picture(cut, offsets, "longest", dots=True))
        choices = [
            views.element_names(reduction.question, choice)
            for choice in dict.fromkeys(zip(*offsets, strict=True))
        ]
        if len(choices) > _MOST_CHOICES_WRITTEN:
            choices[_MOST_CHOICES_WRITTEN - 2 : -1] = ["…"]
        lesson.say(f"The machines climb through the choices {', '.join(choices)}.")
    lesson.say(
        "**No cheat lasts longer, because a shared offset gains nothing.** An offset has at most "
        "one element job in a slot. So sort the machines by offset, and push apart those that "
        "share one: upwards, or downwards at the top. Each offset in use keeps a machine, and "
        "none ever falls. Now each machine must leave room for the $k - 1$ others, below or above "
        "it, and has only "
        f"$|U| - k = {steps}$ steps to climb. That makes $k(|U| - k) = {fewest - 1}$ drifts in "
        "all, so with one round more, some round is steady."
    )
    lesson.say(
        "**Some sets allow all these drifts.** Take every set of $|U| - k$ elements. Each choice "
        "of $k$ elements misses just one, its complement. Let the machines climb from the lowest "
        "choice to the highest in single steps, and list those choices' complements in reverse. "
        "In each round the machines first pass the set that their next choice misses. Then they "
        "drift, just before the set that their present choice misses."
    )
    lesson.notice(
        "**So $k(|U| - k) + 1$ rounds are always enough, and fewer are not**, if $k \\le |U|$. "
        f"That is {fewest} here, where the paper takes {reduction.rounds}. The two counts agree "
        "only for $k = 1$. The sharper one is not in the paper.",
        "success",
    )
    navigation.link(navigation.to("lab", "fewest"), "In the lab: how many rounds? →")

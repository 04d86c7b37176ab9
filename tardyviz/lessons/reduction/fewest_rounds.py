"""Exactly k(|U| − k) + 1 rounds are needed, which sharpens the count of Lemma 6."""

from tardyviz.document.blocks import Anchor, Blocks, Columns, Text
from tardyviz.document.computing import Computation
from tardyviz.document.page import Page
from tardyviz.document.slides import Ask, FigureSlide
from tardyviz.document.statements import Point, Statement, WrittenProof
from tardyviz.document.text import counted
from tardyviz.figures.picture import Picture
from tardyviz.figures.table import Table
from tardyviz.lessons.reduction import views
from tardyviz.lessons.reduction.figures.spreading import spreading
from tardyviz.lessons.reduction.question import SetsQuestion
from tardyviz.reduction import Reduction
from tardyviz.reduction.drift import longest_cheat, spread

_MOST_CHOICES_WRITTEN = 7
_ELEMENTS = 6
_TO_SPREAD = (
    ("lifted", (1, 1, 4), "**A machine moves up** if the one before it has its offset:"),
    ("lowered", (3, 5, 5), "**It moves down** to leave an offset for each one after it:"),
)
_BOUND = Statement(
    "bound",
    "The fewest rounds",
    "Let $1 \\le k \\le |U|$. Then $k(|U| - k) + 1$ rounds are enough for all sets. For some sets, "
    "fewer are not.",
    kind="theorem",
)
_PROOF = WrittenProof(
    "proof",
    "Spread the machines, and count their steps",
    [
        Point(
            "**Spread the offsets of each period.** Sort the machines by offset, and move each up "
            "until it is above the one before. But keep it in its range.",
            "The first range is 0 to $|U| - k$, and each next one lies one higher.",
        ),
        Point(
            "**Every old offset stays in use.**",
            "A machine moves up only over offsets that others hold. If it moves down, those after "
            "it hold every higher offset. So each element job still finds a machine, and the "
            "dummies suit any offset.",
        ),
        Point(
            "**No new offset ever falls**, because no old one does.",
            "Higher old offsets can only give higher new ones.",
        ),
        Point(
            "**So the drifts run out.** A range has $|U| - k$ steps, which makes $k(|U| - k)$ "
            "drifts in all. With one round more, some round is steady."
        ),
        Point(
            "**Some sets allow all these drifts:** all groups of $|U| - k$ elements.",
            "Every choice misses just one of them, its complement, so the answer is no. Let the "
            "machines climb from the lowest choice to the highest, one step a round.",
        ),
        Point(
            "**List the complements of those choices backwards**, and then the other sets.",
            "In each round, keep the old choice until its complement is next, and then step. The "
            "new choice hits that set, and the only one that it misses has gone by.",
        ),
    ],
    proves=_BOUND,
    idea="Machines gain nothing by sharing an offset. Kept apart, each can climb only $|U| - k$ "
    "steps.",
    end="For example, the choice {a, b} out of a to d misses only {c, d}, and the next choice "
    "{a, c} only {b, d}. So {b, d} is listed just before {c, d}, and the machine steps from b to "
    "c between the two.",
)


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
    yield _BOUND
    yield Text(
        f"That is {fewest} here, where the paper takes {reduction.rounds}. The sharper count is "
        "not in the paper, and the two agree only for $k = 1$.\n\n"
        "The idea is that machines gain nothing by sharing an offset, so we can **spread** them. "
        f"Here are two periods, with three machines and the offsets 0 to {_ELEMENTS - 1}."
    )
    yield Columns(*(_spread(*each) for each in _TO_SPREAD), gap="large")
    yield _PROOF
    yield Anchor(page.address("lab", "fewest"), "In the lab: how many rounds? →")


def _spread(name: str, old: tuple[int, ...], words: str) -> Blocks:
    new = tuple(spread(old, _ELEMENTS))
    picture = Picture(
        spreading(old, new, _ELEMENTS),
        name,
        f"The machines move from the offsets {old} to {new}, each within its own range.",
        lambda: Table.of({"machine": range(1, len(old) + 1), "old": old, "new": new}),
    )
    caption = f"{words} ${old}$ becomes ${new}$."
    yield from (picture, Text(caption))
    yield FigureSlide(name, picture, caption, title="Spreading the offsets")

"""Lemma 6: among k(|U| − 1) + 1 rounds one is steady, and names a hitting set."""

from tardyviz.document.blocks import Blocks, Text
from tardyviz.document.page import Page
from tardyviz.document.slides import Ask, FigureSlide
from tardyviz.document.statements import Point, Statement, WrittenProof
from tardyviz.document.text import counted
from tardyviz.lessons.reduction import views
from tardyviz.lessons.reduction.question import SetsQuestion
from tardyviz.reduction.drift import slowest_drift
from tardyviz.reduction.solutions import steady_rounds

_LEMMA = Statement(
    "lemma",
    "A schedule gives a hitting set",
    "With $k(|U| - 1) + 1$ rounds, a schedule that meets the target gives a hitting set of at "
    "most $k$ elements.",
    kind="lemma",
    numbers=(6,),
)


def obstacle(page: Page, own: SetsQuestion) -> str | None:
    if own.reduction.drift_budget == 0:
        return "they allow no drift"
    return views.undrawable(own.reduction)


def write(page: Page, asked: SetsQuestion) -> Blocks:
    reduction = asked.reduction
    k, rises, drifts = reduction.k, reduction.elements - 1, reduction.drift_budget
    yield Text(
        f"For how many rounds can offsets go on drifting, with {counted(k, 'machine')} and "
        f"{counted(reduction.elements, 'element')}? Forget the sets. The machines start at offset "
        "0, and in each round just one of them drifts, by one step."
    )
    offsets = slowest_drift(reduction)
    steady = [reading.round for reading in steady_rounds(reduction, offsets)]
    yield (picture := views.offsets_picture(reduction, offsets, "slowest", steady))
    yield FigureSlide(
        "slowest",
        picture,
        f"Each machine can rise {counted(rises, 'time')}, so $k(|U| - 1) = {drifts}$ drifts are "
        f"all there can be. Round {drifts + 1} has none left: it is **steady**.",
        ask=Ask(
            f"Take {counted(k, 'machine')} and the offsets 0 to {rises}, which never fall. At "
            "most how many rounds can have a drift inside them?",
            str(drifts),
            over=lambda: None,
        ),
    )
    steps = [
        Point("**Offsets never fall**, because every machine runs a job in every period."),
        Point(
            f"**So the drifts run out.** The elements have the offsets 0 to $|U| - 1 = {rises}$. "
            "(A dummy can also start at $|U|$: count that as $|U| - 1$.) So the machines together "
            f"drift at most $k(|U| - 1) = {drifts}$ times."
        ),
        Point(
            "**So some round is steady**, if we take one round more than that.",
            "A drift spoils only the round that it lies inside.",
        ),
        Point(
            "**A steady round names a hitting set.** In it the machines stand for at most $k$ "
            "elements. Each period has only $k - 1$ dummies, so some machine runs an element job, "
            "and its element hits that set."
        ),
    ]
    yield Text(
        f"Round {drifts + 1} has no drift left: it is **steady**. The same count holds for every "
        "schedule that meets the target."
    )
    yield _LEMMA
    yield WrittenProof(
        "proof",
        "A steady round names a hitting set",
        steps,
        proves=_LEMMA,
        idea="Offsets never fall, so at most $k(|U| - 1)$ rounds have a drift. In a round without "
        "one, the offsets name a hitting set.",
    )
    yield Text(
        "Lemma 5 still holds: repeat its schedule in every round.\n\n"
        "This many rounds are enough, but need not be the fewest. Two machines gain nothing by "
        "sharing an offset. Kept apart, each has only $|U| - k$ steps to climb, for $k \\le |U|$. "
        "So $k(|U| - k) + 1$ rounds are enough too, and some sets need them all. The next stage "
        "proves that."
    )

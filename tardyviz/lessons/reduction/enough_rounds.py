"""Lemma 6: among k(|U| − 1) + 1 rounds one is steady, and names a hitting set."""

from tardyviz.lessons.reduction import views
from tardyviz.lessons.reduction.question import Question
from tardyviz.reduction.drift import slowest_drift
from tardyviz.reduction.solutions import steady_rounds
from tardyviz.ui import lesson, slides
from tardyviz.document.text import counted


def obstacle(own: Question) -> str | None:
    if own.reduction.drift_budget == 0:
        return "they leave no room for a drift"
    return views.undrawable(own.reduction)


def show(asked: Question) -> None:
    reduction = asked.reduction
    k, rises, drifts = reduction.k, reduction.elements - 1, reduction.drift_budget
    lesson.say(
        f"How long can any cheat last, with {counted(k, 'machine')} and "
        f"{counted(reduction.elements, 'element')}? Forget the sets. The machines start at offset "
        "0, and in each round just one of them drifts, by one step."
    )
    offsets = slowest_drift(reduction)
    steady = [reading.round for reading in steady_rounds(reduction, offsets)]
    lesson.show_picture(views.offsets_picture(reduction, offsets, "slowest", steady))
    slides.figure(
        "slowest",
        f"Each machine can rise {counted(rises, 'time')}, so $k(|U| - 1) = {drifts}$ drifts are "
        f"all there can be. Round {drifts + 1} has none left: it is **steady**.",
        ask=slides.Question(
            f"Take {counted(k, 'machine')} and the offsets 0 to {rises}, which never fall. At "
            "most how many rounds can have a drift inside them?",
            str(drifts),
            over=lambda: None,
        ),
    )
    lesson.say(
        f"Round {drifts + 1} has no drift left: it is **steady**. The same count holds for every "
        "schedule that meets the target.\n\n"
        "1. **Offsets never fall**, because every machine runs a job in every slot.\n"
        f"2. **So the drifts run out.** The elements have the offsets 0 to $|U| - 1 = {rises}$. "
        "(A "
        "dummy can also start at $|U|$: count that as $|U| - 1$.) So the machines together drift "
        "at most"
        f"$k(|U| - 1) = {drifts}$ times.\n"
        "3. **So some round is steady**, if we take one round more than that. A drift spoils only "
        "the round that it lies inside.\n"
        "4. **A steady round names a hitting set.** In it the machines stand for at most $k$ "
        "elements. Each slot has only $k - 1$ dummies, so some machine runs an element job, and "
        "its element hits that set."
    )
    slides.words(
        "proof",
        "A steady round names a hitting set",
        "1. **Offsets never fall**, because every machine runs a job in every slot.\n"
        "2. **So the drifts run out:** there are at most $k(|U| - 1)$.\n"
        "3. **So some round is steady**, if we take one round more than that.\n"
        "4. **In it, the machines stand for at most $k$ elements.** Each slot has only $k - 1$ "
        "dummies, so one of these elements hits its set.",
    )
    lesson.notice(
        "This is the other half of the proof, the paper's Lemma 6: **with $k(|U| - 1) + 1$ "
        "rounds, a schedule that meets the target gives a hitting set of at most $k$ elements.** "
        "Lemma 5 still holds: repeat its schedule in every round.",
        "success",
    )
    slides.repeat("lemma", "Lemma 6")

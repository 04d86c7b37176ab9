"""Lemma 6: among k(|U| − 1) + 1 rounds one is steady, and names a hitting set."""

from tardyviz.lessons.reduction import views
from tardyviz.lessons.reduction.question import Question
from tardyviz.reduction.drift import slowest_drift
from tardyviz.reduction.solutions import steady_rounds
from tardyviz.ui import lesson, navigation
from tardyviz.ui.text import counted

_MOST_ROUNDS, _MOST_SETS = 60, 60


def obstacle(own: Question) -> str | None:
    drawable = 1 < own.reduction.rounds <= _MOST_ROUNDS and 1 < own.reduction.sets <= _MOST_SETS
    return None if drawable else "they give too few or too many slots to draw"


def show(asked: Question) -> None:
    reduction = asked.reduction
    k, rises, drifts = reduction.k, reduction.elements - 1, reduction.drift_budget
    lesson.say(
        f"How long can any cheat last, with {counted(k, 'machine')} and "
        f"{counted(reduction.elements, 'element')}? Forget the sets for a moment, and let the "
        "machines be as thrifty as they can: they start at offset 0, and spend just one drift of "
        "one step in each round."
    )
    offsets = slowest_drift(reduction)
    steady = [reading.round for reading in steady_rounds(reduction, offsets)]
    lesson.show_picture(views.offsets_picture(reduction, offsets, "slowest", steady))
    lesson.say(
        f"After {counted(drifts, 'round')} every machine is at the top, and round {drifts + 1} "
        "has no drift. We call such a round **steady**. The same count holds for every schedule "
        "that meets the target. We may assume that its starts are whole numbers, so that no "
        "dummy drifts by ½: if we cut off every start's fraction, each job stays in its window "
        "and no overlap arises, because all dates and $p$ are whole. We may also ignore the "
        "offset $|U|$, which names no element. A machine that gets there can run only dummies "
        "from then on, and all of those can start one time unit earlier.\n\n"
        "1. **Offsets never fall**, because every machine runs a job in every slot, and each job "
        "lasts until the same offset of the next slot.\n"
        f"2. **So the drifts run out.** The elements have the offsets 0 to $|U| - 1 = {rises}$, "
        "and a drift between whole offsets goes up by at least 1. One machine can drift at most "
        f"{counted(rises, 'time')}, and all machines together at most $k(|U| - 1) = {drifts}$ "
        "times.\n"
        "3. **So some round is steady.** A drift spoils only the round that it lies inside, and "
        "none if it lies between two rounds. We take one round "
        f"more than there can be drifts: $k(|U| - 1) + 1 = {reduction.rounds}$ rounds. Without "
        "the $+ 1$, every round could have its drift.\n"
        "4. **A steady round names a hitting set.** In it each machine stands for one element, "
        "which makes at most $k$ elements. Each of its slots has only $k - 1$ dummies, so some "
        "machine runs an element job there, and that machine's element is in the slot's set."
    )
    lesson.notice(
        "This is the second half of the proof, the paper's Lemma 6: **with $k(|U| - 1) + 1$ "
        "rounds, a schedule that meets the target gives a hitting set of at most $k$ elements.** "
        "So there is no false yes any more. The first half still holds, since the schedule of a "
        "hitting set can be repeated in every round.",
        "success",
    )
    navigation.link(navigation.to("lab", "rounds"), "In the lab: is the + 1 really needed? →")

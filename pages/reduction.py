"""Theorem 3: from Hitting Set to scheduling, and back."""

from tardyviz.lessons.reduction import (
    answer,
    cheat,
    dummies,
    element_jobs,
    enough_rounds,
    length,
    plan,
    repair,
    schedule,
    what_it_proves,
)
from tardyviz.lessons.reduction.false_yes import no_false_yes
from tardyviz.lessons.reduction.question import example
from tardyviz.state.outline import Lesson, Stage

SETS, FOOLING = example("Three overlapping sets"), example("Three separate sets")

LESSON = Lesson(
    "reduction",
    "Reduction",
    "Why is the problem hard?",
    [
        Stage("plan", "Plan", plan.show, SETS, work=("chosen",)),
        Stage("element-jobs", "Element jobs", element_jobs.show, SETS),
        Stage("dummies", "Dummies", dummies.show, SETS),
        Stage("schedule", "Schedule", schedule.show, SETS, work=("chosen",)),
        Stage("length", "Length", length.show, SETS),
        Stage("cheat", "Cheat", cheat.show, FOOLING, no_false_yes, answers=("puzzle",)),
        Stage("repair", "Repair", repair.show, FOOLING, no_false_yes),
        Stage("enough-rounds", "Enough rounds", enough_rounds.show, SETS, enough_rounds.obstacle),
        Stage("answer", "Answer", answer.show, SETS),
        Stage("theorem", "What it proves", what_it_proves.show, SETS),
    ],
    summary="Why is it hard? Turn a Hitting Set puzzle into jobs (Theorem 3).",
    topic="reduction",
)

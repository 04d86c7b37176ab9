"""Theorem 3: from Hitting Set to scheduling, and back."""

from tardyviz.lessons.reduction import (
    answer,
    cheat,
    dummies,
    element_jobs,
    enough_rounds,
    fewest_rounds,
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
WORST = example("All pairs of four elements")

LESSON = Lesson(
    "reduction",
    "Reduction",
    "Why is the problem hard?",
    [
        Stage("plan", "Plan", plan.write, SETS, work=("chosen",), minutes=2),
        Stage("element-jobs", "Element jobs", element_jobs.write, SETS, minutes=2),
        Stage("dummies", "Dummies", dummies.write, SETS),
        Stage("schedule", "Schedule", schedule.write, SETS, work=("chosen",), minutes=2),
        Stage("length", "Length", length.write, SETS, minutes=2),
        Stage(
            "cheat",
            "Finished?",
            cheat.write,
            FOOLING,
            no_false_yes,
            answers=("puzzle", "puzzle.shown"),
            puzzle=True,
        ),
        Stage("repair", "Repair", repair.write, FOOLING, no_false_yes, minutes=2),
        Stage("enough-rounds", "Enough rounds", enough_rounds.write, SETS, enough_rounds.obstacle),
        Stage(
            "fewest-rounds",
            "Fewest rounds",
            fewest_rounds.write,
            WORST,
            fewest_rounds.obstacle,
            minutes=4,
            deeper=True,
        ),
        Stage("answer", "Answer", answer.write, SETS, deeper=True),
        Stage("theorem", "What it proves", what_it_proves.write, SETS, minutes=4),
    ],
    summary="Why is it hard? Turn a Hitting Set puzzle into jobs (Theorem 3).",
    recap=(
        "Each of $k$ machines chooses an element by its offset, and each set is a period.",
        "With $p > |U|$ the target fills every period, and $k - 1$ dummies force an element job "
        "into each.",
        "A machine can cheat by drifting, but only upwards. So among the paper's $k(|U| - 1) + 1$ "
        "rounds one names a hitting set.",
        "As $m = k$, the problem is NP-hard, and W[2]-hard in $m$.",
    ),
    topic="reduction",
    exercises=("reduction",),
    part="It is hard",
    groups={
        "plan": "A hitting set gives a schedule",
        "cheat": "A schedule gives a hitting set",
        "answer": "Hardness: Theorem 3",
    },
)

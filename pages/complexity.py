"""The paper's results as a map, what it leaves open, and where the problem turns easy."""

from tardyviz.lessons.complexity import (
    all_early,
    easy_cases,
    examples,
    finding_a_no,
    finding_a_yes,
    need_and_room,
    the_map,
    what_is_open,
    which_to_drop,
    xp_and_fpt,
    your_instance,
)
from tardyviz.lessons.complexity.findings import SETTLED
from tardyviz.lessons.jobs import example
from tardyviz.state.outline import Lesson, Stage

CLASH = example("Two jobs that clash", examples.INTERLOCKED)


LESSON = Lesson(
    "complexity",
    "Complexity map",
    "What is known, and what is open?",
    [
        Stage("map", "The map", the_map.write, minutes=2),
        Stage(
            "xp-fpt",
            "XP against FPT",
            xp_and_fpt.write,
            example("Only three fit", examples.ROOM_FOR_THREE),
            xp_and_fpt.obstacle,
            minutes=5,
        ),
        Stage("open", "What is open", what_is_open.write, minutes=3),
        Stage(
            "need-and-room",
            "Need and capacity",
            need_and_room.write,
            example("A crowded middle", examples.CROWDED),
            need_and_room.obstacle,
            work=("from", "to"),
            minutes=2,
            deeper=True,
        ),
        Stage("all-early", "Can all be early?", all_early.write, CLASH, minutes=3, deeper=True),
        Stage(
            "finding-a-no",
            "Finding a no",
            finding_a_no.write,
            CLASH,
            finding_a_no.obstacle,
            minutes=4,
            deeper=True,
        ),
        Stage(
            "finding-a-yes",
            "Finding a yes",
            finding_a_yes.write,
            example("Two jobs that just fit", examples.LOOSENED),
            finding_a_yes.obstacle,
            minutes=5,
            deeper=True,
        ),
        Stage(
            "which-to-drop",
            "Which to drop?",
            which_to_drop.write,
            example("The middle job must go", examples.MIDDLE_MUST_GO),
            which_to_drop.obstacle,
            work=("dropped",),
            minutes=2,
            deeper=True,
        ),
        Stage(
            "easy-cases",
            "Two easy cases",
            easy_cases.write,
            CLASH,
            easy_cases.obstacle,
            deeper=True,
        ),
        Stage(
            "your-instance",
            "Your instance",
            your_instance.write,
            CLASH,
            easy_cases.obstacle,
            deeper=True,
        ),
    ],
    summary="What is known, and what is still open?",
    recap=(
        "An XP algorithm may have the parameter in the exponent of $n$, and an FPT one may not.",
        "The problem is FPT in $m + p$, $r_\\#$ and $d_\\#$, and XP but W[2]-hard in $m$.",
        f"It is FPT in the number of early jobs too, which is {SETTLED}.",
        "In $p$ and in the number of tardy jobs it is XP, and FPT is open.",
    ),
    topic="map",
    exercises=("greedy",),
    part="What is left",
    groups={
        "map": "Known and open",
        "need-and-room": "All jobs early: polynomial time",
        "easy-cases": "Other easy cases",
    },
)

"""The gadget lab: change the reduction, and see whether it still works."""

from functools import partial

from tardyviz.lessons.lab import any_shape, bench, table_editor
from tardyviz.lessons.lab.challenges import CHALLENGES
from tardyviz.reduction.gadget import PARTS
from tardyviz.state.outline import Lesson, Stage

LESSON = Lesson(
    "lab",
    "Gadget lab",
    "Can you break the reduction?",
    [
        Stage("free", "Free play", bench.write, answers=tuple(PARTS), deeper=True, puzzle=True),
        Stage(
            "table", "Any shape", any_shape.write, answers=(f"{table_editor.PREFIX}*",), deeper=True
        ),
        *(
            Stage(
                name,
                f"{number} {each.title}",
                partial(bench.write, name=name),
                answers=(f"{name}.*",),
                deeper=True,
                puzzle=True,
            )
            for number, (name, each) in enumerate(CHALLENGES.items(), start=1)
        ),
    ],
    summary="Why is the reduction built just so? Change it, and see whether it breaks.",
    recap=(
        "One counterexample refutes a design, but only a proof makes it right.",
        "The proof needs element jobs with different offsets and no slack, and $k - 1$ dummies "
        "that reach every offset.",
        "It needs a length above the latest start in a period, and enough rounds that one is "
        "steady.",
    ),
    topic="reduction",
    exercises=("reduction",),
    in_sequence=False,
)

"""The programming exercises: what each asks for, and its skeleton. Nothing here runs code."""

import re
from pathlib import Path
from typing import NamedTuple

from tardyviz.model import InputError

_HOW_TO_CHECK = re.compile(r"(    tardyviz check .*\n)+\n|In a notebook: .*\n")


class Exercise(NamedTuple):
    """`task` completes “Write …”. The skeleton's `function` is checked with the other fields."""

    name: str
    task: str
    function: str
    kind: str
    machines: int | None = None
    processing_time: int | None = None

    @property
    def file_name(self) -> str:
        return f"{self.name}.py"

    @property
    def skeleton(self) -> str:
        return (Path(__file__).parent / "skeletons" / self.file_name).read_text(encoding="utf-8")

    @property
    def skeleton_for_a_page(self) -> str:
        """Its reader has a button, and no command."""
        return _HOW_TO_CHECK.sub("", self.skeleton)


EXERCISES = {
    exercise.name: exercise
    for exercise in (
        Exercise("greedy", "a greedy rule for p = 1", "greedy", "optimum", processing_time=1),
        Exercise("dp", "the dynamic program on one machine", "state", "state", machines=1),
        Exercise("profiles", "the dynamic program with profiles", "W", "state"),
        Exercise("milp", "the MILP in PuLP", "milp", "optimum"),
        Exercise("reduction", "the reduction from Hitting Set", "reduction", "reduction"),
    )
}


def exercise_named(name: str) -> Exercise:
    if name not in EXERCISES:
        raise InputError(f"There is no exercise “{name}”. Choose from {', '.join(EXERCISES)}.")
    return EXERCISES[name]

"""The programming exercises at a lesson's end: in the app a pointer, and on a site code cells."""

from tardyviz.document.blocks import Blocks, Fold, Heading, Markup, Text
from tardyviz.document.tags import tag
from tardyviz.exercises import EXERCISES, Exercise
from tardyviz.state.tab import Tab


def _due(tab: Tab) -> list[Exercise]:
    """A lesson ends twice: with its core path, and with the last stage that goes deeper."""
    ends = [*tab.lesson.core[-1:], tab.lesson.stages[-1]]
    names = tab.lesson.exercises if tab.lesson.shown_by(tab.slug)[-1] in ends else ()
    return [EXERCISES[name] for name in names]


def point_to_exercises(tab: Tab) -> Blocks:
    if exercises := _due(tab):
        tasks = " Then write ".join(
            f"{it.task}: `tardyviz exercise {it.name}`." for it in exercises
        )
        yield Text(
            f"**Program it.** Write {tasks} That command gives you a file to fill in, and "
            "`tardyviz check FILE.py` looks for a small case that your code gets wrong. Both come "
            "with this app's Python package: run `pip install .` in a copy of its source."
        )


def code_cells(tab: Tab) -> Blocks:
    """publishing/browser/code_cell.js brings them to life."""
    if exercises := _due(tab):
        yield Heading("Program it")
        yield Text(
            "Fill in the code, and press Run. That looks for the smallest case that it gets wrong, "
            "as `tardyviz check` does. Your code is kept in this browser."
        )
    for exercise in exercises:
        yield Fold(f"Write {exercise.task}", code_cell(exercise))


def code_cell(exercise: Exercise) -> Markup:
    html = tag(
        "code-cell",
        tag("noscript", "This needs JavaScript."),
        data_key=exercise.file_name,
        data_own=True,
        data_exercise=exercise.name,
        data_p=exercise.processing_time,
        data_skeleton=exercise.skeleton,
    )
    return Markup(html)

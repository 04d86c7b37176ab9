"""The programming exercises in the lessons: in the app a pointer, and on a site code cells."""

from tardyviz.document.blocks import Anchor, Block, Blocks, Fold, Heading, Markup, Stack, Text
from tardyviz.document.page import Page
from tardyviz.document.tags import tag
from tardyviz.exercises import EXERCISES, Exercise
from tardyviz.state.outline import Course, Lesson, Stage
from tardyviz.state.tab import Tab


def _due(lesson: Lesson, slug: str) -> list[Exercise]:
    """An exercise follows the stage that has its name, and the lessons that list it.

    A lesson ends twice: with its core path, and with the last stage that goes deeper.
    """
    shown = lesson.shown_by(slug)
    names = [stage.slug for stage in shown if stage.slug in EXERCISES]
    if shown[-1] in (*lesson.core[-1:], lesson.stages[-1]):
        names += lesson.exercises
    return [EXERCISES[name] for name in dict.fromkeys(names)]


def places_of_exercises(course: Course) -> dict[Exercise, tuple[Lesson, Stage]]:
    """Where each first stands."""
    places: dict[Exercise, tuple[Lesson, Stage]] = {}
    for lesson in course.values():
        for stage in () if lesson.personal else lesson.stages:
            for exercise in _due(lesson, stage.slug):
                places.setdefault(exercise, (lesson, stage))
    return places


def part_name(exercise: Exercise) -> str:
    """For a link's fragment, and for the search."""
    return f"exercise-{exercise.name}"


def list_exercises(page: Page) -> Blocks:
    yield Heading("Exercises in Python")
    for exercise, (lesson, stage) in places_of_exercises(page.tab.course).items():
        address = f"{page.address(lesson.route, stage.slug)}#{part_name(exercise)}"
        yield Anchor(address, f"Write {exercise.task}")


def point_to_exercises(tab: Tab) -> Blocks:
    if exercises := _due(tab.lesson, tab.slug):
        tasks = " Then write ".join(
            f"{it.task}: `tardyviz exercise {it.name}`." for it in exercises
        )
        pointer: Block = Text(
            f"**Program it.** Write {tasks} That command gives you a file to fill in, and "
            "`tardyviz check FILE.py` looks for a small case that your code gets wrong. Both come "
            "with this app's Python package: run `pip install .` in a copy of its source."
        )
        for exercise in exercises:
            pointer = Stack(pointer, key=f"part-{part_name(exercise)}")
        yield pointer


def code_cells(tab: Tab) -> Blocks:
    """publishing/browser/code_cell.js brings them to life."""
    if exercises := _due(tab.lesson, tab.slug):
        yield Heading("Program it")
        yield Text(
            "Fill in the code, and press Run. That looks for the smallest case that it gets wrong. "
            "Your code is kept in this browser."
        )
    for exercise in exercises:
        yield Fold(f"Write {exercise.task}", code_cell(exercise))


def code_cell(exercise: Exercise) -> Markup:
    html = tag(
        "code-cell",
        tag("noscript", "This needs JavaScript."),
        id=part_name(exercise),
        data_key=exercise.file_name,
        data_own=True,
        data_exercise=exercise.name,
        data_p=exercise.processing_time,
        data_skeleton=exercise.skeleton_for_a_page,
    )
    return Markup(html)

"""The problem, as a puzzle that the reader can change, and the list of lessons."""

from tardyviz.lessons.home import best_schedule, notation, puzzle
from tardyviz.lessons.home.contents import contents
from tardyviz.model.examples import TOO_MUCH_WORK
from tardyviz.state.outline import Lesson, Stage
from tardyviz.ui.editor import example

JOBS = example("Too much work", TOO_MUCH_WORK)

LESSON = Lesson(
    "home",
    "The problem",
    "Which jobs can finish on time?",
    [
        Stage("puzzle", "The puzzle", puzzle.draw, JOBS, puzzle.obstacle, work=("schedule",)),
        Stage("best-schedule", "The best schedule", best_schedule.draw, JOBS),
        Stage("notation", "The notation", notation.draw, JOBS, puzzle.obstacle, work=("start",)),
    ],
    topic="schedule",
    closing=contents,
)

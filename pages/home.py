"""The problem, as a puzzle that the reader can change, and the list of lessons."""

from tardyviz.lessons.home import best_schedule, greedy, notation, puzzle
from tardyviz.lessons.home.contents import contents
from tardyviz.lessons.jobs import example
from tardyviz.model.examples import TOO_MUCH_WORK
from tardyviz.state.outline import Lesson, Stage

JOBS = example("Too much work", TOO_MUCH_WORK)

LESSON = Lesson(
    "home",
    "The problem",
    "Which jobs can finish on time?",
    [
        Stage(
            "puzzle",
            "The puzzle",
            puzzle.write,
            JOBS,
            puzzle.obstacle,
            work=("schedule", "schedule.shown"),
            puzzle=True,
            minutes=2,
        ),
        Stage("best-schedule", "The best schedule", best_schedule.write, JOBS, minutes=2),
        Stage(
            "greedy",
            "Why not greedy?",
            greedy.write,
            example("One job can block two", greedy.ONE_BLOCKS_TWO),
            greedy.obstacle,
            minutes=4,
        ),
        Stage(
            "notation",
            "The notation",
            notation.write,
            JOBS,
            puzzle.obstacle,
            work=("start",),
            minutes=4,
        ),
    ],
    recap=(
        "Jobs of one length $p$ compete for $m$ machines, and only early ones earn their weight.",
        "Heaviest first is right for $p = 1$, where a job pushes out at most one other.",
        "From $p = 2$ one job can block two, and the rule can fail.",
    ),
    topic="schedule",
    closing=contents,
)

"""The workbench: bring jobs, solve them, ask what if, and take the results away."""

from tardyviz.lessons.jobs import example
from tardyviz.lessons.solve import growth, workbench
from tardyviz.model.examples import TOO_MUCH_WORK
from tardyviz.state.outline import Lesson, Stage

JOBS = example("Too much work", TOO_MUCH_WORK)

LESSON = Lesson(
    "solve",
    "Solve",
    "Solve your own jobs",
    [
        Stage(
            "workbench", "The workbench", workbench.write, JOBS, answers=("_pasted", "_import.*")
        ),
        Stage("experiment", "The experiment", growth.write, deeper=True),
    ],
    summary="Upload your own jobs from a spreadsheet or a CSV file, or generate some.",
    topic="schedule",
    part="On your own",
)

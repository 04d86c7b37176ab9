"""Whether a stage shows the reader's instance or its example."""

from collections.abc import Callable

from tardyviz.lessons.dp.examples import OF_STAGE
from tardyviz.model import Instance
from tardyviz.ui import lesson

MOST_JOBS_BY_HAND = 6


def example_for(stage: int, own: Instance | None, reason: str) -> Instance:
    """The stage's example, with the `reason` why it is shown, if the reader brought another."""
    name, example = OF_STAGE[stage]
    if own not in (None, example):
        lesson.notice(f"This stage shows the example “{name}” and not your instance: {reason}.")
    return example


def on_one_machine(
    stage: int, own: Instance | None, shows_the_point: Callable[[Instance], bool], need: str
) -> Instance:
    """The reader's instance if it is small and shows the stage's point, with what that `need`s."""
    if (
        own is None
        or own.machines > 1
        or own.processing_time == 0
        or not 1 < len(own.contenders) <= len(own.jobs) <= MOST_JOBS_BY_HAND
    ):
        return example_for(stage, own, f"it needs one machine, and 2 to {MOST_JOBS_BY_HAND} jobs")
    return own if shows_the_point(own) else example_for(stage, own, f"it needs {need}")

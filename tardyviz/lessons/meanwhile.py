"""What a stage shows until a solver has answered."""

from collections.abc import Generator
from functools import partial

from tardyviz.document.blocks import Block, Text
from tardyviz.document.computing import Answer, Computation
from tardyviz.figures.picture import Picture
from tardyviz.figures.tables import job_table
from tardyviz.figures.timeline import MOST_WINDOWS, timeline
from tardyviz.model import Instance


def awaited(
    solving: Computation[Answer], instance: Instance
) -> Generator[Block, None, Answer | None]:
    """Returns the answer. While that is still to come, the jobs' windows stand in its place."""
    yield solving
    if solving.answer is None and solving.error is None and instance.jobs:
        first = instance.with_jobs(instance.jobs[:MOST_WINDOWS])
        which = "the jobs" if first == instance else f"the first {MOST_WINDOWS} jobs"
        yield Text(f"Meanwhile, here are the windows of {which}.")
        description = "Each job's window, from its release date to its due date."
        yield Picture(timeline(first), "unsolved", description, partial(job_table, first))
    return solving.answer

"""What a stage shows until a solver has answered."""

from collections.abc import Generator

from tardyviz.document.blocks import Block, Blocks, Text
from tardyviz.document.computing import Answer, Computation
from tardyviz.figures.timeline import MOST_WINDOWS
from tardyviz.figures.timeline_pictures import windows_picture
from tardyviz.model import Instance


def awaited(
    solving: Computation[Answer], instance: Instance
) -> Generator[Block, None, Answer | None]:
    """Returns the answer. While that is still to come, the jobs' windows stand in its place."""
    yield solving
    if solving.answer is None and solving.error is None:
        yield from windows_meanwhile(instance)
    return solving.answer


def windows_meanwhile(instance: Instance) -> Blocks:
    if instance.jobs:
        first = instance.with_jobs(instance.jobs[:MOST_WINDOWS])
        which = "the jobs" if first == instance else f"the first {MOST_WINDOWS} jobs"
        yield Text(f"Meanwhile, here are the windows of {which}.")
        yield windows_picture(first, "unsolved")

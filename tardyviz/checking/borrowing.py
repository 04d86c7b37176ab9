"""Notice a solution to an exercise that has tardyviz do the work."""

import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from traceback import walk_stack
from types import FrameType

# What is not listed is refused, so a new solver needs no entry.
_TOOLS = (
    "tardyviz.__getattr__",
    "tardyviz.__dir__",
    "tardyviz.model.",
    "tardyviz.files.",
    "tardyviz.figures.",
    "tardyviz.plots.",
    "tardyviz.exercises.",
    "tardyviz.solvers.all_early.",
    "tardyviz.solvers.control.",
    "tardyviz.solvers.dp.profiles.",
    "tardyviz.solvers.dp.plain.release_window",
    "tardyviz.reduction.hitting_set.HittingSet.",
    "tardyviz.reduction.hitting_set.__",  # The methods that a dataclass is given.
    "tardyviz.checking.borrowing.",
    "tardyviz.checking.calling.",
    "tardyviz.checking.plain.Untimed.",
    "tardyviz.checking.watchdog.",
    "tardyviz.publishing.runtime.",  # In a browser: the timer, and what stands in for highspy.
)


class Borrowed(Exception):
    """The message is the name of our function that the user's code called."""


class Guard:
    """`error` was raised during the last `watching`, even if the function has caught it."""

    def __init__(self) -> None:
        self.error: Borrowed | None = None

    @contextmanager
    def watching(self) -> Iterator[None]:
        """This thread, and those that it starts meanwhile."""
        self.error, here, elsewhere = None, sys.gettrace(), threading.gettrace()
        threading.settrace(self._see_call)
        sys.settrace(self._see_call)
        try:
            yield
        finally:
            sys.settrace(here)
            threading.settrace(elsewhere)

    def _see_call(self, frame: FrameType, *_: object) -> None:
        if (name := _refused(frame.f_globals.get("__name__"), frame.f_code.co_qualname)) is None:
            return
        if not any(_is_importing(caller) for caller, _ in walk_stack(frame)):
            self.error = Borrowed(name)
            raise self.error


@cache
def _refused(module: str | None, function: str) -> str | None:
    name = f"{module}.{function}"
    if name.startswith("tardyviz.") and not name.startswith(_TOOLS):
        return name.removesuffix(".__init__")
    return None


def _is_importing(frame: FrameType) -> bool:
    """To import a solver is not yet to use it."""
    module = str(frame.f_globals.get("__name__"))
    return module.startswith("tardyviz.") and frame.f_code.co_name == "<module>"

"""Call the user's function once, and turn whatever it does into a `Reply`."""

import io
import re
import reprlib
from collections.abc import Callable
from contextlib import nullcontext, redirect_stdout, suppress
from copy import deepcopy
from dataclasses import FrozenInstanceError, dataclass, replace
from functools import partial
from typing import Any, Protocol, TypeVar

from tardyviz.checking.answers import FROM_A_SOURCE, Form, WrongType, require_form
from tardyviz.checking.borrowing import Guard
from tardyviz.checking.lines import Line, following_lines, line_of_definition, line_of_error
from tardyviz.model import UnsuitableMethodError
from tardyviz.model.display import shortened

_KEPT_CHARACTERS, _KEPT_LINES, _SHOWN_CHARACTERS = 1000, 10, 300
_PARTS = {
    "Instance": "An instance has machines, processing_time and jobs, which is a tuple.",
    "Job": "A job has name, release, due and weight. Its length is instance.processing_time.",
    "HittingSet": "The question has labels, one for each element, and sets.",
}
_MISUSED = re.compile(rf"\b({'|'.join(_PARTS)})(?:'| object)")
"""As Python names a type that lacks an attribute, a length or items."""
_BORROWED = (
    "Your function borrows the answer: it calls {}. An exercise asks for your own algorithm. It "
    "may use the model's classes, relevant_start_times and all_early, but none of tardyviz's "
    "solvers or reductions."
)

Arguments = tuple[Any, ...]
_Value = TypeVar("_Value")


@dataclass(frozen=True)
class Reply:
    """The plain `value`, or else a `fault` in words. `printed` is the end of what it printed.

    It is `declined` if the function called one of our methods, which cannot take the case.
    """

    value: Any = None
    fault: str = ""
    line: Line | None = None
    printed: str = ""
    finished: bool = True
    declined: bool = False


Call = Callable[[Arguments, float], Reply]
"""Gets the arguments, and the seconds after which the call is given up."""


def unfinished(seconds: float, line: Line | None) -> Reply:
    fault = f"Your function did not return within {seconds:g} s. Is there an endless loop?"
    return Reply(fault=fault, line=line, finished=False)


def what_happened(error: BaseException) -> str:
    """To follow a subject, such as “Your function”."""
    if isinstance(error, SystemExit):
        return f"called exit({'' if error.code is None else reprlib.repr(error.code)})."
    if isinstance(error, FrozenInstanceError):
        return f"tried to change something that is read-only ({error}). Work on a copy."
    message = ""
    with suppress(Exception):
        message = shortened(str(error), _SHOWN_CHARACTERS)
    if isinstance(error, AttributeError | TypeError) and (misused := _MISUSED.search(message)):
        message += f". {_PARTS[misused[1]]}"
    return f"raised {type(error).__name__}{': ' if message else '.'}{message}"


class Interrupted(BaseException):
    """Not an `Exception`, so that it passes the function's own handlers."""


class Timer(Protocol):
    """It may end the work after so many seconds, and has then `acted`."""

    acted: bool

    def run(self, work: Callable[[], _Value], seconds: float) -> _Value: ...


class Tail(io.TextIOBase):
    """Keeps only the end of what is written, since a loop may print for ever."""

    text = ""

    def write(self, text: str) -> int:
        self.text = (self.text + text)[-_KEPT_CHARACTERS:]
        return len(text)


class Caller:
    """A `Call` in this thread. With a `guard`, a function that has tardyviz do its work fails."""

    def __init__(
        self, function: Callable[..., Any], form: Form, timer: Timer, guard: Guard | None = None
    ) -> None:
        require_form(function, form)
        self._function, self._form = function, form
        self._definition = line_of_definition(function)
        self._timer, self._guard = timer, guard
        self._lent: Any = None

    def __call__(self, arguments: Arguments, seconds: float) -> Reply:
        with redirect_stdout(printed := Tail()):
            reply = self._reply(arguments, seconds)
        if self._guard is not None and (error := self._guard.error) is not None:
            reply = Reply(None, _BORROWED.format(error), line_of_error(error) or self._definition)
        return replace(reply, printed="".join(printed.text.splitlines(True)[-_KEPT_LINES:]))

    def _reply(self, arguments: Arguments, seconds: float) -> Reply:
        original, *others = arguments
        # All states of an instance get the same copy, so that the function may cache on it.
        if self._form is FROM_A_SOURCE or self._lent != original:
            self._lent = deepcopy(original)
        try:
            with nullcontext() if self._guard is None else self._guard.watching():
                value = self._timer.run(partial(self._function, self._lent, *others), seconds)
        except KeyboardInterrupt:
            raise
        except BaseException as error:
            line = line_of_error(error) or self._definition
            if self._timer.acted:
                return unfinished(seconds, line)
            declined = isinstance(error, UnsuitableMethodError)
            return Reply(None, f"Your function {what_happened(error)}", line, declined=declined)
        if self._timer.acted:  # It caught the interruption, so its value means nothing.
            return unfinished(seconds, self._definition)
        if self._changed(self._lent, original):
            fault = f"Your function changed the {self._form.parameters[0]} that it was given."
            return Reply(None, f"{fault} Work on a copy.", self._last_line(arguments, seconds))
        try:
            return Reply(self._form.read(value))
        except (WrongType, ArithmeticError, ValueError) as wanted:
            shown = reprlib.repr(value)
            fault = f"Your function returned {shown}, of the type {type(value).__name__}."
            advice = f"It must return {wanted}." if isinstance(wanted, WrongType) else wanted
            return Reply(shown, f"{fault} {advice}", self._last_line(arguments, seconds))

    def _changed(self, lent: Any, original: Any) -> bool:
        """A source's question may not be comparable, so each call gets a copy of its own."""
        return self._form is not FROM_A_SOURCE and lent != original

    def _last_line(self, arguments: Arguments, seconds: float) -> Line | None:
        """Run it again, to see which line changes the argument, or else which one returns."""
        original, *others = arguments
        lent = deepcopy(original)
        with (
            redirect_stdout(Tail()),
            following_lines(lambda: self._changed(lent, original)) as last,
            suppress(Exception, SystemExit, Interrupted),
        ):
            self._timer.run(partial(self._function, lent, *others), seconds)
        return last[0] if last else self._definition

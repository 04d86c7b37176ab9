"""The errors that callers are expected to handle. Their messages are plain text for users."""

import re
import shlex
from dataclasses import dataclass

_SHORT_FLAGS = {"machines": "-m", "processing_time": "-p"}
_PLAIN = re.compile(r"[\w=,.:-]+")
_BLANKS = {"columns": "COLUMN", "weights": "NUMBER"}


@dataclass(frozen=True)
class WayOn:
    """An option that gets the user further. `advice` is a sentence without its full stop.

    Each of `values` can be used as it stands. Without any, the user must supply one. `keys` are
    the roles of `columns`, or the words of `weights`, that need a value.
    """

    advice: str
    option: str
    values: tuple[str, ...] = ()
    keys: tuple[str, ...] = ()

    @property
    def flag(self) -> str:
        """The option as the command takes it."""
        values = self.values
        if self.keys:
            blanks = values or (_BLANKS[self.option],)
            values = tuple(",".join(f"{key}={value}" for key in self.keys) for value in blanks)
        values = tuple(value if _PLAIN.fullmatch(value) else shlex.quote(value) for value in values)
        name = _SHORT_FLAGS.get(self.option, "--" + self.option.replace("_", "-"))
        return f"{name} {' or '.join(values)}".rstrip()

    def __str__(self) -> str:
        return f"{self.advice} ({self.flag})."


class InputError(ValueError):
    """The input is wrong or past a limit. The message is the `cause`, and then the `ways_on`."""

    def __init__(self, cause: object = "", *ways_on: WayOn) -> None:
        super().__init__(" ".join(map(str, (cause, *ways_on))))
        self.cause, self.ways_on = str(cause), ways_on


class TooLargeError(InputError):
    """A number is past the limit that keeps every sum within 64 bits."""


class UnsuitableMethodError(InputError):
    """A method cannot take this instance. The message gives the size and a method that can."""


class InvalidScheduleError(ValueError):
    """A schedule breaks a rule of the problem."""

"""Run the parts of a user's own source, which may raise, print, change a question or not return."""

import operator
import pickle
import reprlib
from collections.abc import Callable, Iterable
from contextlib import redirect_stdout
from copy import deepcopy
from dataclasses import dataclass
from functools import partial
from itertools import islice
from typing import Any

from tardyviz.checking.answers import WrongType, truth
from tardyviz.checking.calling import Tail, Timer, what_happened
from tardyviz.checking.lines import line_of_error
from tardyviz.checking.sources.source import Source, parts_of
from tardyviz.model import InputError
from tardyviz.solvers import OutOfTime

SECONDS_A_PART = 2.0
_MOST_LISTED = 10_000


def _listed(questions: Iterable[Any]) -> list[Any]:
    return list(map(deepcopy, islice(questions, _MOST_LISTED)))


_READERS: dict[str, Callable[[Any], Any]] = {
    "generate": deepcopy,
    "decide": truth,
    "smaller": _listed,
    "parameter": operator.index,
    "first": _listed,
}


def guarded(source: Source, timer: Timer) -> Source:
    """Its parts raise only `InputError`, or `OutOfTime` where `decide` takes too long."""

    def run(name: str, part: Callable[..., Any], *arguments: Any) -> Any:
        try:
            with redirect_stdout(Tail()):
                return timer.run(lambda: _READERS[name](part(*deepcopy(arguments))), SECONDS_A_PART)
        except KeyboardInterrupt:
            raise
        except BaseException as error:
            if timer.acted:
                raise too_slow(name) from None
            wrong = isinstance(error, WrongType)
            outcome = f"must return {error}." if wrong else what_happened(error)
            given = "".join(f" It was given {reprlib.repr(last)}." for last in arguments[-1:])
            where = f" ({line})" if (line := line_of_error(error)) else ""
            raise InputError(f"Your source's {name} {outcome}{where}{given}") from error

    return Source(**{name: partial(run, name, part) for name, part in parts_of(source).items()})


def too_slow(name: str) -> Exception:
    if name == "decide":
        return OutOfTime()
    return InputError(f"Your source's {name} did not return within {SECONDS_A_PART:g} s.")


@dataclass(frozen=True)
class Packed:
    """A question outside the process of the user's file, where its classes are unknown."""

    data: bytes
    text: str

    def __repr__(self) -> str:
        return self.text


def packed(question: Any) -> Packed:
    try:
        return Packed(pickle.dumps(question), repr(question))
    except Exception as error:
        raise InputError(f"Pickling your source's question {what_happened(error)}") from None


def unpacked(value: Any) -> Any:
    return pickle.loads(value.data) if isinstance(value, Packed) else value

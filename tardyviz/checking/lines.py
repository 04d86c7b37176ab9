"""Find the line of the user's own code that is to blame, and not one of a library."""

import inspect
import linecache
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from types import FrameType, TracebackType
from typing import Any

_LIBRARIES = (f"{Path(inspect.__file__).parent}{os.sep}", f"{Path(__file__).parents[1]}{os.sep}")


@dataclass(frozen=True)
class Line:
    """`text` is empty if Python has not kept the source."""

    file: str
    number: int
    text: str

    def __str__(self) -> str:
        place = f"{Path(self.file).name}, line {self.number}"
        return f"{place}: {self.text}" if self.text else place


def _line(file: str, number: int) -> Line:
    return Line(file, number, linecache.getline(file, number).strip())


def _is_users(frame: FrameType) -> bool:
    """By the module, since the methods of a dataclass have no file of their own."""
    file = str(frame.f_globals.get("__file__"))
    return not (file.startswith(_LIBRARIES) or "site-packages" in file or "dist-packages" in file)


def line_of_definition(function: Callable[..., Any]) -> Line | None:
    code = getattr(inspect.unwrap(function), "__code__", None)
    return None if code is None else _line(code.co_filename, code.co_firstlineno)


def line_of_error(error: BaseException) -> Line | None:
    found, step = None, error.__traceback__
    while step is not None:
        found, step = step if _is_users(step.tb_frame) else found, step.tb_next
    return None if found is None else _line_of_step(found)


def _line_of_step(step: TracebackType) -> Line:
    """A loop is interrupted as it jumps back, and that jump may belong to no line."""
    code = step.tb_frame.f_code
    passed = [number for start, _, number in code.co_lines() if number and start <= step.tb_lasti]
    return _line(code.co_filename, passed[-1] if passed else code.co_firstlineno)


@contextmanager
def following_lines(stop: Callable[[], bool]) -> Iterator[list[Line]]:
    """The list holds the last of the user's lines that ran before `stop` held, if any did."""
    last: list[Line] = []

    def follow(frame: FrameType, event: str, _: object) -> Any:
        if not _is_users(frame) or stop():
            return None
        if event != "call" and frame.f_lineno:
            last[:] = [_line(frame.f_code.co_filename, frame.f_lineno)]
        return follow

    debugger = sys.gettrace()
    sys.settrace(follow)
    try:
        yield last
    finally:
        sys.settrace(debugger)

"""Checks a student's code, in the sandbox of browser/sandbox.js.

That code can change all that happens here. So the answer is no HTML, but parts that
browser/code_report.js can show without trusting them.
"""

import json
import sys
from collections.abc import Iterator
from contextlib import suppress
from numbers import Real
from typing import Any

from tardyviz.checking.calling import Interrupted
from tardyviz.checking.failure import APP, Failure
from tardyviz.checking.plain import check_exercise
from tardyviz.checking.report import Report
from tardyviz.document.blocks import Anchor, Blocks, Words
from tardyviz.exercises import Exercise, exercise_named
from tardyviz.exercises.clock import Clock
from tardyviz.figures.drawing import UndrawableError
from tardyviz.figures.picture import Picture
from tardyviz.figures.svg import figure_svg
from tardyviz.figures.table import Table
from tardyviz.model import InputError

_SEARCH_SECONDS = 5
_DEEPEST = 200
"""Through `functools.cache`, Chromium's own stack ends Python at about 380 calls."""


def call(name: str, argument: str) -> str:
    """Once for each worker. `name` is the exercise's."""
    given, exercise = json.loads(argument), exercise_named(name)
    clock = Clock(exercise.file_name, Interrupted)
    sys.setrecursionlimit(_DEEPEST)
    try:
        report = check_exercise(
            given["code"], name, _SEARCH_SECONDS, processing_time=given["p"], timer=clock
        )
    except InputError as error:
        return json.dumps({"verdict": str(error), "look": "error", "parts": []})
    return json.dumps(answer_of(report, exercise))


def answer_of(report: Report, exercise: Exercise) -> dict[str, Any]:
    """A report opens with its verdict."""
    first, *parts = _parts(report.blocks())
    verdict, look = first["text"], "success" if report.passed else "error"
    asked, tried = exercise.processing_time, report.task.processing_time
    if asked and tried and tried > asked and _only_earns_less(report.failure):
        look = "warning"
        verdict = (
            f"Here is a counterexample with p = {tried}, as the task expects. "
            f"Your rule has to pass only with p = {asked}."
        )
    return {"verdict": verdict, "look": look, "parts": parts}


def _only_earns_less(failure: Failure | None) -> bool:
    if failure is None or failure.reply.fault:
        return False
    return isinstance(failure.got, Real) and failure.got < failure.expected


def _parts(blocks: Blocks) -> Iterator[dict[str, Any]]:
    for block in blocks:
        match block:
            case Words():
                yield {"text": block.shown, "look": block.look}
            case Table(headers, rows):
                yield {"rows": [[str(cell) for cell in row] for row in (headers, *rows)]}
            case Picture():
                with suppress(UndrawableError):
                    yield {"svg": figure_svg(block.figure), "text": block.description.capitalize()}
            case Anchor(address):
                yield {"place": address.removeprefix(APP)}

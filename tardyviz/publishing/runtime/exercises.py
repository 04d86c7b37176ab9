"""Checks a student's code, in the sandbox of browser/sandbox.js.

That code can change all that happens here. So the answer is no HTML, but parts that
browser/code_report.js can show without trusting them.
"""

import json
import sys
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from tardyviz.checking.calling import Interrupted
from tardyviz.checking.failure import APP
from tardyviz.checking.plain import check_exercise
from tardyviz.document.blocks import Anchor, Blocks, Words
from tardyviz.exercises import exercise_named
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
    given, clock = json.loads(argument), Clock(exercise_named(name).file_name, Interrupted)
    sys.setrecursionlimit(_DEEPEST)
    try:
        report = check_exercise(
            given["code"], name, _SEARCH_SECONDS, processing_time=given["p"], timer=clock
        )
    except InputError as error:
        return json.dumps({"passed": False, "parts": [{"text": str(error), "look": "strong"}]})
    return json.dumps({"passed": report.passed, "parts": list(_parts(report.blocks()))})


def _parts(blocks: Blocks) -> Iterator[dict[str, Any]]:
    for block in blocks:
        match block:
            case Words():
                yield {"text": block.shown, "look": block.look}
            case Table(headers, rows):
                yield {"rows": [[str(cell) for cell in row] for row in (headers, *rows)]}
            case Picture():
                with suppress(UndrawableError):
                    yield {"svg": figure_svg(block.figure), "text": block.description}
            case Anchor(address):
                yield {"place": address.removeprefix(APP)}

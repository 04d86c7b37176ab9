"""Check an exercise where no thread or process can start, as in a browser's worker.

Without a timer nothing here ends an endless loop, and the caller must end the worker.
"""

import linecache
from collections.abc import Callable
from pathlib import Path
from typing import Any

from tardyviz.checking.borrowing import Guard
from tardyviz.checking.calling import Caller, Timer
from tardyviz.checking.loading import Choice, load_code
from tardyviz.checking.report import Report
from tardyviz.checking.searching import search
from tardyviz.checking.task import Task
from tardyviz.exercises import exercise_named


class Untimed:
    acted = False

    def run(self, work: Callable[[], Any], seconds: float) -> Any:
        return work()


def check_exercise(
    code: str,
    name: str,
    time_limit: float | None = 10,
    most_cases: int | None = None,
    *,
    processing_time: int | None = None,
    timer: Timer | None = None,
) -> Report:
    """Run `code` as the exercise's file. Raises `InputError` if it does not load."""
    exercise = exercise_named(name)
    length = exercise.processing_time if processing_time is None else processing_time
    task = Task(exercise.kind, exercise.machines, length, time_limit, most_cases)
    file = exercise.file_name
    # There is no such file, so a report could not quote its lines otherwise.
    linecache.cache[file] = (len(code), None, code.splitlines(keepends=True), file)
    function = load_code(code, Path(file), Choice(exercise=name)).function
    return search(task, Caller(function, task.form, timer or Untimed(), Guard()))

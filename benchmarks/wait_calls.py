"""Every command, export, reader and public function, at a usual size and at ten times that."""

import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cache, partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import tardyviz
from benchmarks.wait_readers import READERS
from benchmarks.waits import Row, cpu_seconds
from tardyviz import HittingSet, Instance, Reduction, Result
from tardyviz.document.computing import DirectHost
from tardyviz.document.engine import document
from tardyviz.files import writing
from tardyviz.files.hitting_sets import hitting_set_text
from tardyviz.lessons.course import COURSE, tab_at
from tardyviz.lessons.milp.model_file import export_model
from tardyviz.notebook import exports
from tardyviz.notebook.file import Notebook, read_file
from tardyviz.notebook.single_file import handout
from tardyviz.reduction.hitting_set import random_hitting_set

_FOLDER = TemporaryDirectory()
_QUICK_SECONDS = 0.2
"""A call that is quicker than this is repeated, and the shorter time counts."""

Call = tuple[int, Callable[[Any], object], Callable[[int], Any]]
"""The usual size, the action, and its input for a size."""


def _file(name: str, content: str | bytes) -> Path:
    path = Path(_FOLDER.name, name)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def _jobs(count: int, family: str = "tight") -> Instance:
    return tardyviz.generate(count, 5, 17, seed=1, family=family)


@cache
def _result(count: int) -> Result:
    return tardyviz.solve(_jobs(count))


def _sets(count: int) -> HittingSet:
    return random_hitting_set(8, count, 3, seed=1)


def _reduction(count: int) -> Reduction:
    return Reduction(_sets(count), 3)


def _jobs_file(count: int) -> Path:
    return _file("jobs.json", writing.instance_json(_jobs(count)))


def _sets_file(count: int) -> Path:
    return _file("sets.txt", hitting_set_text(_sets(count)))


def _schedule_file(count: int) -> tuple[Path, Instance]:
    return _file("schedule.csv", writing.schedule_csv(_result(count))), _jobs(count)


def _proof(count: int) -> tuple[Instance, Any]:
    return _jobs(count), tardyviz.all_early(_jobs(count)).proof


def _lecture(cells: int) -> Notebook:
    shipped = sorted(Path(exports.__file__).with_name("shipped").glob("lecture*.json"))
    lectures = [read_file(path.read_bytes()).notebooks[0] for path in shipped]
    views = [cell for each in lectures for cell in each.cells if cell.kind == "view"]
    return replace(lectures[0], cells=(views * cells)[:cells])


def _handouts(routes: list[str]) -> None:
    for route in routes:
        handout(document(tab_at(f"{route}?v=3&stage=all"), DirectHost()))


def _optimum(instance: Instance) -> int:
    return tardyviz.solve(instance).early_weight


def _refute(gadgets: list[tardyviz.Gadget]) -> None:
    for gadget in gadgets:
        tardyviz.find_counterexample(gadget)


def _command(size: int, words: str, make: Callable[[int], object] = str) -> Call:
    """`make` gives what stands for {} in the `words`, and OUT is a folder."""

    def run(value: object) -> None:
        given = (word.format(value).replace("OUT", _FOLDER.name) for word in words.split())
        subprocess.run([sys.executable, "-m", "tardyviz", *given], check=True, capture_output=True)

    return size, run, make


def _checked_file(cases: int) -> int:
    _file("mine.py", "import tardyviz\ndef f(jobs): return tardyviz.solve(jobs).early_weight\n")
    return cases


def _spread(function: Callable[..., object]) -> Callable[[Any], object]:
    return lambda arguments: function(*arguments)


def _export(write: exports.Writer) -> Call:
    return 50, lambda notebook: write(notebook, "http://127.0.0.1/", DirectHost()), _lecture


_QUIZ = "quiz --topic all --force"
_LESSONS = [route for route, lesson in COURSE.items() if lesson.in_sequence]

_CALLS: dict[str, Call] = {
    "tardyviz solve": _command(1000, "solve {}", _jobs_file),
    "tardyviz solve --json": _command(1000, "solve {} --json", _jobs_file),
    "tardyviz solve --plot": _command(1000, "solve {} --plot OUT/a.html --force", _jobs_file),
    "tardyviz reduce --json": _command(10, "reduce {} -k 3 --json", _sets_file),
    "tardyviz reduce --solve": _command(10, "reduce {} -k 3 --solve", _sets_file),
    "tardyviz check": _command(100, "check OUT/mine.py:f --most-cases {}", _checked_file),
    "tardyviz exercise": _command(1, "exercise"),
    "tardyviz quiz, Moodle": _command(8, f"{_QUIZ} --secret a --variants {{}} -o OUT/a.xml"),
    "tardyviz quiz, exam": _command(4, f"{_QUIZ} --secret a --variants {{}} -o OUT/a.tex"),
    "tardyviz quiz, worksheet": _command(7, f"{_QUIZ} --questions {{}} -o OUT/b.html"),
    "export of handouts": (1, _handouts, lambda count: _LESSONS[:count]),
    "export of views as a page": _export(exports.as_html),
    "export of views for Jupyter": _export(exports.as_jupyter),
    "export of the MILP": (100, partial(export_model, suffix="lp"), partial(_jobs, family="few")),
    "export of jobs as CSV": (1000, writing.instance_csv, _jobs),
    "export of a schedule as CSV": (1000, writing.schedule_csv, _result),
    "export of a result as JSON": (1000, writing.result_json, _result),
    "all_early": (1000, tardyviz.all_early, partial(_jobs, family="planted")),
    "check": (100, lambda cases: tardyviz.check(_optimum, most_cases=cases), int),
    "check_proof": (1000, _spread(tardyviz.check_proof), _proof),
    "check_schedule": (
        1000,
        _spread(tardyviz.check_schedule),
        lambda count: (_jobs(count), _result(count).schedule),
    ),
    "decide": (10, tardyviz.decide, _reduction),
    "find_counterexample": (1, _refute, lambda count: [tardyviz.Gadget(rounds="2")] * count),
    "generate": (1000, _jobs, int),
    "left_shift": (1000, tardyviz.left_shift, lambda count: _result(count).schedule),
    "mirror": (1000, tardyviz.mirror, _jobs),
    "plot": (1000, tardyviz.plot, _result),
    "read_hitting_set": (1000, tardyviz.read_hitting_set, _sets_file),
    "read_instance": (1000, tardyviz.read_instance, _jobs_file),
    "read_schedule": (1000, _spread(tardyviz.read_schedule), _schedule_file),
    "relevant_start_times": (1000, tardyviz.relevant_start_times, _jobs),
    "solve": (1000, tardyviz.solve, _jobs),
    "write_instance": (1000, partial(tardyviz.write_instance, path=_file("a.json", "")), _jobs),
    "Reduction.instance": (10, lambda reduction: reduction.instance, _reduction),
    "Result.to_frame": (1000, Result.to_frame, _result),
}


def _refusing(reader: Callable[[Any], object], content: Any) -> None:
    with suppress(tardyviz.InputError):
        reader(content)


def _timed(size: int, action: Callable[[Any], object], make: Callable[[int], Any]) -> Row:
    def seconds(count: int, repeats_below: float) -> float:
        first = cpu_seconds(partial(action, make(count)))
        if first > repeats_below:
            return first
        return min(first, cpu_seconds(partial(action, make(count))))

    # The first run may import libraries, so it is repeated even if it is slow.
    return Row(f"{size:,}", (seconds(size, 1), seconds(10 * size, _QUICK_SECONDS)))


def cases() -> Iterator[tuple[str, Callable[[], Row | None]]]:
    for name, call in _CALLS.items():
        yield name, partial(_timed, *call)
    for name, (reader, make) in READERS.items():
        yield f"reader: {name}", partial(_timed, 3000, partial(_refusing, reader), make)

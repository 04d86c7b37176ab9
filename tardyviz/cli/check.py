"""`tardyviz check`: try the function in a file, and exit with 0 only if it passes."""

import argparse
import json
from pathlib import Path
from typing import Any

from tardyviz.model import InputError
from tardyviz.model.display import printable

_NO_SANDBOX = "This is no sandbox: the file's code runs with all your rights."


def add_check(commands: Any) -> None:
    parser = commands.add_parser(
        "check",
        help="look for a small case that your own function gets wrong",
        description=f"Try a function on many cases, in a process of its own. {_NO_SANDBOX}",
        epilog="It exits with 0 if the function passes, 1 if it fails, and 2 if nothing was tried.",
    )
    parser.add_argument("file", metavar="FILE.py[:NAME]", help="NAME picks one of its functions")
    parser.add_argument("--kind", help="optimum (the default), state or reduction")
    parser.add_argument("-m", "--machines", type=int, help="try only this number of machines")
    parser.add_argument("-p", "--processing-time", type=int, help="try only this length of a job")
    parser.add_argument("--exercise", metavar="NAME", help="instead of the one that the file names")
    parser.add_argument("--time-limit", type=float, default=10, metavar="S", help="in seconds")
    parser.add_argument("--most-cases", type=int, metavar="N", help="stop after so many cases")
    parser.add_argument("--json", action="store_true", help="print JSON")
    parser.set_defaults(run=run_check)


def run_check(options: argparse.Namespace) -> int:
    try:
        return _check(options)
    except InputError as error:
        if options.json:
            print(json.dumps({"passed": False, "tried": 0, "failure": None, "error": str(error)}))
        raise InputError(printable(str(error))) from None


def _check(options: argparse.Namespace) -> int:
    from tardyviz.checking.answers import form_of
    from tardyviz.checking.loading import Choice
    from tardyviz.checking.process import Process
    from tardyviz.checking.searching import search
    from tardyviz.checking.task import Task

    path, name = _file_and_name(options.file)
    if options.kind is not None:
        form_of(options.kind)
    wanted = Choice(name, options.kind, options.machines, options.processing_time, options.exercise)
    with Process(path, wanted) as call:
        name, kind, machines, length, _ = call.choice
        task = Task(str(kind), machines, length, options.time_limit, options.most_cases)
        if not options.json:
            print(f"Checking {printable(path.name)}:{name}, of the kind {kind}.\n{_NO_SANDBOX}\n")
        report = search(task, call)
    print(json.dumps({"function": name} | report.to_dict()) if options.json else report)
    if report.passed:
        return 0
    return 2 if report.failure is None else 1


def _file_and_name(text: str) -> tuple[Path, str | None]:
    """A path may hold colons too, as it does on Windows."""
    file, _, name = text.rpartition(":")
    if file and name.isidentifier() and not Path(text).exists():
        return Path(file), name
    return Path(text), None

"""`tardyviz check`: try the function in a file, and exit with 0 only if it passes."""

import argparse
import json
from pathlib import Path
from typing import Any

from tardyviz.cli.saving import add_force_flag, save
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
    parser.add_argument("--kind", help="optimum (the default), state, property or reduction")
    parser.add_argument(
        "--source",
        metavar="NAME",
        help="what a reduction is from: hitting-set, vertex-cover, multicoloured-clique, 3-sat, "
        "partition, bin-packing, or the name of a Source in the file",
    )
    parser.add_argument("-m", "--machines", type=int, help="try only this number of machines")
    parser.add_argument("-p", "--processing-time", type=int, help="try only this length of a job")
    parser.add_argument("--release", type=int, metavar="R", help="release every job then")
    parser.add_argument("--weight", type=int, metavar="W", help="give every job this weight")
    parser.add_argument("--exercise", metavar="NAME", help="instead of the one that the file names")
    parser.add_argument("--time-limit", type=float, default=10, metavar="S", help="in seconds")
    parser.add_argument("--most-cases", type=int, metavar="N", help="stop after so many cases")
    parser.add_argument("--json", action="store_true", help="print JSON")
    parser.add_argument(
        "--plot", type=Path, metavar="FILE", help="save a failure's picture, as .svg or as .tex"
    )
    add_force_flag(parser)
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
    from tardyviz.plots import plot_text, require_picture_name

    path, name = _file_and_name(options.file)
    if options.kind is not None:
        form_of(options.kind, options.source)
    if options.plot is not None:
        require_picture_name(options.plot)
    fixed = options.machines, options.processing_time
    wanted = Choice(name, options.kind, *fixed, options.exercise, options.source)
    with Process(path, wanted) as call:
        name, kind, machines, length, *_ = call.choice
        limits = options.time_limit, options.most_cases
        task = Task(
            str(kind), machines, length, *limits, options.release, options.weight, call.source
        )
        if not options.json:
            print(f"Checking {printable(path.name)}:{name}, of the kind {kind}.\n{_NO_SANDBOX}\n")
        report = search(task, call)
    facts = {"function": name, "source": options.source} | report.to_dict()
    print(json.dumps(facts) if options.json else report)
    if options.plot is not None and report.failure and report.failure.instance:
        save({options.plot: plot_text(report.failure, options.plot)}, options.force)
    if report.passed:
        return 0
    return 2 if report.failure is None else 1


def _file_and_name(text: str) -> tuple[Path, str | None]:
    """A path may hold colons too, as it does on Windows."""
    file, _, name = text.rpartition(":")
    if file and name.isidentifier() and not Path(text).exists():
        return Path(file), name
    return Path(text), None

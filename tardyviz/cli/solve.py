"""`tardyviz solve`."""

import argparse
import re
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from tardyviz.cli.terminal import add_shared_flags, describe_result, printable, watched
from tardyviz.files.choices import Choices
from tardyviz.files.columns import ROLES
from tardyviz.files.limits import read_bytes
from tardyviz.files.messages import Note, log_notes
from tardyviz.files.reader import import_bytes
from tardyviz.files.writing import result_json
from tardyviz.model import InputError
from tardyviz.plots import plot
from tardyviz.solvers import METHODS, solve_with


def _pairs(text: str) -> list[tuple[str, str]]:
    """A comma ends a pair only before the next name, so that a value may hold one."""
    pairs = [part.partition("=") for part in re.split(r",(?=[^,=]*=)", text.rstrip(", "))]
    if not all(name.strip() and value.strip() for name, _, value in pairs):
        raise argparse.ArgumentTypeError(f"“{text}” is not written like name=value,name=value")
    return [(name.strip(), value.strip()) for name, _, value in pairs]


def _html_path(text: str) -> Path:
    """Checked before the solve, which may be long."""
    path = Path(text)
    if path.suffix.lower() not in (".html", ".htm"):
        raise argparse.ArgumentTypeError(
            f"the picture is a web page, so “{text}” must end in .html"
        )
    if not path.parent.is_dir():
        raise argparse.ArgumentTypeError(f"there is no folder “{path.parent}”")
    return path


def add_solve(commands: Any) -> None:
    solve = commands.add_parser("solve", help="find a best schedule")
    solve.add_argument("file", help="jobs as CSV, text, Markdown, .xlsx, JSON or LEKIN's .job")
    solve.add_argument("-m", "--machines", type=int, help="the number of machines")
    solve.add_argument("-p", "--processing-time", help="the length of a job: 3, 1.5, 45min, 6h")
    solve.add_argument(
        "--columns",
        type=_pairs,
        action="extend",
        metavar="ROLE=COLUMN,...",
        help=f"by header or by number from 1, as in due=Prazo,weight=3; roles: {', '.join(ROLES)}",
    )
    solve.add_argument(
        "--weights",
        type=_pairs,
        action="extend",
        metavar="WORD=NUMBER,...",
        help="for weights that are words, as in low=1,high=5",
    )
    solve.add_argument("--release", metavar="TIME", help="for jobs that have no release date")
    solve.add_argument("--method", choices=METHODS, default="auto")
    solve.add_argument(
        "--dates", choices=("day-first", "month-first"), help="how to read 03/04/2026"
    )
    solve.add_argument("--decimal", choices=("point", "comma"), help="how to read 1,234")
    solve.add_argument(
        "--plot", type=_html_path, metavar="FILE.html", help="save the schedule's picture"
    )
    add_shared_flags(solve)
    solve.set_defaults(run=run_solve)


def run_solve(options: argparse.Namespace) -> None:
    choices = Choices(
        None if options.machines is None else str(options.machines),
        options.processing_time,
        None if options.dates is None else options.dates == "day-first",
        {"point": ".", "comma": ","}.get(options.decimal),
        tuple(dict(options.columns or ()).items()),
        tuple(options.weights or ()),
        options.release,
    )
    imported = import_bytes(read_bytes(options.file), choices, options.encoding)
    instance, doubts = imported.instance, _report(imported.notes, options.json)
    with watched(options.time_limit, instance.units) as control:
        result = solve_with(instance, options.method, control=control)
    if options.json:
        print(result_json(result, doubts), end="")
    else:
        print(describe_result(result), end="")
        _print_doubts(doubts)
    if options.json and result.status != "optimal" and result.reason:
        print(f"note: {result.reason}", file=sys.stderr)
    if options.plot is not None:
        try:
            plot(result).write_html(options.plot)
        except OSError as error:
            raise InputError(f"Cannot write {options.plot}: {error.strerror}.") from error


def _report(notes: Sequence[Note], as_json: bool) -> list[str]:
    """Log the notes, and return the doubts. A terminal gets each doubt once: beside the answer."""
    on_screen = sys.stdout.isatty() and not as_json
    log_notes(note for note in notes if not (note.is_doubt and on_screen))
    return [str(note) for note in notes if note.is_doubt]


def _print_doubts(doubts: Sequence[str]) -> None:
    for text in doubts:
        print(f"doubt: {printable(text)}")

"""`tardyviz solve`."""

import argparse
import re
import sys
from pathlib import Path
from typing import Any

from tardyviz.cli.saving import add_force_flag, save
from tardyviz.cli.terminal import add_shared_flags, describe_result, watched
from tardyviz.files.choices import VALUES, Choices
from tardyviz.files.columns import ROLES
from tardyviz.files.limits import read_bytes
from tardyviz.files.messages import log_notes
from tardyviz.files.reader import import_bytes
from tardyviz.files.writing import result_json
from tardyviz.plots import plot
from tardyviz.solvers import METHODS, solve_with

_QUESTIONS = {
    "dates": "how to read 03/04/2026",
    "decimal": "how to read 1,234 and 1.234",
    "priority": "which numbers of a priority count for more",
    "jobs_in": "whether each job is a row or a column",
    "comments": "whether a row that begins with # is a comment",
}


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
    solve.add_argument("--due-at", metavar="TIME", help="for due dates that have no time of day")
    solve.add_argument("--header", metavar="ROW", help="the header's row, from 1, or none")
    solve.add_argument(
        "--skip", action="append", metavar="ROWS", help="rows that are no jobs, as in 2,7-9"
    )
    for option, purpose in _QUESTIONS.items():
        solve.add_argument("--" + option.replace("_", "-"), choices=VALUES[option], help=purpose)
    solve.add_argument("--method", choices=METHODS, default="auto")
    solve.add_argument(
        "--plot", type=_html_path, metavar="FILE.html", help="save the schedule's picture"
    )
    add_force_flag(solve)
    add_shared_flags(solve)
    solve.set_defaults(run=run_solve)


def run_solve(options: argparse.Namespace) -> None:
    choices = Choices(
        machines=None if options.machines is None else str(options.machines),
        processing_time=options.processing_time,
        release=options.release,
        due_at=options.due_at,
        encoding=options.encoding,
        header=options.header,
        skip=",".join(options.skip or ()),
        columns=tuple({role.casefold(): at for role, at in options.columns or ()}.items()),
        weights=tuple(options.weights or ()),
        **{option: getattr(options, option) for option in _QUESTIONS},
    )
    imported = import_bytes(read_bytes(options.file), choices)
    log_notes(imported.notes)
    with watched(options.time_limit, imported.instance.units) as control:
        result = solve_with(imported.instance, options.method, control=control)
    print(result_json(result) if options.json else describe_result(result), end="")
    if options.json and result.status != "optimal" and result.reason:
        print(f"note: {result.reason}", file=sys.stderr)
    if options.plot is not None:
        # Plotly would name the element at random, so no second run would give the same file.
        save({options.plot: plot(result).to_html(div_id="schedule")}, options.force)

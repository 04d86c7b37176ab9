"""The command line's flags."""

import argparse
import re
from pathlib import Path

from tardyviz import __version__
from tardyviz.cli.check import add_check
from tardyviz.cli.commands import run_reduce, run_solve
from tardyviz.cli.exercise import add_exercise
from tardyviz.cli.quiz import add_quiz
from tardyviz.files.columns import ROLES
from tardyviz.files.hitting_sets import READ_AS
from tardyviz.solvers import METHODS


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


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="tardyviz",
        description="Learn and solve the scheduling of equal-length jobs on parallel machines.",
    )
    parser.add_argument("--version", action="version", version=f"tardyviz {__version__}")
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("app", help="open the notebook (the default); takes Streamlit's options")
    commands.add_parser("host", help="the same, opening no browser; takes Streamlit's options")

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

    reduce = commands.add_parser("reduce", help="turn sets, a graph or a formula into jobs")
    reduce.add_argument("file", help="one set a line, a 0/1 matrix, a graph, or a DIMACS formula")
    reduce.add_argument("--read-as", choices=READ_AS, help="instead of the form that is guessed")
    reduce.add_argument("-k", type=int, help="how many elements may be chosen; a formula gives it")
    reduce.add_argument("--rounds", type=int, help="instead of the proof's k(n-1)+1")
    reduce.add_argument(
        "--solve", action="store_true", help="schedule the jobs, and decode the answer"
    )

    for command, run in ((solve, run_solve), (reduce, run_reduce)):
        command.set_defaults(run=run)
        command.add_argument("--encoding", help="for a file that is not Unicode, such as cp1251")
        command.add_argument("--time-limit", type=float, metavar="S", help="in seconds")
        command.add_argument("--json", action="store_true", help="print JSON")
    add_quiz(commands)
    add_check(commands)
    add_exercise(commands)
    return parser

"""The command line's flags."""

import argparse

from tardyviz import __version__
from tardyviz.cli.check import add_check
from tardyviz.cli.exercise import add_exercise
from tardyviz.cli.publish import add_publish
from tardyviz.cli.quiz import add_quiz
from tardyviz.cli.reduce import add_reduce
from tardyviz.cli.solve import add_solve


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="tardyviz",
        description="Learn and solve the scheduling of equal-length jobs on parallel machines.",
    )
    parser.add_argument("--version", action="version", version=f"tardyviz {__version__}")
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("app", help="open the notebook (the default); takes Streamlit's options")
    commands.add_parser("host", help="the same, opening no browser; takes Streamlit's options")
    add_solve(commands)
    add_reduce(commands)
    add_quiz(commands)
    add_publish(commands)
    add_check(commands)
    add_exercise(commands)
    return parser

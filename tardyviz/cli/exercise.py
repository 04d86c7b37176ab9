"""`tardyviz exercise`: list the exercises, or write the skeleton of one."""

import argparse
from pathlib import Path
from typing import Any

from tardyviz.cli.saving import add_force_flag, save
from tardyviz.exercises import EXERCISES, exercise_named


def add_exercise(commands: Any) -> None:
    parser = commands.add_parser("exercise", help="write an exercise's skeleton, or list them all")
    parser.add_argument("name", nargs="?", metavar="NAME", help=", ".join(EXERCISES))
    add_force_flag(parser)
    parser.set_defaults(run=run_exercise)


def run_exercise(options: argparse.Namespace) -> int:
    if options.name is None:
        width = max(map(len, EXERCISES))
        for name, exercise in EXERCISES.items():
            print(f"{name:{width}}  {exercise.task}")
        print("\n`tardyviz exercise NAME` writes NAME.py into this folder, with its task.")
        return 0

    exercise = exercise_named(options.name)
    path = Path(exercise.file_name)
    save({path: exercise.skeleton}, options.force)
    print(f"Wrote {path}, with the task at its top. Then try it with: tardyviz check {path}")
    return 0

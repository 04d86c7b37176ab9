"""`tardyviz exercise`: list the exercises, or write the skeleton of one."""

import argparse
from pathlib import Path
from typing import Any

from tardyviz.exercises import EXERCISES, exercise_named
from tardyviz.model import InputError


def add_exercise(commands: Any) -> None:
    parser = commands.add_parser("exercise", help="write an exercise's skeleton, or list them all")
    parser.add_argument("name", nargs="?", metavar="NAME", help=", ".join(EXERCISES))
    parser.set_defaults(run=run_exercise)


def run_exercise(options: argparse.Namespace) -> int:
    if options.name is None:
        width = max(map(len, EXERCISES))
        for name, exercise in EXERCISES.items():
            print(f"{name:{width}}  {exercise.task}")
        print("\n`tardyviz exercise NAME` writes NAME.py into this folder, with its task.")
        return 0

    exercise = exercise_named(options.name)
    path, skeleton = Path(exercise.file_name), exercise.skeleton
    try:
        with path.open("x", encoding="utf-8") as file:
            file.write(skeleton)
    except FileExistsError:
        raise InputError(f"{path} is there already. Rename it to get a fresh one.") from None
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from None
    print(f"Wrote {path}, with the task at its top. Then try it with: tardyviz check {path}")
    return 0

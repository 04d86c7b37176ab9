"""The `tardyviz` command."""

import logging
import os
import sys
from collections.abc import Sequence

from tardyviz.cli.app import COMMANDS, open_app
from tardyviz.cli.arguments import build_parser
from tardyviz.cli.commands import run_reduce, run_solve
from tardyviz.model import InputError
from tardyviz.solvers import SolverError


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    if not words or (words[0].startswith("-") and words[0] not in ("-h", "--help", "--version")):
        words.insert(0, "app")
    if words[0] in COMMANDS:
        return open_app(words[0], words[1:])

    options = build_parser().parse_args(words)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    notes = logging.StreamHandler()
    notes.setFormatter(logging.Formatter("note: %(message)s"))
    logging.getLogger("tardyviz").addHandler(notes)
    try:
        (run_solve if options.command == "solve" else run_reduce)(options)
        sys.stdout.flush()
    except (InputError, SolverError) as error:
        print(f"tardyviz: {error}", file=sys.stderr)
        return 2 if isinstance(error, InputError) else 1
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        # Python would report the closed pipe again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    finally:
        logging.getLogger("tardyviz").removeHandler(notes)
    return 0

"""The `tardyviz` command. This module imports little, so that `main` can soon handle Ctrl-C."""

import atexit
import gc
import os
import signal
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, redirect_stderr, redirect_stdout

from tardyviz.cli.output import Output

_INTERRUPTED = 130
_OBJECTS_BETWEEN_COLLECTIONS = 100_000


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    if not words or (words[0].startswith("-") and words[0] not in ("-h", "--help", "--version")):
        words.insert(0, "app")
    if argv is None and words[0] in ("solve", "reduce"):
        _trim_own_process()
    output = Output(sys.stdout)
    try:
        with redirect_stdout(output), redirect_stderr(Output(sys.stderr)):
            try:
                return _run(words)
            finally:
                if output.failure:
                    raise SystemExit(f"tardyviz: Cannot write the output: {output.failure}.")
    except KeyboardInterrupt:
        return _INTERRUPTED


def _trim_own_process() -> None:
    """For a few hundred jobs, starting and ending the process take longer than the solve."""
    # NumPy would start a thread for every core, for products that no solver computes.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Imports make many objects and next to no garbage, and the system frees all at the end.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)


def _run(words: list[str]) -> int:
    with _starting_up():
        from tardyviz.cli.app import COMMANDS, open_app
    if words[0] in COMMANDS:
        return open_app(words[0], words[1:])

    with _starting_up():
        import logging

        from tardyviz.cli.arguments import build_parser
        from tardyviz.model import InputError
        from tardyviz.solvers import SolverError

    options = build_parser().parse_args(words)
    notes = logging.StreamHandler()
    notes.setFormatter(logging.Formatter("note: %(message)s"))
    logger = logging.getLogger("tardyviz")
    level = logger.level
    logger.addHandler(notes)
    logger.setLevel(logging.INFO)
    try:
        return options.run(options) or 0
    except (InputError, SolverError) as error:
        print(f"tardyviz: {error}", file=sys.stderr)
        return 2 if isinstance(error, InputError) else 1
    finally:
        logger.removeHandler(notes)
        logger.setLevel(level)


@contextmanager
def _starting_up() -> Iterator[None]:
    """Ctrl-C ends the process at once. NumPy would report it as a broken installation."""
    previous = signal.getsignal(signal.SIGINT)
    if previous is signal.default_int_handler:
        signal.signal(signal.SIGINT, lambda *_: os._exit(_INTERRUPTED))
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, previous)

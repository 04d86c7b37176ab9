"""What runs inside a worker process."""

import ctypes
import gc
import multiprocessing
import os
import pickle
import sys
import threading
import time
from typing import Any

from tardyviz.document.computing import Call, attempt
from tardyviz.solvers import Control, Progress
from tardyviz.solvers.loading import wait_for_compiler

# Each task has one line of these on a board in shared memory, for as long as the ticket is its own.
TICKET, PROCESS, CANCELLED, WEIGHT, BOUND, COMPILING = range(6)
LINE = 6

_WARM_UP_DELAY = 2
_LONG_SECONDS = 1
_FAIR_SHARE = 0.6
"""With less of a processor than this, a task has run on a busy machine."""
_board: Any = None


def prepare(board: Any, background: bool) -> None:
    global _board
    _board = board
    threading.Thread(target=_end_with_server, daemon=True).start()
    if background:
        if hasattr(os, "nice"):
            os.nice(19)
    else:
        # Later, so that the first page does not share the processor with the compiler.
        timer = threading.Timer(_WARM_UP_DELAY, _warm_up)
        timer.daemon = True
        timer.start()


def _end_with_server() -> None:
    server = multiprocessing.parent_process()
    if server is not None:
        server.join()
        os._exit(0)


def _warm_up() -> None:
    import tardyviz.solvers.sweep  # noqa: F401  (imports every kernel)

    wait_for_compiler(Control())


def _return_memory() -> None:
    """glibc keeps what a long solve has freed, which would count against the next one's limit."""
    gc.collect()
    if sys.platform == "linux" and hasattr(library := ctypes.CDLL(None), "malloc_trim"):
        library.malloc_trim(0)


def rest() -> None:
    """A pool starts its processes at its first task."""


def run(line: int, ticket: int, call: Call, seconds: float) -> bytes:
    """The pickled (answer, error, interrupted, too_hard) of a `Reply`.

    Pebble starts even a task that was given up in its queue, whose line may be another's by now.
    """
    met_compiler, worked_before = False, time.process_time()

    def post(place: int, value: int) -> None:
        if _board[line + TICKET] == ticket:
            _board[line + place] = value

    def report(progress: Progress) -> None:
        post(WEIGHT, progress.early_weight)
        post(BOUND, progress.bound)

    def is_cancelled() -> bool:
        return bool(_board[line + CANCELLED]) or _board[line + TICKET] != ticket

    def note_compiling(compiling: bool) -> None:
        nonlocal met_compiler
        met_compiler |= compiling
        post(COMPILING, compiling)

    post(PROCESS, os.getpid())
    control = Control(seconds, report, is_cancelled, note_compiling)
    try:
        if is_cancelled():
            return pickle.dumps((None, None, True, False))
        answer, error = attempt(call, control)
    finally:
        post(PROCESS, 0)
    timed_out = control.interrupted and not control.cancelled and error is None
    had_its_time = not met_compiler and time.process_time() - worked_before > _FAIR_SHARE * seconds
    if control.elapsed() > _LONG_SECONDS:
        _return_memory()
    return pickle.dumps((answer, error, control.interrupted, timed_out and had_its_time))

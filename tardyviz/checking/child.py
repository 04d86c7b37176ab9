"""The process that runs a user's file. It answers the pickled messages of `process`."""

import os
import pickle
import signal
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from typing import Any

import psutil

from tardyviz.checking.answers import form_of
from tardyviz.checking.borrowing import Guard
from tardyviz.checking.calling import Arguments, Caller
from tardyviz.checking.lines import line_of_definition
from tardyviz.checking.loading import load
from tardyviz.checking.sources.own import guarded, packed, unpacked
from tardyviz.checking.sources.source import parts_of
from tardyviz.checking.watchdog import interrupting
from tardyviz.model import InputError
from tardyviz.solvers import OutOfTime


def serve(parent: int) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent, which ends this one.
    threading.Thread(target=_end_with, args=(parent,), daemon=True).start()
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    # The user's code must neither read the requests nor write among the replies.
    nowhere = os.open(os.devnull, os.O_RDWR)
    os.dup2(nowhere, 0)
    os.dup2(nowhere, 1)

    def send(message: object) -> None:
        replies.write(pickle.dumps(message))
        replies.flush()

    try:
        function, choice, own = load(*pickle.load(requests))
    except InputError as error:
        send(str(error))
        return
    guard = None if choice.exercise is None else Guard()
    with interrupting() as timer, suppress(EOFError, BrokenPipeError):
        call = Caller(function, form_of(str(choice.kind), choice.source), timer, guard)
        parts = {} if own is None else parts_of(guarded(own, timer))
        send((choice, line_of_definition(function), list(parts)))
        while True:
            part, arguments, seconds = pickle.load(requests)
            arguments = tuple(map(unpacked, arguments))
            send(call(arguments, seconds) if part is None else _outcome(part, parts, arguments))


def _outcome(name: str, parts: dict[str, Callable[..., Any]], arguments: Arguments) -> object:
    """What a part of the file's source returns, or else the error for the parent to raise."""
    try:
        value = parts[name](*arguments)
        if name in ("decide", "parameter"):
            return value
        return packed(value) if name == "generate" else list(map(packed, value))
    except (InputError, OutOfTime) as error:
        return error


def _end_with(parent: int) -> None:
    with suppress(psutil.Error):
        psutil.Process(parent).wait()
    os._exit(1)


if __name__ == "__main__":
    serve(int(sys.argv[1]))

"""The process that runs a user's file. It answers the pickled messages of `process`."""

import os
import pickle
import signal
import sys
import threading
from contextlib import suppress

import psutil

from tardyviz.checking.borrowing import Guard
from tardyviz.checking.calling import Caller
from tardyviz.checking.lines import line_of_definition
from tardyviz.checking.loading import load
from tardyviz.checking.watchdog import interrupting
from tardyviz.model import InputError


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
        function, choice = load(*pickle.load(requests))
    except InputError as error:
        send(str(error))
        return
    send((choice, line_of_definition(function)))
    guard = None if choice.exercise is None else Guard()
    with interrupting() as timer, suppress(EOFError, BrokenPipeError):
        call = Caller(function, str(choice.kind), timer, guard)
        while True:
            send(call(*pickle.load(requests)))


def _end_with(parent: int) -> None:
    with suppress(psutil.Error):
        psutil.Process(parent).wait()
    os._exit(1)


if __name__ == "__main__":
    serve(int(sys.argv[1]))

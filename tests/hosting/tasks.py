"""Work for the pool's tests. Workers import it by name."""

import json
import os
import time
from pathlib import Path

from tardyviz import InputError
from tardyviz.document.computing import Request


def quick(value, *, control):
    return value, os.getpid(), time.time()


def until_stopped(name, *, control):
    control.report(3, 9)
    while not control.expired():
        time.sleep(0.01)
    return f"best of {name}"


def leave_a_mark(path, *, control):
    control.report(77, 99)
    Path(path).touch()


def deaf(*, control):
    time.sleep(600)


def greedy(*, control):
    hoard = b"x" * 400_000_000
    time.sleep(600)
    return hoard


def refusing(*, control):
    raise InputError("too big")


def compiling(*, control):
    control.set_compiling(True)
    return until_stopped("a first guess", control=control)


def working(seconds, answer, *, control):
    """Charges its time to the processor's clock, however busy the machine is."""
    clock = time.process_time
    time.process_time = lambda: clock() + seconds
    if control.remaining() < seconds:
        until_stopped(answer, control=control)
    control.check()
    return answer


def compiled_meanwhile(*, control):
    control.set_compiling(True)
    control.set_compiling(False)
    return working(600, None, control=control)


def slowed(seconds, *, control):
    time.sleep(seconds)
    control.check()
    return "in time"


def gated(gate, log, name, *, control=None):
    with log.open("a", encoding="utf-8") as file:
        print(name, file=file)
    while not gate.exists():
        time.sleep(0.01)
    return name


def gated_file(gate, log, name, host):
    return gated(gate, log, name).encode()


def answer_of(call, host):
    return host.compute(Request(call, "key", "Solve", None, True, None)).answer


def file_of(call, host):
    return json.dumps(answer_of(call, host)).encode()

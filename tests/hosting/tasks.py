"""Work for the pool's tests. Workers import it by name."""

import os
import time
from pathlib import Path

from tardyviz import InputError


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

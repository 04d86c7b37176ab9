"""A thread that acts when a call takes too long. One serves many calls, which may be very short."""

import ctypes
import math
import threading
import time
from collections.abc import Callable
from contextlib import closing
from functools import partial
from typing import TypeVar

from tardyviz.checking.calling import Interrupted

_Value = TypeVar("_Value")
_SECONDS_BETWEEN_LOOKS = 0.01


class Watchdog:
    """`acted` says whether `act` was called during the last `run`. It is called at most once."""

    def __init__(self, act: Callable[[], object]) -> None:
        self.acted = False
        self._act = act
        self._deadline = math.inf
        self._lock = threading.Lock()
        self._closed = threading.Event()
        threading.Thread(target=self._watch, daemon=True).start()

    def run(self, work: Callable[[], _Value], seconds: float) -> _Value:
        self.acted = False
        try:
            self._deadline = time.monotonic() + seconds
            return work()
        finally:
            # The lock keeps `act` from hitting whatever comes after the work.
            with self._lock:
                self._deadline = math.inf

    def close(self) -> None:
        self._closed.set()

    def _watch(self) -> None:
        while not self._closed.wait(_SECONDS_BETWEEN_LOOKS):
            with self._lock:
                if time.monotonic() > self._deadline:
                    self._deadline, self.acted = math.inf, True
                    self._act()


def interrupting() -> "closing[Watchdog]":
    """One that ends this thread's Python code, but not a wait or a compiled loop."""
    thread, error = ctypes.c_ulong(threading.get_ident()), ctypes.py_object(Interrupted)
    return closing(Watchdog(partial(ctypes.pythonapi.PyThreadState_SetAsyncExc, thread, error)))

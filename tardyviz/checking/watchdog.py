"""A thread that acts when a call takes too long. One serves many calls, which may be very short."""

import math
import threading
import time
from collections.abc import Callable
from typing import TypeVar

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

"""What a caller and a running method say to each other."""

import math
import time
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from numbers import Real

from tardyviz.model import InputError, Schedule


class OutOfTime(Exception):
    """The time limit has passed, or the caller cancelled. A message names some other limit."""


class SolverError(RuntimeError):
    """An outside solver failed. The message is plain text for users."""


@dataclass(frozen=True)
class Progress:
    """The best early weight found so far, and the best proven bound on it."""

    early_weight: int
    bound: int
    seconds: float


@dataclass(frozen=True)
class Outcome:
    """A method's best schedule, and a *proven* upper bound on the optimum if it has one."""

    schedule: Schedule
    bound: int | None
    limit: str = ""
    """Sentences for the user on a limit other than time that was met, or a fallback taken."""


class Control:
    """A deadline, a way to cancel, and a listener. One control may serve several solves."""

    def __init__(
        self,
        time_limit: float | None = None,
        on_progress: Callable[[Progress], None] | None = None,
        should_stop: Callable[[], bool] | None = None,
        on_compiling: Callable[[bool], None] | None = None,
    ) -> None:
        if time_limit is not None and not (isinstance(time_limit, Real) and time_limit >= 0):
            raise InputError(f"The time limit must be 0 seconds or more, not {time_limit!r}.")
        self._started = time.monotonic()
        self._deadline = math.inf if time_limit is None else self._started + time_limit
        self._on_progress = on_progress
        self._should_stop = should_stop
        self._on_compiling = on_compiling
        self.compiling = False
        """Whether the solve lacks the compiled loops as yet, or did when it had to stop."""
        self.interrupted = False
        """Whether `expired` has ever said yes, so that some answer may be unfinished."""
        self.cancelled = False
        self.target: int | None = None
        """If set, the running solve may end once it knows whether this weight can be met."""
        self.reserve = 0.0
        """Seconds to stop before the limit, for what must still be done after the search."""
        self.work: Counter[str] = Counter()
        """What the running solve has counted so far, under the names of `WorkDone`."""

    def elapsed(self) -> float:
        return time.monotonic() - self._started

    def remaining(self) -> float:
        return max(0.0, self._deadline - self.reserve - time.monotonic())

    def expired(self) -> bool:
        if not self.interrupted:
            self.cancelled = self._should_stop is not None and self._should_stop()
            self.interrupted = self.cancelled or self.remaining() == 0
        return self.interrupted

    def check(self) -> None:
        if self.expired():
            raise OutOfTime

    def set_compiling(self, compiling: bool) -> None:
        self.compiling = compiling
        if self._on_compiling is not None:
            self._on_compiling(compiling)

    def report(self, early_weight: int, bound: int) -> None:
        if self._on_progress is not None:
            self._on_progress(Progress(early_weight, bound, self.elapsed()))

"""Ends an endless loop where there is no thread to do that. It needs Python 3.12, as a site has."""

import math
import sys
import time
from collections.abc import Callable
from types import CodeType
from typing import Any

_LOADING_SECONDS = 5
_TOOL = 4


class Clock:
    """Looks at the time at each loop and call in the `file`, from its loading on."""

    def __init__(self, file: str, error: type[BaseException]) -> None:
        self.acted, self._file, self._error = False, file, error
        self._end = time.monotonic() + _LOADING_SECONDS
        monitoring = sys.monitoring  # type: ignore[attr-defined]
        self._not_again = monitoring.DISABLE
        monitoring.use_tool_id(_TOOL, "tardyviz")
        for event in (monitoring.events.JUMP, monitoring.events.PY_START):
            monitoring.register_callback(_TOOL, event, self._look)
        monitoring.set_events(_TOOL, monitoring.events.JUMP | monitoring.events.PY_START)

    def _look(self, code: CodeType, *_: int) -> object:
        if code.co_filename != self._file:
            return self._not_again
        if time.monotonic() > self._end:
            self.acted = True
            raise self._error("it took too long. Is there an endless loop?")
        return None

    def run(self, work: Callable[[], Any], seconds: float) -> Any:
        self.acted, self._end = False, time.monotonic() + seconds
        try:
            return work()
        finally:
            self._end = math.inf

"""Call a file's function in a process of its own, which may hang, crash or exit.

The search and the judging stay in this one. It is no sandbox: the code has all the user's rights.
"""

import os
import pickle
import subprocess
import sys
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any, Self

import psutil

from tardyviz.checking.calling import Arguments, Reply, unfinished
from tardyviz.checking.lines import Line
from tardyviz.checking.loading import Choice
from tardyviz.checking.sources import Source, source_named
from tardyviz.checking.sources.own import SECONDS_A_PART, too_slow
from tardyviz.checking.watchdog import Watchdog
from tardyviz.model import InputError

LOADING_SECONDS = 20.0
GRACE_SECONDS = 1.0
"""The process first gets the chance to interrupt the call itself, which tells the line."""


class Process:
    """A `Call`, once it is entered. `choice` is then complete. A lost process is started anew."""

    def __init__(self, path: Path, choice: Choice) -> None:
        self.choice, self._path = choice, path
        self._child: Any = None
        self._definition: Line | None = None
        self._own_parts: list[str] = []
        self._watchdog = Watchdog(self._kill)

    def __enter__(self) -> Self:
        try:
            self._start()
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        self._watchdog.close()
        self._end()

    def __call__(self, arguments: Arguments, seconds: float) -> Reply:
        if (reply := self._request(None, arguments, seconds)) is not None:
            return reply
        ending = self._end()
        if self._watchdog.acted:
            return unfinished(seconds, self._definition)
        return Reply(fault=f"Your function ended its process {ending}.", line=self._definition)

    @property
    def source(self) -> Source | None:
        """The file's own runs in its process too."""
        if self._own_parts:
            return Source(**{name: partial(self._run_part, name) for name in self._own_parts})
        return None if self.choice.source is None else source_named(self.choice.source)

    def _run_part(self, name: str, *arguments: Any) -> Any:
        if (outcome := self._request(name, arguments, SECONDS_A_PART)) is None:
            ended = InputError(f"Your source's {name} ended its process {self._end()}.")
            raise too_slow(name) if self._watchdog.acted else ended
        if isinstance(outcome, Exception):
            raise outcome
        return outcome

    def _request(self, part: str | None, arguments: Arguments, seconds: float) -> Any:
        """For a part of the source, or else for the function."""
        if self._child is None:
            self._start()
        return self._exchange((part, arguments, seconds), seconds + GRACE_SECONDS)

    def _start(self) -> None:
        # It must import this copy of the package. One hash seed gives sets one order in every run.
        folders = [str(Path(__file__).parents[2]), os.environ.get("PYTHONPATH", "")]
        settings = {"PYTHONPATH": os.pathsep.join(filter(None, folders)), "PYTHONHASHSEED": "0"}
        self._child = subprocess.Popen(
            [sys.executable, "-P", "-m", "tardyviz.checking.child", str(os.getpid())],
            env=os.environ | settings,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
        )
        answer = self._exchange((self._path, self.choice), LOADING_SECONDS)
        if isinstance(answer, str):
            raise InputError(answer)
        if answer is None:
            outcome = f"ended the process {self._end()}."
            if self._watchdog.acted:
                outcome = (
                    f"did not end within {LOADING_SECONDS:g} s. Put what is not a definition "
                    'under if __name__ == "__main__".'
                )
            raise InputError(f"Loading {self._path.name} {outcome}")
        self.choice, self._definition, self._own_parts = answer

    def _exchange(self, message: object, seconds: float) -> Any:
        """The answer, or None if the process is lost."""

        def talk() -> Any:
            self._child.stdin.write(pickle.dumps(message))
            self._child.stdin.flush()
            return pickle.load(self._child.stdout)

        with suppress(OSError, EOFError, pickle.UnpicklingError):
            answer = self._watchdog.run(talk, seconds)
            return None if self._watchdog.acted else answer
        with suppress(subprocess.TimeoutExpired):
            self._child.wait(GRACE_SECONDS)  # For its own exit code, and not that of our kill.
        return None

    def _kill(self) -> None:
        """With whatever it has started, such as a MILP solver."""
        family = []
        with suppress(psutil.Error):
            if self._child.poll() is None:
                family = psutil.Process(self._child.pid).children(recursive=True)
        for each in (self._child, *family):
            with suppress(psutil.Error):
                each.kill()

    def _end(self) -> str:
        """Says how it ended."""
        if self._child is None:
            return ""
        self._kill()
        with suppress(OSError):
            self._child.stdin.close()
        self._child.stdout.close()
        code, self._child = self._child.wait(), None
        return f"by the signal {-code}" if code < 0 else f"with the exit code {code}"

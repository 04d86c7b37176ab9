"""A standard stream whose failure does not end the command, which may have files left to write."""

import errno
import os
from typing import Any, TextIO

# Windows reports a closed pipe as an invalid argument.
_READER_HAS_LEFT = (errno.EPIPE, errno.EINVAL)


class Output:
    """`failure` says why text was lost. A reader that has left, as `head` does, is no failure."""

    def __init__(self, stream: TextIO | None) -> None:
        self.failure = ""
        self._stream: Any = stream or open(os.devnull, "w", encoding="utf-8")  # noqa: PTH123, SIM115
        if hasattr(self._stream, "reconfigure"):
            self._stream.reconfigure(errors="backslashreplace")

    def write(self, text: str) -> int:
        try:
            self._stream.write(text)
            self._stream.flush()
        except OSError as error:
            if error.errno not in _READER_HAS_LEFT:
                self.failure = error.strerror or str(error)
            # What is left in the buffer would fail again, at the latest when Python exits.
            os.dup2(os.open(os.devnull, os.O_WRONLY), self._stream.fileno())
        return len(text)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

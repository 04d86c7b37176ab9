"""The wording that notes and errors share."""

import re
from collections.abc import Sequence

from tardyviz.model.display import shortened

_FLAG = re.compile(r" \((?:-[mp]|--[a-z-]+(?: [^()]*)?)\)")


def quoted(texts: Sequence[str], most: int = 12) -> str:
    return ", ".join(f"“{shortened(text)}”" for text in texts[:most]) + ", …" * (len(texts) > most)


def without_flags(message: str) -> str:
    """For the app. A message names a flag in brackets, and is a whole sentence without it."""
    return _FLAG.sub(" above", message)

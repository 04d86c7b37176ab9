"""The wording that notes and errors share."""

import re
from collections.abc import Sequence

_FLAG = re.compile(r" \((?:-[mp]|--[a-z-]+(?: [^()]*)?)\)")


def shortened(text: str, most: int = 40) -> str:
    return text if len(text) <= most else text[: most - 1] + "…"


def listed(items: Sequence[object], most: int = 8) -> str:
    return ", ".join(shortened(str(item)) for item in items[:most]) + ", …" * (len(items) > most)


def quoted(texts: Sequence[str], most: int = 12) -> str:
    return ", ".join(f"“{shortened(text)}”" for text in texts[:most]) + ", …" * (len(texts) > most)


def without_flags(message: str) -> str:
    """For the app. A message names a flag in brackets, and is a whole sentence without it."""
    return _FLAG.sub(" above", message)

"""Users' text, made safe for the places that would interpret it."""

import re
from collections.abc import Iterable

_PUNCTUATION = re.compile(r"([!-/:-@\[-`{-~])")


def plain(text: str) -> str:
    """Text for Markdown, which includes widget labels and messages."""
    return _PUNCTUATION.sub(r"\\\1", " ".join(text.split()))


def listed(names: Iterable[str], most: int = 8) -> str:
    """Names for Markdown: “A, B and C”, or the first `most` and how many more."""
    items = list(names)
    shown = [plain(name) for name in items[:most]]
    if len(items) > most:
        shown.append(f"{len(items) - most:,} more")
    if len(shown) < 2:
        return "".join(shown)
    return f"{', '.join(shown[:-1])} and {shown[-1]}"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"

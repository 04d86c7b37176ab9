"""Users' text, made safe for the places that would interpret it."""

import math
import re
from collections.abc import Iterable

from tardyviz.model import Units
from tardyviz.model.display import counted as counted

_PUNCTUATION = re.compile(r"([!-/:-@\[-`{-~])")
# Streamlit turns these into links, emoji, icons or arrows even when they are escaped.
_SHORTHAND = re.compile(r"(:(?=//|[\w+/-]+:(?!\d))|@|www(?=\.)|-(?=[->])|[<>~](?=[-=]))", re.I)
_WORD_JOINER = "\u2060"


def plain(text: str) -> str:
    """Text for Markdown, which includes widget labels and messages."""
    text = _SHORTHAND.sub(rf"\1{_WORD_JOINER}", " ".join(text.split()))
    return _PUNCTUATION.sub(r"\\\1", text)


def listed(names: Iterable[str], most: int = 8) -> str:
    """Names for Markdown: “A, B and C”, or the first `most`. A name with a comma is quoted."""
    items = list(names)
    shown = [f"“{plain(name)}”" if ", " in name else plain(name) for name in items[:most]]
    if len(items) > most:
        shown.append(f"{len(items) - most:,} more")
    if len(shown) < 2:
        return "".join(shown)
    return f"{', '.join(shown[:-1])} and {shown[-1]}"


def large(number: int) -> str:
    """A count that may have hundreds of digits."""
    return f"{number:,}" if number < 10**12 else f"about 10^{int(math.log10(number))}"


def vector(units: Units, times: Iterable[int]) -> str:
    return f"({', '.join(map(units.time_text, times))})"

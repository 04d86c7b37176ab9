"""Lists and tables in a question's Markdown."""

from collections.abc import Iterable, Mapping, Sequence

from tardyviz.document.blocks import markdown_table

ANY_ORDER = "Any order is right."


def written(numbers: Iterable[int]) -> str:
    return ", ".join(map(str, numbers))


def joined(names: Iterable[str]) -> str:
    *others, last = names
    return f"{', '.join(others)} and {last}" if others else last


def entry(times: Sequence[int]) -> str:
    """A time, or a profile of several."""
    return written(times) if len(times) == 1 else f"({written(times)})"


def table(rows: Mapping[str, Iterable[object]]) -> str:
    """Each row has its name in front. The first is the header."""
    header, *lines = ([name, *map(str, cells)] for name, cells in rows.items())
    return markdown_table(header, lines)

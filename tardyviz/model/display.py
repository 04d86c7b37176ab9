"""The summary that a notebook shows: a sentence, and the first rows of a table."""

import html
from collections.abc import Iterable, Sequence
from itertools import islice

_SHOWN_ROWS, _SHOWN_LETTERS = 10, 40


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def shortened(text: str, most: int = _SHOWN_LETTERS) -> str:
    return text if len(text) <= most else text[: most - 1] + "…"


def printable(text: str) -> str:
    """Control characters in a name must not reach the terminal."""
    return "".join(letter if letter.isprintable() else repr(letter)[1:-1] for letter in text)


def listed(items: Sequence[object], most: int = 8) -> str:
    shown = ", ".join(shortened(str(item)) for item in items[:most])
    return f"{shown}, …" if len(items) > most else shown


def summary_html(
    sentence: str, headers: Sequence[str] = (), rows: Iterable[Sequence[str]] = (), count: int = 0
) -> str:
    """`count` is the number of all `rows`, of which only the first are looked at."""

    def line(tag: str, cells: Sequence[str]) -> str:
        return "".join(f"<{tag}>{html.escape(shortened(cell))}</{tag}>" for cell in cells)

    body = "".join(f"<tr>{line('td', row)}</tr>" for row in islice(rows, _SHOWN_ROWS))
    table = f"<table><thead><tr>{line('th', headers)}</tr></thead><tbody>{body}</tbody></table>"
    more = f"<p>… and {count - _SHOWN_ROWS:,} more</p>" if count > _SHOWN_ROWS else ""
    # The classes keep Jupyter from setting a name with dollar signs as mathematics.
    return (
        f'<div class="tex2jax_ignore mathjax_ignore"><p>{html.escape(sentence)}</p>'
        f"{table if body else ''}{more}</div>"
    )

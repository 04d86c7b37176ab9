"""Words below a table, such as an exercise's answer. A job with a gap stays, and is an error."""

import re
from itertools import takewhile

from tardyviz.files.grids import Line, filled, is_value
from tardyviz.files.messages import Note, doubt
from tardyviz.files.names import means_total
from tardyviz.files.separators import SPACED
from tardyviz.files.table import Table
from tardyviz.model.display import shortened

_SENTENCE = re.compile(r"[^\W\d]:(?:\s|$)|\s\S+[.!?]$|^(?:END|EOF)$")


def without_closing_words(lines: list[Line], table: Table) -> list[Line]:
    """`lines` begin with the header, and the next one is taken as the pattern of a job."""
    spaced, end = table.separator == SPACED, len(lines)
    for position in range(len(lines) - 1, 1, -1):
        cells, job = lines[position][1], lines[1][1]
        texts = filled(cells)
        if texts[0].startswith("#") or means_total(texts[0]):
            continue
        if _is_spaced_prose(texts, job) if spaced else _is_prose(cells, job):
            end = position
        elif any(map(is_value, cells)) and len(cells) >= (len(job) if spaced else 2):
            break
    if end < len(lines):
        table.notes.append(_note(lines[end:]))
    return lines[:end]


def _is_sentence(texts: list[str]) -> bool:
    return bool(_SENTENCE.search(" ".join(texts)[:2000]))


def _has_words(texts: list[str]) -> bool:
    return sum(not is_value(word) for text in texts for word in text.split()) > 2


def _is_prose(cells: list[str], job: list[str]) -> bool:
    texts = filled(cells)
    if any(map(is_value, texts[1:])) or len(job) < 2:
        return False
    if len(cells) == len(job):
        return _is_sentence(texts[:1]) and (len(texts) == 1 or texts[-1].endswith((".", "!", "?")))
    return _is_sentence(texts) or _has_words(texts)


def _is_spaced_prose(words: list[str], job: list[str]) -> bool:
    """A line that ends in a job's values may be a job whose name holds spaces."""
    if any(word.endswith(":") for word in words) and not any(word.endswith(":") for word in job):
        return True
    values, wanted = (len(list(takewhile(is_value, reversed(row)))) for row in (words, job))
    if 0 < wanted <= values or (len(words) == len(job) and values):
        return False
    return _is_sentence(words) or _has_words(words)


def _note(lines: list[Line]) -> Note:
    number, first = lines[0][0], filled(lines[0][1])
    text = (
        f"The text from row {number} on, “{shortened(' '.join(first))}”, was taken as words "
        "below the table, and left out."
    )
    has_numbers = any(all(map(is_value, filled(cells))) for _, cells in lines)
    if _is_sentence(first) and not has_numbers:
        return Note(text)
    return doubt(f"{text} If it holds a job, write that like the others. If not, remove it.")

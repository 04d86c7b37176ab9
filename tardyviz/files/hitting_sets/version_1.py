"""Sets as the first release read and saved them. Users have such files and links: change nothing.

Spaces always separated labels, only # began a comment, and “p hs” was the only p line.
"""

import re

from tardyviz.files import limits
from tardyviz.files.hitting_sets.plain_sets import read_sets
from tardyviz.files.hitting_sets.rows import Row, Rows, filled_lines
from tardyviz.files.hitting_sets.writing import needs_element_line
from tardyviz.model import InputError
from tardyviz.reduction.hitting_set import HittingSet

_HEADER = re.compile(r"p\s+hs\b", re.I)
_ELEMENTS = re.compile(r"\s*(?:elements|universe)\s*[:=]|\s*U\s*=", re.I)
_SET_NAME = re.compile(r"\s*\w{1,20}\s*(?:=|:(?=\s*\{|\s))")
_LABEL = re.compile(r'"([^"]+)"|([^\s,;{}"]+)')
_PLAIN = re.compile(r'[^\s,;{}"#:=∅]+')


def parse(text: str) -> HittingSet | None:
    """None for what that version refused, and for PACE's format, which is read as it was."""
    try:
        limits.check_set_text(text, limits.MOST_LINES_ON_A_PAGE)
        lines = filled_lines(text)
        if not lines or any(_HEADER.match(line) for _, line in lines):
            return None
        return read_sets(_rows(text)).question
    except InputError:
        return None


def rows_if_saved(text: str) -> Rows | None:
    """The rows, if this is what that version saved for them, but for the ends of the lines."""
    text = text.replace("\r\n", "\n").rstrip("\n")
    try:
        rows = _rows(text)
        return rows if text and _saved_text(read_sets(rows).question) == text else None
    except InputError:
        return None


def is_certain(text: str) -> bool:
    """Whether a text of `rows_if_saved` is untouched, or has a mark that few would type so."""
    return not text.endswith("\n") or text.startswith("elements: ") or '"' in text or "{}" in text


def _rows(text: str) -> Rows:
    rows = Rows()
    for number, line in enumerate(text.splitlines(), start=1):
        if not line or line.isspace() or line.lstrip().startswith("#"):
            continue
        if line.count('"') % 2:
            raise InputError(f"Line {number} opens a quotation mark that it does not close.")
        elements = _ELEMENTS.match(line)
        lead = elements or _SET_NAME.match(line)
        found = _LABEL.findall(line[lead.end() :] if lead else line)
        labels = [quoted or bare for quoted, bare in found if bare != "∅"]
        if elements:
            rows.elements, rows.marked_as_sets = labels, True
        else:
            rows.sets.append(Row(number, labels))
    return rows


def _saved_text(question: HittingSet) -> str:
    names = question.names(range(len(question.labels)))
    words = [name if _PLAIN.fullmatch(name) and name != "hs" else f'"{name}"' for name in names]
    lines = [" ".join(words[element] for element in members) or "{}" for members in question.sets]
    if needs_element_line(question):
        lines.insert(0, f"elements: {' '.join(words)}")
    return "\n".join(lines)

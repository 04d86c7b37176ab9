"""Hitting Set questions as text: PACE's .hgr, or one set a line with any labels."""

import re
from pathlib import Path

from tardyviz.files import limits
from tardyviz.files.decoding import decode
from tardyviz.files.table import shortened
from tardyviz.model import InputError
from tardyviz.reduction.hitting_set import MOST_ELEMENTS, HittingSet

MOST_MEMBERS = 500_000
_HEADER = re.compile(r"\s*p\s+hs\b", re.I)
_ELEMENTS = re.compile(r"\s*(?:elements|universe)\s*[:=]|\s*U\s*=", re.I)
_SET_NAME = re.compile(r"\s*\w{1,20}\s*(?:=|:(?=\s*\{|\s))")
_LABEL = re.compile(r'"([^"]+)"|([^\s,;{}"]+)')
_PLAIN = re.compile(r'[^\s,;{}"#:=∅]+')


def read_hitting_set(path: str | Path) -> HittingSet:
    """Read a .hgr file, or a file with one set a line. Raises `InputError` with the cause."""
    return hitting_set_from_bytes(limits.read_bytes(path))


def hitting_set_from_bytes(data: bytes) -> HittingSet:
    limits.check_size(len(data))
    return parse_hitting_set(decode(data)[0])


def parse_hitting_set(text: str) -> HittingSet:
    if len(text) > 10 * MOST_MEMBERS or len(text.split()) > MOST_MEMBERS:
        raise InputError(f"The sets are too many: the limit is {MOST_MEMBERS:,} members in all.")
    lines = list(enumerate(text.splitlines(), start=1))
    if not any(line.strip() for _, line in lines):
        raise InputError("There is no set here. Write one set a line, such as: a b c")
    if any(_HEADER.match(line) for _, line in lines):
        return _parse_pace(lines)
    return _parse_labels(lines)


def _parse_pace(lines: list[tuple[int, str]]) -> HittingSet:
    content = [(number, line.split()) for number, line in lines if not re.match(r"\s*[cC#]", line)]
    while not content[0][1]:
        content.pop(0)
    (number, header), *rows = content
    if len(header) != 4 or not all(re.fullmatch(r"[0-9]{1,18}", word) for word in header[2:]):
        raise InputError(f"Line {number} must read “p hs”, the number of elements, and of sets.")
    elements, count = int(header[2]), int(header[3])
    if elements > MOST_ELEMENTS:
        raise InputError(f"There are {elements:,} elements, and the limit is {MOST_ELEMENTS:,}.")
    # A blank line is an empty set only where the count of sets leaves no other reading.
    filled = [row for row in rows if row[1]]
    if len(filled) != count and (len(rows) != count or len(filled) > count):
        raise InputError(f"Line {number} announces {count:,} sets, but {len(filled):,} follow.")
    sets = []
    for number, words in filled if len(filled) == count else rows:
        for word in words:
            if not (re.fullmatch(r"[0-9]{1,18}", word) and 1 <= int(word) <= elements):
                raise InputError(
                    f"Line {number}: “{shortened(word)}” is not an element from 1 to {elements}."
                )
        sets.append([int(word) for word in words])
    return HittingSet.of(sets, range(1, elements + 1))


def _parse_labels(lines: list[tuple[int, str]]) -> HittingSet:
    sets, elements = [], None
    for number, line in lines:
        if not line.strip() or line.lstrip().startswith("#"):
            continue
        if line.count('"') % 2:
            raise InputError(f"Line {number} opens a quotation mark that it does not close.")
        lead = _ELEMENTS.match(line) or _SET_NAME.match(line)
        found = _LABEL.findall(line[lead.end() :] if lead else line)
        labels = [quoted or bare for quoted, bare in found if bare != "∅"]
        if _ELEMENTS.match(line):
            elements = labels
        else:
            sets.append(labels)
    if elements is None:
        elements = sorted({label for labels in sets for label in labels}, key=_natural_order)
    return HittingSet.of(sets, elements)


def _natural_order(label: str) -> tuple[str, str]:
    """So that u2 comes before u10."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(20), label), label


def hitting_set_text(question: HittingSet) -> str:
    """One set a line, which `parse_hitting_set` reads back."""
    names = question.names(range(len(question.labels)))
    words = [name if _PLAIN.fullmatch(name) and name != "hs" else f'"{name}"' for name in names]
    lines = [" ".join(words[element] for element in members) or "{}" for members in question.sets]
    used = {element for members in question.sets for element in members}
    if not lines or len(used) < len(names) or names != sorted(names, key=_natural_order):
        lines.insert(0, f"elements: {' '.join(words)}")
    return "\n".join(lines)

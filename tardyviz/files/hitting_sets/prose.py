"""What stands around the sets in an exercise or a chat: titles, headings, “k = 2”, bullets."""

import re

from tardyviz.files.messages import Note
from tardyviz.model.display import listed

Line = tuple[int, str]
"""A line's number in the file, and its text."""

ELEMENTS = re.compile(r"(?:elements|universe)\s*[:=]|U\s*=", re.I)
WORD = re.compile(r"[^\W\d_]{3,}")
BULLET = re.compile(r"^(?:[-*+•]|\d{1,6}[.)])(?:\s+|$)")
RULE = re.compile(r"[-=_*~]{3,}$")
_SETTING = re.compile(r"(?:[kKnm]|[Bb]udget)\s*+[=:]\s*+\d++\W*$")
_LETTER_NAME = re.compile(r"[a-z]\s*+[=:]")
_NAMED = re.compile(r'[^:{"]++:\s*+[^\s{][^{]*+$')
_CLEARLY_A_SET = re.compile(r"[\d\s,;()\[\]]++(?:$|[#%/])|[^{]*+\{(?!\}$)|[\w .-]++=")


def without_prose(lines: list[Line], notes: list[Note]) -> list[Line]:
    lines = [(number, line) for number, line in lines if not RULE.match(line)]
    skipped = headings(lines) | _settings(lines)
    skipped |= _surroundings([line for line in lines if line[0] not in skipped])
    skipped -= {number for number, line in lines if ELEMENTS.match(line)}
    if skipped:
        text = f"These lines were taken as text, and left out: {listed(sorted(skipped))}."
        notes.append(Note(f"{text} If one is a set, put it in braces."))
    lines = [(number, line) for number, line in lines if number not in skipped]
    items = [line for _, line in lines if not ELEMENTS.match(line)]
    if len(items) > 1 and all(map(BULLET.match, items)):
        return [(number, BULLET.sub("", line) or "{}") for number, line in lines]
    return lines


def headings(lines: list[Line]) -> set[int]:
    """Among lines like “A: x y”, “B:” is an empty set. Elsewhere it is a heading."""
    named = (line for _, line in lines if _NAMED.match(line))
    if any(not _SETTING.match(line) and not ELEMENTS.match(line) for line in named):
        return set()
    return {number for number, line in lines if line.endswith(":") and WORD.search(line)}


def _settings(lines: list[Line]) -> set[int]:
    """Among sets named a, b and c, k is one more."""
    found = {number for number, line in lines if _SETTING.match(line)}
    lettered = any(_LETTER_NAME.match(line) for number, line in lines if number not in found)
    return set() if lettered else found


def _surroundings(lines: list[Line]) -> set[int]:
    """Lines of other words, above and below a block of numbers, braces or named sets."""
    clear = [at for at, (_, line) in enumerate(lines) if _CLEARLY_A_SET.match(line)]
    if len(clear) < 2 or len(clear) <= clear[-1] - clear[0]:
        return set()
    block = " ".join(lines[at][1] for at in clear)
    around = lines[: clear[0]] + lines[clear[-1] + 1 :]
    # Words above nothing but 0 and 1 name the columns of a matrix.
    if not re.search(r"[^01\s,;]", block):
        around = around[: max(clear[0] - 1, 0)] + around[clear[0] :]
    labels = set(WORD.findall(block))
    return {number for number, line in around if not labels.issuperset(WORD.findall(line))}

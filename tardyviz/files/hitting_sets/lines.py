"""The lines of a text that hold data: no comments, and none of the words around the sets."""

import re

from tardyviz.files.messages import ImportNote
from tardyviz.model.display import listed

TextLine = tuple[int, str]
"""A line's number in the file, and its text."""

COMMENT = re.compile(r"#(?!\d)|%|//|;|--|/\*|\*\s|!\s|```|sep=.?$")
ELEMENTS = re.compile(r"(?:elements|universe)\s*[:=]|U\s*=", re.I)
WORD = re.compile(r"[^\W\d_]{3,}")
BULLET = re.compile(r"^(?:[-*+•]|\d{1,6}[.)])(?:\s+|$)")
_C_WORDS = re.compile(r"c\s.*[^\W\d]{2}")
_FENCE = re.compile(r"\s*+```[^`]*+`*+\s*+")
_RULE = re.compile(r"[-=_*~]{3,}")
_SETTING = re.compile(r"(?:[kKnm]|[Bb]udget)\s*+[=:]\s*+\d++\W*$")
_LETTER_NAME = re.compile(r"[a-z]\s*+[=:]")
_NUMBERS = re.compile(r"(?:e\s)?[\d\s,;()\[\]]++(?:$|[#%/])")
_CLEARLY_A_SET = re.compile(rf"{_NUMBERS.pattern}|[^{{]*+\{{(?!\}}$)|[\w .-]++=")


def filled_lines(text: str) -> list[TextLine]:
    lines = enumerate(text.splitlines(), start=1)
    return [(number, line.strip()) for number, line in lines if line.strip(",; \t").strip()]


def fenced(text: str) -> str | None:
    """What the first code fence holds, below empty lines, so that each line keeps its number."""
    lines = text.splitlines() if "```" in text else []
    fences = [at for at, line in enumerate(lines) if _FENCE.fullmatch(line)]
    if len(fences) < 2:
        return None
    return "\n" * (fences[0] + 1) + "\n".join(lines[fences[0] + 1 : fences[1]]) + "\n"


def without_comments(lines: list[TextLine], notes: list[ImportNote]) -> list[TextLine]:
    lines = [(n, line) for n, line in lines if not (line[0] == "#" and COMMENT.match(line))]
    # A star before every line is a bullet, and a semicolon is a spreadsheet's empty column.
    firsts = {line[0] for _, line in lines if not line.endswith(":")}
    if firsts == {"*"} or (firsts == {";"} and any(";" in x.strip(";") for _, x in lines)):
        return lines
    comments = {number for number, line in lines if COMMENT.match(line)}
    # Among sets of numbers, “c some words” is the comment of DIMACS. Elsewhere c is a label.
    with_c = comments | {number for number, line in lines if _C_WORDS.match(line)}
    others = [line for number, line in lines if number not in with_c]
    if others and all(map(_NUMBERS.match, others)):
        comments = with_c
    if comments:
        notes.append(ImportNote(f"These lines were taken as comments: {listed(sorted(comments))}."))
    return [(number, line) for number, line in lines if number not in comments]


def without_prose(lines: list[TextLine], notes: list[ImportNote]) -> list[TextLine]:
    lines = [(number, line) for number, line in lines if not _RULE.fullmatch(line)]
    skipped = _settings(lines)
    rest = [each for each in lines if each[0] not in skipped and not ELEMENTS.match(each[1])]
    skipped |= _heading(rest)
    skipped |= _surroundings([each for each in rest if each[0] not in skipped])
    if skipped:
        text = f"These lines were taken as text, and left out: {listed(sorted(skipped))}."
        notes.append(ImportNote(f"{text} If one is a set, put it in braces."))
    lines = [(number, line) for number, line in lines if number not in skipped]
    items = [line for _, line in lines if not ELEMENTS.match(line)]
    if len(items) > 1 and all(map(BULLET.match, items)):
        return [(number, BULLET.sub("", line) or "{}") for number, line in lines]
    return lines


def _settings(lines: list[TextLine]) -> set[int]:
    """Such as “k = 2”. Among sets named a, b and c, k is one more."""
    found = {number for number, line in lines if _SETTING.match(line)}
    lettered = any(_LETTER_NAME.match(line) for number, line in lines if number not in found)
    return set() if lettered else found


def _heading(lines: list[TextLine]) -> set[int]:
    """One line that ends with a colon. Among lines like “North: a”, “South:” is an empty set."""
    with_colon = [(number, line) for number, line in lines if ":" in line.partition("{")[0]]
    headings = {number for number, line in with_colon if line.endswith(":") and WORD.search(line)}
    others = [line for number, line in with_colon if number not in headings]
    return headings if len(headings) == 1 and all("{" in line for line in others) else set()


def _surroundings(lines: list[TextLine]) -> set[int]:
    """Lines of other words, above and below one block of numbers, braces or named sets."""
    clear = [at for at, (_, line) in enumerate(lines) if _CLEARLY_A_SET.match(line)]
    if len(clear) < 2 or len(clear) <= clear[-1] - clear[0]:
        return set()
    block = " ".join(lines[at][1] for at in clear)
    above, below = lines[: clear[0]], lines[clear[-1] + 1 :]
    # Words just above nothing but 0 and 1 name the columns of a matrix.
    if not re.search(r"[^01\s,;]", block):
        above = above[:-1]
    labels = set(WORD.findall(block))
    worded = ((number, WORD.findall(line)) for number, line in above + below)
    return {number for number, words in worded if words and labels.isdisjoint(words)}

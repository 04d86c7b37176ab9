"""How links 2 and 3 cut a text into rows of labels. Only what gave the labels is kept."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from tardyviz.migrations.first_sets import ELEMENTS
from tardyviz.model import InputError

WORD = re.compile(r"[^\W\d_]{3,}")
BULLET = re.compile(r"^(?:[-*+•]|\d{1,6}[.)])(?:\s+|$)")
RULE = re.compile(r"[-=_*~]{3,}$")
_SETTING = re.compile(r"(?:[kKnm]|[Bb]udget)\s*+[=:]\s*+\d++\W*$")
_LETTER_NAME = re.compile(r"[a-z]\s*+[=:]")
_NAMED = re.compile(r'[^:{"]++:\s*+[^\s{][^{]*+$')
_CLEARLY_A_SET = re.compile(r"[\d\s,;()\[\]]++(?:$|[#%/])|[^{]*+\{(?!\}$)|[\w .-]++=")
COMMENT = re.compile(r"#|%|//|;|--|/\*|\*\s|!\s|```|sep=.?$")
_TRAILING_COMMENT = re.compile(r"(?<=\s)(?:#+|%+|//+)(?:\s|$)")
_SET_NAME = re.compile(r"\w[\w .-]{0,29}+\s*+(?:=|:(?=[\s{]|$))")
_QUOTED = r'"(?:[^"]|"")*+"?'
_GROUP = re.compile(r"\{[^{}]*+\}")
_BRACES = str.maketrans("[]()", "{}{}")
_WIDE_MARKS = str.maketrans("，、；", ",,;")
_JOINT = re.compile(r"(?<=\s)(?:\||--?|<?->|[–—→])(?=\s)|^(\d++)-(?=\d++$)")
_SHORT = re.compile(r"[^\W\d]?\d*")
_ANY_GAP = r"\s,;"

Line = tuple[int, str]
Row = list[str]


@dataclass
class Rows:
    """`lines` and `names` have an entry for each of the `sets`."""

    sets: list[Row] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)
    names: list[str] = field(default_factory=list)
    elements: Row | None = None
    marked: bool = False
    version: int = 3
    quoted: set[str] = field(default_factory=set)

    @property
    def bare(self) -> list[Row]:
        return [] if self.marked or (self.names and all(self.names)) else self.sets


class _Body(NamedTuple):
    line: int
    text: str
    bare: str
    lists_elements: bool
    name: str


def filled_lines(text: str) -> list[Line]:
    lines = enumerate(text.splitlines(), start=1)
    return [(number, line.strip()) for number, line in lines if line and not line.isspace()]


def is_count(word: str) -> bool:
    return word.isascii() and word.isdigit() and len(word) <= 18


def tidied(label: str) -> str:
    return unicodedata.normalize("NFC", " ".join(label.split()))


def shape(label: str) -> str:
    kinds = (
        "9" if c.isdigit() else "A" if c.isupper() else "a" if c.isalpha() else c for c in label
    )
    return re.sub(r"(9)9+|([aA]{2})[aA]+", r"\1\2", "".join(kinds))


def split_rows(text: str, spaces_separate: bool | None = None, version: int = 3) -> Rows:
    rows, lines = Rows(version=version), _without_comments(filled_lines(text), version)
    bodies = [_body(*line) for line in _without_prose(lines)]
    if all(body.bare[:1] in "[(])" and body.bare.rstrip(",")[-1:] in "[(])" for body in bodies):
        bodies = [body._replace(bare=body.bare.translate(_BRACES)) for body in bodies]
    else:
        rows.marked = any(body.lists_elements or "{" in body.bare for body in bodies)
    bodies = [part for body in bodies for part in _one_set_each(body)]
    if not any(re.search(r"[,;\t]", body.bare) for body in bodies):
        bodies = _with_commas_for_joints(bodies)
    separators = _separators([body.bare for body in bodies])
    if spaces_separate is None and version > 2:
        spaces_separate = _spaces_separate(bodies, separators)
    if spaces_separate:
        separators = _ANY_GAP
    for body in bodies:
        labels = []
        for found in _labels(body, separators):
            if found[0].rstrip() not in ("∅", '""'):
                labels.append(found[0][1:-1].replace('""', '"') if found[1] else tidied(found[0]))
                if found[1]:
                    rows.quoted.add(labels[-1])
        if body.lists_elements:
            rows.elements = labels
        else:
            rows.sets.append(labels)
            rows.lines.append(body.line)
            rows.names.append(body.name)
    return rows


def _labels(body: _Body, separators: str) -> Iterator[re.Match[str]]:
    pairs = zip(body.text, body.bare, strict=True)
    text = "".join(old if new == "x" else new for old, new in pairs)
    return re.finditer(rf'({_QUOTED})|[^{{}}"\s{separators}][^{{}}"{separators}]*+', text)


def _without_comments(lines: list[Line], version: int) -> list[Line]:
    lines = [(number, line) for number, line in lines if line.strip(",; \t") and line[0] != "#"]
    comments = {number for number, line in lines if COMMENT.match(line)}
    if all(line[0] == "*" for _, line in lines if not line.endswith(":")):
        comments.clear()
    if all(line[0] == ";" for _, line in lines) and any(";" in x.strip(";") for _, x in lines):
        comments.clear()
    worded = {number for number, line in lines if re.match(r"c\s.*[^\W\d]{2}", line)}
    skipped = comments | worded
    others = [line for number, line in lines if number not in skipped]
    numbers = r"(?:e\s)?[\d\s,]+" if version > 2 else r"[\d\s,]+"
    if others and all(re.fullmatch(numbers, line) for line in others):
        comments = skipped
    return [(number, line) for number, line in lines if number not in comments]


def _body(number: int, line: str) -> _Body:
    bare = re.sub(_QUOTED, lambda found: "x" * len(found[0]), line) if '"' in line else line
    bare = bare.translate(_WIDE_MARKS).replace("\\{", " {").replace("\\}", " }")
    comment = _TRAILING_COMMENT.search(bare)
    end = len(bare[: comment.start()].rstrip()) if comment else len(line)
    if line.count('"', 0, end) % 2:
        raise InputError
    elements = ELEMENTS.match(line)
    lead = elements or _SET_NAME.match(line)
    begin = lead.end() if lead else 0
    bare = bare[begin:end].lstrip()
    name = "" if elements else tidied(line[: max(begin - 1, 0)])
    return _Body(number, line[end - len(bare) : end], bare, bool(elements), name)


def _one_set_each(body: _Body) -> Iterator[_Body]:
    if "{" not in body.bare and "}" not in body.bare:
        yield body
        return
    groups = list(_GROUP.finditer(body.bare))
    if not groups and body.bare.strip("{},;. \t"):
        raise InputError
    for place, group in enumerate(groups):
        text = body.text[group.start() : group.end()]
        yield _Body(body.line, text, group[0], body.lists_elements and not place, body.name)


def _with_commas_for_joints(bodies: list[_Body]) -> list[_Body]:
    if not all(_JOINT.search(body.bare) for body in bodies if " " in body.bare or "-" in body.bare):
        return bodies
    return [
        body._replace(
            bare=_JOINT.sub(lambda found: f"{found[1] or ''},".ljust(len(found[0])), body.bare)
        )
        for body in bodies
    ]


def _separators(lines: list[str]) -> str:
    between = [
        {
            gap.strip()[:1] or "\t"
            for gap in re.findall(r"[\s,;]++", line.strip("{},; \t"))
            if gap.strip() or "\t" in gap
        }
        for line in lines
    ]
    if not any(between) or all(re.fullmatch(r"[\d\s,;{}]*", line) for line in lines):
        return _ANY_GAP
    for mark in "\t;":
        if any(mark in marks and len(marks) > 1 for marks in between):
            return mark
    return "\t;,"


def _spaces_separate(bodies: list[_Body], separators: str) -> bool:
    lines = [[tidied(x[0]) for x in _labels(body, separators) if not x[1]] for body in bodies]
    words = {label: re.split(r"[\s,;]+", label) for line in lines for label in line}
    parts = [each for each in words.values() if len(each) > 1]
    for listed in [x for x, body in zip(lines, bodies, strict=True) if body.lists_elements][-1:]:
        if words.keys() <= set(listed):
            return False
        if all(map({word for x in listed for word in words[x]}.issuperset, words.values())):
            return True
    if all(all(map(_SHORT.fullmatch, x)) and len(set(map(shape, x))) == 1 for x in parts):
        return True
    beside_a_mark = any(len(line) > 1 and len(words[x]) > 1 for line in lines for x in line)
    return not beside_a_mark and any(not words.keys().isdisjoint(each) for each in parts)


def _without_prose(lines: list[Line]) -> list[Line]:
    lines = [(number, line) for number, line in lines if not RULE.match(line)]
    skipped = headings(lines) | _settings(lines)
    skipped |= _surroundings([line for line in lines if line[0] not in skipped])
    skipped -= {number for number, line in lines if ELEMENTS.match(line)}
    lines = [(number, line) for number, line in lines if number not in skipped]
    items = [line for _, line in lines if not ELEMENTS.match(line)]
    if len(items) > 1 and all(map(BULLET.match, items)):
        return [(number, BULLET.sub("", line) or "{}") for number, line in lines]
    return lines


def headings(lines: list[Line]) -> set[int]:
    named = (line for _, line in lines if _NAMED.match(line))
    if any(not _SETTING.match(line) and not ELEMENTS.match(line) for line in named):
        return set()
    return {number for number, line in lines if line.endswith(":") and WORD.search(line)}


def _settings(lines: list[Line]) -> set[int]:
    found = {number for number, line in lines if _SETTING.match(line)}
    lettered = any(_LETTER_NAME.match(line) for number, line in lines if number not in found)
    return set() if lettered else found


def _surroundings(lines: list[Line]) -> set[int]:
    clear = [at for at, (_, line) in enumerate(lines) if _CLEARLY_A_SET.match(line)]
    if len(clear) < 2 or len(clear) <= clear[-1] - clear[0]:
        return set()
    block = " ".join(lines[at][1] for at in clear)
    around = lines[: clear[0]] + lines[clear[-1] + 1 :]
    if not re.search(r"[^01\s,;]", block):
        around = around[: max(clear[0] - 1, 0)] + around[clear[0] :]
    labels = set(WORD.findall(block))
    return {number for number, line in around if not labels.issuperset(WORD.findall(line))}

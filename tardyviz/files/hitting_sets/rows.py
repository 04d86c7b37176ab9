"""Text to rows of labels. What separates labels is decided once for the whole text."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from tardyviz.files.hitting_sets.prose import ELEMENTS, Line, without_prose
from tardyviz.files.hitting_sets.spaces import weigh_spaces
from tardyviz.files.messages import Note, doubt
from tardyviz.model.display import listed, shortened
from tardyviz.model.errors import InputError, WayOn

COMMENT = re.compile(r"#|%|//|;|--|/\*|\*\s|!\s|```|sep=.?$")
_TRAILING_COMMENT = re.compile(r"(?<=\s)(?:#+|%+|//+)(?:\s|$)")
_SET_NAME = re.compile(r"\w[\w .-]{0,29}+\s*+(?:=|:(?=[\s{]|$))")
_QUOTED = r'"(?:[^"]|"")*+"?'
_GROUP = re.compile(r"\{[^{}]*+\}")
_BRACES = str.maketrans("[]()", "{}{}")
_WIDE_MARKS = str.maketrans("，、；", ",,;")
_JOINT = re.compile(r"(?<=\s)(?:\||--?|<?->|[–—→])(?=\s)|^(\d++)-(?=\d++$)")
_LABELS_BEFORE_BRACES = re.compile(r"(?:\d++[\s,]++){2,}\{|(?:\w++[\s,]++){2,}\{(?:\}|[^}]*:)")
_ANY_GAP = r"\s,;"
_SEPARATOR_NAMES = {"\t": "tabs", ";": "semicolons", ",": "commas"}


class Row(NamedTuple):
    line: int
    labels: list[str]


@dataclass
class Rows:
    """With `marked_as_sets`, braces or a line of elements rule out a count line.

    `names` has the name of each set, or "". `quoted` labels are text, whatever they look like.
    `outside_braces` is the first line that has labels there.
    """

    sets: list[Row] = field(default_factory=list)
    elements: list[str] | None = None
    marked_as_sets: bool = False
    names: list[str] = field(default_factory=list)
    quoted: set[str] = field(default_factory=set)
    outside_braces: int | None = None
    notes: list[Note] = field(default_factory=list)


class _Body(NamedTuple):
    """A line without its name and its comment. In `bare`, a row of x hides each quoted label."""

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


def in_natural_order(labels: Iterable[str]) -> list[str]:
    """Each label once, and u2 before u10."""
    return sorted(
        set(labels),
        key=lambda label: (re.sub(r"\d+", lambda digits: digits[0].zfill(20), label), label),
    )


def tidied(label: str) -> str:
    """So that labels without quotation marks are equal if they look equal."""
    return unicodedata.normalize("NFC", " ".join(label.split()))


def split_rows(text: str, spaces_separate: bool | None = None) -> Rows:
    """`spaces_separate` is for a text that also has commas, and by default is told from it."""
    rows = Rows()
    lines = without_prose(_without_comments(filled_lines(text), rows.notes), rows.notes)
    bodies = [_body(number, line) for number, line in lines]
    if all(body.bare[:1] in "[(])" and body.bare.rstrip(",")[-1:] in "[(])" for body in bodies):
        bodies = [body._replace(bare=body.bare.translate(_BRACES)) for body in bodies]
    else:
        rows.marked_as_sets = any(body.lists_elements or "{" in body.bare for body in bodies)
    if any("{" in body.bare and re.search(r"\w", _GROUP.sub("", body.bare)) for body in bodies):
        rows.notes.append(Note("Where a line has braces, only what they hold was read."))
        lost = (body.line for body in bodies if _LABELS_BEFORE_BRACES.match(body.bare))
        rows.outside_braces = next(lost, None)
    bodies = [part for body in bodies for part in _one_set_each(body)]
    if not any(re.search(r"[,;\t]", body.bare) for body in bodies):
        bodies = _with_commas_for_joints(bodies)
    separators = _separators([body.bare for body in bodies])
    if separators != _ANY_GAP and _spaces_separate(bodies, separators, spaces_separate, rows.notes):
        separators = _ANY_GAP
    label = _label_pattern(separators)
    for body in bodies:
        labels = []
        for found in label.finditer(_with_braces(body)):
            if found[0].rstrip() not in ("∅", '""'):
                labels.append(found[0][1:-1].replace('""', '"') if found[1] else tidied(found[0]))
                if found[1]:
                    rows.quoted.add(labels[-1])
        if body.lists_elements:
            rows.elements = labels
        else:
            rows.sets.append(Row(body.line, labels))
            rows.names.append(body.name)
    return rows


def _label_pattern(separators: str) -> re.Pattern[str]:
    """Its group is set for a quoted label."""
    return re.compile(rf'({_QUOTED})|[^{{}}"\s{separators}][^{{}}"{separators}]*+')


def _without_comments(lines: list[Line], notes: list[Note]) -> list[Line]:
    lines = [(number, line) for number, line in lines if line.strip(",; \t") and line[0] != "#"]
    comments = {number for number, line in lines if COMMENT.match(line)}
    # Where every line has a star, it is a bullet.
    if all(line[0] == "*" for _, line in lines if not line.endswith(":")):
        comments.clear()
    # A spreadsheet whose first column is empty begins every line with a semicolon.
    if all(line[0] == ";" for _, line in lines) and any(";" in x.strip(";") for _, x in lines):
        comments.clear()
    # Among sets of numbers, “c some words” is the comment of DIMACS. Elsewhere c is a label.
    worded = {number for number, line in lines if re.match(r"c\s.*[^\W\d]{2}", line)}
    skipped = comments | worded
    others = [line for number, line in lines if number not in skipped]
    if others and all(re.fullmatch(r"(?:e\s)?[\d\s,]+", line) for line in others):
        comments = skipped
    if comments:
        notes.append(Note(f"These lines were taken as comments: {listed(sorted(comments))}."))
    return [(number, line) for number, line in lines if number not in comments]


def _body(number: int, line: str) -> _Body:
    bare = re.sub(_QUOTED, lambda found: "x" * len(found[0]), line) if '"' in line else line
    bare = bare.translate(_WIDE_MARKS).replace("\\{", " {").replace("\\}", " }")
    comment = _TRAILING_COMMENT.search(bare)
    end = len(bare[: comment.start()].rstrip()) if comment else len(line)
    if line.count('"', 0, end) % 2:
        raise InputError(f"Line {number} opens a quotation mark that it does not close.")
    elements = ELEMENTS.match(line)
    lead = elements or _SET_NAME.match(line)
    begin = lead.end() if lead else 0
    bare = bare[begin:end].lstrip()
    name = "" if elements else tidied(line[: max(begin - 1, 0)])
    return _Body(number, line[end - len(bare) : end], bare, bool(elements), name)


def _with_braces(body: _Body) -> str:
    """The text, with braces and commas wherever other marks were found to stand for them."""
    if '"' not in body.text:
        return body.bare
    return "".join(
        old if new == "x" else new for old, new in zip(body.text, body.bare, strict=True)
    )


def _one_set_each(body: _Body) -> Iterator[_Body]:
    """A line such as {{a, b}, {c}} holds two sets, and a lone brace none."""
    if "{" not in body.bare and "}" not in body.bare:
        yield body
        return
    groups = list(_GROUP.finditer(body.bare))
    if not groups and body.bare.strip("{},;. \t"):
        raise InputError(
            f"Line {body.line} has half a pair of braces. Write a set on one line, "
            "or remove the braces and what is no set."
        )
    for place, group in enumerate(groups):
        text = body.text[group.start() : group.end()]
        yield _Body(body.line, text, group[0], body.lists_elements and not place, body.name)


def _with_commas_for_joints(bodies: list[_Body]) -> list[_Body]:
    """For edges such as “a -- b” or “1-2”, and for “a | b | c”."""
    if not all(_JOINT.search(body.bare) for body in bodies if " " in body.bare or "-" in body.bare):
        return bodies
    return [
        body._replace(
            bare=_JOINT.sub(lambda found: f"{found[1] or ''},".ljust(len(found[0])), body.bare)
        )
        for body in bodies
    ]


def _separators(lines: list[str]) -> str:
    """What separates labels, as the inside of a character class.

    A mark counts only between two labels. Where one line has two kinds of mark, as in
    “Lee, Ann; Ray, Bo”, the weaker belongs to the labels.
    """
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


def _spaces_separate(
    bodies: list[_Body], separators: str, chosen: bool | None, notes: list[Note]
) -> bool:
    if chosen is not None:
        return chosen
    label = _label_pattern(separators)
    lines = [
        [tidied(found[0]) for found in label.finditer(_with_braces(body)) if not found[1]]
        for body in bodies
    ]
    listing = (at for at, body in enumerate(bodies) if body.lists_elements)
    if (spaces := weigh_spaces(lines, max(listing, default=None))) is None:
        return False
    marks = " or ".join(
        name
        for mark, name in _SEPARATOR_NAMES.items()
        if mark in separators and any(mark in body.bare for body in bodies)
    )
    place = f"“{shortened(spaces.label)}” in line {bodies[spaces.position].line}"
    reading = "several elements" if spaces.separate else "one element"
    if spaces.is_certain:
        also = "spaces as well as " if spaces.separate else ""
        notes.append(Note(f"Labels are separated by {also}{marks} here, so {place} is {reading}."))
    else:
        notes.append(
            doubt(
                f"The answer may be wrong: {place} was read as {reading}, but the text has both "
                f"spaces and {marks} between words. Quotation marks keep a label whole.",
                WayOn("If spaces separate labels, say so", "read_as", ("words",)),
                WayOn("If labels hold spaces, say that", "read_as", ("phrases",)),
            )
        )
    return spaces.separate

"""Lines to rows of labels. What separates labels is decided once for the whole text."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from tardyviz.files.hitting_sets.lines import ELEMENTS, TextLine
from tardyviz.model.display import shortened
from tardyviz.model.errors import InputError

ARROW = r"<?-{1,2}>|<-|--|[–—→↔]"
_TRAILING_COMMENT = re.compile(r"(?<=\s)(?:#+|%+|//+)(?:\s|$)")
_NAME = re.compile(r"\w[\w .-]{0,29}+\s*+(?:=|:(?=[\s{]|$))")
_QUOTED = r'"(?:[^"]|"")*+"?'
_GROUP = re.compile(r"\{[^{}]*+\}")
_BEFORE_A_GROUP = re.compile(r"[\s,;.{}*$]*+(?:[^{}=:,]{1,40}+[=:]|[^\W\d]\w*+)?[\s{*$]*+")
_AFTER_THE_GROUPS = re.compile(r"[\s,;.{}*$]*+(?:k\s*+=\s*+\d++\W*+)?")
_BRACKETS = str.maketrans("[]()", "{}{}")
_SPELLINGS = {"，": ",", "、": ",", "；": ";", "\\{": " {", "\\}": " }"}
_JOINT = re.compile(rf"{ARROW}|(?<=\s)-(?=\s)|(?<=\d)-(?=\d++$)")
_DIGITS = re.compile(r"\d+")
_GAP = re.compile(r"[\s,;]++")
_ANY_GAP = r"\s,;"


class SetRow(NamedTuple):
    """An `enclosed` row stands in braces or brackets."""

    line: int
    labels: list[str]
    name: str = ""
    enclosed: bool = False


@dataclass
class SetRows:
    """Braces or a line of `elements` say that these `are_sets`. `quoted` labels are only text."""

    sets: list[SetRow] = field(default_factory=list)
    elements: list[str] | None = None
    are_sets: bool = False
    quoted: set[str] = field(default_factory=set)


class _SetLines(NamedTuple):
    """A line without its name and its comment. In `bare`, a row of x hides each quoted label."""

    line: int
    text: str
    bare: str
    lists_elements: bool
    name: str


def is_count(word: str) -> bool:
    return word.isascii() and word.isdigit() and len(word) <= 18


def numbers_of(row: SetRow) -> list[int]:
    """Nothing, unless the row is a few whole numbers, as a line of counts would be."""
    words = " ".join(row.labels[:7]).split()
    is_bare = not row.name and not row.enclosed
    return list(map(int, words)) if is_bare and len(words) < 7 and all(map(is_count, words)) else []


def labels_of(rows: Iterable[SetRow]) -> set[str]:
    return {label for row in rows for label in row.labels}


def in_order(labels: Iterable[str]) -> list[str]:
    """Each label once, and u2 before u10."""
    return sorted(sorted(set(labels)), key=partial(_DIGITS.sub, lambda found: found[0].zfill(20)))


def case_clash(labels: Iterable[str]) -> tuple[str, str] | None:
    seen: dict[str, str] = {}
    for label in labels:
        if seen.setdefault(label.casefold(), label) != label:
            return seen[label.casefold()], label
    return None


def tidied(label: str) -> str:
    """So that labels without quotation marks are equal if they look equal."""
    return unicodedata.normalize("NFC", " ".join(label.split()))


def split_rows(lines: list[TextLine], spaces_separate: bool = False) -> SetRows:
    """Spaces always separate labels where no comma, semicolon or tab does."""
    bodies = [_body(number, line) for number, line in lines]
    rows = SetRows(are_sets=any(body.lists_elements or "{" in body.bare for body in bodies))
    if all(body.bare[:1] in "[(])" and body.bare.rstrip(",")[-1:] in "[(])" for body in bodies):
        bodies = [body._replace(bare=body.bare.translate(_BRACKETS)) for body in bodies]
    bodies = _with_commas_for_joints([part for body in bodies for part in _one_set_each(body)])
    gaps = _ANY_GAP if spaces_separate else _separators([body.bare for body in bodies])
    label = re.compile(rf'({_QUOTED})|[^{{}}"\s{gaps}][^{{}}"{gaps}]*+')
    for body in bodies:
        labels = []
        for found in label.finditer(body.bare if '"' not in body.text else _unhidden(body)):
            if found[0].rstrip() not in ("∅", '""'):
                labels.append(found[0][1:-1].replace('""', '"') if found[1] else tidied(found[0]))
                if found[1]:
                    rows.quoted.add(labels[-1])
        if not body.lists_elements:
            rows.sets.append(SetRow(body.line, labels, body.name, body.bare.startswith("{")))
        elif rows.elements is None:
            rows.elements = labels
        else:
            raise InputError(f"Line {body.line} lists the elements again. Keep one such line.")
    return rows


def _body(number: int, line: str) -> _SetLines:
    bare = re.sub(_QUOTED, lambda found: "x" * len(found[0]), line) if '"' in line else line
    for written, meant in _SPELLINGS.items():
        bare = bare.replace(written, meant)
    comment = _TRAILING_COMMENT.search(bare)
    end = len(bare[: comment.start()].rstrip()) if comment else len(line)
    if line.count('"', 0, end) % 2:
        raise InputError(f"Line {number} opens a quotation mark that it does not close.")
    elements = ELEMENTS.match(line)
    lead = elements or _NAME.match(line)
    begin = lead.end() if lead else 0
    bare = bare[begin:end].lstrip()
    name = "" if elements else tidied(line[: max(begin - 1, 0)])
    return _SetLines(number, line[end - len(bare) : end], bare, bool(elements), name)


def _unhidden(body: _SetLines) -> str:
    pairs = zip(body.text, body.bare, strict=True)
    return "".join(written if seen == "x" else seen for written, seen in pairs)


def _one_set_each(body: _SetLines) -> Iterator[_SetLines]:
    """A line such as {{a, b}, {c}} holds two sets, and a lone brace none."""
    if "{" not in body.bare and "}" not in body.bare:
        yield body
        return
    *before, after = _GROUP.split(body.bare)
    strays = [text for text in before if not _BEFORE_A_GROUP.fullmatch(text)]
    if strays or not _AFTER_THE_GROUPS.fullmatch(after):
        stray = shortened([*strays, after][0].strip())
        raise InputError(
            f"Line {body.line} has “{stray}” outside a pair of braces. Write a set on one line, "
            "with at most a name and “=” before it."
        )
    for place, group in enumerate(_GROUP.finditer(body.bare)):
        text = body.text[group.start() : group.end()]
        yield _SetLines(body.line, text, group[0], body.lists_elements and not place, body.name)


def _with_commas_for_joints(bodies: list[_SetLines]) -> list[_SetLines]:
    """Where each line is one edge such as “a -- b” or “1-2”, or a set such as “a | b | c”."""
    texts = [body.bare for body in bodies if re.search(r"[^\w.']", body.bare)]
    if any(re.search(r"[,;\t]", text) for text in texts):
        return bodies
    if all(" | " in text for text in texts):
        joint = re.compile(r"\|")
    elif all(map(_is_one_edge, texts)):
        joint = _JOINT
    else:
        return bodies
    return [
        body._replace(bare=joint.sub(lambda found: ",".ljust(len(found[0])), body.bare))
        for body in bodies
    ]


def _is_one_edge(text: str) -> bool:
    ends = _JOINT.split(text)
    if re.search(r"\d-\d", text):
        return len(ends) == 2 and all(map(is_count, ends))
    return len(ends) == 2 and all(map(str.strip, ends))


def _separators(lines: list[str]) -> str:
    """What separates labels, as the inside of a character class.

    A mark counts only between two labels. Where one line has two kinds of mark, as in
    “Lee, Ann; Ray, Bo”, the weaker belongs to the labels.
    """
    gaps = {frozenset(_GAP.findall(line.strip("{},; \t"))) for line in lines}
    marks = [{x.strip()[:1] or "\t" for x in each if x.strip() or "\t" in x} for each in gaps]
    if not any(marks) or all(re.fullmatch(r"[-\d\s,;{}]*", line) for line in lines):
        return _ANY_GAP
    for mark in "\t;":
        if any(mark in each and len(each) > 1 for each in marks):
            return mark
    return "\t;,"

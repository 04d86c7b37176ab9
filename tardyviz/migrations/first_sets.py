"""Sets as the first release read and saved them, in files and in links of version 1.

Spaces always separated labels, only # began a comment, and “p hs” was the only p line.
"""

import re
import unicodedata
from collections.abc import Iterable
from contextlib import suppress

from tardyviz.model import InputError
from tardyviz.reduction.graphs import Graph
from tardyviz.reduction.hitting_set import HittingSet

ELEMENTS = re.compile(r"\s*+(?:(?:elements|universe)\s*+[:=]|U\s*+=)", re.I)
_HEADER = re.compile(r"\s*+p\s++hs\b", re.I)
_SET_NAME = re.compile(r"\s*+\w{1,20}\s*(?:=|:(?=\s*\{|\s))")
_LABEL = re.compile(r'"([^"]+)"|([^\s,;{}"]+)')
_BRACED = re.compile(r'"((?:[^"]|"")++)"|(\w++)')
_PLAIN = re.compile(r'[^\s,;{}"#:=∅]+')


def in_order(labels: Iterable[str]) -> list[str]:
    return sorted(
        set(labels),
        key=lambda label: (re.sub(r"\d+", lambda digits: digits[0].zfill(20), label), label),
    )


def needs_element_line(question: HittingSet) -> bool:
    used = {name for members in question.sets for name in question.names(members)}
    return not question.sets or in_order(used) != question.names(range(len(question.labels)))


def parse(text: str) -> HittingSet | None:
    """None for what that release refused, and for PACE's format, which means what it did."""
    sets, elements = [], None
    for line in text.splitlines():
        if not line.strip() or line.lstrip().startswith("#"):
            continue
        if line.count('"') % 2 or _HEADER.match(line):
            return None
        lead = ELEMENTS.match(line) or _SET_NAME.match(line)
        found = _LABEL.findall(line[lead.end() :] if lead else line)
        labels = [quoted or bare for quoted, bare in found if bare != "∅"]
        if ELEMENTS.match(line):
            elements = labels
        else:
            sets.append(labels)
    if not text.strip():
        return None
    try:
        used = (label for labels in sets for label in labels)
        return HittingSet.of(sets, in_order(used) if elements is None else elements)
    except InputError:
        return None


def saved_in(text: str) -> HittingSet | None:
    """The sets, if this is exactly what that release saved for them. It wrote no last break."""
    if text.endswith(("\n", "\r")) or (question := parse(text)) is None:
        return None
    names = question.names(range(len(question.labels)))
    words = [name if _PLAIN.fullmatch(name) and name != "hs" else f'"{name}"' for name in names]
    lines = [" ".join(words[element] for element in members) or "{}" for members in question.sets]
    if needs_element_line(question):
        lines.insert(0, f"elements: {' '.join(words)}")
    return question if "\n".join(lines) == text.replace("\r\n", "\n") else None


def saved_sets(text: str) -> HittingSet | None:
    """As `saved_in`, and also for the braces of later releases, in which letter case mattered."""
    if not text.startswith("{") or not text.endswith("}"):
        return saved_in(text)
    lines = [_BRACED.findall(line) for line in text.splitlines()]
    sets = [[quoted.replace('""', '"') or bare for quoted, bare in line] for line in lines]
    with suppress(InputError):
        question = HittingSet.of(sets, in_order(label for labels in sets for label in labels))
        if written(question) == text.replace("\r\n", "\n"):
            return question
    return saved_in(text)


def written(meant: HittingSet | Graph, with_elements: bool = False) -> str:
    """In braces, which every release since the second reads alike."""
    question = HittingSet(meant.labels, meant.edges) if isinstance(meant, Graph) else meant
    lines = [f"{{{_words(question.names(members))}}}" for members in question.sets]
    if with_elements or needs_element_line(question):
        lines.insert(0, f"elements: {_words(map(str, question.labels))}")
    return "\n".join(lines)


def _words(labels: Iterable[str]) -> str:
    def word(label: str) -> str:
        is_plain = re.fullmatch(r"\w+", label) and unicodedata.is_normalized("NFC", label)
        return label if is_plain else '"' + label.replace('"', '""') + '"'

    return ", ".join(map(word, labels))

"""Evidence that a line holds something other than elements, in a form that has no reader."""

import re
from collections import Counter

from tardyviz.files.hitting_sets.plain_sets import labels_of
from tardyviz.files.hitting_sets.prose import WORD
from tardyviz.files.hitting_sets.rows import Row, is_count
from tardyviz.files.hitting_sets.source import Evidence, Source
from tardyviz.files.hitting_sets.spaces import shape
from tardyviz.model.display import shortened

_KEYWORDS = {"e", "E", "edge", "arc", "set", "Set"}
_HEADER_WORD = re.compile(
    r"\b(sets?|subsets|elements?|exercise|example|instance|problem|graph|edges|vertices|nodes"
    r"|source|target|from|neighbou?rs|EOF|END)\b",
    re.I,
)
_SYNTAX = re.compile(r"[<>=|\\]|^:|:$|^-\d+$|^[!-/:-@\[-`{-~]+$")
_MEASURE = re.compile(r"-\d+|-?\d*\.\d+(?:e[-+]?\d+)?")
_SENTENCE = re.compile(r"(?:[^\W\d]{2,},? ){2}[^\W\d]{2,}(?:[.?!](?: |$))")


def shared_mark(rows: list[Row]) -> str | None:
    """A token at one end of nearly every line, which looks unlike the labels beside it."""
    for end in (0, -1):
        ends = Counter(row.labels[end] for row in rows if len(row.labels) > 1)
        if not ends:
            return None
        [(mark, count)] = ends.most_common(1)
        if count < 2 or len(rows) - count > min(count // 2, 3 + count // 10):
            continue
        marked = [row for row in rows if mark in row.labels]
        others = labels_of(marked) - {mark}
        is_unlike = shape(mark) not in set(map(shape, others)) and not any(
            " " in x for x in {mark, *others}
        )
        is_pinned = len(marked) == count and all(len(row.labels) > 2 for row in marked)
        is_telling = is_pinned and (mark in _KEYWORDS if end == 0 else mark == "0")
        if is_unlike and (count > 2 or all(map(is_count, others))):
            return mark
        if is_telling and count > 2 and (count > 4 or count == len(rows)):
            return mark
    return None


def token_in_every_line(source: Source) -> Evidence | None:
    if (mark := shared_mark(source.bare_rows)) is None:
        return None
    line = next(row.line for row in source.rows.sets if mark in row.labels)
    return Evidence(line, f"“{shortened(mark)}” stands in line after line, and may be a mark")


def sizes_in_front(source: Source) -> Evidence | None:
    rows = source.bare_rows
    sized = [row for row in rows if row.labels[:1] == [str(len(row.labels) - 1)]]
    is_varied = len({len(row.labels) for row in sized}) > 1
    if len(sized) < (3 if is_varied else 4) or rows[-len(sized) :] != sized:
        return None
    if len(rows) - len(sized) > (1 if len(sized) < 5 else 2):
        return None
    # The edges of a star around the vertex 1 look like that too.
    if all(len(row.labels) == 2 for row in sized):
        return None
    return Evidence(sized[0].line, "its first number, like those below, may be the size of the set")


def weights_behind(source: Source) -> Evidence | None:
    rows = [row for row in source.bare_rows if len(row.labels) > 2]
    if any(_MEASURE.fullmatch(label) for row in rows[:200] for label in row.labels[:-1]):
        return None
    for line, labels in rows:
        if _MEASURE.fullmatch(labels[-1]):
            return Evidence(line, f"“{shortened(labels[-1])}” may be a weight")
    return None


def repeats(source: Source) -> Evidence | None:
    rows = source.bare_rows
    for line, labels in rows:
        allowed = max(3, len(labels) // 2) if len(rows) > 1 else 0
        if len(labels) - len(set(labels)) > allowed:
            return Evidence(line, "it repeats itself, like a list of costs or several sets in one")
    return None


def _is_syntax(label: str) -> bool:
    is_open = label.count("(") != label.count(")") or label.count("[") != label.count("]")
    return is_open or bool(_SYNTAX.search(label))


def syntax(source: Source) -> Evidence | None:
    rows = source.rows
    odd = set(filter(_is_syntax, labels_of(rows.sets) - rows.quoted))
    for line, labels in rows.sets if odd else ():
        if found := [label for label in labels if label in odd]:
            return Evidence(line, f"“{shortened(found[0])}” looks like part of another format")
    if rows.outside_braces is not None:
        return Evidence(rows.outside_braces, "the labels outside its braces were left out")
    return None


def few_names(source: Source) -> Evidence | None:
    """Either all sets have a name or none has, so “Dimension: 5” is likelier a setting."""
    rows = source.rows
    named = [(name, row) for name, row in zip(rows.names, rows.sets, strict=False) if name]
    if not named or len(named) == len(rows.sets):
        return None
    name, row = named[0]
    if rows.marked_as_sets and not _HEADER_WORD.search(name):
        return None
    return Evidence(row.line, f"it begins with “{shortened(name)}”, and other lines have no name")


def words_among_numbers(source: Source) -> Evidence | None:
    """“n 5” above edges, or a few keywords in front of numbers."""
    rows = source.bare_rows
    worded = [row for row in rows if not all(map(is_count, row.labels))]
    led = [labels for _, labels in worded if len(labels) > 1 and all(map(is_count, labels[1:]))]
    are_few = 2 * len(worded) <= len(rows) > 2
    are_keywords = (
        3 * len(led) >= 2 * len(rows)
        and len({labels[0] for labels in led}) <= min(3, len(led) - 2)
        and any(len(labels) > 2 for labels in led)
    )
    if worded and (are_few or are_keywords):
        return Evidence(worded[0].line, "it has words, and the rest are numbers")
    return None


def words(source: Source) -> Evidence | None:
    """A title, a header or a sentence."""
    rows = source.bare_rows
    if not any(map(WORD.search, labels_of(rows))):
        return None
    uses = Counter(label for row in rows for label in row.labels)
    worded = [row for row in rows if any(map(WORD.search, row.labels))]
    are_few = 2 * len(worded) <= len(rows) and not any(len(x) == 2 and x.isalpha() for x in uses)
    heads_numbers = len(rows) > 3 and all(any(map(is_count, row.labels)) for row in rows[1:])
    is_topic = sum(map(bool, map(_HEADER_WORD.search, uses))) > 3
    for row in worded:
        text = " ".join(row.labels)[:500]
        is_header = row is rows[0] and heads_numbers and not any(map(is_count, row.labels))
        is_title = row in (rows[0], rows[-1]) and _HEADER_WORD.search(text) and not is_topic
        is_new = len(rows) > 2 and all(uses[label] == 1 for label in row.labels)
        if (is_new and (are_few or is_header or is_title)) or _SENTENCE.search(text):
            return Evidence(row.line, "its words may be a title, a header or a remark")
    return None

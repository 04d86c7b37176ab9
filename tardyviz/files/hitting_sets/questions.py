"""What a grammar takes, but may mean something else. Each is asked about, and decides nothing."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import takewhile

from tardyviz.files.hitting_sets.lines import WORD
from tardyviz.files.hitting_sets.rows import Row, case_clash, is_count, labels_of, numbers_of
from tardyviz.files.hitting_sets.sets import size_of
from tardyviz.files.hitting_sets.source import Source
from tardyviz.model.display import shortened

Question = tuple[int, str]
"""A line, and what is open about it."""

_HEADER = re.compile(
    r"\b(sets?|subsets|elements?|exercise|example|instance|problem|graph|edges|vertices|nodes"
    r"|source|target|from|neighbou?rs|EOF|END)\b",
    re.I,
)
_SENTENCE = re.compile(r"\b(?:[^\W\d]{2,}+,? ){2}[^\W\d]{2,}+[.?!](?: |$)")
_SHORT = re.compile(r"[^\W\d]?\d*")
_WEIGHTED = re.compile(r"(?:[^\s.]++ ){2,}-?\d*+\.\d++")


def about_spaces(source: Source) -> Question | None:
    """“Old Mill, Elm Park” is plainly two labels. “a b” beside “b, c” is not plainly one."""
    rows = source.rows
    labels = labels_of(rows.sets).union(rows.elements or ())
    spaced = {x: re.split(r"[\s,;]+", x) for x in labels - rows.quoted if re.search(r"[ ,;]", x)}
    if not spaced or labels == set(rows.elements or ()):
        return None
    holding = [row for row in rows.sets if not spaced.keys().isdisjoint(row.labels)]
    words = {word for each in spaced.values() for word in each}
    are_phrases = labels.isdisjoint(words) and not all(map(_SHORT.fullmatch, words))
    if are_phrases and rows.elements is None and any(len(row.labels) > 1 for row in holding):
        return None
    return holding[0].line if holding else source.first_line, "a space may or may not end a label"


def about_case(source: Source, labels: list[str]) -> Question | None:
    if (clash := case_clash(labels)) is None or source.rows.elements is not None:
        return None
    lines = (row.line for row in source.rows.sets if clash[1] in row.labels)
    one, other = map(shortened, clash)
    return next(lines, source.first_line), f"“{one}” and “{other}” differ only in case"


def about_strays(source: Source) -> Question | None:
    """The first line that may hold something other than elements, in a form that is not read."""
    if (found := min([*_unlike_lines(source), *_stray_numbers(source)], default=None)) is None:
        return None
    return found[0], f"{found[1]}. Remove what is no element, or begin its line with “# ”"


def _kind(row: Row) -> str:
    if row.name or all(map(is_count, row.labels)):
        return "named" if row.name else "numbers"
    return "letters" if all(map(_SHORT.fullmatch, row.labels)) else "words"


def _unlike_lines(source: Source) -> Iterator[Question]:
    rows = [row for row in source.rows.sets if not row.enclosed and source.rows.elements is None]
    if 0 < len(rows) < sum(row.enclosed and bool(row.labels) for row in source.rows.sets):
        yield rows[0].line, "most lines have braces, so it may be a title or a remark"
    kinds = list(map(_kind, rows))
    usual = Counter(reversed(kinds)).most_common(1)
    uses = Counter(label for row in rows for label in row.labels)
    is_topic = sum(map(bool, map(_HEADER.search, uses))) > 3
    for row, kind in zip(rows, kinds, strict=True):
        text, pair = " ".join(row.labels), {kind, usual[0][0]}
        is_new = len(rows) > 2 and all(uses[label] == 1 for label in row.labels)
        is_title = is_new and not is_topic and row in (rows[0], rows[-1]) and _HEADER.search(text)
        is_unlike = len(pair) > 1 and len(rows) > 2
        if pair == {"letters", "words"}:
            is_unlike = is_new and bool(WORD.search(text))
        elif kind == "numbers" and row is not rows[0]:
            is_unlike = is_unlike and len(row.labels) == 1
        if is_unlike or is_title or pair > {"named"}:
            yield row.line, "it is unlike the other lines, and may be a title, a count or a setting"
        elif text.startswith("#") or _SENTENCE.search(text):
            yield row.line, "it may be a remark"
        elif len(row.labels) - len(set(row.labels)) > 1:
            yield row.line, "it repeats itself, like a list of costs or several sets in one"
        elif text.count(":") == 1 and ":" in row.labels[0] and len(row.labels) > 1:
            yield row.line, "it may begin with a name, which needs a space after its colon"
        elif _WEIGHTED.fullmatch(text):
            yield row.line, "its last number may be a weight"


def _stray_numbers(source: Source) -> Iterator[Question]:
    """Counts that do not hold, and a size or a keyword at the start of each line."""
    if len(rows := source.bare_rows) < 3:
        return
    first, below, size = numbers_of(rows[0]), rows[1:], size_of(rows[1:])
    widths = {len(row.labels) for row in below}
    is_odd = len(set(first)) < len(first) or (len(widths) == 1 and len(first) not in widths)
    column = [x[0] for x in takewhile(lambda x: len(x) == 1, map(numbers_of, rows[:3]))]
    is_column = any(len(rows) - n in column[:n] and max(column[:n]) >= size for n in (2, 3))
    is_column = is_column and len(column) > 1 and widths != {1}
    if is_column or (is_odd and len(below) > 3 and {len(below), size, size + 1} & set(first)):
        yield rows[0].line, "it may count what follows"
    # The edges of a star around the vertex 1 begin with their size less one, too.
    sized = [row.labels[:1] == [str(len(row.labels) - 1)] for row in rows]
    if all(sized[1:]) and sum(sized) > 2 and widths != {2}:
        yield below[0].line, "its first number, like those of other lines, may be its size"
    firsts = {label.lower() for row in below for label in row.labels[:1]}
    are_led = all(len(row.labels) > 1 and all(map(is_count, row.labels[1:])) for row in below)
    is_keyword = len(firsts) == 1 and firsts <= {"e", "edge", "arc", "set"} and min(widths) > 2
    if is_keyword or (are_led and len(firsts) < min(4, len(below)) and "".join(firsts).isalpha()):
        yield below[0].line, "its first word, like those of other lines, may be a keyword"

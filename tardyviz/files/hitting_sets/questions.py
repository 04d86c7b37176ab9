"""What a grammar takes, but may mean something else. Each is asked about, and decides nothing."""

import re
from collections import Counter
from collections.abc import Iterator

from tardyviz.files.hitting_sets.lines import WORD
from tardyviz.files.hitting_sets.rows import SetRow, case_clash, is_count, labels_of, numbers_of
from tardyviz.files.hitting_sets.sets import size_of
from tardyviz.files.hitting_sets.source import SourceText
from tardyviz.model.display import shortened

LineQuestion = tuple[int, str]
"""A line, and what is open about it."""

_HEADER = re.compile(
    r"\b(sets?|subsets|elements?|exercise|example|instance|problem|graph|edges|vertices|nodes"
    r"|source|target|from|neighbou?rs|EOF|END)\b",
    re.I,
)
_SENTENCE = re.compile(r"\b(?:[^\W\d]{2,}+,? ){2}[^\W\d]{2,}+[.?!](?: |$)")
_SHORT = re.compile(r"[^\W\d]?\d*")
_KEYWORDS = ({"e"}, {"edge"}, {"arc"}, {"set"})
_NEGATIVE = re.compile(r"[-−–]\d++")
_NAMED = re.compile(r"\w++:[^\s:]++ [^:]++")
_WEIGHTED = re.compile(r"(?:[^\s.]++ ){2,}-?\d*+\.\d++")


def about_spaces(source: SourceText) -> LineQuestion | None:
    """“Old Mill, Elm Park” is plainly two labels. “a b” beside “b, c” is not plainly one."""
    rows = source.rows
    labels = labels_of(rows.sets).union(rows.elements or ())
    spaced = {x: re.split(r"[\s,;]+", x) for x in labels - rows.quoted if re.search(r"[ ,;]", x)}
    if not spaced or labels == set(rows.elements or ()):
        return None
    holding = [row for row in rows.sets if not spaced.keys().isdisjoint(row.labels)]
    words = {word for each in spaced.values() for word in each}
    are_short = any(all(map(_SHORT.fullmatch, each)) for each in spaced.values())
    are_phrases = labels.isdisjoint(words) and not are_short
    if are_phrases and rows.elements is None and any(len(row.labels) > 1 for row in holding):
        return None
    return holding[0].line if holding else source.first_line, "a space may or may not end a label"


def about_case(source: SourceText, labels: list[str]) -> LineQuestion | None:
    if (clash := case_clash(labels)) is None or source.rows.elements is not None:
        return None
    lines = (row.line for row in source.rows.sets if clash[1] in row.labels)
    one, other = map(shortened, clash)
    return next(lines, source.first_line), f"“{one}” and “{other}” differ only in case"


def about_strays(source: SourceText) -> LineQuestion | None:
    """The first line that may hold something other than elements, in a form that is not read."""
    checks = (_unlike_lines, _odd_lines, _counts, _first_words)
    return min((each for check in checks for each in check(source)), default=None)


def _open_rows(source: SourceText) -> list[SetRow]:
    """Braces and a list of the elements vouch for their labels."""
    return [row for row in source.rows.sets if not row.enclosed and source.rows.elements is None]


def _kind(row: SetRow) -> str:
    if row.name:
        return "named"
    if all(map(is_count, row.labels)):
        return "numbers"
    return "letters" if all(map(_SHORT.fullmatch, row.labels)) else "words"


def _unlike_lines(source: SourceText) -> Iterator[LineQuestion]:
    """A title, a header or a setting is of another kind than most lines."""
    if not (rows := _open_rows(source)):
        return
    if len(rows) < sum(row.enclosed and bool(row.labels) for row in source.rows.sets):
        yield rows[0].line, "most lines have braces, so it may be a title or a remark"
    [(usual, _)] = Counter(map(_kind, reversed(rows))).most_common(1)
    uses = Counter(label for row in rows for label in row.labels)
    is_topic = sum(map(bool, map(_HEADER.search, uses))) > 3
    for row in rows:
        kind, text = _kind(row), " ".join(row.labels)
        is_new = len(rows) > 2 and all(uses[label] == 1 for label in row.labels)
        if kind == usual:
            is_at_an_end = row is rows[0] or row is rows[-1]
            is_unlike = is_new and is_at_an_end and not is_topic and bool(_HEADER.search(text))
        elif "named" in (kind, usual):
            is_unlike = True
        elif "numbers" not in (kind, usual):
            is_unlike = is_new and bool(WORD.search(text))
        else:
            is_unlike = len(rows) > 2 and (kind != "numbers" or row is rows[0] or " " not in text)
        if is_unlike:
            yield row.line, "it is unlike the other lines, and may be a title, a count or a setting"


def _odd_lines(source: SourceText) -> Iterator[LineQuestion]:
    for row in _open_rows(source):
        text = " ".join(row.labels)
        if text.startswith("#") or _SENTENCE.search(text):
            yield row.line, "it may be a remark"
        elif len(row.labels) - len(set(row.labels)) > 1:
            yield row.line, "it repeats itself, like a list of costs or several sets in one"
        elif any(map(_NEGATIVE.fullmatch, row.labels)):
            yield row.line, "with its negative number it may be a clause"
        elif _NAMED.fullmatch(text):
            yield row.line, "it may begin with a name, which needs a space after its colon"
        elif _WEIGHTED.fullmatch(text):
            yield row.line, "its last number may be a weight"


def _counts(source: SourceText) -> Iterator[LineQuestion]:
    """Numbers at the top that look like counts, though `counted` may not take them."""
    if len(rows := source.bare_rows) < 3:
        return
    first, below, size = numbers_of(rows[0]), rows[1:], size_of(rows[1:])
    widths = {len(row.labels) for row in below}
    is_odd = len(set(first)) < len(first) or (len(widths) == 1 and len(first) not in widths)
    others = [numbers_of(row) for row in below]
    are_sorted = all(x == sorted(x) for x in others) and sum(len(x[1:]) for x in others) > 6
    is_odd = is_odd or (are_sorted and first != sorted(first))
    if is_odd and len(below) > 3 and {len(below), size, size + 1} & set(first):
        yield rows[0].line, "it may count what follows"
    for height in () if widths == {1} else (2, 3):
        column = [each[0] for each in map(numbers_of, rows[:height]) if len(each) == 1]
        if len(column) == height and len(rows) - height in column and max(column) >= size:
            yield rows[0].line, "it and the next line may count what follows"


def _first_words(source: SourceText) -> Iterator[LineQuestion]:
    """A size or a keyword at the start of each line, below a first line that may be counts."""
    rows = [row.labels for row in source.bare_rows]
    if len(rows) < 3 or not all(below := rows[1:]):
        return
    line = source.bare_rows[1].line
    sized = [row[:1] == [str(len(row) - 1)] for row in rows]
    # The edges of a star around the vertex 1 look like that too.
    if all(sized[1:]) and sum(sized) > 2 and any(len(row) != 2 for row in below):
        yield line, "its first number, like those of other lines, may be its size"
    firsts = {row[0].lower() for row in below}
    is_keyword = firsts in _KEYWORDS and all(len(row) > 2 for row in below)
    are_led = all(row[0].isalpha() and row[1:] and all(map(is_count, row[1:])) for row in below)
    if is_keyword or (are_led and len(firsts) < min(4, len(below))):
        yield line, "its first word, like those of other lines, may be a keyword"

"""One set a line, by itself or below its counts."""

import re

from tardyviz.files.hitting_sets.rows import (
    ARROW,
    SetRow,
    in_order,
    is_count,
    labels_of,
    numbers_of,
)
from tardyviz.files.hitting_sets.source import SourceText
from tardyviz.files.hitting_sets.understood import Understood
from tardyviz.model import InputError
from tardyviz.model.display import counted, shortened
from tardyviz.reduction.hitting_set import MOST_ELEMENTS, HittingSet

_SYNTAX = re.compile(rf"{ARROW}|[<>=|\\∨∧]|^:|:$|^[!-/:-@\[-`{{-~]+$")


def read(source: SourceText) -> Understood:
    return _sets(source, source.rows.sets, source.rows.elements)


def read_counted(source: SourceText) -> Understood:
    rows, numbered = below_counts(source, source.rows.sets, "set")
    return _sets(source, rows, source.rows.elements or numbered)


def may_be_counted(source: SourceText) -> bool:
    """A lone number is an ordinary set, unless it counts the lines below or has a second below."""
    rows = source.rows.sets if source.rows.elements is None else []
    if len(rows) < 2 or len(numbers := numbers_of(rows[0])) != 1:
        return len(rows) > 1
    return len(rows) > 2 and (numbers[0] == len(rows) - 1 or len(numbers_of(rows[1])) == 1)


def _sets(source: SourceText, rows: list[SetRow], elements: list[str] | None) -> Understood:
    question = HittingSet.of((row.labels for row in rows), all_elements(source, rows, elements))
    return Understood.of_sets(question, [row.line for row in rows])


def all_elements(source: SourceText, rows: list[SetRow], listed: list[str] | None) -> list[str]:
    """The `listed` elements, which must cover the rows. Without any, the labels in the rows."""
    labels = labels_of(rows)
    if listed is not None:
        strays = labels - set(listed)
        cause = "is not an element. Add it to the line that lists them, or correct its spelling."
    else:
        unquoted = labels - source.rows.quoted
        bare = labels_of(row for row in rows if not row.enclosed) & unquoted
        strays = {*filter(_is_half_bracketed, unquoted), *filter(_SYNTAX.search, bare)}
        cause = "looks like part of another format. If it is a label, put it in quotation marks."
    for row in rows if strays else ():
        if found := [label for label in row.labels if label in strays]:
            raise InputError(f"Line {row.line} holds “{shortened(found[0])}”, which {cause}")
    return in_order(labels) if listed is None else listed


def _is_half_bracketed(label: str) -> bool:
    return label.count("(") != label.count(")") or label.count("[") != label.count("]")


def size_of(rows: list[SetRow]) -> int:
    """How many elements there are at least."""
    labels = labels_of(rows)
    return max(map(int, labels), default=0) if all(map(is_count, labels)) else len(labels)


def below_counts(
    source: SourceText, rows: list[SetRow], noun: str
) -> tuple[list[SetRow], list[str] | None]:
    """The rows that the counts announce, and the elements if these are numbered.

    The counts are those of the rows and of the elements, in either order, or one of them. They
    begin the first line, or have a line each.
    """
    first, second = (*map(numbers_of, rows[:2]), [], [])[:2]
    if not first:
        raise source.misfit(source.first_line, "is not a count: a few whole numbers.")
    layouts = {1: first[:2]} | ({2: first + second} if len(first) == len(second) == 1 else {})
    sizes = {at: _size(numbers, rows[at:], noun) for at, numbers in layouts.items()}
    fitting = [(at, size) for at, size in sizes.items() if size is not None]
    if len(fitting) > 1:
        advice = "Put the counts on one line, or a set in braces."
        raise source.misfit(rows[1].line, f"may be a second count. {advice}")
    if not fitting:
        below = rows[max(layouts) :]
        found = f"{counted(len(below), noun)} on {counted(size_of(below), 'element')}"
        raise source.misfit(rows[0].line, f"does not count what follows: {found}. Correct it.")
    [(at, size)] = fitting
    labels = labels_of(rows[at:])
    start = 0 if "0" in labels else 1
    numbered = [str(number) for number in range(start, start + min(size, MOST_ELEMENTS + 1))]
    return rows[at:], numbered if size and labels <= set(numbered) else None


def _size(numbers: list[int], below: list[SetRow], noun: str) -> int | None:
    """The number of elements, 0 if it is not given, and None if the counts do not hold."""
    counts = [len(below)]
    if noun == "edge":
        # Files disagree on whether an edge is listed, and counted, in both directions.
        counts.append(len({frozenset(row.labels) for row in below}))
    others = list(numbers)
    if count := [each for each in counts if each in numbers]:
        others.remove(count[0])
    elif len(numbers) > 1 or not below or len(numbers_of(below[0])) == 1:
        return None
    if not others:
        return 0
    return others[0] if others[0] >= max(size_of(below), len(labels_of(below))) else None

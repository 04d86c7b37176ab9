"""Lines of numbers above the sets or edges, which say how many of them there are."""

from itertools import pairwise
from typing import NamedTuple

from tardyviz.files.hitting_sets.plain_sets import labels_of, sets_of
from tardyviz.files.hitting_sets.rows import Row, is_count
from tardyviz.files.hitting_sets.source import Evidence, Source
from tardyviz.files.hitting_sets.understood import AS_SETS, Understood
from tardyviz.files.messages import Note, doubt
from tardyviz.model import InputError
from tardyviz.reduction.hitting_set import MOST_ELEMENTS

_MOST_NUMBERS = 6


class Counts(NamedTuple):
    """The `numbers` of the first `lines` rows."""

    lines: int
    numbers: list[int]


def numbers_of(row: Row) -> list[int]:
    """Nothing, unless the row holds a few whole numbers and no more."""
    words = " ".join(row.labels[: _MOST_NUMBERS + 1]).split()
    return (
        list(map(int, words)) if len(words) <= _MOST_NUMBERS and all(map(is_count, words)) else []
    )


def size_of(rows: list[Row]) -> int:
    """How many elements there are at least."""
    labels = labels_of(rows)
    return max(map(int, labels), default=0) if all(map(is_count, labels)) else len(labels)


def find_counts(rows: list[Row]) -> Counts | None:
    """The counts may stand on one line, or one below the other."""
    if len(rows) < 2 or not (first := numbers_of(rows[0])):
        return None
    for lines in (3, 2):
        further, below = list(map(numbers_of, rows[1:lines])), rows[lines:]
        if len(first) <= 2 and len(below) > 1 and all(len(line) == 1 for line in further):
            numbers = first + [line[0] for line in further]
            if _count_both(numbers, len(below), size_of(below)):
                return Counts(lines, numbers)
    return Counts(1, first) if _count_the_rest(first, rows[1:]) else None


def _count_both(numbers: list[int], sets: int, elements: int) -> bool:
    others = list(numbers)
    if sets not in others:
        return False
    others.remove(sets)
    return max(others, default=-1) >= elements


def _count_the_rest(numbers: list[int], below: list[Row]) -> bool:
    """One number matches too often by chance, so a set must also look unlike those below."""
    labels, size = labels_of(below), size_of(below)
    if not any(map(is_count, labels)):
        return len(below) > 1 or len(below) in numbers
    sizes = {len(row.labels) for row in below}
    is_unlike = (
        len(set(numbers)) < len(numbers)
        or (len(below) > 3 and len(sizes) == 1 and len(numbers) not in sizes)
        or (not _ascends(numbers) and _are_sorted(below))
    )
    if len(numbers) == 1 and numbers[0] == len(below):
        return len(below) > 1 and (1 not in sizes or numbers[0] != 1)
    # A budget may follow the sets, and an edge may be listed in both directions.
    possible = {len(below), len(below) - (len(below) > 3 and _ends_alone(below))}
    if len(below) > 3 and 2 * len({frozenset(row.labels) for row in below}) == len(below):
        possible.add(len(below) // 2)
    if any(_count_both(numbers if is_unlike else numbers[:2], sets, size) for sets in possible):
        return True
    if len(below) > 3 and max(numbers[:2]) > 2 * size + 5 and 2 * len(labels) > size:
        return True
    return is_unlike and not {len(below), size, size + 1}.isdisjoint(numbers[:2])


def _ends_alone(rows: list[Row]) -> bool:
    return len(rows[-1].labels) == 1 and all(len(row.labels) > 1 for row in rows[:-1])


def _ascends(numbers: list[int]) -> bool:
    return all(one < other for one, other in pairwise(numbers))


def _are_sorted(rows: list[Row]) -> bool:
    """Whether each row ascends, and they are too many for that to be chance."""
    numbers = [numbers_of(row) for row in rows[:200]]
    return all(map(_ascends, numbers)) and sum(len(row) - 1 for row in numbers if row) > 6


def evidence(source: Source) -> Evidence | None:
    if (counts := find_counts(source.bare_rows)) is None:
        return None
    whose = "its numbers" if counts.lines == 1 else "it and the next"
    return Evidence(source.rows.sets[0].line, f"{whose} may count what follows")


def read(source: Source, form: str) -> Understood:
    """The counts give the number of sets, of elements, or both in either order."""
    rows = source.rows
    first = numbers_of(rows.sets[0]) if rows.sets else []
    if not first:
        line = rows.sets[0].line if rows.sets else 1
        raise InputError(f"Line {line} is not a count: a few whole numbers.", AS_SETS)
    lines, numbers = find_counts(source.bare_rows) or Counts(1, first)
    sets, elements, others = rows.sets[lines:], rows.elements, list(numbers)
    if len(sets) in others:
        others.remove(len(sets))
    elif len(others) > 1 or others[0] < len(labels_of(sets)):
        raise InputError(
            f"Line {rows.sets[0].line} counts {' and '.join(map(str, numbers))}, but "
            f"{len(sets):,} sets follow. Correct it, or remove every line that is no set.",
            AS_SETS,
        )
    if others and others[0] <= MOST_ELEMENTS and elements is None:
        numbered = [str(number) for number in range(1, others[0] + 1)]
        elements = numbered if labels_of(sets) <= set(numbered) else None
    notes = list(rows.notes)
    if lines > 1:
        text = f"Line {rows.sets[lines - 1].line} was read as a count too."
        could_be_set = len(rows.sets) - 1 in first
        notes.append(
            doubt(f"{text} If it is a set, put it in braces.") if could_be_set else Note(text)
        )
    return sets_of(sets, elements, form).with_notes(notes)

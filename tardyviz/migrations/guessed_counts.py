"""Which lines links 2 and 3 took for counts."""

from itertools import pairwise

from tardyviz.migrations.guessed_rows import Row, is_count


def labels_of(rows: list[Row]) -> set[str]:
    return {label for row in rows for label in row}


def numbers_of(row: Row) -> list[int]:
    words = " ".join(row[:7]).split()
    return list(map(int, words)) if len(words) <= 6 and all(map(is_count, words)) else []


def size_of(rows: list[Row]) -> int:
    labels = labels_of(rows)
    return max(map(int, labels), default=0) if all(map(is_count, labels)) else len(labels)


def find_counts(rows: list[Row]) -> tuple[int, list[int]] | None:
    """How many lines they take, and their numbers."""
    if len(rows) < 2 or not (first := numbers_of(rows[0])):
        return None
    for lines in (3, 2):
        further, below = list(map(numbers_of, rows[1:lines])), rows[lines:]
        if len(first) <= 2 and len(below) > 1 and all(len(line) == 1 for line in further):
            numbers = first + [line[0] for line in further]
            if _count_both(numbers, len(below), size_of(below)):
                return lines, numbers
    return (1, first) if _count_the_rest(first, rows[1:]) else None


def without(numbers: list[int], count: int) -> list[int]:
    at = numbers.index(count) if count in numbers else len(numbers)
    return numbers[:at] + numbers[at + 1 :]


def _count_both(numbers: list[int], sets: int, elements: int) -> bool:
    return sets in numbers and max(without(numbers, sets), default=-1) >= elements


def _count_the_rest(numbers: list[int], below: list[Row]) -> bool:
    labels, size, sizes = labels_of(below), size_of(below), set(map(len, below))
    if not any(map(is_count, labels)):
        return len(below) > 1 or len(below) in numbers
    if numbers == [len(below)]:
        return len(below) > 1
    is_many, sample = len(below) > 3, [numbers_of(row) for row in below[:200]]
    are_sorted = all(map(_ascends, sample)) and sum(len(row) - 1 for row in sample if row) > 6
    is_unlike = (
        len(set(numbers)) < len(numbers)
        or (is_many and len(sizes) == 1 and len(numbers) not in sizes)
        or (not _ascends(numbers) and are_sorted)
    )
    possible = {len(below)}
    if is_many and len(below[-1]) == 1 and all(len(row) > 1 for row in below[:-1]):
        possible.add(len(below) - 1)
    if is_many and 2 * len(set(map(frozenset, below))) == len(below):
        possible.add(len(below) // 2)
    return (
        any(_count_both(numbers if is_unlike else numbers[:2], sets, size) for sets in possible)
        or (is_many and max(numbers[:2]) > 2 * size + 5 and 2 * len(labels) > size)
        or (is_unlike and not {len(below), size, size + 1}.isdisjoint(numbers[:2]))
    )


def _ascends(numbers: list[int]) -> bool:
    return all(one < other for one, other in pairwise(numbers))

"""Partition and Bin Packing."""

from collections.abc import Iterator
from itertools import combinations, combinations_with_replacement, pairwise
from operator import attrgetter
from random import Random
from typing import NamedTuple

from tardyviz.checking.sources.source import Source, each_replaced, each_without

Numbers = tuple[int, ...]


def _smaller_numbers(numbers: Numbers) -> Iterator[Numbers]:
    """Sums hold each other up, so two numbers may also merge, or fall together."""
    yield from each_without(numbers)
    pairs = list(combinations(range(len(numbers)), 2))
    for one, other in pairs:
        rest = (each for place, each in enumerate(numbers) if place not in (one, other))
        yield numbers[one] + numbers[other], *rest
    for pair in pairs:
        lowered = tuple(each - (place in pair) for place, each in enumerate(numbers))
        if all(lowered):
            yield lowered
    yield from each_replaced(numbers, lambda number: range(1, number))


def _cut(chance: Random, total: int, parts: int) -> list[int]:
    cuts = sorted(chance.sample(range(1, total), parts - 1))
    return [end - start for start, end in pairwise((0, *cuts, total))]


def _nearly_packed(chance: Random, bins: int, capacity: int, parts: int) -> Numbers:
    """Full bins, cut into parts. In most of them, one unit then moves to another part."""
    numbers = [part for _ in range(bins) for part in _cut(chance, capacity, parts)]
    chance.shuffle(numbers)
    if chance.random() < 0.8 and numbers[0] > 1 and numbers[-1] < capacity:
        numbers[0], numbers[-1] = numbers[0] - 1, numbers[-1] + 1
    return tuple(numbers)


def _fits(numbers: Numbers, capacity: int, bins: int) -> bool:
    loads = {(0,) * bins}
    for number in sorted(numbers, reverse=True):
        loads = {
            tuple(sorted((*each[:place], load + number, *each[place + 1 :])))
            for each in loads
            for place, load in enumerate(each)
            if load + number <= capacity
        }
    return bool(loads)


class Partition(NamedTuple):
    """Do some of the numbers add up to half of all? Each is 1 or more, and the sum may be odd."""

    numbers: Numbers


def _first_partitions() -> Iterator[Partition]:
    for count in range(1, 5):
        yield from map(Partition, combinations_with_replacement(range(1, 5), count))
    # The largest first goes wrong; all are even, but the half is odd; and only one split works.
    yield from map(
        Partition, ((3, 3, 2, 2, 2), (2, 2, 2, 4, 4), (1, 2, 4, 8, 15), (1, 2, 4, 8, 17))
    )


PARTITION = Source(
    lambda chance, size: Partition(_nearly_packed(chance, 2, 4 * size**2, size // 4 + 2)),
    lambda question: _fits(question.numbers, sum(question.numbers) // 2, 2),
    lambda question: map(Partition, _smaller_numbers(question.numbers)),
    first=_first_partitions,
)


class BinPacking(NamedTuple):
    """Do the items fit into the bins? Each of the `sizes` is from 1 to the capacity."""

    sizes: Numbers
    capacity: int
    bins: int


def _first_packings() -> Iterator[BinPacking]:
    for count in range(1, 5):
        for capacity in (1, 2, 3):
            for sizes in combinations_with_replacement(range(1, capacity + 1), count):
                yield from (
                    BinPacking(sizes, capacity, bins) for bins in range(1, min(count, 3) + 1)
                )
    for bins in (2, 3):
        # The room is enough but no two fit together; and the largest first goes wrong.
        yield BinPacking((bins + 1,) * (bins + 1), 2 * bins + 1, bins)
        yield BinPacking((3, 2, 2) * bins, 7, bins)


def _draw_packing(chance: Random, size: int) -> BinPacking:
    bins, capacity = chance.randint(2, 3), 2 * size**2 + 5
    return BinPacking(_nearly_packed(chance, bins, capacity, size // 4 + 2), capacity, bins)


def _smaller_packings(question: BinPacking) -> Iterator[BinPacking]:
    sizes, capacity, bins = question
    steps = [BinPacking(each, capacity, bins - 1) for each in (*each_without(sizes), sizes)]
    steps += (
        BinPacking(each, lower, bins)
        for each in _smaller_numbers(sizes)
        for lower in (capacity - 1, capacity)
    )
    steps += (BinPacking(sizes, lower, bins) for lower in range(1, capacity))
    return (each for each in steps if each.bins >= 1 and max(each.sizes) <= each.capacity)


BIN_PACKING = Source(
    _draw_packing,
    lambda question: _fits(*question),
    _smaller_packings,
    attrgetter("bins"),
    _first_packings,
)

"""A problem to reduce from, and the questions that are drawn from it."""

import reprlib
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, fields
from itertools import count
from random import Random
from typing import Any

from tardyviz.model import InputError
from tardyviz.reduction.growth import SIZES, Sample

_LARGEST_SIZE, _CASES_A_SIZE = 12, 40
"""The sizes rise slowly, since a decider may take exponential time."""
_DRAWS, _KEPT, _MOST_PARAMETERS = 100, 3, 3


@dataclass(frozen=True)
class Source:
    """A yes-or-no problem. A question is any value that can be copied.

    generate(random, size)   a question, drawn with that `random.Random`; the size is 1 to 16
    decide(question)         True for a yes and False for a no
    smaller(question)        the questions that are one step smaller, the boldest steps first
    parameter(question)      its k, if the problem has one
    first()                  questions to try before the drawn ones, the smallest first
    """

    generate: Callable[[Random, int], Any]
    decide: Callable[[Any], bool]
    smaller: Callable[[Any], Iterable[Any]]
    parameter: Callable[[Any], int] | None = None
    first: Callable[[], Iterable[Any]] | None = None

    def __post_init__(self) -> None:
        for field in fields(self):
            part = getattr(self, field.name)
            if not callable(part) and not (part is None and field.default is None):
                raise InputError(
                    f"A source's {field.name} must be a function, not {reprlib.repr(part)}."
                )


def parts_of(source: Source) -> dict[str, Callable[..., Any]]:
    """Those that it has, by name."""
    parts = {field.name: getattr(source, field.name) for field in fields(Source)}
    return {name: part for name, part in parts.items() if part is not None}


def questions_of(source: Source) -> Iterator[Any]:
    """An endless supply, always in the same order."""
    yield from source.first() if source.first else ()
    chance = Random(0)
    for number in count():
        largest = min(2 + number // _CASES_A_SIZE, _LARGEST_SIZE)
        yield source.generate(Random(number), chance.randint(1, largest))


def samples_of(source: Source) -> Iterator[Sample]:
    """A few questions of each size, for the values of k that come up at the most sizes."""
    drawn: dict[int | None, dict[int, list[Any]]] = defaultdict(lambda: defaultdict(list))
    for size in SIZES:
        for seed in range(_DRAWS if source.parameter else _KEPT):
            question = source.generate(Random(seed), size)
            drawn[source.parameter(question) if source.parameter else None][size].append(question)
    # With k below 2, much is constant that otherwise grows.
    best = sorted(drawn, key=lambda k: (-len(drawn[k]), (k or 0) < 2, k))[:_MOST_PARAMETERS]
    for size in SIZES:
        for k in best:
            yield from (Sample(each, k, {"the size": size}) for each in drawn[k][size][:_KEPT])


def each_without(items: tuple[Any, ...]) -> Iterator[tuple[Any, ...]]:
    """With one item fewer, unless that leaves none."""
    if len(items) > 1:
        yield from (items[:place] + items[place + 1 :] for place in range(len(items)))


def each_replaced(
    items: tuple[Any, ...], others: Callable[[Any], Iterable[Any]]
) -> Iterator[tuple[Any, ...]]:
    for place, item in enumerate(items):
        yield from ((*items[:place], other, *items[place + 1 :]) for other in others(item))

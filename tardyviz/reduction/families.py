"""The Hitting Set questions on which a gadget is tried. Each has 1 ≤ k ≤ U, and no empty set."""

import math
import random
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import combinations, permutations
from typing import NamedTuple

from tardyviz.reduction.gadget import SMALL_SIZES
from tardyviz.reduction.hitting_set import HittingSet

MOST_SETS = {1: 1, 2: 3, 3: 4, 4: 3}
"""For each number of elements. It takes four sets to catch a dummy that slips a whole slot."""
SMALL = "small questions"
_SMALLEST = 600
"""So many small questions come first, which is enough to reach some with four sets."""
_RANDOM_QUESTIONS = 200

Asked = tuple[HittingSet, int]
"""Sets, and the budget k."""


class TrialQuestion(NamedTuple):
    """`family` names questions of its kind, in the plural."""

    family: str
    question: HittingSet
    k: int


def numbered(elements: int, sets: Iterable[Iterable[int]]) -> HittingSet:
    labels = tuple(f"u{element}" for element in range(elements))
    return HittingSet(labels, tuple(tuple(sorted(members)) for members in sets))


def small_questions() -> Iterator[Asked]:
    """By elements, then sets. The sets come in every order, since a machine drifts one way only."""
    for elements, most_sets in MOST_SETS.items():
        labels = numbered(elements, ()).labels
        subsets = [
            subset for size in range(elements) for subset in combinations(range(elements), size + 1)
        ]
        budgets = [k for size, k in SMALL_SIZES if size == elements]
        for count in range(1, most_sets + 1):
            for sets in permutations(subsets, count):
                yield from ((HittingSet(labels, sets), k) for k in budgets)


def complements_along_a_chain(elements: int, k: int) -> HittingSet:
    """Sets with no hitting set of k < `elements` elements, on which a cheat lasts longest.

    Each choice of k elements misses just one set, its complement. The chain leads from the lowest
    choice to the highest, one step of one element at a time. The complement of each choice on it
    stands right behind that of the next, so one drift between the two gets through a round.
    """
    choice = list(range(k))
    chain = [tuple(choice)]
    for machine in reversed(range(k)):
        for _ in range(elements - k):
            choice[machine] += 1
            chain.append(tuple(choice))
    choices = dict.fromkeys([*reversed(chain), *combinations(range(elements), k)])
    return numbered(elements, (set(range(elements)) - set(chosen) for chosen in choices))


def _chains() -> Iterator[Asked]:
    for elements in range(3, 7):
        yield from ((complements_along_a_chain(elements, k), k) for k in range(1, elements))


def _complete_graphs() -> Iterator[Asked]:
    """A vertex cover leaves out at most one vertex, so each graph gives a no and a yes."""
    for vertices in range(3, 7):
        edges = numbered(vertices, combinations(range(vertices), 2))
        yield from ((edges, k) for k in (vertices - 2, vertices - 1))


def _far_apart_singletons() -> Iterator[Asked]:
    """From the first element to the last, and back. With k sets it is a yes, and with more a no."""
    for elements in (5, 6, 8, 12, 20, 40):
        for k, count in ((1, 2), (2, 2), (2, 3), (3, 3), (3, 4)):
            sets = [[place * (elements - 1) // (count - 1)] for place in range(count)]
            yield from ((numbered(elements, order), k) for order in (sets, sets[::-1]))


def _random_questions() -> Iterator[Asked]:
    chance = random.Random(0)
    for _ in range(_RANDOM_QUESTIONS):
        elements, k = chance.randint(5, 8), chance.randint(1, 3)
        sizes = [chance.randint(1, elements - k) for _ in range(chance.randint(4, 8))]
        yield numbered(elements, (chance.sample(range(elements), size) for size in sizes)), k


def _named(family: str, questions: Iterable[Asked]) -> list[TrialQuestion]:
    return [TrialQuestion(family, *asked) for asked in questions]


_STRUCTURED = [
    *_named("lists of far-apart singletons", _far_apart_singletons()),
    *_named("complements along a chain", _chains()),
    *_named("complete graphs", _complete_graphs()),
]
_SMALL_COUNT = sum(
    math.perm(2**elements - 1, count + 1)
    for elements, _ in SMALL_SIZES
    for count in range(MOST_SETS[elements])
)
FIRST_LOOK = _SMALLEST + len(_STRUCTURED)
"""So many trials catch most faults, and take about a second together."""
QUESTION_COUNT = _SMALL_COUNT + len(_STRUCTURED) + _RANDOM_QUESTIONS


@cache
def trials() -> list[TrialQuestion]:
    """All of them, in the order of the search."""
    small = _named(SMALL, small_questions())
    drawn = _named("random questions", _random_questions())
    return [*small[:_SMALLEST], *_STRUCTURED, *drawn, *small[_SMALLEST:]]

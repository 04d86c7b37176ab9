"""Hitting Set: choose at most k elements so that every set contains one of them."""

import random
from collections import defaultdict
from collections.abc import Collection, Hashable, Iterable
from dataclasses import dataclass
from functools import reduce
from operator import or_

from tardyviz.model import InputError
from tardyviz.model.display import counted
from tardyviz.solvers import Control

MOST_ELEMENTS = 100_000
Label = str | int


@dataclass(frozen=True)
class HittingSet:
    """Element i is `labels[i]`, and each set holds such numbers i, ascending."""

    labels: tuple[Label, ...]
    sets: tuple[tuple[int, ...], ...]

    @classmethod
    def of(
        cls, sets: Iterable[Iterable[Label]], elements: Iterable[Label] | None = None
    ) -> "HittingSet":
        """From sets of labels. Elements keep the given order, or that of first appearance."""
        listed = [list(members) for members in sets]
        if elements is None:
            elements = (label for members in listed for label in members)
        labels = tuple(dict.fromkeys(elements))
        if len(labels) > MOST_ELEMENTS:
            raise InputError(f"There are {len(labels):,} elements; the limit is {MOST_ELEMENTS:,}.")
        number: dict[Hashable, int] = {label: index for index, label in enumerate(labels)}
        for count, members in enumerate(listed, start=1):
            for label in members:
                if label not in number:
                    raise InputError(f"Set {count} holds “{label}”, which is not an element.")
        return cls(labels, tuple(tuple(sorted({number[x] for x in members})) for members in listed))

    def __repr__(self) -> str:
        elements, sets = counted(len(self.labels), "element"), counted(len(self.sets), "set")
        return f"<HittingSet: {elements}, {sets}>"

    def missed_by(self, chosen: Collection[int]) -> list[int]:
        """The numbers of the sets that hold none of the chosen elements."""
        picked = set(chosen)
        return [number for number, members in enumerate(self.sets) if picked.isdisjoint(members)]

    def names(self, elements: Iterable[int]) -> list[str]:
        return [str(self.labels[element]) for element in elements]


def find_hitting_set(question: HittingSet, k: int, *, control: Control) -> tuple[int, ...] | None:
    """Only a cross-check: answers come from scheduling.

    Take every element that some set cannot do without. Otherwise take, or else do without, the
    one that hits the most. Each set is a bit, and `free` lists elements with the sets they hit.
    """
    hits: dict[int, int] = defaultdict(int)
    for number, members in enumerate(question.sets):
        for element in members:
            hits[element] |= 1 << number
    pending = [(list[int](), (1 << len(question.sets)) - 1, sorted(hits.items()))]
    while pending:
        control.check()
        chosen, missed, free = pending.pop()
        if not missed:
            return tuple(sorted(chosen))
        # Of the elements that hit the same missed sets, one is enough.
        element_of = {bits & missed: element for element, bits in reversed(free)}
        gains = sorted(filter(None, reversed(element_of)), key=int.bit_count, reverse=True)
        once = twice = 0
        for bits in gains:
            once, twice = once | bits, twice | once & bits
        budget = k - len(chosen)
        if once != missed or sum(map(int.bit_count, gains[:budget])) < missed.bit_count():
            continue
        free = [(element_of[bits], bits) for bits in gains]
        if not (taken := [bits for bits in gains if bits & ~twice]):
            taken = gains[:1]
            pending.append((chosen, missed, free[1:]))
        if len(taken) <= budget:
            more = [element_of[bits] for bits in taken]
            pending.append((chosen + more, missed & ~reduce(or_, taken), free))
    return None


def random_hitting_set(elements: int, sets: int, size: int, seed: int) -> HittingSet:
    chance = random.Random(seed)
    labels = [f"u{number}" for number in range(1, elements + 1)]
    return HittingSet.of((chance.sample(labels, min(size, elements)) for _ in range(sets)), labels)


@dataclass(frozen=True)
class CrossCheck:
    found: tuple[int, ...] | None

    @property
    def exists(self) -> bool:
        return self.found is not None


def cross_check(question: HittingSet, k: int, *, control: Control) -> CrossCheck:
    """`find_hitting_set` for callers to whom None means "no answer yet"."""
    return CrossCheck(find_hitting_set(question, k, control=control))

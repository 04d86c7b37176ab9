"""Hitting Set: choose at most k elements so that every set contains one of them."""

import random
from collections.abc import Collection, Hashable, Iterable, Sequence
from dataclasses import dataclass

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
    """Branch on a smallest missed set. Only a cross-check: answers come from scheduling."""
    pending: list[tuple[tuple[int, ...], Sequence[tuple[int, ...]]]] = [((), question.sets)]
    while pending:
        control.check()
        chosen, missed = pending.pop()
        if not missed:
            return tuple(sorted(chosen))
        if len(chosen) < k:
            for element in reversed(min(missed, key=len)):
                rest = [members for members in missed if element not in members]
                pending.append(((*chosen, element), rest))
    return None


def random_hitting_set(elements: int, sets: int, size: int, seed: int) -> HittingSet:
    chance = random.Random(seed)
    labels = [f"u{number}" for number in range(1, elements + 1)]
    return HittingSet.of((chance.sample(labels, min(size, elements)) for _ in range(sets)), labels)


@dataclass(frozen=True)
class CrossCheck:
    exists: bool


def cross_check(question: HittingSet, k: int, *, control: Control) -> CrossCheck:
    """`find_hitting_set` for callers to whom None means "no answer yet"."""
    return CrossCheck(find_hitting_set(question, k, control=control) is not None)

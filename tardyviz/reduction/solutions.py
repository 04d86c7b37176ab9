"""Solutions mapped both ways (Lemmas 5 and 6)."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from tardyviz.model import InputError, Placement
from tardyviz.reduction.construction import Origin, Reduction

Offsets = list[list[int | None]]
"""For each machine and each slot in time order: its job's start mod p, or None if it has none."""


@dataclass(frozen=True)
class Reading:
    """A hitting set read off a schedule. In `round`, machine q keeps the offset `offsets[q]`."""

    round: int
    offsets: tuple[int, ...]

    @property
    def elements(self) -> tuple[int, ...]:
        return tuple(sorted(set(self.offsets)))


def place_at_offsets(reduction: Reduction, offsets: Sequence[Sequence[int]]) -> list[Placement]:
    """Fill every slot of every machine at the given offset, where a job is left for it.

    A machine takes its element's job if the set has it, and otherwise a dummy.
    """
    placements = []
    for slot in range(len(offsets[0])):
        round_number, set_number = divmod(slot, reduction.sets)
        unused = set(reduction.question.sets[set_number])
        dummies = list(reversed(range(reduction.k - 1)))
        for machine, own in enumerate(offsets, start=1):
            if own[slot] in unused:
                unused.remove(own[slot])
                origin = Origin(round_number, set_number, own[slot])
            elif dummies:
                origin = Origin(round_number, set_number, None, dummies.pop())
            else:
                continue
            start = slot * reduction.length + own[slot]
            placements.append(
                Placement(reduction.job(origin), machine, start, start + reduction.length)
            )
    return placements


def padded(reduction: Reduction, chosen: Sequence[int]) -> list[int]:
    """One element for each machine. Spare machines repeat the last, and so run only dummies."""
    if len(chosen) > reduction.k:
        raise InputError(f"{len(chosen)} elements are chosen, but the budget is k = {reduction.k}.")
    if not all(0 <= element < reduction.elements for element in chosen):
        raise InputError(f"Elements are numbered from 0 to {reduction.elements - 1}.")
    return [*chosen, *[chosen[-1] if chosen else 0] * (reduction.k - len(chosen))]


def encode(reduction: Reduction, chosen: Sequence[int]) -> list[Placement]:
    """Lemma 5: the early jobs when each machine keeps the offset of one chosen element.

    They meet the target exactly when the elements hit every set. Each miss leaves one hole.
    """
    slots = reduction.rounds * reduction.sets
    return place_at_offsets(reduction, [[element] * slots for element in padded(reduction, chosen)])


def offsets_of(reduction: Reduction, placements: Iterable[Placement]) -> Offsets:
    offsets: Offsets = [[None] * (reduction.rounds * reduction.sets) for _ in range(reduction.k)]
    for placement in placements:
        if placement.early:
            slot, offset = divmod(placement.start, reduction.length)
            offsets[placement.machine - 1][slot] = offset
    return offsets


def clamped(reduction: Reduction, offsets: Offsets) -> Offsets:
    """The offsets with n, which only a dummy can have and which names no element, as n − 1.

    Otherwise the offsets could rise more often than there are rounds.
    """
    last = reduction.elements - 1
    return [[None if offset is None else min(offset, last) for offset in own] for own in offsets]


def steady_rounds(reduction: Reduction, offsets: Offsets) -> list[Reading]:
    """The rounds in which every slot is filled and no machine changes its element."""
    readings, named = [], clamped(reduction, offsets)
    for round_number in range(reduction.rounds):
        slots = slice(round_number * reduction.sets, (round_number + 1) * reduction.sets)
        taken = [set(own[slots]) for own in named]
        kept = [offset for values in taken for offset in values if offset is not None]
        if all(len(values) == 1 for values in taken) and len(kept) == len(taken):
            readings.append(Reading(round_number, tuple(kept)))
    return readings


def decode(reduction: Reduction, schedule: Iterable[Placement]) -> Reading | None:
    """Lemma 6: the hitting set of the first steady round.

    With all rounds, a schedule that meets the target always has one.
    """
    return next(iter(steady_rounds(reduction, offsets_of(reduction, schedule))), None)

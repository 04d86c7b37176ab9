"""Why one round is not enough, and how many are."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import cast

from tardyviz.model import Placement
from tardyviz.reduction.construction import Reduction
from tardyviz.reduction.hitting_set import find_hitting_set
from tardyviz.reduction.solutions import (
    Offsets,
    clamped,
    offsets_of,
    place_at_offsets,
)
from tardyviz.solvers import Control, OutOfTime, solve_with

_UNSET = -1
_MOST_SAMPLES = 40
_PATIENCE = 5000


@dataclass(frozen=True)
class Cheat:
    """`placements` is None if there is no cheat, or, unless `settled`, if none was found."""

    placements: list[Placement] | None
    settled: bool = True


def find_cheat(reduction: Reduction, *, control: Control) -> Cheat:
    """A one-round schedule that meets the target while some machine changes its element.

    In every slot one machine must run an element job, at its present offset or a later one.
    The others can run dummies and stay where they are. So a state is the machines' offsets.
    One whose final offsets miss a set is preferred, as the plainer cheat.
    """
    single = reduction.with_rounds(1)
    sets = single.question.sets
    seen: set[tuple[int, tuple[int, ...], bool]] = set()
    fallback = None
    pending: list[tuple[tuple[tuple[int, ...], ...], bool]] = [(((_UNSET,) * single.k,), False)]
    while pending:
        if control.expired() or len(seen) > _PATIENCE:
            return Cheat(fallback) if fallback else _solver_cheat(single, control)
        history, drifted = pending.pop()
        slot, offsets = len(history) - 1, history[-1]
        if (key := (slot, tuple(sorted(offsets)), drifted)) in seen:
            continue
        seen.add(key)
        if slot == len(sets):
            if drifted:
                placements = place_at_offsets(single, _by_machine(history[1:]))
                if single.question.missed_by(offsets):
                    return Cheat(placements)
                fallback = fallback or placements
            continue
        for element in reversed(sets[slot]):
            for offset in sorted({offset for offset in offsets if offset <= element}):
                machine = offsets.index(offset)
                moved = (*offsets[:machine], element, *offsets[machine + 1 :])
                pending.append(((*history, moved), drifted or _UNSET < offset < element))
    return Cheat(fallback)


def _solver_cheat(single: Reduction, control: Control) -> Cheat:
    """Its schedules drift more than they need to, but it is far quicker where states are many."""
    result = solve_with(single.instance, "auto", single.target, control=control)
    if result.early_weight < single.target:
        return Cheat(None, settled=result.bound < single.target)
    offsets = clamped(single, offsets_of(single, result.schedule))
    slots = zip(single.question.sets, zip(*offsets, strict=True), strict=True)
    if len({each for members, column in slots for each in members if each in column}) <= single.k:
        return Cheat(None, settled=False)
    return Cheat(place_at_offsets(single, cast(list[list[int]], offsets)))


def _by_machine(history: tuple[tuple[int, ...], ...]) -> list[list[int]]:
    """A machine's dummies before its first element job already take that job's offset."""
    rows = []
    for own in zip(*history, strict=True):
        first = next((offset for offset in own if offset != _UNSET), 0)
        rows.append([first if offset == _UNSET else offset for offset in own])
    return rows


@dataclass(frozen=True)
class Measurement:
    """The best schedule found for some number of rounds."""

    rounds: int
    target: int
    early: int
    bound: int
    offsets: Offsets

    @property
    def met(self) -> bool | None:
        """None if the solve ended before that was known."""
        if self.early >= self.target:
            return True
        return False if self.bound < self.target else None


def measure(reduction: Reduction, *, control: Control) -> Measurement:
    result = solve_with(reduction.instance, control=control)
    offsets = clamped(reduction, offsets_of(reduction, result.schedule))
    # Machines are alike. In this order each keeps its line as rounds are added.
    offsets.sort(key=lambda own: [-(offset or 0) for offset in own])
    return Measurement(
        reduction.rounds, reduction.target, result.early_weight, result.bound, offsets
    )


@dataclass(frozen=True)
class RoundsCurve:
    """`fewest` is the least number of rounds with the right answer, or None if not found."""

    points: tuple[Measurement, ...]
    fewest: int | None


def measure_rounds(reduction: Reduction, wanted: int = 1, *, control: Control) -> RoundsCurve:
    """Solve with 1, 2, … rounds. If there are many, sample them and bisect for the turning point.

    The `wanted` number is always among them. A schedule that meets the target still does when
    its last round is cut off, so once the target is missed it stays missed.
    """
    points: dict[int, Measurement] = {}

    def met(rounds: int) -> bool:
        if rounds not in points:
            control.check()
            points[rounds] = measure(reduction.with_rounds(rounds), control=control)
        if (answer := points[rounds].met) is None:
            raise OutOfTime
        return answer

    full, fewest = reduction.full_rounds, None
    try:
        for rounds in sorted({*range(1, full, -(-full // _MOST_SAMPLES)), wanted, full}):
            met(rounds)
        fooled = max((rounds for rounds in points if met(rounds)), default=0)
        honest = min((rounds for rounds in points if not met(rounds)), default=1)
        while honest - fooled > 1:
            middle = (fooled + honest) // 2
            fooled, honest = (middle, honest) if met(middle) else (fooled, middle)
        fewest = honest
    except OutOfTime:
        pass
    return RoundsCurve(
        _as_one_schedule([points[r] for r in sorted(points)], reduction.sets), fewest
    )


def _as_one_schedule(points: list[Measurement], sets: int) -> tuple[Measurement, ...]:
    """Where the target is met, cut the longest such schedule, so that each extends the last."""
    longest = next((point.offsets for point in reversed(points) if point.met), [])
    return tuple(
        replace(point, offsets=[own[: point.rounds * sets] for own in longest])
        if point.met
        else point
        for point in points
    )


def slowest_drift(reduction: Reduction) -> Offsets:
    """Offsets that spoil as many rounds as any can: the machines take turns to rise by 1.

    Each rise is in the middle of a round, so there must be at least two sets.
    """
    sets, machines = reduction.sets, reduction.k
    spent = [(slot + sets - sets // 2) // sets for slot in range(reduction.rounds * sets)]
    return [
        [
            min((rises + machines - 1 - machine) // machines, reduction.elements - 1)
            for rises in spent
        ]
        for machine in range(machines)
    ]


def spread(offsets: Iterable[int], elements: int) -> list[int]:
    """The machines' offsets in one slot, sorted and pushed apart until they all differ.

    They still hold each of the given ones, and if no given one falls then none of these does.
    Of k ≤ n machines, number q from 0 then lies between q and n − k + q.
    """
    given, apart = sorted(offsets), [-1]
    for machine, offset in enumerate(given):
        apart.append(min(max(offset, apart[-1] + 1), elements - len(given) + machine))
    return apart[1:]


def spread_offsets(reduction: Reduction, placements: Iterable[Placement]) -> list[list[int]]:
    """A schedule that meets the target still does at these offsets, and wastes no drift."""
    slots = zip(*clamped(reduction, offsets_of(reduction, placements)), strict=True)
    apart = [spread(offsets, reduction.elements) for offsets in slots]
    return [list(own) for own in zip(*apart, strict=True)]


def longest_cheat(reduction: Reduction, *, control: Control) -> list[list[int]]:
    """The spread offsets of a false yes in k(n − k) rounds, or no offsets if there is none."""
    question, rounds = reduction.question, reduction.fewest_rounds - 1
    if rounds == 0 or find_hitting_set(question, reduction.k, control=control) is not None:
        return []
    cut = reduction.with_rounds(rounds)
    result = solve_with(cut.instance, "auto", cut.target, control=control)
    if result.bound < cut.target:
        return []
    if result.early_weight < cut.target:
        raise OutOfTime
    return spread_offsets(cut, result.schedule)

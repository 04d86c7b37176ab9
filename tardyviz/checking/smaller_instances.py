"""The instances that are one step smaller than a given one, the boldest steps first."""

from collections.abc import Iterator
from itertools import pairwise

from tardyviz.checking.instances import Instances, Triple, triples_of
from tardyviz.model import Instance

_EVERY_VALUE_UP_TO = 30


def smaller_instances(instance: Instance, supply: Instances) -> Iterator[Instance]:
    """What the `supply` holds fixed stays as it is."""
    for m, p, triples in _steps(instance.machines, instance.processing_time, triples_of(instance)):
        held = all(
            supply.release in (None, r) and supply.weight in (None, w) for r, _, w in triples
        )
        if held and m >= 1 and supply.machines in (None, m) and supply.length in (None, p):
            yield Instance.from_triples(m, p, triples)


def _steps(m: int, p: int, jobs: list[Triple]) -> Iterator[tuple[int, int, list[Triple]]]:
    for place in range(len(jobs)):
        rest = jobs[:place] + jobs[place + 1 :]
        yield from ((m - 1, p, rest), (m, p, rest))
    for fewer in _below(m):
        yield fewer, p, jobs

    # Numbers often hold each other up, so that they can fall only together.
    for shorter in _below(p):
        yield m, shorter, [(r * shorter // p, d * shorter // p, w) for r, d, w in jobs]
        yield m, shorter, [(r, max(d - p + shorter, 0), w) for r, d, w in jobs]
        yield m, shorter, jobs
    times = sorted({0, *(time for r, d, _ in jobs for time in (r, d))})
    for before, time in pairwise(times):
        for cut in dict.fromkeys((time - before, 1)):
            moved = {later: later - cut for later in times if later >= time}
            yield m, p, [(moved.get(r, r), moved.get(d, d), w) for r, d, w in jobs]
    weights = sorted({w for _, _, w in jobs if w})
    if (ranked := [(r, d, w and weights.index(w) + 1) for r, d, w in jobs]) != jobs:
        yield m, p, ranked
    if weights and weights[-1] > 1:
        yield m, p, [(r, d, (w + 1) // 2) for r, d, w in jobs]

    for place, (r, d, w) in enumerate(jobs):
        for lowered in (
            *((r - cut, d - cut, w) for cut in (p, 1) if 0 < cut <= min(r, d)),
            *((lower, d, w) for lower in _below(r)),
            *((r, lower, w) for lower in _below(d)),
            *((r, d, lower) for lower in _below(w)),
        ):
            yield m, p, [*jobs[:place], lowered, *jobs[place + 1 :]]


def _below(number: int) -> list[int]:
    """Ascending. Below a large number they are 0, and then ever closer to it."""
    if number <= _EVERY_VALUE_UP_TO:
        return list(range(number))
    return sorted({1, 2, *(number - (number >> shift) for shift in range(number.bit_length()))})

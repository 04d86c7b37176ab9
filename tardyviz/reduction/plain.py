"""The reduction as the paper states it, to be read. `construction.py` builds the same jobs."""

from collections.abc import Sequence

from tardyviz.model import Instance


def plain_reduction(elements: int, sets: Sequence[Sequence[int]], k: int) -> tuple[Instance, int]:
    """The jobs and the target for sets of the numbers 0 to elements − 1, and the budget k."""
    p = 2 * elements
    rounds = k * (elements - 1) + 1
    jobs = []  # Each is (release date, due date, weight).
    start = 0
    for _ in range(rounds):
        for members in sets:  # One period for each set.
            for i in members:  # An element job can start only at offset i.
                jobs.append((start + i, start + i + p, 1))
            for _ in range(k - 1):  # A dummy can start at any offset up to `elements`.
                jobs.append((start, start + p + elements, 1))
            start += p
    target = rounds * len(sets) * k  # A job on every machine in every period.
    return Instance.from_triples(k, p, jobs), target

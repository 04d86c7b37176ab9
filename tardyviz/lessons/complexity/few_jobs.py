"""Which q jobs can all be early, and weigh most? Guess and check, and colour coding.

Colours are the numbers below q, and a colouring has one for each job.
"""

import math
import random
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import combinations

from tardyviz.model import Instance, Job

Colours = frozenset[int]
Run = tuple[tuple[Job, int], ...]
"""Early jobs on one machine, in order, each with its start."""

MISS = 0.01
"""The chance, at most, that all the colourings miss a best set."""


@dataclass(frozen=True)
class Attempt:
    """What one colouring gives.

    `runs` has, for a set of colours and an end, the heaviest run with one job of each colour.
    `best` has a run for each machine that is used, or is None if the colours do not all fit.
    """

    colouring: Sequence[int]
    runs: dict[Colours, dict[int, Run]]
    best: tuple[Run, ...] | None
    steps: int


def guesses(instance: Instance, count: int, tardy: bool) -> Iterator[tuple[Job, ...]]:
    """The jobs to test for each guess of `count` early jobs, or of `count` tardy ones."""
    for guess in combinations(instance.jobs, count):
        yield tuple(job for job in instance.jobs if (job in guess) != tardy)


def weight_of(*runs: Run) -> int:
    return sum(job.weight for run in runs for job, _ in run)


def colour_coding(instance: Instance, count: int, seed: int) -> list[Attempt]:
    chance = random.Random(seed)
    return [
        attempt(instance, [chance.randrange(count) for _ in instance.jobs], count)
        for _ in range(colourings_needed(count))
    ]


def attempt(instance: Instance, colouring: Sequence[int], count: int) -> Attempt:
    every, steps = frozenset(range(count)), 0
    runs: dict[Colours, dict[int, Run]] = {frozenset(): {0: ()}}
    for colours in _subsets(every):
        by_end = runs.setdefault(colours, {})
        for job, colour in zip(instance.jobs, colouring, strict=True):
            for free, run in runs[colours - {colour}].items() if colour in colours else ():
                steps += 1
                start = max(free, job.release)
                end, longer = start + instance.processing_time, (*run, (job, start))
                if end <= job.due and (
                    end not in by_end or weight_of(longer) > weight_of(by_end[end])
                ):
                    by_end[end] = longer
    heaviest = {key: max(by_end.values(), key=weight_of) for key, by_end in runs.items() if by_end}

    @cache
    def share(colours: Colours, machines: int) -> tuple[Run, ...] | None:
        nonlocal steps
        if not colours or not machines:
            return None if colours else ()
        options = []
        for part in _subsets(colours):
            steps += 1
            if part in heaviest and (rest := share(colours - part, machines - 1)) is not None:
                options.append((heaviest[part], *rest))
        return max(options, key=lambda option: weight_of(*option), default=None)

    best = share(every, min(instance.machines, count))
    del runs[frozenset()]
    return Attempt(colouring, runs, best, steps)


def _subsets(colours: Colours) -> list[Colours]:
    """Those that are not empty, smallest first."""
    sizes = range(1, len(colours) + 1)
    return [frozenset(part) for size in sizes for part in combinations(sorted(colours), size)]


def luck(count: int) -> float:
    """The chance that `count` given jobs all get different colours."""
    return math.factorial(count) / count**count


def colourings_needed(count: int) -> int:
    return 1 if count == 1 else math.ceil(math.log(MISS) / math.log1p(-luck(count)))


def most_steps(jobs: int, count: int) -> int:
    """Of `colour_coding`, on any number of machines.

    A job's colour is in half of the sets, and a run ends 1 to `count` lengths after a release.
    """
    extending, sharing = 2 ** (count - 1) * jobs * count * jobs, count * 3**count
    return colourings_needed(count) * (extending + sharing)

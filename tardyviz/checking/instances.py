"""The instances that are tried, always in the same order: edge cases, small ones, larger ones."""

import random
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import combinations_with_replacement, count, product

from tardyviz.model import Instance

Triple = tuple[int, int, int]
"""A release date, a due date and a weight."""
Window = tuple[int, int]

MOST_JOBS = 40
HEAVIEST = 100
"""Sums stay so low that the default gap of a MILP solver, 0.01%, hides no whole unit."""
_MOST_VARIED_JOBS = 6
_CASES_BEFORE_REPEATS, _CASES_A_REPEAT = 100, 4
"""Repeats come among the drawn cases, and are no larger, so that they crowd out few."""
_SMALL_JOBS, _SMALL_STEPS = 3, 3
_FIRST_JOBS, _CASES_TO_DOUBLE = 4, 600
"""The larger cases grow slowly, so that a slow function still meets many."""


@dataclass(frozen=True)
class Instances:
    """An endless supply. Each number that is not None holds in all, and for every job."""

    machines: int | None
    length: int | None
    release: int | None = None
    weight: int | None = None
    most_jobs: int = MOST_JOBS
    with_repeats: bool = False

    def __iter__(self) -> Iterator[Instance]:
        first = (*self._edge_cases(), *self._small(), *self._traps())
        yield from dict.fromkeys(map(self._held, first))
        chance, repeats = random.Random(0), list(self._repeats() if self.with_repeats else ())
        for number in count():
            doublings = min(number / _CASES_TO_DOUBLE, 10)
            most_jobs = min(round(_FIRST_JOBS * 2**doublings), self.most_jobs)
            yield self._held(self._larger(chance, most_jobs))
            if number >= _CASES_BEFORE_REPEATS and number % _CASES_A_REPEAT == 0:
                room = most_jobs + (self.machines or 1) - 1
                if repeat := next((each for each in repeats if len(each.jobs) <= room), None):
                    repeats.remove(repeat)
                    yield self._held(repeat)

    def _held(self, instance: Instance) -> Instance:
        """With the fixed release date and weight. The due dates move as the first release does."""
        triples = triples_of(instance)
        if self.release is not None and triples:
            shift = self.release - min(r for r, _, _ in triples)
            triples = [(self.release, max(d + shift, 0), w) for _, d, w in triples]
        if self.weight is not None:
            triples = [(r, d, self.weight) for r, d, _ in triples]
        return Instance.from_triples(instance.machines, instance.processing_time, triples)

    def _sizes(self, machines: tuple[int, ...], lengths: tuple[int, ...]) -> list[tuple[int, int]]:
        """Pairs (m, p) of these, or of the fixed ones."""
        machines = machines if self.machines is None else (self.machines,)
        lengths = lengths if self.length is None else (self.length,)
        return [(m, p) for p in lengths for m in machines]

    def _edge_cases(self) -> Iterator[Instance]:
        for m, p in self._sizes((1, 2, 3), (1, 2, 0)):
            for triples in (
                [],
                [(0, p, 1)],
                [(0, max(p - 1, 0), 1)],
                [(1, 0, 1)],
                [(0, p, 0)],
                [(0, p, 1), (p, 2 * p, 2)],
                [(5 * p + 1, 6 * p + 1, 2), (0, p, 1)],
                [(0, p, 1)] * (m + 1),
            ):
                yield Instance.from_triples(m, p, triples)

    def _small(self) -> Iterator[Instance]:
        """All that lie a few steps above m = p = 1 and jobs (0, p, 1), by jobs and then steps."""
        chance = random.Random(0)
        raises = [
            each for each in product(range(_SMALL_STEPS + 1), repeat=3) if sum(each) <= _SMALL_STEPS
        ]
        some = tuple(range(1, _SMALL_STEPS + 2))
        for jobs in range(1, _SMALL_JOBS + 1):
            found = []
            for chosen in combinations_with_replacement(raises, jobs):
                if chosen[0][0] > 0:
                    continue  # It only begins later than another.
                for m, p in self._sizes(some, some):
                    steps = sum(map(sum, chosen))
                    steps += m - 1 if self.machines is None else 0
                    steps += p - 1 if self.length is None else 0
                    if steps <= _SMALL_STEPS:
                        triples = [(r, r + p + slack, 1 + more) for r, slack, more in chosen]
                        found.append((steps, m, p, chance.sample(triples, jobs)))
            yield from (Instance.from_triples(*each[1:]) for each in sorted(found))

    def _traps(self) -> Iterator[Instance]:
        for m, p in self._sizes((1,), (2, 3)):
            yield from (Instance.from_triples(m, p, triples) for triples in _traps(p))

    def _repeats(self) -> Iterator[Instance]:
        """Traps and then small cases, in a row and side by side, so that a small loss adds up."""
        single = Instances(1, self.length)
        # Only a fraction of the long job fits around the short one.
        blocked = [
            Instance.from_triples(m, p, [(0, 2 * p, 1), (1, p + 1, 1)])
            for m, p in single._sizes((1,), (2, 3))
        ]
        pairs = (each for each in single._small() if len(each.jobs) == 2)
        for case in (*blocked, *single._traps(), *pairs):
            triples, p = triples_of(case), case.processing_time
            span = max(due for _, due, _ in triples)
            shapes = ((2, 1), (1, 2), (3, 1), (4, 3))
            for times, m in dict.fromkeys((times, self.machines or m) for times, m in shapes):
                row = [
                    (r + turn * span, d + turn * span, w)
                    for turn in range(times)
                    for r, d, w in triples
                ]
                # A further machine may be a way out, unless it is kept busy.
                busy = [(at, at + p, 1) for at in range(0, times * span, max(p, 1))]
                for jobs in dict.fromkeys((tuple(row * m), tuple(row + busy * (m - 1)))):
                    yield Instance.from_triples(m, p, jobs)

    def _larger(self, chance: random.Random, most_jobs: int) -> Instance:
        jobs = chance.randint(3, most_jobs)
        if self.machines is None:
            m = chance.randint(1, min(jobs - 1, chance.choice((2, 3, 3 + jobs // 4))))
        else:
            m, jobs = self.machines, jobs + self.machines - 1
        p = chance.choice((1, 2, 2, 3, 3, 4, chance.randint(2, 2 * most_jobs)))
        p = p if self.length is None else self.length
        if chance.random() < 0.1:
            triples = _copies_of_a_trap(chance, jobs, m, p)
        else:
            heaviest = chance.choice((1, 3, 9, HEAVIEST))
            windows = chance.choice(_SHAPES)(chance, jobs, p, max(jobs * p // m, 1))
            triples = [(*window, chance.randint(1, heaviest)) for window in windows]
        if chance.random() < 0.1:
            release = chance.randint(1, 2 * p + 1)
            triples[0] = chance.choice(((release, release + p, 0), (release, release + p - 1, 9)))
        delay = chance.choice((0, 0, 0, chance.randint(0, 10 * most_jobs)))
        chance.shuffle(triples)
        return Instance.from_triples(m, p, [(r + delay, d + delay, w) for r, d, w in triples])

    def varied(self, instance: Instance, chance: random.Random) -> Instance:
        """With one job's date or weight changed, now and then in a copy of it."""
        triples = triples_of(instance)
        release, due, weight = triples[position := chance.randrange(len(triples))]
        if len(triples) < _MOST_VARIED_JOBS and chance.random() < 0.1:
            triples.append(triples[position])
        step = chance.choice((-1, 1))
        triples[position] = chance.choice(
            (
                (max(release + step, 0), due, weight),
                (release, max(due + step, 0), weight),
                (release, due, min(max(weight + step, 1), HEAVIEST)),
                (release, due, chance.randint(1, HEAVIEST)),
                (release, due, chance.choice(triples)[2]),
            )
        )
        changed = Instance.from_triples(instance.machines, instance.processing_time, triples)
        return self._held(changed)


def triples_of(instance: Instance) -> list[Triple]:
    return [(job.release, job.due, job.weight) for job in instance.jobs]


def _traps(p: int) -> list[list[Triple]]:
    """It pays to wait, one job blocks two, a light job must go, and a long gap is no help."""
    return [
        [(0, 2 * p + 1, 1), (1, p + 1, 1)],
        [(0, p, 2), (1, p + 1, 3), (p, 2 * p, 2)],
        [(0, 2 * p, 3), (1, p + 1, 4), (p, 2 * p + 1, 1)],
        [(0, p, 1), (1, 2 * p, 1), (4 * p + 1, 5 * p + 1, 1)],
    ]


def _copies_of_a_trap(chance: random.Random, jobs: int, m: int, p: int) -> list[Triple]:
    """One for each machine, so that a further machine is no way out."""
    trap = chance.choice(_traps(p))
    copies = [(r + row * p, d + row * p, w) for row in range(jobs) for r, d, w in trap * m]
    return copies[:jobs]


# Each shape gets the number of jobs, their length p, and the time that the machines need for all.


def _scattered(chance: random.Random, jobs: int, p: int, span: int) -> list[Window]:
    latest, slack = chance.randint(span // 3, span), chance.choice((1, p, 2 * p))
    releases = [chance.randint(0, latest) for _ in range(jobs)]
    return [(release, release + p + chance.randint(0, slack)) for release in releases]


def _few_release_dates(chance: random.Random, jobs: int, p: int, span: int) -> list[Window]:
    dates = [0, *(chance.randint(0, span // 2 + 1) for _ in range(2))]
    releases = chance.choices(dates, k=jobs)
    return [(release, release + p + chance.randint(0, span // 2)) for release in releases]


def _nested(chance: random.Random, jobs: int, p: int, span: int) -> list[Window]:
    middle = span // 3 + 1
    before = sorted(chance.randint(0, middle) for _ in range(jobs))
    after = sorted(chance.randint(0, middle) for _ in range(jobs))
    return [(middle - one, middle + p + other) for one, other in zip(before, after, strict=True)]


def _staircase(chance: random.Random, jobs: int, p: int, span: int) -> list[Window]:
    rise, slack = chance.randint(span // 2, span), chance.randint(0, p)
    releases = [number * rise // jobs for number in range(jobs)]
    return [(release, release + p + slack) for release in releases]


_SHAPES: tuple[Callable[[random.Random, int, int, int], list[Window]], ...] = (
    *[_scattered] * 3,
    _few_release_dates,
    _nested,
    _staircase,
)

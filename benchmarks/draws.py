"""Random instances of random kinds, to find the ones on which `auto` is slow."""

import random
from collections.abc import Callable
from dataclasses import dataclass

from tardyviz import Instance
from tardyviz.model.generators import nested_slack

Window = Callable[[random.Random, int, int], tuple[int, int]]
"""From the horizon and p, a release date and the time by which the window exceeds p."""


def _short(chance: random.Random, horizon: int, length: int) -> tuple[int, int]:
    return chance.randint(0, horizon), chance.randint(0, 3 * length)


def _tiny(chance: random.Random, horizon: int, length: int) -> tuple[int, int]:
    return chance.randint(0, horizon), chance.randint(0, length)


def _long(chance: random.Random, horizon: int, length: int) -> tuple[int, int]:
    return chance.randint(0, horizon), chance.randint(0, horizon // 2)


def _equal(chance: random.Random, horizon: int, length: int) -> tuple[int, int]:
    return chance.randint(0, horizon), 3 * length // 2


def _nested(chance: random.Random, horizon: int, length: int) -> tuple[int, int]:
    release = chance.randint(0, horizon)
    return release, nested_slack(chance, release, horizon, length)


def _nests(chance: random.Random, horizon: int, length: int) -> tuple[int, int]:
    release, slack = _nested(chance, horizon // 3, length)
    return release + chance.randrange(3) * (horizon // 3), slack


def _mixed(chance: random.Random, horizon: int, length: int) -> tuple[int, int]:
    release = chance.randint(0, horizon)
    return release, chance.choice((0, chance.randint(0, horizon - release)))


def _bursts(chance: random.Random, horizon: int, length: int) -> tuple[int, int]:
    release = chance.randrange(6) * (horizon // 6) + chance.randint(0, 2 * length)
    return release, chance.randint(0, horizon // 4)


def _deadlines(chance: random.Random, horizon: int, length: int) -> tuple[int, int]:
    release, period = chance.randint(0, horizon), horizon // 5 + 1
    return release, -release % period


def _heavy_tail(chance: random.Random, horizon: int, length: int) -> tuple[int, int]:
    return chance.randint(0, horizon), min(horizon, int(length * (chance.paretovariate(1) - 1)))


WINDOWS: dict[str, Window] = {
    "short": _short,
    "tiny": _tiny,
    "long": _long,
    "equal": _equal,
    "nested": _nested,
    "nests": _nests,
    "mixed": _mixed,
    "bursts": _bursts,
    "deadlines": _deadlines,
    "heavy-tail": _heavy_tail,
}

WEIGHTS: dict[str, Callable[[random.Random, float], int]] = {
    "unit": lambda chance, slack: 1,
    "few": lambda chance, slack: chance.randint(1, 3),
    "spread": lambda chance, slack: chance.randint(1, 100),
    "close": lambda chance, slack: chance.randint(90, 110),
    "nearly-equal": lambda chance, slack: chance.randint(997, 1000),
    "classes": lambda chance, slack: 1000 * chance.randint(1, 3) + chance.randint(0, 3),
    "powers": lambda chance, slack: int(10 ** chance.uniform(0, 5)),
    "urgent-heavy": lambda chance, slack: int(100 / (1 + slack)) + chance.randint(1, 10),
    "patient-heavy": lambda chance, slack: int(10 * slack) + chance.randint(1, 10),
}
"""Each gets the job's slack, in multiples of p."""


@dataclass(frozen=True)
class Kind:
    """`load` is the work as a multiple of what fits between the first and last release date."""

    windows: str
    weights: str
    jobs: int
    machines: int
    length: int
    load: float

    def __str__(self) -> str:
        return (
            f"{self.windows} windows, {self.weights} weights, n = {self.jobs}, "
            f"m = {self.machines}, p = {self.length}, load {self.load}"
        )

    def draw(self, seed: int) -> Instance:
        chance = random.Random(seed)
        horizon = int(self.jobs * self.length / (self.load * self.machines))
        triples = []
        for _ in range(self.jobs):
            release, slack = WINDOWS[self.windows](chance, horizon, self.length)
            weight = WEIGHTS[self.weights](chance, slack / self.length)
            triples.append((release, release + self.length + slack, weight))
        return Instance.from_triples(self.machines, self.length, triples)


def nested_kind(seed: int) -> Kind:
    return Kind("nested", "nearly-equal", (200, 300)[seed % 2], 1 + seed % 3, 3, 0.9)


def any_kind(seed: int) -> Kind:
    chance = random.Random(f"kind {seed}")
    return Kind(
        chance.choice(list(WINDOWS)),
        chance.choice(list(WEIGHTS)),
        chance.choice((60, 120, 200, 300)),
        chance.choice((1, 2, 3, 5, 8, 15)),
        chance.choice((2, 3, 5, 7, 11, 17, 30)),
        chance.choice((0.8, 0.9, 1.0, 1.2, 1.5, 2.5)),
    )

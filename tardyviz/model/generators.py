"""Seeded random instances. A family and a seed give the same jobs on every machine."""

import random
from dataclasses import dataclass

from tardyviz.model.instance import Instance


@dataclass(frozen=True)
class Family:
    """Windows are from p to `longest_window`·p long. `dates` limits the different release dates."""

    description: str
    machines: int
    processing_time: int
    longest_window: int
    dates: int | None = None


FAMILIES = {
    "tight": Family("short windows", 5, 17, 4),
    "wide": Family("long windows", 5, 17, 61),
    "fine": Family("hour-long jobs, dates to the second", 4, 3600, 5),
    "few": Family("five release dates", 20, 17, 23, dates=5),
}


def generate(family: Family, count: int, seed: int, load: float = 1.5) -> Instance:
    """`count` jobs with weights from 1 to 100, released at `load` times the pace that fits."""
    chance = random.Random(seed)
    length = family.processing_time
    horizon = int(count * length / family.machines / load)
    dates: list[int] = []
    if family.dates is not None:
        dates = chance.sample(range(max(horizon + 1, family.dates)), family.dates)

    def triple(number: int) -> tuple[int, int, int]:
        release = dates[number % len(dates)] if dates else chance.randint(0, horizon)
        window = chance.randint(length, family.longest_window * length)
        return release, release + window, chance.randint(1, 100)

    return Instance.from_triples(family.machines, length, map(triple, range(count)))

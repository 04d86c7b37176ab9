"""Seeded random instances.

The same arguments give the same jobs on every machine. Published experiments rest on that, so the
order of the random draws is fixed.
"""

import math
import random
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from numbers import Real

from tardyviz.model.errors import InputError
from tardyviz.model.instance import (
    LARGEST_TIME,
    LARGEST_WEIGHT,
    MOST_JOBS,
    Instance,
    whole_number,
)

Window = tuple[int, int]
"""A release date and a due date."""


@dataclass(frozen=True)
class Family:
    """`usual` are the m and p of the benchmarks. The rest are defaults for `generate`.

    A family without a `load` has no use for one, nor for `release_dates`. The same goes for
    `longest_window`.
    """

    description: str
    usual: tuple[int, int]
    windows: Callable[[random.Random, "_Recipe"], Iterator[Window]]
    load: float | None = 1.5
    longest_window: int | None = None
    release_dates: int | None = None
    weights: tuple[int, int] = (1, 100)


@dataclass(frozen=True)
class _Recipe:
    """Release dates lie between 0 and the `horizon`."""

    jobs: int
    machines: int
    length: int
    horizon: int
    longest_window: int
    release_dates: int | None

    def releases(self, chance: random.Random) -> Iterator[int]:
        if (count := self.release_dates) is None:
            return (chance.randint(0, self.horizon) for _ in range(self.jobs))
        dates = chance.sample(range(max(self.horizon + 1, count)), count)
        return (dates[number % count] for number in range(self.jobs))


def _up_to_the_longest(chance: random.Random, recipe: _Recipe) -> Iterator[Window]:
    longest = recipe.longest_window * recipe.length
    for release in recipe.releases(chance):
        yield release, release + chance.randint(recipe.length, longest)


def _mixed(chance: random.Random, recipe: _Recipe) -> Iterator[Window]:
    for number, release in enumerate(recipe.releases(chance)):
        slack = chance.randint(0, max(0, recipe.horizon - release)) if number % 2 else 0
        yield release, release + recipe.length + slack


def nested_slack(chance: random.Random, release: int, horizon: int, length: int) -> int:
    """By how much a window exceeds p, if it ends about as far from the horizon as it began."""
    return max(0, horizon - 2 * release) + chance.randint(0, length)


def _nested(chance: random.Random, recipe: _Recipe) -> Iterator[Window]:
    for release in recipe.releases(chance):
        slack = nested_slack(chance, release, recipe.horizon, recipe.length)
        yield release, release + recipe.length + slack


def _planted(chance: random.Random, recipe: _Recipe) -> Iterator[Window]:
    """Machines that idle for up to p/8 between jobs, and a window around each job.

    Half of the windows exceed p by up to p/4, and half by up to 80p.
    """
    length, machines = recipe.length, min(recipe.machines, recipe.jobs)
    free_at = [chance.randrange(max(length, 1)) for _ in range(machines)]
    windows = []
    for number in range(recipe.jobs):
        start = free_at[number % machines] + chance.randint(0, length // 8)
        free_at[number % machines] = start + length
        slack = chance.randint(0, chance.choice((length // 4, 80 * length)))
        release = start - chance.randint(0, slack)
        windows.append((max(0, release), release + slack + length))
    chance.shuffle(windows)
    return iter(windows)


FAMILIES = {
    "tight": Family("short windows", (5, 17), _up_to_the_longest, longest_window=4),
    "wide": Family("long windows", (5, 17), _up_to_the_longest, longest_window=61),
    "fine": Family("long jobs, fine dates", (4, 3600), _up_to_the_longest, longest_window=5),
    "few": Family(
        "five release dates", (20, 17), _up_to_the_longest, longest_window=23, release_dates=5
    ),
    "mixed": Family("half of the jobs cannot wait", (4, 100), _mixed, load=1.2),
    "nested": Family("windows within windows", (1, 3), _nested, load=0.9, weights=(997, 1000)),
    "planted": Family("every job can be early", (4, 1000), _planted, load=None, weights=(1, 1)),
}


def generate(
    jobs: int,
    machines: int,
    processing_time: int,
    *,
    seed: int = 0,
    family: str = "tight",
    load: float | None = None,
    longest_window: int | None = None,
    release_dates: int | None = None,
    weights: tuple[int, int] | None = None,
) -> Instance:
    """An instance of random jobs. Whatever is None is the family's own choice.

    The families are "tight", "wide", "fine", "few", "mixed", "nested" and "planted". Jobs are
    released at `load` times the pace that fits, on `release_dates` different dates if that is
    given. A window is up to `longest_window` times p long. `weights` are the least and the most.
    """
    if not isinstance(family, str) or family not in FAMILIES:
        raise InputError(f"There is no family “{family}”. Choose from {', '.join(FAMILIES)}.")
    empty = Instance(machines, processing_time)
    chosen = _adjusted(family, load, longest_window, release_dates)
    least, most = _checked_weights(chosen.weights if weights is None else weights)
    recipe = _recipe(whole_number(jobs, "The number of jobs", 0, MOST_JOBS), empty, chosen)
    chance = random.Random(whole_number(seed, "The seed", 0, 2**128))
    triples = ((*window, chance.randint(least, most)) for window in chosen.windows(chance, recipe))
    return Instance.from_triples(empty.machines, empty.processing_time, triples)


def _adjusted(
    name: str, load: float | None, longest_window: int | None, release_dates: int | None
) -> Family:
    family = FAMILIES[name]
    for argument, given, own in (
        ("load", load, family.load),
        ("release_dates", release_dates, family.load),
        ("longest_window", longest_window, family.longest_window),
    ):
        if given is not None and own is None:
            raise InputError(f"The family {name} takes no {argument}.")
    if load is not None:
        if not isinstance(load, Real) or not 0 < load < math.inf:
            raise InputError(f"The load must be a number above 0, not {load!r}.")
        family = replace(family, load=load)
    if longest_window is not None:
        longest = whole_number(longest_window, "The longest window", 1, LARGEST_TIME)
        family = replace(family, longest_window=longest)
    if release_dates is not None:
        dates = whole_number(release_dates, "The number of release dates", 1, MOST_JOBS)
        family = replace(family, release_dates=dates)
    return family


def _checked_weights(weights: tuple[int, int]) -> tuple[int, int]:
    if not isinstance(weights, tuple | list) or len(weights) != 2:
        raise InputError(f"The weights must be a pair such as (1, 100), not {weights!r}.")
    least = whole_number(weights[0], "The least weight", 0, LARGEST_WEIGHT)
    return least, whole_number(weights[1], "The largest weight", least, LARGEST_WEIGHT)


def _recipe(jobs: int, empty: Instance, family: Family) -> _Recipe:
    machines, length = empty.machines, empty.processing_time
    horizon = jobs * length / machines / (family.load or 1)
    if horizon > LARGEST_TIME:
        raise InputError(
            f"Release dates would pass the limit of {LARGEST_TIME:,}. Lower p, or raise the load."
        )
    longest = family.longest_window or 1
    return _Recipe(jobs, machines, length, int(horizon), longest, family.release_dates)

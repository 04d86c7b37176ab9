"""The instances of the solver benchmark."""

import random
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from benchmarks.draws import nested
from benchmarks.planted import planted
from tardyviz import HittingSet, Instance, Reduction, read_instance
from tardyviz.model.generators import FAMILIES, Family, generate
from tardyviz.reduction.examples import FIGURE_1
from tardyviz.reduction.hitting_set import random_hitting_set

TEN_ELEMENTS = HittingSet.of(
    (map(int, digits) for digits in "238 157 079 348 378 236 268 012 049 047 689 267".split()),  # noqa: SIM905
    range(10),
)


@dataclass(frozen=True)
class Case:
    build: Callable[[], Instance]
    time_limit: float = 20


def _family(name: str, count: int, seed: int = 1, **changes: int) -> Callable[[], Instance]:
    return lambda: generate(replace(FAMILIES[name], **changes), count, seed)  # type: ignore[arg-type]


def _machines50(seed: int) -> Instance:
    return generate(Family("", 50, 3600, 3), 2000, seed)


def _machines200(seed: int) -> Instance:
    return generate(Family("", 200, 60, 2), 5000, seed, load=1.2)


def _mixed(seed: int, count: int = 1000, machines: int = 4, length: int = 100) -> Instance:
    """Half of the jobs have no slack, and half are due at any later time."""
    chance = random.Random(seed)
    horizon = int(count * length / machines / 1.2)
    triples = []
    for number in range(count):
        release = chance.randint(0, horizon)
        slack = chance.randint(0, horizon - release) if number % 2 else 0
        triples.append((release, release + length + slack, chance.randint(1, 100)))
    return Instance.from_triples(machines, length, triples)


def _reduced(question: HittingSet, k: int) -> Callable[[], Instance]:
    return lambda: Reduction(question, k).instance


def cases(fresh_seed: int) -> dict[str, Case]:
    """The fixed cases, then one more of each family from a seed that no tuning has seen."""
    return {
        "tight-50": Case(_family("tight", 50, machines=3, processing_time=7)),
        "tight-200": Case(_family("tight", 200, machines=4)),
        "tight-1000": Case(_family("tight", 1000), 60),
        "few-2000": Case(lambda: read_instance(Path(__file__).with_name("few-2000.json"))),
        "fig1-k2": Case(_reduced(FIGURE_1, 2)),
        "hs10-k2": Case(_reduced(TEN_ELEMENTS, 2), 60),
        "hs10-k3": Case(_reduced(TEN_ELEMENTS, 3), 60),
        "hs10-k4": Case(_reduced(TEN_ELEMENTS, 4), 60),
        "wide-1000": Case(_family("wide", 1000)),
        "fine-500": Case(_family("fine", 500)),
        "nested-200": Case(partial(nested(200, 1).draw, 9)),
        "nested-300": Case(partial(nested(300, 3).draw, 1)),
        "tight-10000": Case(_family("tight", 10_000)),
        "fresh tight-1000": Case(_family("tight", 1000, fresh_seed)),
        "fresh few-2000": Case(_family("few", 2000, fresh_seed)),
        "fresh hs10-k3": Case(_reduced(random_hitting_set(10, 12, 3, fresh_seed), 3)),
        "fresh wide-1000": Case(_family("wide", 1000, fresh_seed)),
        "fresh fine-500": Case(_family("fine", 500, fresh_seed)),
        "fresh planted-m1-10000": Case(partial(planted, 10_000, 1, fresh_seed)),
        "fresh planted-m4-10000": Case(partial(planted, 10_000, 4, fresh_seed)),
        "fresh mixed-1000": Case(partial(_mixed, fresh_seed)),
        "fresh machines50-fine-2000": Case(partial(_machines50, fresh_seed)),
        "fresh machines200-5000": Case(partial(_machines200, fresh_seed)),
        "fresh tight-100000": Case(_family("tight", 100_000, fresh_seed), 60),
        "fresh wide-10000": Case(_family("wide", 10_000, fresh_seed), 60),
    }

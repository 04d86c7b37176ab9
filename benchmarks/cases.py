"""The instances of the solver benchmark."""

import random
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from benchmarks.draws import any_kind, nested_kind
from benchmarks.formulas import formulas
from tardyviz import Gadget, HittingSet, Instance, Reduction, generate, read_instance
from tardyviz.model.generators import FAMILIES
from tardyviz.model.transforms import mirror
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


def _family(name: str, count: int, seed: int = 1) -> Callable[[], Instance]:
    return partial(generate, count, *FAMILIES[name].usual, seed=seed, family=name)


def _reduced(question: HittingSet, k: int) -> Callable[[], Instance]:
    return lambda: Reduction(question, k).instance


def cases(fresh_seed: int) -> dict[str, Case]:
    """The fixed cases, then one more of each family from a seed that no tuning has seen."""
    fresh = partial(generate, seed=fresh_seed)
    return {
        "tight-50": Case(partial(generate, 50, 3, 7, seed=1)),
        "tight-200": Case(partial(generate, 200, 4, 17, seed=1)),
        "tight-1000": Case(_family("tight", 1000), 60),
        "few-2000": Case(lambda: read_instance(Path(__file__).with_name("few-2000.json"))),
        "fig1-k2": Case(_reduced(FIGURE_1, 2)),
        "hs10-k2": Case(_reduced(TEN_ELEMENTS, 2), 60),
        "hs10-k3": Case(_reduced(TEN_ELEMENTS, 3), 60),
        "hs10-k4": Case(_reduced(TEN_ELEMENTS, 4), 60),
        "wide-1000": Case(_family("wide", 1000)),
        "fine-500": Case(_family("fine", 500)),
        "nested-200": Case(_family("nested", 200, 9)),
        "nested-300": Case(partial(generate, 300, 3, 3, seed=1, family="nested")),
        "tight-10000": Case(_family("tight", 10_000)),
        "fresh tight-1000": Case(_family("tight", 1000, fresh_seed)),
        "fresh few-2000": Case(_family("few", 2000, fresh_seed)),
        "fresh hs10-k3": Case(_reduced(random_hitting_set(10, 12, 3, fresh_seed), 3)),
        "fresh wide-1000": Case(_family("wide", 1000, fresh_seed)),
        "fresh fine-500": Case(_family("fine", 500, fresh_seed)),
        "fresh planted-m1-10000": Case(partial(fresh, 10_000, 1, 1000, family="planted")),
        "fresh planted-m4-10000": Case(_family("planted", 10_000, fresh_seed)),
        "fresh mixed-1000": Case(_family("mixed", 1000, fresh_seed)),
        "fresh machines50-fine-2000": Case(partial(fresh, 2000, 50, 3600, longest_window=3)),
        "fresh machines200-5000": Case(partial(fresh, 5000, 200, 60, longest_window=2, load=1.2)),
        "fresh tight-100000": Case(_family("tight", 100_000, fresh_seed), 60),
        "fresh wide-10000": Case(_family("wide", 10_000, fresh_seed), 60),
    }


DRAWS: dict[str, Callable[[int], list[Instance]]] = {
    "240 draws": lambda seed: [any_kind(each).draw(each) for each in range(seed, seed + 240)],
    "24 nested": lambda seed: [nested_kind(each).draw(each) for each in range(seed, seed + 24)],
}


@dataclass(frozen=True)
class Target:
    """From a seed, an instance to be solved or a reduction to be decided, within `seconds`."""

    draw: Callable[[int], Instance | Reduction]
    seconds: float


def _formula(variables: int, seed: int) -> Reduction:
    """Satisfiable for every other seed."""
    return Reduction(next(formulas(variables, seed % 2 == 0, seed)).hitting_set(), variables)


def _sets(elements: int, sets: int, k: int, seed: int, length: str = "2*U") -> Instance:
    question = random_hitting_set(elements, sets, 3, seed)
    return Reduction(question, k, gadget=Gadget(length=length)).instance


def _huge_weights(seed: int) -> Instance:
    return generate(300, 20, 30, seed=seed, family="mixed", weights=(10**12 - 9, 10**12))


def _disguised(draw: Callable[[int], Instance], seed: int) -> Instance:
    """Mirrored, shuffled and renamed."""
    instance = mirror(draw(seed)).instance
    triples = [(job.release, job.due, job.weight) for job in instance.jobs]
    random.Random(seed).shuffle(triples)
    return Instance.from_triples(instance.machines, instance.processing_time, triples)


TARGETS = {
    "6 variables": Target(partial(_formula, 6), 1),
    "7 variables": Target(partial(_formula, 7), 1),
    "8 variables": Target(partial(_formula, 8), 1),
    "10 variables": Target(partial(_formula, 10), 5),
    "15 elements, 25 sets, k = 5": Target(partial(_sets, 15, 25, 5), 2),
    "the same with length U": Target(partial(_sets, 15, 25, 5, length="U"), 2),
    "20 elements, 30 sets, k = 6": Target(partial(_sets, 20, 30, 6), 2),
    "the same disguised": Target(partial(_disguised, partial(_sets, 20, 30, 6)), 2),
    "huge-weights-300": Target(_huge_weights, 1),
    "huge-weights-300 disguised": Target(partial(_disguised, _huge_weights), 1),
}

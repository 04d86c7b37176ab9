"""Where to draw a graph's vertices: as far apart on paper as they are along the edges."""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from tardyviz.reduction.graphs import Graph

_TRIES, _STEPS = 6, 120


@lru_cache(maxsize=32)
def places_of(graph: Graph) -> list[tuple[float, float]]:
    """In the unit square, with the longer side across. One try alone often ends up twisted.

    A spring layout would crowd the core of a graph, to make room for its loose ends.
    """
    wanted, chance = _distances(graph), np.random.default_rng(0)
    tries = (_settled(chance.normal(size=(len(wanted), 2)), wanted) for _ in range(_TRIES))
    best = min(tries, key=lambda places: float(((_gaps(places) - wanted) ** 2).sum()))
    best -= best.mean(axis=0)
    best = best @ np.linalg.svd(best)[2].T
    # A path stays a line, instead of having its small bends blown up.
    best = (best - (best.max(axis=0) + best.min(axis=0)) / 2) / np.ptp(best, axis=0).clip(1) + 0.5
    return [(float(across), float(up)) for across, up in best]


def _distances(graph: Graph) -> NDArray[np.float64]:
    """Separate parts count as just a little further apart than any vertices of one part."""
    steps = np.where(np.eye(len(graph.labels)), 0, np.inf)
    for one, other in graph.edges:
        steps[one, other] = steps[other, one] = 1
    for via in range(len(steps)):
        steps = np.minimum(steps, steps[:, via, None] + steps[via])
    return np.minimum(steps, steps[np.isfinite(steps)].max() + 1)


def _gaps(places: NDArray[np.float64]) -> NDArray[np.float64]:
    return np.linalg.norm(places[:, None] - places, axis=2)


def _settled(places: NDArray[np.float64], wanted: NDArray[np.float64]) -> NDArray[np.float64]:
    """Stress majorization: each vertex moves to the mean of where the others want it."""
    for _ in range(_STEPS):
        pull = wanted / _gaps(places).clip(1e-9)
        places = (pull[:, :, None] * (places[:, None] - places)).mean(axis=1)
    return places

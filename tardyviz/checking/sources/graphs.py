"""Vertex Cover and Multicoloured Clique. An edge is a pair of vertices, the smaller first."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations, pairwise, product
from operator import attrgetter
from random import Random
from typing import NamedTuple

from tardyviz.checking.sources.source import Source, each_without

Edges = tuple[tuple[int, int], ...]


def _subsets(edges: Sequence[tuple[int, int]]) -> Iterator[Edges]:
    """All but the empty one, the smallest first."""
    for count in range(1, len(edges) + 1):
        yield from combinations(edges, count)


def _without_vertex(edges: Edges, gone: int) -> Edges:
    return tuple((u - (u > gone), v - (v > gone)) for u, v in edges if gone not in (u, v))


class VertexCover(NamedTuple):
    """Do at most k vertices touch every edge? There is an edge, and 1 ≤ k ≤ vertices."""

    vertices: int
    edges: Edges
    k: int


def _first_covers() -> Iterator[VertexCover]:
    for vertices in (2, 3, 4):
        for edges in _subsets(list(combinations(range(vertices), 2))):
            yield from (VertexCover(vertices, edges, k) for k in (1, 2))
    for vertices in (5, 6):
        path = tuple(pairwise(range(vertices)))
        star = tuple((leaf, vertices - 1) for leaf in range(vertices - 1))
        for edges in (path, path[::-1], (*path, (0, vertices - 1)), star):
            yield from (VertexCover(vertices, edges, k) for k in (1, 2, 3))
        complete = tuple(combinations(range(vertices), 2))
        yield from (VertexCover(vertices, complete, k) for k in (vertices - 2, vertices - 1))


def _draw_cover(chance: Random, size: int) -> VertexCover:
    """Most edges touch k or k + 1 chosen vertices, so the answer is close."""
    vertices, k = size + 1, chance.randint(1, min(size, 3))
    chosen = set(chance.sample(range(vertices), k + chance.randint(0, 1)))
    touching = [edge for edge in combinations(range(vertices), 2) if chosen.intersection(edge)]
    return VertexCover(vertices, tuple(chance.sample(touching, len(touching) * 2 // 3 + 1)), k)


def _has_cover(question: VertexCover) -> bool:
    choices = combinations(range(question.vertices), min(question.k, question.vertices))
    return any(all(u in cover or v in cover for u, v in question.edges) for cover in choices)


def _smaller_covers(question: VertexCover) -> Iterator[VertexCover]:
    vertices, edges, k = question
    steps = [
        VertexCover(vertices - 1, _without_vertex(edges, gone), budget)
        for gone in range(vertices)
        for budget in (k, k - 1)
    ]
    steps.append(VertexCover(vertices, edges, k - 1))
    steps += (VertexCover(vertices, fewer, k) for fewer in each_without(edges))
    return (each for each in steps if each.edges and 1 <= each.k <= each.vertices)


VERTEX_COVER = Source(_draw_cover, _has_cover, _smaller_covers, attrgetter("k"), _first_covers)


class MulticolouredClique(NamedTuple):
    """Are k vertices, one of each colour, all adjacent? Vertex v has the colour `colours[v]`.

    The colours ascend, each has a vertex, and k ≥ 2. No edge lies within a colour.
    """

    colours: tuple[int, ...]
    edges: Edges
    k: int

    @property
    def classes(self) -> list[list[int]]:
        """The vertices of each colour."""
        return [[v for v, own in enumerate(self.colours) if own == c] for c in range(self.k)]


def _coloured(counts: Iterable[int]) -> MulticolouredClique:
    """With so many vertices of each colour, and every edge that is allowed."""
    colours = tuple(colour for colour, count in enumerate(counts) for _ in range(count))
    pairs = combinations(range(len(colours)), 2)
    edges = tuple((u, v) for u, v in pairs if colours[u] != colours[v])
    return MulticolouredClique(colours, edges, colours[-1] + 1)


def _first_cliques() -> Iterator[MulticolouredClique]:
    for counts in ((1, 1), (1, 2), (1, 1, 1), (2, 2), (1, 1, 2), (2, 1, 1)):
        whole = _coloured(counts)
        yield from (whole._replace(edges=edges) for edges in ((), *_subsets(whole.edges)))
    for k in (3, 4):
        # Every vertex has a neighbour of each other colour, but the last two colours are twisted.
        whole = _coloured([2] * k)
        edges = tuple((u, v) for u, v in whole.edges if (u % 2 == v % 2) != (u // 2 == k - 2))
        yield whole._replace(edges=edges)
        yield whole._replace(edges=(*edges, (2 * k - 4, 2 * k - 2)))


def _draw_clique(chance: Random, size: int) -> MulticolouredClique:
    """A graph that is too sparse for a clique, as a rule, and in half of them a planted one."""
    whole = _coloured([(size + 1) // 2] * chance.randint(2, 4))
    planted = [chance.choice(each) for each in whole.classes] if chance.random() < 0.5 else []
    edges = (
        (u, v)
        for u, v in whole.edges
        if chance.random() < 1 / (size + 1) or (u in planted and v in planted)
    )
    return whole._replace(edges=tuple(edges))


def _has_clique(question: MulticolouredClique) -> bool:
    edges = set(question.edges)
    return any(edges.issuperset(combinations(each, 2)) for each in product(*question.classes))


def _smaller_cliques(question: MulticolouredClique) -> Iterator[MulticolouredClique]:
    colours, edges, k = question
    for gone, colour in enumerate(colours):
        rest, fewer = colours[:gone] + colours[gone + 1 :], _without_vertex(edges, gone)
        if colour in rest:
            yield MulticolouredClique(rest, fewer, k)
        elif k > 2:
            yield MulticolouredClique(tuple(each - (each > colour) for each in rest), fewer, k - 1)
    for gone_edge in edges:
        yield question._replace(edges=tuple(each for each in edges if each != gone_edge))


MULTICOLOURED_CLIQUE = Source(
    _draw_clique, _has_clique, _smaller_cliques, attrgetter("k"), _first_cliques
)

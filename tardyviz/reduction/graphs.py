"""Two questions about a graph that are special cases of Hitting Set."""

from collections.abc import Iterable
from dataclasses import dataclass

from tardyviz.reduction.hitting_set import HittingSet, Label


@dataclass(frozen=True)
class Graph:
    """Vertex i is `labels[i]`. An edge holds two such numbers, the smaller first."""

    labels: tuple[Label, ...]
    edges: tuple[tuple[int, int], ...]

    @classmethod
    def of(
        cls, edges: Iterable[Iterable[Label]], vertices: Iterable[Label] | None = None
    ) -> "Graph":
        """From pairs of labels. An edge that is given twice, in either direction, counts once."""
        pairs = HittingSet.of(edges, vertices)
        return cls(pairs.labels, tuple(dict.fromkeys((ends[0], ends[-1]) for ends in pairs.sets)))

    def vertex_cover(self) -> HittingSet:
        """Touch every edge: set j holds the ends of edge j."""
        return HittingSet(self.labels, tuple(tuple(sorted(set(edge))) for edge in self.edges))

    def dominating_set(self) -> HittingSet:
        """Be at or beside every vertex: set i holds vertex i and its neighbours."""
        near = [{vertex} for vertex in range(len(self.labels))]
        for one, other in self.edges:
            near[one].add(other)
            near[other].add(one)
        return HittingSet(self.labels, tuple(tuple(sorted(vertices)) for vertices in near))

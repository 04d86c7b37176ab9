"""A graph with some vertices chosen, and what they leave uncovered."""

from collections.abc import Collection

from tardyviz.figures.base import Figure, label, make_figure, name_label, points
from tardyviz.figures.palette import BAD, INK, NEUTRAL, fill
from tardyviz.lessons.reduction.figures.graph_layout import places_of
from tardyviz.reduction.graphs import Graph

MOST_VERTICES, MOST_EDGES = 60, 300
_MOST_NAMED_EDGES = 9
_LONGEST_INSIDE = 3


def graph_figure(
    graph: Graph,
    chosen: Collection[int],
    missed_edges: Collection[int] = (),
    missed_vertices: Collection[int] = (),
    *,
    name_edges: bool = False,
) -> Figure:
    """A vertex has the colour of its element, and its number as `customdata`.

    Chosen vertices are squares. With `name_edges`, an edge bears the name of its set.
    """
    places, vertices = places_of(graph), range(len(graph.labels))
    traces, width = [], 2 if len(graph.edges) <= 30 else 1
    for missed, name, line in (
        (False, None, {"color": NEUTRAL, "width": width}),
        (True, "not covered", {"color": BAD, "width": 1.5 * width, "dash": "dash"}),
    ):
        edges = [e for number, e in enumerate(graph.edges) if (number in missed_edges) == missed]
        if edges:
            ends = (end for u, v in edges for end in (places[u], places[v], (None, None)))
            traces.append(points(ends, "lines", name, line=line))
    inside = all(len(str(name)) <= _LONGEST_INSIDE for name in graph.labels)
    size = (30 if len(places) <= 20 else 24) if inside else 16
    if missed_vertices:
        ring = {"symbol": "circle-open", "size": size + 10, "color": BAD, "line": {"width": 3}}
        traces.append(
            points((places[v] for v in missed_vertices), name="not dominated", marker=ring)
        )
    traces.append(
        points(
            places,
            "markers+text",
            marker={
                "size": [size + 4 if vertex in chosen else size for vertex in vertices],
                "symbol": ["square" if vertex in chosen else "circle" for vertex in vertices],
                "color": [fill(vertex) for vertex in vertices],
                "opacity": 1,
                "line": {"color": INK, "width": [3 if v in chosen else 1 for v in vertices]},
            },
            text=[name_label(str(name)) for name in graph.labels],
            textposition="middle center" if inside else "top center",
            textfont={"size": 13} | ({"color": INK} if inside else {}),
            customdata=list(vertices),
            hovertext=[label(str(name), 60) for name in graph.labels],
        )
    )
    names = [
        {
            "x": (places[u][0] + places[v][0]) / 2,
            "y": (places[u][1] + places[v][1]) / 2,
            "text": f"A{number}",
            "showarrow": False,
            "bgcolor": "white",
            "font": {"color": INK, "size": 12},
        }
        for number, (u, v) in enumerate(graph.edges, start=1)
        if name_edges and len(graph.edges) <= _MOST_NAMED_EDGES
    ]
    axis = {"visible": False, "fixedrange": True, "range": [-0.08, 1.08] if inside else [-0.2, 1.2]}
    return make_figure(
        traces,
        height=min(220 + 12 * len(places), 640),
        xaxis=axis,
        yaxis=axis,
        annotations=names,
        showlegend=True,
    )

"""What the stages add when the sets come from a graph."""

from collections.abc import Callable, Collection

from tardyviz.document.blocks import Blocks, Text
from tardyviz.document.slides import FigureSlide
from tardyviz.figures.picture import Picture
from tardyviz.figures.table import Table
from tardyviz.files.hitting_sets import Understood
from tardyviz.files.hitting_sets.choice import DOMINATING_SET, PROBLEMS, VERTEX_COVER
from tardyviz.lessons.reduction.figures.graph import MOST_EDGES, MOST_VERTICES, graph_figure

TO_SETS = {
    VERTEX_COVER: (
        "**Vertex Cover** asks for at most $k$ vertices that touch every edge of a graph. This is "
        "Hitting Set in disguise: the vertices are the elements, and each edge is the set of its "
        "two ends."
    ),
    DOMINATING_SET: (
        "**Dominating Set** asks for at most $k$ vertices of a graph such that every vertex is "
        "chosen or has a chosen neighbour. This is Hitting Set in disguise: the vertices are the "
        "elements, and each vertex in turn gives the set of itself and its neighbours."
    ),
}
FROM_SETS = {
    VERTEX_COVER: "Back in the graph, these vertices touch every edge: they are a vertex cover.",
    DOMINATING_SET: (
        "Back in the graph, every vertex is one of these or beside one: they are a dominating set."
    ),
}


def drawing(
    source: Understood,
    key: str,
    chosen: Collection[int],
    on_click: Callable[[int], None] | None = None,
) -> Blocks:
    """Nothing, if the sets do not come from a graph."""
    if (graph := source.graph) is None or not graph.labels:
        return
    if len(graph.labels) > MOST_VERTICES or len(graph.edges) > MOST_EDGES:
        yield Text(
            f"The graph is not drawn, as it has more than {MOST_VERTICES} vertices or "
            f"{MOST_EDGES} edges."
        )
        return
    missed = source.question.missed_by(chosen)
    if source.form == VERTEX_COVER:
        figure = graph_figure(graph, chosen, missed_edges=missed, name_edges=True)
    else:
        figure = graph_figure(graph, chosen, missed_vertices=missed)
    picture = Picture(
        figure,
        key,
        "The graph, with the chosen vertices as squares, and in red what they miss.",
        lambda: Table(("from", "to"), [source.question.names(edge) for edge in graph.edges]),
        on_click,
    )
    yield picture
    caption = "The chosen vertices are squares, and what they miss is red."
    yield FigureSlide("graph", picture, caption, title=PROBLEMS[source.form])

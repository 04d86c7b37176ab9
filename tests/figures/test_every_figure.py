"""Each figure of each stage is drawn as SVG and TikZ, or says why it cannot be."""

from xml.etree import ElementTree

import pytest

from tardyviz.document.blocks import walk
from tardyviz.document.computing import DirectHost
from tardyviz.document.engine import document
from tardyviz.document.steps import Player
from tardyviz.figures.base import bands, make_figure, points, row_axis
from tardyviz.figures.drawing import draw, is_timeline
from tardyviz.figures.picture import Picture
from tardyviz.figures.shapes import Label, UndrawableError
from tardyviz.figures.svg import figure_svg
from tardyviz.figures.tikz import figure_tikz, figures_document
from tardyviz.files.links import LINK_VERSION
from tardyviz.lessons.course import COURSE, tab_at

LINE = points([(0, 0), (4, 0)], "lines")


def pictures(route, slug):
    tab = tab_at(f"{route}?v={LINK_VERSION}&stage={slug}")
    for block in walk(document(tab, DirectHost()).sections):
        if isinstance(block, Picture):
            yield block
        elif isinstance(block, Player):
            for step in {0, block.count // 2, block.count - 1}:
                yield from block.scene(step).pictures


@pytest.mark.parametrize("route", [route for route in COURSE if not COURSE[route].personal])
def test_every_figure_is_drawn_or_says_why_not(route):
    found = [each for stage in COURSE[route].stages for each in pictures(route, stage.slug)]
    assert found or route == "practice"
    for picture in found:
        try:
            tikz = figure_tikz(picture.figure)
        except UndrawableError:
            assert not is_timeline(picture.figure), picture.key
            with pytest.raises(UndrawableError):
                figure_svg(picture.figure)
        else:
            assert r"\path" in tikz and len(ElementTree.fromstring(figure_svg(picture.figure))) > 1


def small(trace=LINE, **layout):
    axes = {"xaxis": {"range": [0, 4]}, "yaxis": row_axis(["a row"])}
    return make_figure([trace], height=200, **axes | layout)


@pytest.mark.parametrize(
    ("figure", "cause"),
    [
        (small({"type": "heatmap", "z": [[1]]}), "type “heatmap”"),
        (small({"type": "bar", "x": [1], "y": [2]}), "upright bars"),
        (small({"type": "scatter", "y": [2]}), "without a mode"),
        (small(LINE | {"fill": "tozeroy"}), "an area"),
        (small(points([("Monday", 0)])), "words or dates"),
        (small(bands([(0, 1, 2)], "teal")), "colour “teal”"),
        (small(LINE | {"line": {"shape": "hv"}}), "in steps"),
        (small(LINE | {"error_y": {"array": [1, 1]}}), "error bars"),
        (small(xaxis={}), "without a fixed range"),
        (small(xaxis={"range": [2, 2]}), "without a fixed range"),
        (small(yaxis={"type": "log", "range": [0, 3]}), "type “log”"),
        (small(yaxis2={}), "more than two axes"),
        (small(annotations=[{"x": 1, "y": 0, "text": "here"}]), "an annotation"),
        (small(shapes=[{"type": "path", "path": "M0,0"}]), "a shape"),
    ],
)
def test_a_figure_says_what_cannot_be_drawn(figure, cause):
    for write in (figure_svg, figure_tikz):
        with pytest.raises(UndrawableError, match=f"cannot be drawn as SVG or TikZ: .*{cause}"):
            write(figure)
    text = figures_document([(figure, "The first."), (small(), "The second.")])
    assert cause in text and "The first." in text and text.count(r"\begin{tikzpicture}") == 1


def test_a_hidden_axis_has_no_ticks():
    shapes = draw(small(xaxis={"range": [0, 4], "visible": False})).shapes
    assert [shape.words for shape in shapes if isinstance(shape, Label)] == ["a row"]

"""Figures without a browser: as shapes, in SVG and in TikZ."""

import re

import pytest

from tardyviz import Instance, Job, Placement
from tardyviz.figures.base import make_figure, points
from tardyviz.figures.drawing import WIDTH, draw, is_timeline
from tardyviz.figures.shapes import Box, Label, Path
from tardyviz.figures.tikz import figure_tikz
from tardyviz.figures.timeline import timeline

START = 10**12
EARLY, LATE = Job("early one", START, START + 4), Job("late one", START + 2, START + 5)
INSTANCE = Instance(1, 3, [EARLY, LATE])
PLACED = [Placement(EARLY, 1, START, START + 3), Placement(LATE, 1, START + 3, START + 6)]


def test_bars_lie_at_their_times_and_a_tardy_one_is_hatched():
    shapes = draw(timeline(INSTANCE, PLACED, legend_keys=False)).shapes
    at = {shape.words: shape.at for shape in shapes if isinstance(shape, Label)}
    zero, unit = at[str(START)][0], (at[str(START + 6)][0] - at[str(START)][0]) / 6

    def spans(row):
        boxes = (each for each in shapes if isinstance(each, Box))
        return [
            (round((box.left - zero) / unit, 3), round((box.right - zero) / unit, 3))
            for box in boxes
            if box.top < at[row][1] < box.bottom
        ]

    assert spans("Machine 1") == [(0, 3), (3, 6)] and spans("late one (1)") == [(2, 5), (3, 6)]
    lines = [shape.points for shape in shapes if isinstance(shape, Path)]
    slanted = [x for (x, y), (other_x, other_y) in lines if x != other_x and y != other_y]
    assert min(slanted) == pytest.approx(zero + 3 * unit)


def test_what_lies_beyond_the_span_is_cut_off():
    """TeX cannot place anything more than a few metres away."""
    far = points([(0, 1), (2 * START, 1)], "lines+markers")
    figure = timeline(INSTANCE, PLACED, span=(START + 1, START + 4), extra_traces=[far])
    places = re.findall(r"\((-?[\d.]+),(-?[\d.]+)\)", figure_tikz(figure))
    assert places and all(0 <= float(number) <= WIDTH for pair in places for number in pair)


def test_slides_get_the_colours_and_paper_only_greys():
    figure = timeline(INSTANCE, PLACED)
    assert "{HTML}{7FB2E5}" in figure_tikz(figure)
    used = re.findall(r"(?:fill|draw|text)=([a-z]+)", figure_tikz(figure, grey=True))
    assert set(used) == {"black"}


def test_only_a_timeline_is_offered():
    assert is_timeline(timeline(INSTANCE)) and is_timeline(timeline(Instance(1, 1)))
    assert not is_timeline(make_figure([points([(1, 2)])], height=100))
    assert draw(timeline(Instance(1, 1))).height > 0

"""The recipe for a new figure is run as written."""

import re
import runpy
from dataclasses import replace
from xml.etree import ElementTree

import plotly.graph_objects as go
import pytest

from tardyviz import Instance, Job
from tardyviz.document.blocks import walk
from tardyviz.document.computing import DirectHost
from tardyviz.document.engine import document
from tardyviz.document.html import blocks_html
from tardyviz.figures.picture import Picture
from tardyviz.figures.svg import figure_svg
from tardyviz.figures.tikz import figure_tikz
from tardyviz.files.links import LINK_VERSION, pack_instance
from tardyviz.lessons.course import COURSE, MIGRATIONS
from tardyviz.state.tab import Tab
from tests.support import ROOT

RECIPE = ROOT / "docs" / "architecture.md"


@pytest.fixture
def shown(tmp_path):
    """The picture of the new stage, in a lesson, for the end of a link."""
    text = RECIPE.read_text(encoding="utf-8")
    (source,) = re.findall(r"`start_ranges\.py`:\n\n```python\n(.*?)```", text, re.S)
    (file := tmp_path / "start_ranges.py").write_text(source, encoding="utf-8")
    stage = runpy.run_path(str(file))["STAGE"]
    longer = replace(COURSE["dp"], stages=[*COURSE["dp"].stages, stage])

    def picture(query=""):
        tab = Tab(COURSE | {"dp": longer}, MIGRATIONS)
        tab.open(f"dp?v={LINK_VERSION}&stage={stage.slug}{query}")
        blocks = walk(document(tab, DirectHost()).sections)
        return next(block for block in blocks if isinstance(block, Picture))

    return picture


def test_the_new_figure_is_in_its_stage_with_its_description(shown):
    picture = shown()
    assert len(go.Figure(picture.figure).data) == len(picture.as_table().rows) > 1
    assert f"<figcaption>{picture.description}" in blocks_html([picture])


def test_it_shows_the_readers_jobs_as_a_table_as_svg_and_as_tikz(shown):
    own = Instance(1, 2, [Job("R&D <b>", 1, 7), Job("Essay", 3, 5)])
    picture = shown(f"&i={pack_instance(own)}")
    assert sorted(picture.as_table().rows) == [("Essay", 3, 3), ("R&D <b>", 1, 5)]
    svg = ElementTree.fromstring(figure_svg(picture.figure))
    assert {"R&D <b>", "Essay"} <= set(svg.itertext())
    assert r"R\&D" in (tikz := figure_tikz(picture.figure)) and tikz.count("circle[") == 4

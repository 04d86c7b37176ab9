"""Stages as documents, which need neither a server nor Streamlit."""

import re
import subprocess
import sys
from collections import Counter

import pytest

from tardyviz import Instance, generate
from tardyviz.document.blocks import Element, Fold, Prompt, Stack, Text, on_paper, walk
from tardyviz.document.computing import Computation, DirectHost
from tardyviz.document.controls import Widget
from tardyviz.document.engine import document, edit
from tardyviz.document.html import blocks_html, markdown_html
from tardyviz.document.markdown import blocks_markdown
from tardyviz.document.statements import Argument, Point, Statement
from tardyviz.document.steps import Player
from tardyviz.figures.picture import Picture
from tardyviz.files.links import pack_instance
from tardyviz.lessons.course import COURSE, tab_at
from tardyviz.model import InputError
from tests.support import HOST, ROOT, document_at

STAGES = [(route, stage.slug) for route, lesson in COURSE.items() for stage in lesson.stages]

WITHOUT_STREAMLIT = """
import sys
sys.modules["streamlit"] = sys.modules["pandas"] = None

from tardyviz.document.computing import DirectHost
from tardyviz.document.controls import Widget
from tardyviz.document.engine import document
from tardyviz.document.saved import Saved
from tardyviz.lessons.course import COURSE, tab_at
from tardyviz.slides.deck import stage_slides

host = DirectHost(40)
for route, lesson in COURSE.items():
    for stage in lesson.stages:
        address = f"{route}?v=3&stage={stage.slug}"
        html = Saved(most_steps=1000).html(document(tab_at(address), host).sections)
        if not lesson.personal:
            assert "<p>" in html and stage_slides(tab_at(address), host, address)["slides"]
        print(address)
"""


def test_every_stage_is_made_where_streamlit_and_pandas_cannot_be_imported():
    done = subprocess.run(
        [sys.executable, "-c", WITHOUT_STREAMLIT], cwd=ROOT, capture_output=True, encoding="utf-8"
    )
    assert done.returncode == 0, done.stderr
    assert len(done.stdout.splitlines()) == len(STAGES)


@pytest.mark.parametrize(("route", "slug"), STAGES)
def test_a_stage_is_well_formed(route, slug):
    made = document_at(route, stage=slug)
    blocks = list(walk(made.sections))
    shown = [id(block) for block in blocks if isinstance(block, Computation)]
    assert sorted(shown) == sorted(map(id, made.page.computations))
    names = Counter(
        name
        for it in blocks
        if isinstance(it, Element) and not isinstance(it, Widget)
        for name in it.actions()
    )
    assert [name for name, count in names.items() if count > 1] == []

    printed = list(on_paper(made.sections))
    assert not re.search(r"\b(Drag|Click) ", blocks_markdown(printed))
    scenes = [
        it.scene(step) for it in printed if isinstance(it, Player) for step in (0, -1 % it.count)
    ]
    pictures = [it for it in printed if isinstance(it, Picture)]
    for picture in pictures + [each for scene in scenes for each in scene.pictures]:
        table = picture.as_table()
        assert {len(row) for row in table.rows} <= {len(table.headers)}

    html = blocks_html(block for block in printed if not isinstance(block, Player | Picture))
    for block in blocks:
        if isinstance(block, Argument | Statement):
            own = "".join(
                markdown_html(part.markdown) if isinstance(part, Text) else blocks_html([part])
                for part in on_paper([block])
            )
            assert len(own) > 40 and own in html


def test_a_prompt_is_left_out_on_paper_and_its_question_is_not():
    text = Text("Is it early?", Prompt("Drag it."), "Why?")
    assert text.markdown == "Is it early? Drag it. Why?"
    blocks = [Fold("More", Stack(text, Text(Prompt("Click."))))]
    assert blocks_html(blocks) == "<h2>More</h2><p>Is it early? Why?</p>\n"


def test_a_proof_has_its_gists_on_the_slide_and_all_of_it_on_the_page():
    proof = Argument(
        "why", "Why", [Point("One.", "Because."), Point("Two.")], lead="So:", end="Done."
    )
    assert blocks_markdown([proof]) == "So:\n\n1. One. Because.\n2. Two.\n\nDone."
    assert blocks_markdown(proof.slide().scene(0).words) == "1. One.\n2. Two."
    assert blocks_markdown(proof.slide().printed) == blocks_markdown([proof])


def test_an_edit_changes_the_link_and_can_be_undone():
    tab = tab_at("./?v=3&stage=greedy")
    edit(tab, HOST, "p", 2)
    assert "**p = 2** instead" in blocks_markdown((made := document(tab, HOST)).sections)
    assert tab.link(made.page.place).address == "./?v=3&stage=greedy&p=2"

    tab = tab_at("./?v=3&stage=puzzle")
    edit(tab, HOST, "a control that has gone", 1)
    edit(tab, HOST, "Show me the best schedule", None)
    assert "reaches the optimum, 17" in blocks_markdown(document(tab, HOST).sections)
    tab.undo()
    assert "First goal" in blocks_markdown(document(tab, HOST).sections)


def test_a_refused_link_makes_no_document():
    with pytest.raises(InputError, match="no such stage"):
        document_at("dp", stage="none")


class Busy(DirectHost):
    def compute(self, request):
        return Computation(request, waiting=True)


def test_an_obstacle_that_waits_does_not_put_the_example_in_place_of_the_readers_jobs():
    own = Instance.from_triples(1, 2, [(0, 4, 1), (1, 5, 2)])
    made = document(tab_at(f"dp?v=3&stage=run&i={pack_instance(own)}"), Busy())
    assert made.sections[0].shown == own
    assert "shows the example" not in blocks_markdown(made.sections)


def test_a_solve_that_needs_longer_says_so_on_paper():
    link = (
        f"solve?v=3&stage=workbench&method=brute-force&i={pack_instance(generate(9, 1, 3, seed=1))}"
    )
    assert "more than a moment" in blocks_markdown(
        document(tab_at(link), DirectHost(1e-9)).sections
    )

"""Links of earlier releases. Those of one lesson's content are with that lesson's tests."""

import pytest

from tardyviz.files.links import LINK_VERSION, pack_instance
from tardyviz.lessons.course import MIGRATIONS, tab_at
from tardyviz.lessons.jobs import JOBS
from tardyviz.migrations import old_links
from tardyviz.model.examples import THREE_DELIVERIES
from tardyviz.state.link import read_link
from tests.state.test_tab import opened
from tests.support import document_at

OWN = pack_instance(THREE_DELIVERIES)
KEPT = [(route, slug) for route, slugs in old_links.KEPT_TO_THE_EXAMPLE.items() for slug in slugs]


@pytest.mark.parametrize(("route", "slug"), KEPT)
def test_a_link_that_kept_to_the_example_shows_it_and_its_instance_waits(route, slug):
    drawn = document_at(route, THREE_DELIVERIES, stage=slug, as_linked="true")
    (section,), tab = drawn.sections, drawn.page.tab
    assert section.shown == section.stage.example.value
    tab.keep_to_examples(False)
    assert tab.own(JOBS) == THREE_DELIVERIES


def test_what_such_a_link_has_made_and_stepped_is_on_the_example():
    page = document_at("dp", THREE_DELIVERIES, stage="profile", as_linked="true", x1=5, x2=9).page
    assert [page.value(name, 0) for name in ("x1", "x2")] == [5, 9]
    page = document_at("dp", THREE_DELIVERIES, stage="one-state", as_linked="true", hand=7).page
    assert page.place["hand"] == "7"


@pytest.mark.parametrize("query", ["stage=swap&as_linked=true", "stage=plan&as_linked=false"])
def test_any_other_link_shows_its_instance(query):
    assert tab_at(f"dp?v=3&i={OWN}&{query}").own(JOBS) == THREE_DELIVERIES


@pytest.mark.parametrize(
    ("stage", "board"),
    [("./?v=3&stage=puzzle", "schedule"), ("reduction?v=3&stage=cheat", "puzzle")],
)
def test_a_kept_view_still_knows_that_its_solution_was_shown(stage, board):
    tab = tab_at(f"{stage}&_{board}.shown=true", {})
    assert tab.work.values == {f"{tab.route}//{board}.shown": "true"}


def test_a_further_version_leaves_the_earlier_links_whole(monkeypatch):
    addresses = [f"milp?v={version}&stage=3&t=3" for version in (1, 2)] + ["milp?v=3&stage=model"]
    before = [read_link(address, MIGRATIONS) for address in addresses]
    monkeypatch.setattr(old_links, "LINK_VERSION", LINK_VERSION + 1)
    assert [read_link(address, MIGRATIONS) for address in addresses] == before
    assert [each.parameters["stage"] for each in before] == ["model", "types", "model"]


@pytest.mark.parametrize(
    ("route", "count"),
    {"home": 3, "reduction": 10, "profiles": 7, "dp": 8, "milp": 10, "complexity": 8}.items(),
)
def test_every_stage_of_version_2_is_still_a_stage_of_its_own(route, count):
    tabs = [opened(route, v=2, stage=number) for number in range(count + 1)]
    assert not any(tab.notice for tab in tabs) and len({tab.slug for tab in tabs}) == count + 1

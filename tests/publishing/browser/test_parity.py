"""The browser's Python gives what the server's gives."""

import pytest

from benchmarks.file_server import serving
from tardyviz.lessons.course import COURSE
from tardyviz.state.link import Link
from tests.publishing.browser import documents, solves
from tests.publishing.browser.probing import in_browser, write_bare_site
from tests.snapshots.recording import other_work

pytestmark = [pytest.mark.long, pytest.mark.usefixtures("compiled")]


@pytest.fixture(scope="module")
def page(fetched, browser, tmp_path_factory):
    folder = write_bare_site(fetched, tmp_path_factory.mktemp("site"))
    with serving(folder) as server, browser.new_context(proxy=server.proxy) as context:
        (page := context.new_page()).goto(server.address)
        yield page


@pytest.mark.parametrize("route", COURSE)
def test_each_stage_is_the_same_on_its_example_and_after_edits(page, route):
    stages = {
        stage.slug: [
            Link(route, {"stage": stage.slug, **work}).address
            for work in ({}, *other_work(route, stage).values())
        ]
        for stage in COURSE[route].stages
    }
    there = in_browser(page, documents, stages)
    for slug, drawings in documents.main(stages).items():
        for ours, theirs in zip(drawings, there[slug], strict=True):
            assert ours.split(",") == theirs.split(","), slug


def test_large_numbers_are_solved_alike_and_files_read_alike(page):
    seeds = list(range(12))
    assert in_browser(page, solves, seeds) == solves.main(seeds)

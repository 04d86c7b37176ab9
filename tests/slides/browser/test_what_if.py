"""The panel beside a slide."""

import json

import pytest
from playwright.sync_api import expect

from benchmarks.server import running_app
from tardyviz import generate
from tardyviz.files.links import pack_instance
from tests.browser.driving import choose, fill, visit
from tests.slides.browser.test_slides import on_slide


def what_if(page, address):
    visit(page, address)
    page.get_by_role("button", name="Present").click()
    expect(on_slide(page, "h2")).not_to_be_empty()
    page.keyboard.press("e")
    return page.get_by_role("region", name="What if")


def test_a_bad_cell_waits_and_the_slide_follows_edits_and_undo(page, app):
    panel = what_if(page, f"{app}/?v=3&stage=best-schedule")
    panel.get_by_label("weight, row 1").fill("30")
    page.keyboard.press("Tab")
    expect(on_slide(page)).to_contain_text("44")
    panel.get_by_label("due, row 2").fill("soon")
    page.keyboard.press("Escape")
    expect(panel).to_contain_text("“soon”, is not a number")
    page.keyboard.press("Escape")
    expect(panel).to_be_hidden()
    page.keyboard.press("e")
    expect(panel.get_by_label("due, row 2")).to_have_value("soon")
    for label, value in (("due, row 2", "6"), ("weight, row 1", "3")):
        panel.get_by_role("button", name="Undo").click()
        expect(panel.get_by_label(label)).to_have_value(value)
    expect(on_slide(page)).not_to_contain_text("44")


def test_the_panel_follows_the_slides_and_gives_files(page, app):
    panel = what_if(page, f"{app}/solve?v=3")
    panel.get_by_label("Processing time p").fill("2")
    with page.expect_download() as started:
        panel.get_by_role("button", name="Schedule as JSON").click()
    assert json.loads(started.value.path().read_bytes())["early_weight"] == 18
    page.keyboard.press("PageUp")
    expect(panel.get_by_role("button", name="Schedule as JSON")).to_have_count(0)


def test_a_long_computation_is_started_in_the_panel(page, app):
    jobs = pack_instance(generate(13, 1, 2, seed=1))
    panel = what_if(page, f"{app}/solve?v=3&view=compare&i={jobs}")
    panel.get_by_role("button", name="Compare the methods").click()
    expect(panel.get_by_role("columnheader", name="seconds")).to_be_visible(timeout=120_000)


def test_named_jobs_are_on_offer(page, app):
    jobs = pack_instance(generate(3, 1, 7, seed=1))
    visit(page, f"{app}/?v=3&stage=best-schedule&i={jobs}")
    choose(page, "Edit or change")
    fill(page, "A name for this instance", "Mine")
    panel = what_if(page, f"{app}/dp?v=3&stage=swap")
    panel.get_by_role("button", name="Mine").click()
    expect(panel.get_by_label("Processing time p")).to_have_value("7")


@pytest.mark.long
def test_a_long_computation_is_cancelled_and_the_panel_goes_on(page):
    jobs = pack_instance(generate(100, 3, 17, seed=1, longest_window=8))
    with running_app(TARDYVIZ_QUICK_SECONDS="0.2") as server:
        panel = what_if(page, f"{server.address}/solve?v=3&method=dp&seconds=120&i={jobs}")
        panel.get_by_role("button", name="Solve", exact=True).click()
        panel.get_by_role("button", name="Cancel").click()
        expect(panel).to_contain_text("Cancelled.")
        panel.get_by_role("button", name="Waiting pays").click()
        expect(panel.get_by_label("Machines m")).to_have_value("1")

"""A reader's own jobs on a site: from a file, in the table, beside a slide and in the notebook."""

import json

import pytest
from playwright.sync_api import expect

from tests.browser.driving import download
from tests.publishing.browser.reading import awaits, click, turn_to

SHIFT = "Order;Arrival;Deadline;Profit\nÄ;08:00;08:45;1,5\n=B;08:15;09:00;1\n".encode("cp1252")


@pytest.mark.long
def test_jobs_are_brought_edited_presented_and_kept(site, serve, browser):
    page, server = serve(site, browser)
    page.goto(server.address)
    turn_to(page, "Solve")
    page.get_by_label("Upload", exact=True).check()
    page.get_by_label("CSV").set_input_files({"name": "a", "mimeType": "a/b", "buffer": SHIFT})
    awaits(page, "Your current instance is unchanged")
    page.get_by_label("Machines", exact=True).fill("1")
    page.get_by_label("Processing time", exact=True).fill("45min")
    page.keyboard.press("Enter")
    click(page, "Use these 2 jobs")
    awaits(page, "Early weight 1.5")

    turn_to(page, "The problem", "The best schedule")
    page.get_by_label("Edit or change").check()
    expect(page.get_by_label("name, row 1")).to_have_value("Ä")
    page.get_by_label("weight, row 2").fill("7")
    page.keyboard.press("Enter")
    awaits(page, "weigh 7 of 8.5")
    click(page, "Keep this")

    click(page, "Present")
    expect(slide := page.locator(".slide:not([inert])")).to_contain_text("weigh 7 of 8.5")
    page.keyboard.press("e")
    page.get_by_role("region", name="What if").get_by_label("Machines m").fill("2")
    page.keyboard.press("Escape")
    expect(slide).to_contain_text("Every job is early")
    for _ in ("the panel", "the slides"):
        page.keyboard.press("Escape")

    turn_to(page, "Notebook")
    expect(page.locator(".figures .trace").first).to_be_attached()
    assert "weigh **7** of 8.5" in str(json.loads(download(page, "Jupyter"))["cells"])
    holders = page.locator(".figures [data-chart]")
    assert set(holders.evaluate_all("all => all.map((it) => it.children.length)")) == {1}

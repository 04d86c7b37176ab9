"""Record what a release leaves in a browser: python -m tests.migrations.record_storage FOLDER

FOLDER has commit 79a1c70 checked out. A reader is played through it in Chromium.
"""

import json
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

from benchmarks.server import QUIET_CHROMIUM, find_chromium, running_app
from tardyviz.files.links import pack_instance
from tardyviz.model.examples import THREE_DELIVERIES
from tardyviz.notebook import shipped_notebooks
from tests.browser.driving import choose, download, fill, press, sees, settle, visit
from tests.support import DATA

FOLDER = DATA / "links-3"
NOTE, SETS = "Your note on this stage", "The sets, or a graph's edges, one a line"
STORAGE = "({local: {...localStorage}, session: {...sessionStorage}, entry: history.state})"


def work_on_jobs(page, app):
    visit(page, f"{app}/?v=3&stage=puzzle&i={pack_instance(THREE_DELIVERIES)}")
    choose(page, "Edit or change")
    fill(page, "A name for this instance", "Tuesday")
    fill(page, "Machines m", "2")
    choose(page, "Edit or change")
    press(page, "Show me the best schedule")
    keep(page, "The best, as shown")


def work_on_sets(page):
    press(page, "Reduction", exact=True)
    choose(page, "Edit or change")
    fill(page, SETS, "9 2\n1 5\n5 8", "Control+Enter")
    fill(page, "A name for these sets", "Like counts")
    page.get_by_role("combobox", name="Read the text as").click()
    page.get_by_role("option", name="a graph for Dominating Set").click()
    settle(page)
    fill(page, SETS, "Nodes\na\nb\nc\nEdges\na b", "Control+Enter")
    fill(page, "A name for these sets", "In sections")
    choose(page, "Edit or change")
    page.locator(".js-plotly-plot").last.locator(".scatterlayer .point").first.click(force=True)
    sees(page, "1 set still missed")
    keep(page, "One vertex")
    press(page, "3 Dummies")
    page.get_by_role("button", name="Next", exact=True).click()
    page.get_by_label(NOTE).fill("Why $k - 1$?")
    page.wait_for_function("localStorage['tardyviz.kept.read.reduction/dummies']")
    go(page, "reduction?v=3&stage=cheat")
    press(page, "Show me a cheat")


def work_on_the_rest(page):
    go(page, "lab?v=3&stage=free")
    fill(page, "Dummy slack", "U - 2")
    fill(page, "A name for this gadget", "Too tight")
    go(page, "practice?v=3&stage=questions&topic=slots&edition=3")
    page.locator(".st-key-form input").first.fill("999")
    page.keyboard.press("Enter")
    sees(page, "1 tried")
    press(page, "Notebook", exact=True)
    titles = (each["title"] for each in shipped_notebooks())
    page.get_by_label("New notebook").select_option(next(x for x in titles if "lecture" in x))
    settle(page)
    page.get_by_role("button", name="Present").click()
    page.locator(".slide:not([inert])").wait_for()
    for key in ("PageDown", "PageDown", "Escape"):
        page.keyboard.press(key)
    settle(page)


def go(page, address):
    page.evaluate("address => tardyviz.sync.history.go(address)", address)
    settle(page)


def keep(page, title):
    press(page, "Keep this")
    page.get_by_label("Title").fill(title)


def record(release):
    with sync_playwright() as playwright, running_app(folder=release) as server:
        chromium = find_chromium("chromium-headless-shell")
        browser = playwright.chromium.launch(executable_path=chromium, args=QUIET_CHROMIUM)
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        work_on_jobs(page, server.address)
        work_on_sets(page)
        work_on_the_rest(page)
        (FOLDER / "everything.json").write_bytes(download(page, "Save everything to a file"))
        go(page, "dp?v=3&stage=profile&as_linked=true")
        page.get_by_role("slider").last.focus()
        page.keyboard.press("ArrowRight")
        page.keyboard.press("Tab")
        settle(page)
        kept = page.evaluate(STORAGE) | {"address": page.url.removeprefix(server.address)}
    text = json.dumps(kept, indent=1, sort_keys=True)
    (FOLDER / "storage.json").write_text(f"{text}\n", encoding="utf-8")


if __name__ == "__main__":
    record(Path(sys.argv[1]))

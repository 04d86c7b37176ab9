"""The app opens what the release of links 3 left in a browser."""

import json

import pytest
from playwright.sync_api import expect

from tests.browser.driving import choose, press, sees, settle, upload, visit
from tests.migrations.record_storage import NOTE, go
from tests.migrations.test_stored_tabs import EVERYTHING, KEPT

pytestmark = pytest.mark.long
RECORD = "tardyviz.kept."


def leave(page, app, local=KEPT["local"], with_tab=False):
    page.goto(f"{app}/_stcore/health")
    page.evaluate("local => Object.assign(localStorage, local)", local)
    if with_tab:
        page.evaluate("session => Object.assign(sessionStorage, session)", KEPT["session"])
        page.evaluate("kept => history.replaceState(kept.entry, '', kept.address)", KEPT)
        page.reload()
        settle(page)


def has_the_work(page):
    go(page, "./?v=3&stage=puzzle")
    expect(page.locator(".st-key-headline")).to_contain_text("10 jobs, 2 machines")
    sees(page, "This schedule reaches")
    go(page, "reduction?v=3&stage=plan")
    sees(page, "1 set still missed")
    go(page, "reduction?v=3&stage=dummies")
    expect(page.locator(".player")).to_have_attribute("data-step", "2")
    expect(page.get_by_label(NOTE)).to_have_value("Why $k - 1$?")
    go(page, "reduction?v=3&stage=cheat")
    expect(page.get_by_text("You have solved this stage")).to_have_count(0)
    assert page.evaluate(f"localStorage['{RECORD}work.reduction//puzzle.shown']") == '"true"'
    go(page, "lab?v=3&stage=free")
    expect(page.get_by_label("Dummy slack", exact=True)).to_have_value("U - 2")
    go(page, "practice?v=3&stage=questions")
    expect(page.get_by_label("start times", exact=True)).to_have_value("999")
    sees(page, "1 tried, 1 to try again")


def has_the_notebook(page):
    go(page, "reduction?v=3&stage=plan")
    choose(page, "Edit or change")
    press(page, "Like counts")
    expect(page.locator(".st-key-headline")).to_contain_text("3 sets")
    expect(page.get_by_role("alert")).to_have_count(0)
    press(page, "Notebook", exact=True)
    press(page, "My notes")
    expect(page.locator(".cell.view").first).to_contain_text("This schedule reaches")
    expect(page.locator(".cell.view").last).to_contain_text("1 set still missed")
    press(page, "First lecture")
    expect(page.locator(".cell")).to_have_count(32)


def test_a_new_tab_goes_on_from_it(page, app):
    leave(page, app)
    visit(page, app)
    sees(page, "Continue where you stopped: Dynamic program: A profile")
    has_the_work(page)
    has_the_notebook(page)
    now = page.evaluate("({...localStorage})")
    written = ("cell.", "named.", "book.", "read.", "practice.")
    for key in (key for key in KEPT["local"] if key.removeprefix(RECORD).startswith(written)):
        assert json.loads(now[key]) == json.loads(KEPT["local"][key])


def test_a_reloaded_tab_shows_what_it_did_and_leaves_another_tabs_sets_alone(page, app):
    leave(page, app, KEPT["local"] | {f"{RECORD}work.sets": '"newer"'}, with_tab=True)
    expect(page).to_have_url(f"{app}/dp?v=3&stage=profile&x1=4&x2=8")
    assert "_answer." not in page.evaluate(
        "Object.keys(JSON.parse(sessionStorage['tardyviz.tab']).document.values).join()"
    )
    has_the_work(page)
    assert page.evaluate(f"localStorage['{RECORD}work.sets']") == '"newer"'


def test_its_saved_file_opens_in_a_clean_browser(page, app):
    visit(page, f"{app}/notebook")
    upload(page, "notes.json", EVERYTHING)
    has_the_notebook(page)

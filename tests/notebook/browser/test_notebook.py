"""A reader's notes outlive the browser, a second tab, a full storage and a move to another."""

import json
import re
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from tardyviz.files.links import pack_instance
from tardyviz.model.examples import WAITING_PAYS
from tardyviz.notebook.file import read_file
from tardyviz.questions.sets import make_question
from tests.browser.driving import (
    choose,
    download,
    fill,
    note_field,
    press,
    sees,
    settle,
    upload,
    visit,
)
from tests.support import DATA

NOTE = "Your note on this stage"
SAVED = (DATA / "format-1" / "notebook.json").read_bytes()
FILL_STORAGE = """() => {
  for (let size = 2 ** 22, key = 0; size >= 1; ) {
    try { localStorage.setItem(String(key++), "x".repeat(size)); } catch { size /= 2; }
  }
}"""


def titles(page):
    return page.locator(".cell .title").evaluate_all("fields => fields.map(each => each.value)")


def mark_of(page, name):
    link = page.get_by_role("link", name=name).first
    return link.evaluate("link => getComputedStyle(link, '::after').content")


@pytest.mark.long
def test_all_is_there_after_the_browser_was_closed_until_it_is_cleared(profiles, app, tmp_path):
    question = make_question("slots", 1, 1, 3)
    ((label, right),) = question.key.texts.items()
    with profiles.launch(tmp_path) as context:
        visit(page := context.new_page(), f"{app}/practice?v=3&topic=slots&edition=3")
        fill(page, label, "999")
        press(page, "Keep this")
        press(page, "The problem", exact=True)
        choose(page, "Edit or change")
        press(page, "Waiting pays")
        fill(page, "A name for this instance", "Tuesday")
        fill(page, "Machines m", "3")
        for job, presses in (("A", 1), ("B", 2), ("C", 3)):
            page.get_by_role("slider", name=f"Job {job},").focus()
            for _ in range(presses):
                page.keyboard.press("ArrowDown")
        page.keyboard.press("Tab")
        sees(page, "You have solved this stage")
        press(page, "Reduction", exact=True)
        press(page, "3 Dummies")
        page.get_by_role("button", name="Next", exact=True).click()
        note_field(page).fill("Why $k - 1$?")
        page.wait_for_function("localStorage['tardyviz.kept.read.reduction/dummies']")
        top = page.get_by_label(NOTE).bounding_box()["y"]
        press(page, "Keep this")
        assert page.get_by_label(NOTE).bounding_box()["y"] == top
        page.get_by_label("Remark").fill("Step two")

    with profiles.launch(tmp_path) as context:
        visit(page := context.new_page(), app)
        expect(page.locator(".st-key-headline")).to_contain_text("3 jobs, 3 machines")
        assert "★" in mark_of(page, "1 The puzzle")
        choose(page, "Edit or change")
        press(page, "Tuesday")
        expect(page.locator(".st-key-headline")).to_contain_text("3 jobs, 1 machine")
        press(page, "Reduction: Dummies")
        expect(page.get_by_label(NOTE)).to_have_value("Why $k - 1$?")
        assert "✓" in mark_of(page, "3 Dummies") and mark_of(page, "5 ") == "none"
        press(page, "Practice", exact=True)
        expect(page.get_by_label(label, exact=True)).to_have_value("999")
        choose(page, "Your standing: 1 tried, 1 to try again")
        press(page, "Try again")
        expect(page.get_by_label(label, exact=True)).to_have_value("")
        fill(page, label, right)
        sees(page, "1 tried, 0 to try again")
        expect(page.get_by_role("cell")).to_have_text(["The MILP", "1", "0", "1", "0"])
        press(page, "Notebook", exact=True)
        expect(page.locator(".cell.view").first).to_contain_text(re.compile("999.*Not yet", re.S))
        expect(page.locator(".cell.view").last).to_contain_text("Step two")
        page.keyboard.press("Control+z")
        (named,) = json.loads(download(page, "Save everything to a file"))["named"]
        assert named["name"] == "Tuesday"
        expect(page.get_by_text("taken back")).to_have_count(0)
        expect(page.locator(".cell .player")).to_have_attribute("data-step", "2")

        press(page, "Reset my progress")
        press(page, "Yes", exact=True)
        expect(page.get_by_role("row", name="Reduction")).to_contain_text("0 of")
        expect(page.get_by_text("Practice topic")).to_have_count(0)
        page.get_by_text("Open in its lesson").last.click()
        expect(page.locator(".player")).to_have_attribute("data-step", "2")
        page.go_back()
        press(page, "Clear everything")
        page.get_by_role("button", name="Yes").click()
        sees(page, "Too much work")
        press(page, "Notebook", exact=True)
        sees(page, "Nothing is here yet")


def test_two_tabs_keep_each_others_changes(page, app):
    other = page.context.new_page()
    for tab in (page, other):
        visit(tab, f"{app}/reduction?v=3&stage=length")
    note_field(page).press_sequentially("one")
    expect(other.get_by_label(NOTE)).to_have_value("one")
    other.get_by_label(NOTE).press("End")
    other.get_by_label(NOTE).press_sequentially(" two")
    for tab, title in ((page, "First"), (other, "Second")):
        press(tab, "Keep this")
        tab.get_by_label("Title").fill(title)
        press(tab, "Notebook", exact=True)
    page.get_by_role("article", name="First").get_by_text("Edit").click()
    other.get_by_role("article", name="First").get_by_label("Move down").click()
    page.get_by_label("Your remark").fill("typed here")
    for tab in (page, other):
        expect(tab.locator(".cell").last).to_have_attribute("aria-label", "First")
        sees(tab, "one two")
    sees(other, "typed here")

    # A tab that was asleep has not heard of a change.
    page.evaluate("""() => {
      for (const [key, text] of Object.entries(localStorage))
        localStorage[key] = text.replace("typed here", "typed there");
    }""")
    page.get_by_label("Your remark").press_sequentially("!")
    expect(page.get_by_label("Your remark")).to_have_value(re.compile("there\n\n.*typed here"))


def test_a_full_storage_is_told_and_its_file_opens_in_a_clean_browser(page, app, new_page):
    visit(page, f"{app}/lab")
    page.evaluate(FILL_STORAGE)
    note_field(page).fill("Not to be lost " * 50)
    expect(page.get_by_role("alert").filter(has_text="storage is full")).to_be_visible()
    page.get_by_label("Dummies", exact=True).fill("k + 0")
    press(page, "Hide this")
    press(page, "Keep this")
    expect(page.get_by_label("Kept view")).to_contain_text("Not saved")
    file = download(page, "Save everything to a file")
    press(page, "Notebook", exact=True)
    upload(page, "old.json", SAVED)
    sees(page, "is on show, but is not saved")
    page.go_back()
    page.evaluate("localStorage.removeItem('0')")
    note_field(page).press_sequentially(".")
    expect(page.get_by_text("storage is full")).to_be_hidden()

    visit(clean := new_page(), f"{app}/notebook")
    sees(clean, "not saved them to a file yet")
    for damaged, words in ((file[:-9], "cut short"), (b" " * 20_000_001, "limit of 20 MB")):
        upload(clean, "notes.json", damaged)
        sees(clean, words)
        sees(clean, "Nothing is here yet")
    for words in ("has added 2 cells, 1 named item", "nothing that you do not have"):
        upload(clean, "notes.json", file)
        sees(clean, words)
    sees(clean, "Not to be lost")
    assert [each.link for each in read_file(file).named] == ["lab?v=3&dummies=k+%2B+0"]
    press(clean, "Gadget lab", exact=True)
    expect(clean.get_by_label("Dummies", exact=True)).to_have_value("k + 0")
    clean.go_back()
    press(clean, "Open in its lesson")
    expect(clean.get_by_label("Dummies", exact=True)).to_have_value("k + 0")
    expect(clean.get_by_label(NOTE)).to_have_value("Not to be lost " * 50)


def test_storage_that_is_withheld_is_told_at_once_and_the_page_still_works(page, app):
    page.add_init_script("""for (const name of ["getItem", "setItem", "removeItem"]) {
      const own = Storage.prototype[name];
      Storage.prototype[name] = function (key, text) {
        if (key.startsWith("tardyviz")) throw new DOMException("", "SecurityError");
        return own.call(this, key, text);
      };
    }""")
    visit(page, f"{app}/solve?v=3&i={(packed := pack_instance(WAITING_PAYS))}")
    sees(page, "storage is switched off")
    sees(page, "Early weight 10")
    note_field(page).fill("For the file")
    saved = read_file(download(page, "Save everything to a file"))
    assert saved.notebooks[0].cells[0].text == "For the file"
    assert [each.link for each in saved.named] == [f"./?v=3&i={packed}"]


def test_cells_are_moved_found_deleted_and_taken_away(page, app, new_page, tmp_path):
    hosts = set()
    page.on("request", lambda request: hosts.add(request.url.split("/")[2].split(":")[0]))
    visit(page, f"{app}/notebook")
    upload(page, "old.json", SAVED)
    sees(page, "You have reached the optimum")
    first, second, *rest = titles(page)
    page.get_by_label("Place in the notebook").first.fill("2")
    page.keyboard.press("Enter")
    page.get_by_role("article", name=rest[0]).get_by_text("Delete").dblclick()
    assert titles(page) == [second, first, *rest[1:]]
    choose(page, "Deleted (1)")
    press(page, "Restore")
    assert titles(page) == [second, first, *rest]
    with page.expect_download() as started:
        page.get_by_role("article", name=second).get_by_label("Save as SVG").first.click()
    assert started.value.suggested_filename.startswith("my-schedule-each-jobs-window")
    page.get_by_label("Search all notebooks").fill("ALERT script")
    assert titles(page) == ["Not code"]
    sees(page, "<script>alert(1)</script>")

    (tmp_path / "notes.html").write_bytes(download(page, "Web page"))
    reader = new_page()
    reader.context.set_offline(True)
    reader.goto((tmp_path / "notes.html").as_uri())
    expect(reader.locator(".player").first).to_have_attribute("data-step", "5")
    reader.locator(".player").first.get_by_role("button", name="Next", exact=True).click()
    expect(reader.locator(".player").first).to_have_attribute("data-step", "6")
    expect(reader.locator("img")).to_have_count(0)

    page.get_by_label("Search all notebooks").fill("")
    page.get_by_role("article", name=second).get_by_text("Open in its lesson").click()
    settle(page)
    drawing = ElementTree.fromstring(download(page, "Save as SVG"))
    assert [each.text for each in drawing.findall("{*}text")] == ["A", "B", "C"]
    assert hosts <= {"127.0.0.1", ""}


def file_of(*cells):
    notebooks = [{"title": "Given", "cells": cells}]
    return json.dumps({"tardyviz": "notebook", "format": 1, "notebooks": notebooks}).encode()


def test_a_file_opens_once_and_a_cell_comes_back_to_its_place(page, app):
    asked = []
    page.on("request", lambda request: "api/note" in request.url and asked.append(request))
    page.add_init_script("navigator.storage.persist = () => (window.persisting = true)")
    visit(page, f"{app}/notebook")
    assert not page.evaluate("window.persisting")
    texts = {"A": "*long* " * 20_000, "B": "", "C": "", "D": ""}
    file = file_of(*({"kind": "text", "title": name, "text": texts[name]} for name in texts))
    for words in ("has added 4 cells", "nothing that you do not have"):
        upload(page, "given.json", file)
        sees(page, words)
    sees(page, "is shown as plain text")
    assert page.evaluate("window.persisting") and all("/read" in each.url for each in asked)
    page.get_by_role("article", name="C").get_by_text("Delete").press("Enter")
    page.get_by_label("Place in the notebook").last.fill("1")
    page.keyboard.press("Enter")
    press(page, "Delete this notebook")
    choose(page, "Deleted (2)")
    page.get_by_role("button", name="Restore").last.click()
    assert titles(page) == ["D", "A", "B", "C"]
    upload(page, "own.json", download(page, "Notebook file"))
    sees(page, "“own.json” holds nothing that you do not have")


def test_remarks_go_into_a_file_only_when_asked_for(page, app):
    view = {"kind": "view", "text": "TheAnswerIs17", "link": "./?v=3&stage=puzzle"}
    visit(page, f"{app}/notebook")
    upload(page, "given.json", file_of(view, {"kind": "text", "text": "MyOwnNote"}))
    for wanted in (False, True):
        page.get_by_label("Include my remarks").set_checked(wanted)
        for kind in ("Web page", "Jupyter", "Notebook file"):
            made = download(page, kind)
            assert b"MyOwnNote" in made and (b"TheAnswerIs17" in made) == wanted
            sees(page, f"The file {'holds' if wanted else 'leaves out'} your 1 remark.")
    assert not read_file(made).remarks
    upload(page, "changed.json", made.replace(b"stage=", b"stagf="))
    sees(page, "its link was changed")
    expect(page.get_by_label("Include my remarks")).not_to_be_checked()


@pytest.mark.long
def test_the_puzzle_waits_for_a_touch_and_a_bookmark_leads_on(page, app):
    page.set_viewport_size({"width": 1280, "height": 2000})
    visit(page, app)
    page.wait_for_timeout(5000)
    bookmark = page.url
    assert mark_of(page, "1 The puzzle") == "none"
    page.get_by_role("slider", name="Job A,").press("ArrowDown")
    page.get_by_role("slider", name="Job A,").blur()
    page.wait_for_function("localStorage['tardyviz.kept.read.home/puzzle']")
    press(page, "Reduction", exact=True)
    press(page, "The problem", exact=True)
    sees(page, "Continue where you stopped: Reduction: Plan")
    press(page, "2 The best schedule")
    expect(page.locator(".resume")).to_have_count(0)
    for _ in range(2):
        visit(other := page.context.new_page(), bookmark)
        sees(other, "Continue where you stopped: The problem: The best schedule")
        other.close()
    page.evaluate("localStorage['tardyviz.kept.stopped'] = JSON.stringify('dp/deleted')")
    visit(other := page.context.new_page(), bookmark)
    expect(other.locator(".resume")).to_have_count(0)


def test_the_card_takes_up_what_another_tab_adds_to_its_remark(page, app):
    visit(other := page.context.new_page(), f"{app}/notebook")
    visit(page, app)
    press(page, "Keep this")
    page.get_by_label("Remark").fill("one")
    press(other, "Edit", exact=True)
    other.get_by_label("Your remark").fill("one two")
    other.get_by_label("Title", exact=True).fill("Theirs")
    expect(page.get_by_label("Title")).to_have_value("Theirs")
    page.get_by_label("Remark").press_sequentially("!")
    expect(other.get_by_label("Your remark")).to_have_value("one two!")
    press(page, "Do not keep it")
    sees(other, "Deleted (1)")


def test_of_200_cells_only_those_in_view_are_drawn(page, app):
    asked = []
    page.on("request", lambda request: "api/view" in request.url and asked.append(request))
    view = {"kind": "view", "link": "./?v=3&stage=best-schedule"}
    cells = [view | {"title": f"View {number}"} for number in range(200)]
    file = {"tardyviz": "notebook", "format": 1, "notebooks": [{"title": "Long", "cells": cells}]}
    visit(page, f"{app}/notebook")
    upload(page, "long.json", json.dumps(file).encode())
    for cell in (page.locator(".cell").first, page.locator(".cell").nth(199)):
        cell.scroll_into_view_if_needed()
        expect(cell.locator(".js-plotly-plot").first).to_be_visible()
    assert len(asked) < 12

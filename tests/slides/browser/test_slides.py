"""The deck, in one window of 1280×720."""

import pytest
from playwright.sync_api import expect

from tardyviz.notebook import shipped_notebooks
from tests.browser.driving import settle
from tests.slides.browser.every_slide import FAULTS, page_with_a_deck, walk

LECTURES = [each for each in shipped_notebooks() if "lecture" in each["title"]]
STORED_WORK = """[
  Object.entries(localStorage).filter(([key]) => !key.includes(".place.")).sort(),
  JSON.parse(sessionStorage["tardyviz.tab"]).document.values,
]"""


@pytest.fixture(scope="module")
def page(browser, app):
    page = page_with_a_deck(browser, app)
    yield page
    page.context.close()


def on_slide(page, selector=""):
    return page.locator(f".slide:not([inert]) {selector}")


def present(page, address):
    page.evaluate("address => tardyviz.sync.history.open(address)", address)
    settle(page)
    page.get_by_role("button", name="Present").click()
    expect(on_slide(page, "h2")).not_to_be_empty()


@pytest.mark.long
@pytest.mark.parametrize("number", range(len(LECTURES)))
def test_every_slide_of_a_lecture_fits_and_can_be_read(page, number):
    cells = LECTURES[number]["cells"]
    faults, count = walk(page, cells)
    assert faults == [] and count > 2 * len(cells)


def test_a_clicker_runs_through_steps_questions_and_stages(page):
    present(page, "dp?v=3&stage=swap&trade=2")
    expect(on_slide(page)).to_have_attribute("data-step", "2")
    on_slide(page, "button").first.focus()
    for key in ("ArrowRight", "ArrowRight", "Space"):
        page.keyboard.press(key)
    expect(on_slide(page)).to_contain_text("Why do all early jobs stay early?")
    expect(on_slide(page)).not_to_contain_text("Nobody else is disturbed")
    page.keyboard.press("b")
    expect(page.locator(".deck[data-blank]")).to_have_count(1)
    for key in ("PageDown", "PageDown"):
        page.keyboard.press(key)
    expect(on_slide(page)).to_contain_text("Nobody else is disturbed")
    for key in ("s", "ArrowDown", "ArrowUp"):
        page.keyboard.press(key)
    expect(on_slide(page)).to_contain_text("D runs from 7 to 10")

    # The slide is enlarged, and the bar must still follow the pointer.
    bar = on_slide(page, ".drag-piece").bounding_box()
    x, y = bar["x"] + bar["width"] / 2, bar["y"] + bar["height"] / 2
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x - bar["width"], y)
    page.mouse.up()
    expect(on_slide(page)).to_contain_text("D runs from 4 to 7")
    page.keyboard.press("Escape")
    expect(page.locator(".deck")).to_have_count(0)
    expect(page.get_by_text("D runs from 4 to 7")).to_be_visible()
    settle(page)
    assert page.url.endswith("dp?v=3&stage=split&cut=4")


def test_slides_scale_and_the_check_finds_faults(page):
    present(page, "dp?v=3&stage=run&step=4")
    ticks = on_slide(page, ".picture > :not([inert]) .ytick text")
    expect(ticks.last).to_be_visible()
    for width, height in ((1920, 1080), (1280, 960), (1280, 720)):
        page.set_viewport_size({"width": width, "height": height})
        size = {"x": 0, "y": 0, "width": width, "height": height}
        page.wait_for_function(
            "height => document.querySelector('.deck-canvas').getBoundingClientRect().height"
            ".toFixed() == height",
            arg=height,
        )
        assert on_slide(page).bounding_box() == pytest.approx(size, abs=1)
        assert page.evaluate(FAULTS) == []
    # First, since larger words squeeze the figure, and its next drawing puts the ticks back.
    ticks.evaluate_all("all => all.forEach(each => each.removeAttribute('transform'))")
    assert "overlaps" in " ".join(page.evaluate(FAULTS))
    on_slide(page, ".slide-caption").evaluate("each => each.style.fontSize = '13px'")
    on_slide(page, ".slide-beside").evaluate("each => each.style.fontSize = '40px'")
    faults = " ".join(page.evaluate(FAULTS))
    assert "has 22.4 px" in faults and "overflows" in faults
    page.keyboard.press("Escape")


def test_a_lecture_has_remarks_and_an_editor_and_leaves_the_work_alone(page):
    page.evaluate("tardyviz.sync.history.open('notebook')")
    page.get_by_label("New notebook").select_option(LECTURES[1]["title"])
    settle(page)
    before = page.evaluate(STORED_WORK)
    page.get_by_role("button", name="Present").click()
    expect(on_slide(page)).to_contain_text("When is it easy?")
    with page.expect_popup() as opened:
        page.keyboard.press("n")
    remarks = opened.value
    remarks.get_by_label("Go to").select_option("4. The split")
    expect(remarks.get_by_role("main")).to_contain_text("Drag D, and let the audience")
    expect(on_slide(page)).to_contain_text("D runs from 7 to 10")
    expect(page.locator(".deck")).not_to_contain_text("let the audience")

    remarks.keyboard.press("e")
    length = page.locator(".deck-what-if").get_by_label("Processing time p")
    length.fill("2")
    length.press("Enter")
    expect(on_slide(page)).not_to_contain_text("D runs from 7 to 10")
    start, end = (
        int(word.strip("."))
        for word in on_slide(page, ".slide-caption").inner_text().split()[3:6:2]
    )
    assert end - start == 2
    length.press("PageDown")
    expect(on_slide(page, "h2")).to_have_text("Two independent sides")
    page.wait_for_url("**cell=4.1.0")
    page.get_by_role("button", name="Leave").click()
    settle(page)
    assert page.evaluate(STORED_WORK) == before
    assert remarks.is_closed()
    page.goto(f"{page.url}&present=true&cell=4.1.0")
    expect(on_slide(page, "h2")).to_have_text("Two independent sides")
    page.keyboard.press("Escape")


def test_the_tools_go_away_and_a_kept_slide_has_its_steps(page):
    present(page, "dp?v=3&stage=swap&trade=2")
    tools = page.get_by_role("toolbar", name="Slides")
    keep, message = tools.get_by_role("button", name="Keep this"), page.locator(".deck-message")
    page.evaluate("""() => {
      window.setItem = Storage.prototype.setItem;
      Storage.prototype.setItem = () => { throw new DOMException("", "QuotaExceededError"); };
    }""")
    keep.click()
    expect(message).to_contain_text("Not saved")
    page.evaluate("() => { Storage.prototype.setItem = window.setItem; }")
    keep.click()
    expect(message).to_contain_text("Kept in")
    expect(tools).to_have_css("opacity", "1")
    page.keyboard.press("ArrowRight")
    expect(tools).to_have_css("opacity", "0")
    page.keyboard.press("Escape")
    page.evaluate("tardyviz.sync.history.open('notebook')")
    settle(page)
    page.get_by_role("button", name="Present").click()
    expect(contents := page.get_by_label("Go to")).to_be_attached()
    contents.select_option(index=contents.locator("option").count() - 1)
    expect(on_slide(page, ".slide-label")).to_contain_text("1 of 3")
    page.keyboard.press("End")
    expect(on_slide(page)).to_have_attribute("data-step", "3")
    page.keyboard.press("Escape")


def test_a_saved_notebook_presents_offline(page, app, tmp_path):
    link = "dp?v=3&stage=run&predict=true&step=2&until=3"
    cells = [
        {"kind": "text", "text": "</script> stays text.\n\n" + "A line.\n\n" * 20},
        {"kind": "view", "title": "Damaged", "link": "dp?v=3&stage=none"},
        {"kind": "view", "title": "Two steps", "text": "A *remark*.", "link": link},
        {"kind": "view", "link": "./?v=3&stage=puzzle&show=puzzle"},
    ]
    file = {"tardyviz": "notebook", "format": 1, "notebooks": [{"title": "T", "cells": cells}]}
    made = page.request.post(f"{app}/api/notebook/html", data=file | {"base": app}).json()
    (tmp_path / "saved.html").write_text(made, encoding="utf-8")
    page.context.set_offline(True)
    page.goto((tmp_path / "saved.html").as_uri())
    page.get_by_role("button", name="Present").click()
    expect(on_slide(page)).to_contain_text("</script> stays text.")
    page.keyboard.press("PageDown")
    expect(on_slide(page, ".slide-label")).to_contain_text("Page 2 of")
    page.keyboard.press("s")
    expect(on_slide(page)).to_contain_text("the lesson has no such stage")
    page.keyboard.press("PageDown")
    expect(on_slide(page)).to_contain_text("Does this candidate beat 0?")
    expect(on_slide(page, ".trace").first).to_be_attached()
    for _ in range(4):
        page.keyboard.press("PageDown")
    on_slide(page, ".drag-piece").first.focus()
    for key in ("Enter", "ArrowDown", "PageDown"):
        page.keyboard.press(key)
    expect(page.locator(".deck-message")).to_have_text("That was the last slide.")
    expect(on_slide(page)).to_contain_text("Early weight: 3")
    page.context.set_offline(False)

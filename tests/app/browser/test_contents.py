"""The masthead, the list of contents, and what a page keeps out of the way."""

from playwright.sync_api import expect

from tests.browser.driving import choose, press, sees_a_chart, visit


def bottom(locator):
    box = locator.bounding_box()
    return box["y"] + box["height"]


def test_a_phone_opens_on_the_whole_puzzle_and_folds_the_contents(page, app):
    page.set_viewport_size({"width": 390, "height": 720})
    visit(page, app)
    for name in ("tardyviz", "Heeger and Molter"):
        expect(page.locator(".masthead").get_by_text(name)).to_be_in_viewport(ratio=1)
    axes = page.locator(".drag-figure .nsewdrag")
    assert bottom(axes) <= page.locator(".st-key-tools").bounding_box()["y"]
    lessons = page.get_by_role("navigation", name="Lessons")
    expect(lessons).to_be_hidden()
    press(page, "Contents")
    page.keyboard.press("Escape")
    expect(lessons).to_be_hidden()
    press(page, "Contents")
    press(page, "3 Why not greedy?")
    expect(page.locator(".stage-heading h2")).to_have_text("Why not greedy?")
    expect(lessons).to_be_hidden()


def test_the_contents_show_the_place_its_group_and_what_is_optional(page, app):
    page.set_viewport_size({"width": 1280, "height": 600})
    visit(page, f"{app}/dp?stage=few-release-dates")
    stages = page.get_by_role("navigation", name="Stages")
    expect(stages.locator("[aria-current]")).to_be_in_viewport(ratio=1)
    expect(stages.locator("[aria-current]")).to_contain_text("Few release dates optional")
    expect(stages.locator("p").last).to_contain_text("Theorems 7 and 8")


def test_nothing_is_in_the_way(page, app):
    visit(page, f"{app}/reduction?stage=enough-rounds")
    sees_a_chart(page)
    expect(page.locator(".modebar-btn")).to_have_count(page.locator(".js-plotly-plot").count())
    expect(page.get_by_label("Your note on this stage")).to_be_hidden()
    page.get_by_role("button", name="Main menu").click()
    expect(page.get_by_role("menuitemradio", name="Dark")).to_be_visible()
    expect(page.get_by_text("Record screen")).to_have_count(0)


def test_the_editors_toolbar_leaves_its_fields_free(page, app):
    visit(page, app)
    choose(page, "Edit or change")
    (table := page.get_by_test_id("stDataFrame")).hover()
    page.wait_for_timeout(500)
    toolbar = table.get_by_test_id("stElementToolbarButtonContainer")
    assert bottom(page.get_by_label("Processing time p")) <= toolbar.bounding_box()["y"]
    expect(toolbar.get_by_label("Download as CSV")).to_be_hidden()

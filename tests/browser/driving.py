"""Drive the app in Chromium."""

import os

import pytest
from playwright.sync_api import expect

expect.set_options(timeout=40_000)

SETTLED = """window.tardyviz?.sync?.drawn > 0
  && document.querySelector('[data-test-script-state=notRunning]')
  && !document.querySelector('html[data-behind], [data-testid=stSkeleton]')"""


def need(found, reason):
    """Skip for want of a program, except in CI, where that is a failure."""
    if found is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)
    return found


def settle(page):
    """Wait until the page has caught up with the reader, and check that it did not crash."""
    page.wait_for_timeout(150)
    page.wait_for_function(SETTLED, polling=20, timeout=60_000)
    expect(page.get_by_test_id("stException")).to_have_count(0)


def visit(page, address):
    page.goto(address)
    expect(page.get_by_role("heading", level=1)).to_be_visible()
    settle(page)


def sees(page, text):
    expect(page.get_by_text(text).first).to_be_visible()


def sees_a_chart(page):
    expect(page.locator(".js-plotly-plot .trace").first).to_be_attached()


def press(page, name, exact=False):
    """A button, or one of the app's links."""
    button, link = (page.get_by_role(role, name=name, exact=exact) for role in ("button", "link"))
    button.or_(link).first.click()
    settle(page)


def choose(page, text):
    """Click a stage, a pill or a toggle by its text."""
    page.get_by_text(text, exact=True).first.click()
    settle(page)


def pick(page, label, option, nth=0):
    """A menu closes if the page scrolls, as it does to a field that is only half in view."""
    menu = page.get_by_role("combobox", name=label).nth(nth)
    menu.evaluate("field => field.scrollIntoView({ block: 'center' })")
    settle(page)
    menu.click()
    page.get_by_role("option", name=option, exact=True).click()
    settle(page)


def fill(page, label, text, confirm="Enter"):
    field = page.get_by_label(label, exact=True).first
    field.fill(text)
    field.press(confirm)
    settle(page)


def note_field(page):
    """The stage's, with its fold open."""
    expect(page.locator(".stage-note")).to_be_visible()
    if page.locator(".stage-note:not([open])").count():
        page.locator(".stage-note summary").click()
    return page.get_by_label("Your note on this stage")


def upload(page, name, data):
    page.locator("input[type=file]").first.set_input_files(
        {"name": name, "mimeType": "text/plain", "buffer": data}
    )
    settle(page)


def download(page, name):
    with page.expect_download() as started:
        page.get_by_role("button", name=name).click()
    return started.value.path().read_bytes()

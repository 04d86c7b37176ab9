import pytest
from playwright.sync_api import sync_playwright

from benchmarks.server import QUIET_CHROMIUM, find_chromium, running_app
from tests.browser.driving import need


@pytest.fixture(scope="session")
def browser():
    # The headless build opens no window of its own for each context, which saves a second.
    chromium = need(
        find_chromium("chromium-headless-shell"),
        "Chromium is not installed. Put it on PATH, or set CHROMIUM to its path.",
    )
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=QUIET_CHROMIUM)


@pytest.fixture(scope="session")
def app(browser):
    with running_app() as server:
        yield server.address


@pytest.fixture
def new_page(browser):
    """Each call gives a page in a browser context of its own."""
    contexts = []

    def make():
        contexts.append(browser.new_context(viewport={"width": 1366, "height": 768}))
        return contexts[-1].new_page()

    yield make
    for context in contexts:
        context.close()


@pytest.fixture
def page(new_page):
    return new_page()

import pytest
from playwright.sync_api import sync_playwright

from benchmarks.server import QUIET_CHROMIUM, find_chromium, running_app
from tests.browser.driving import need

SCREEN = {"width": 1366, "height": 768}
KEPT = "local_storage,cookies"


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
        contexts.append(browser.new_context(viewport=SCREEN))
        return contexts[-1].new_page()

    yield make
    for context in contexts:
        context.close()


@pytest.fixture(scope="session")
def warm_context(browser):
    """It has Streamlit's and Plotly's scripts in its cache, which saves seconds in each test."""
    return browser.new_context(viewport=SCREEN)


@pytest.fixture
def page(warm_context):
    """A new tab of a browser that has kept nothing."""
    page, origins = warm_context.new_page(), set()
    page.on("framenavigated", lambda frame: origins.add("/".join(frame.url.split("/")[:3])))
    yield page
    warm_context.set_offline(False)
    for each in warm_context.pages:
        each.close()
    control = warm_context.new_cdp_session(blank := warm_context.new_page())
    for origin in origins:
        control.send("Storage.clearDataForOrigin", {"origin": origin, "storageTypes": KEPT})
    blank.close()

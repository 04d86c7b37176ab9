"""One server and one browser for each test process, for the tests in every folder `browser`."""

from contextlib import ExitStack
from functools import partial

import pytest
from playwright.sync_api import sync_playwright

from benchmarks.server import QUIET_CHROMIUM, find_chromium, running_app
from tests.browser.driving import need
from tests.browser.profiles import Profiles


@pytest.fixture(scope="session")
def playwright():
    with sync_playwright() as started:
        yield started


@pytest.fixture(scope="session")
def profiles(playwright, tmp_path_factory):
    # The headless build opens no window of its own for each context, which saves a second.
    chromium = need(
        find_chromium("chromium-headless-shell"),
        "Chromium is not installed. Put it on PATH, or set CHROMIUM to its path.",
    )
    return Profiles(playwright.chromium, chromium, partial(tmp_path_factory.mktemp, "profile"))


@pytest.fixture(scope="session")
def browser(profiles):
    return profiles.chromium.launch(executable_path=profiles.executable, args=QUIET_CHROMIUM)


@pytest.fixture(scope="session")
def app(profiles):
    with running_app() as server:
        yield server.address


@pytest.fixture
def new_page(profiles):
    """Each call gives a page in a browser of its own."""
    with ExitStack() as lent:
        yield lambda: lent.enter_context(profiles.lent_page())


@pytest.fixture
def page(new_page):
    return new_page()

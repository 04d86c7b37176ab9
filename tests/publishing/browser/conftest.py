"""Browsers in front of a plain file server."""

import shutil
from contextlib import ExitStack

import pytest

from benchmarks.file_server import serving
from tests.browser.driving import need
from tests.browser.profiles import SCREEN


@pytest.fixture
def firefox(playwright, tmp_path_factory):
    program = need(shutil.which("firefox-esr") or shutil.which("firefox"), "No Firefox on PATH.")
    folder = tmp_path_factory.mktemp("downloads")
    options = {"channel": "moz-firefox", "executable_path": program, "downloads_path": folder}
    with playwright.firefox.launch(**options) as launched:
        launched.downloads = folder
        yield launched


@pytest.fixture(params=["browser", "firefox"], ids=["chromium", "firefox"])
def either_browser(request):
    return request.getfixturevalue(request.param)


@pytest.fixture
def serve():
    """`page, server = serve(folder, browser)`. The page is new, and is to open `server.address`."""
    with ExitStack() as stack:

        def start(folder, browser):
            server = stack.enter_context(serving(folder))
            context = stack.enter_context(browser.new_context(proxy=server.proxy, viewport=SCREEN))
            context.set_default_timeout(90_000)
            return context.new_page(), server

        yield start

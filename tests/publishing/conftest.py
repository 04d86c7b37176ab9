"""What is fetched and published once, for all test processes."""

import shutil

import pytest
from filelock import FileLock

from tardyviz.cli import main
from tardyviz.publishing import packages
from tests.browser.driving import need


@pytest.fixture(scope="session")
def whole_run(tmp_path_factory, worker_id):
    """A folder that all test processes share."""
    own = tmp_path_factory.getbasetemp()
    return own if worker_id == "master" else own.parent


@pytest.fixture(scope="session")
def fetched(whole_run):
    need(shutil.which("npm"), "Publishing needs npm.")
    with FileLock(whole_run / "fetching.lock"):
        return packages.fetch()


@pytest.fixture(scope="session")
def site(whole_run, fetched):
    """The folder of the whole course, published once."""
    with FileLock(whole_run / "publishing.lock"):
        if not (folder := whole_run / "course").exists():
            assert main(["publish", "-o", str(folder)]) == 0
    return folder

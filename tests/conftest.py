import os

import pytest
from hypothesis import HealthCheck, settings

from tardyviz.solvers.compiling import compile_now

pytest_plugins = ["tests.browser.fixtures"]

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    max_examples=80,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")

# No test may depend on how busy the machine is.
os.environ["TARDYVIZ_QUICK_SECONDS"] = "40"
# A test is one user, and each further worker costs seconds to start.
os.environ["TARDYVIZ_QUICK_WORKERS"] = "1"


def pytest_collection_modifyitems(items):
    """The browser's tests take longest, so they must not come last."""
    items.sort(key=lambda item: item.path.parent.name != "browser")


@pytest.fixture(scope="session")
def compiled():
    compile_now()

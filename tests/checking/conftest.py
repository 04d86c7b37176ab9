import pytest

from tardyviz.checking import kinds, searching
from tardyviz.checking.sources import own


@pytest.fixture(autouse=True)
def patience(monkeypatch):
    """No test may depend on how busy the machine is."""
    monkeypatch.setattr(kinds, "_SECONDS_A_SOLVE", 60)
    monkeypatch.setattr(searching, "LEAST_PATIENCE", 60)
    monkeypatch.setattr(searching, "MOST_PATIENCE", 60)
    monkeypatch.setattr(searching, "_MEASURING_SECONDS", 600)
    monkeypatch.setattr(own, "SECONDS_A_PART", 60)

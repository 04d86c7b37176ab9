"""Fetching, with a script in npm's place."""

import hashlib
import os
import sys

import pytest

from tardyviz.model import InputError
from tardyviz.publishing import packages, pins

pytestmark = pytest.mark.skipif(os.name != "posix", reason="Needs a script on the PATH.")


@pytest.fixture
def npm(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(pins, "PINS", {"thing@1": hashlib.sha256(b"right").hexdigest()})

    def install(code):
        (tmp_path / "npm").write_text(f"#!{sys.executable}\n{code}", encoding="utf-8")
        (tmp_path / "npm").chmod(0o755)

    return install


def test_a_missing_client_is_named(npm):
    with pytest.raises(InputError, match=r"needs npm to fetch thing@1.*Install Node\.js"):
        packages.fetch()


def test_a_failure_says_what_is_missing_and_why(npm):
    npm("raise SystemExit('no network')")
    with pytest.raises(InputError, match=r"could not fetch thing@1.*\nno network"):
        packages.fetch()


def test_other_bytes_are_refused_and_not_kept(npm):
    npm("open('thing.tgz', 'w').write('wrong')")
    with pytest.raises(InputError, match="thing@1 does not have the checksum"):
        packages.fetch()
    assert not list(pins.cache_folder().iterdir())


def test_an_archive_is_fetched_again_only_if_it_is_damaged(npm):
    npm(working := "open('thing.tgz', 'w').write('right')")
    file = pins.archives()["thing@1"]
    npm("raise SystemExit('no network')")
    assert pins.archives() == {"thing@1": file}
    file.write_bytes(b"damaged")
    npm(working)
    assert pins.archives()["thing@1"].read_bytes() == b"right"


def test_a_cache_that_cannot_be_written_is_named(npm, tmp_path):
    (tmp_path / "cache").touch()
    with pytest.raises(InputError, match="Set XDG_CACHE_HOME"):
        packages.fetch()


def test_stray_files_in_a_clone_are_not_published(tmp_path, monkeypatch):
    ours = ["lessons/plan.py", "questions/kinds/why_dp.md", "publishing/runtime/highspy.py"]
    for name in (*ours, "exam key.md", "lessons/plan.py~", "lessons/.plan.py", "exam.json"):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).touch()
    monkeypatch.setattr(packages, "_PACKAGE", tmp_path)
    taken = {name for name, _ in packages._own_files() if name.startswith("packages/tardyviz/")}
    assert taken == {f"packages/tardyviz/{name}" for name in ours}

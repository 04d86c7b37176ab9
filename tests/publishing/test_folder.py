"""Publishing changes only the files that it wrote."""

import errno
import json
from pathlib import Path

import pytest

from tardyviz.model import InputError
from tardyviz.publishing.folder import MANIFEST, write_site

FIRST = {"index.html": b"one", "old.html": b"old", "v1/deep/a.js": b"a", "lib/python": b"p"}
SECOND = {"index.html": b"two", "v2/a.js": b"b", "lib/python": b"p"}


def content(folder):
    files = (file for file in folder.rglob("*") if file.is_file() and file.name != MANIFEST)
    return {file.relative_to(folder).as_posix(): file.read_bytes() for file in files}


@pytest.fixture
def folder(tmp_path):
    write_site(FIRST, tmp_path / "www" / "week")
    return tmp_path / "www" / "week"


def test_publishing_again_replaces_our_files_and_leaves_the_others(folder):
    theirs = {"exam.pdf": b"mine", "v1/notes.txt": b"mine too"}
    for path, data in theirs.items():
        (folder / path).write_bytes(data)
    unchanged = (folder / "lib/python").stat().st_ino
    assert write_site(SECOND, folder) == []
    assert content(folder) == SECOND | theirs
    assert not (folder / "v1/deep").exists()
    assert (folder / "lib/python").stat().st_ino == unchanged


def test_a_page_that_somebody_has_changed_is_not_deleted(folder):
    (folder / "old.html").write_bytes(b"improved")
    assert write_site(SECOND, folder) == ["old.html"]
    assert content(folder) == SECOND | {"old.html": b"improved"}


@pytest.mark.parametrize("path", ["index.html", "v2/a.js", "v2", "v2/a.js/inner", MANIFEST])
def test_a_strangers_file_in_the_way_stops_everything(folder, path):
    (folder / path).parent.mkdir(parents=True, exist_ok=True)
    (folder / path).write_bytes(b"mine")
    before = content(folder)
    with pytest.raises(InputError, match="nothing was written"):
        write_site(SECOND, folder)
    assert content(folder) == before and (folder / path).read_bytes() == b"mine"


def test_a_list_of_files_cannot_name_one_outside_the_folder(folder):
    (outside := folder.parent / "index.html").write_bytes(b"one")
    listing = json.loads((folder / MANIFEST).read_bytes())
    listing["files"]["../index.html"] = listing["files"]["index.html"]
    (folder / MANIFEST).write_bytes(json.dumps(listing).encode())
    with pytest.raises(InputError, match="is damaged"):
        write_site(SECOND, folder)
    assert outside.exists()


def fail_at(monkeypatch, method, call):
    calls, usual = [], getattr(Path, method)

    def failing(*arguments):
        calls.append(arguments)
        if len(calls) == call:
            raise OSError(errno.ENOSPC, "No space left on device")
        return usual(*arguments)

    monkeypatch.setattr(Path, method, failing)


def test_a_full_disk_leaves_the_earlier_site_whole(folder, monkeypatch):
    fail_at(monkeypatch, "write_bytes", 3)
    with pytest.raises(InputError, match="No space left"):
        write_site(SECOND, folder)
    assert content(folder) == FIRST


@pytest.mark.parametrize("call", [1, 2, 3, 4])
def test_after_an_interruption_the_front_page_works_and_the_next_run_tidies_up(
    folder, monkeypatch, call
):
    fail_at(monkeypatch, "replace", call)
    with pytest.raises(InputError):
        write_site(SECOND, folder)
    assert any(site.items() <= content(folder).items() for site in (FIRST, SECOND))
    write_site(FIRST, folder)
    assert content(folder) == FIRST

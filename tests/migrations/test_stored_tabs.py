"""What the release of links 3 left in a browser and in a file. See record_storage.py."""

import json
from dataclasses import replace

import pytest

from tardyviz.document.engine import document
from tardyviz.files.links import pack_text
from tardyviz.lessons.course import tab_at
from tardyviz.lessons.jobs import JOBS
from tardyviz.lessons.reduction.question import SETS
from tardyviz.model.examples import THREE_DELIVERIES
from tardyviz.notebook.file import read_file
from tardyviz.state import storage
from tardyviz.state.link import Link
from tardyviz.state.work import fingerprint
from tests.migrations.test_stored_sets import LIKE_COUNTS, named
from tests.support import DATA, HOST, new_tab

KEPT = json.loads((DATA / "links-3" / "storage.json").read_text(encoding="utf-8"))
EVERYTHING = (DATA / "links-3" / "everything.json").read_bytes()
DOCUMENT = json.loads(KEPT["session"]["tardyviz.tab"])["document"]
OWN = replace(THREE_DELIVERIES, machines=2)
IN_SECTIONS, AS_SETS = [["a", "b"], ["a", "b"], ["c"]], [["2", "9"], ["1", "5"], ["5", "8"]]


def restored(kept=DOCUMENT, long_texts=None):
    storage.restore(tab := new_tab(), json.loads(json.dumps(kept)), long_texts or {})
    assert tab.notice is None
    return tab


def sets_of(tab):
    return named(tab.own(SETS).source.question)


def test_a_reloaded_tab_shows_what_was_made_on_the_example_while_its_own_jobs_wait():
    tab = restored()
    storage.return_to(tab, **KEPT["entry"]["entry"])
    drawn = document(tab, HOST)
    (section,) = drawn.sections
    assert section.stage.slug == "profile" and section.shown == section.stage.example.value
    assert [drawn.page.value(name, 0) for name in ("x1", "x2")] == [4, 8]
    tab.keep_to_examples(False)
    assert tab.own(JOBS) == OWN


def test_rewritten_sets_keep_what_was_chosen_and_stepped_on_them():
    (tab := restored()).go(Link("reduction", {"stage": "all"}))
    page = document(tab, HOST).page
    assert sets_of(tab) == IN_SECTIONS
    assert page.value("chosen", []) == [0] and page.place["set"] == "2"


def test_undo_and_redo_bring_back_the_sets_as_they_were_read():
    (tab := restored()).go(Link("reduction"))
    seen = []
    while tab.work.earlier:
        tab.undo()
        if (own := tab.own(SETS)) is not None:
            assert own.error is None
            seen.append(sets_of(tab))
    assert seen[0] == IN_SECTIONS and seen[-1] == AS_SETS
    while tab.work.later:
        tab.undo(again=True)
    assert sets_of(tab) == IN_SECTIONS


def test_sets_that_a_link_has_replaced_are_taken_back_as_they_were_read():
    kept = storage.document_of(new_tab())
    tab = restored(kept | {"values": {"sets": pack_text("a b")}, "offered": {"sets": LIKE_COUNTS}})
    tab.take_back()
    assert sets_of(tab) == AS_SETS


def test_a_long_text_that_is_rewritten_stays_out_of_the_document():
    vertices = "\n".join(
        "".join(fingerprint(f"{x}{number}") for x in "abc") for number in range(450)
    )
    packed = pack_text(f"Nodes\n{vertices}\nEdges\na b")
    values = {"sets": (reference := f"~{fingerprint(packed)}"), "read_as": "vertex-cover"}
    tab = restored(storage.document_of(new_tab()) | {"values": values}, {reference: packed})
    assert len(tab.own(SETS).source.question.labels) == 452
    assert tab.work.values["sets"].startswith("~") and tab.work.values["sets"] != reference


def test_an_upgraded_document_stays_as_it_is():
    once = json.loads(json.dumps(storage.document_of(restored())))
    assert json.loads(json.dumps(storage.document_of(restored(once)))) == once


@pytest.fixture(scope="module")
def contents():
    return read_file(EVERYTHING)


def test_the_saved_file_opens_whole(contents):
    assert contents.remarks == [] and len(contents.progress) == 3
    assert [len(book.cells) for book in contents.notebooks] == [3, 32]
    for cell in (cell for book in contents.notebooks for cell in book.cells if cell.link):
        assert document(tab_at(cell.link, cell.long_texts), HOST).page.damaged == {}


def test_its_named_items_and_views_mean_what_they_did(contents):
    tabs = {item.name: tab_at(item.link, item.long_texts) for item in contents.named}
    assert tabs["Tuesday"].own(JOBS) == THREE_DELIVERIES
    assert sets_of(tabs["Like counts"]) == AS_SETS and sets_of(tabs["In sections"]) == IN_SECTIONS
    assert tabs["Too tight"].work.values["lab//dummy_slack"] == "U - 2"
    best, vertex, _ = (tab_at(cell.link, {}) for cell in contents.notebooks[0].cells)
    assert document(best, HOST).page.value("schedule.shown", False) and best.own(JOBS) == OWN
    assert document(vertex, HOST).page.value("chosen", []) == [0]

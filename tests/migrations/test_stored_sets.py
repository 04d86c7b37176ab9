"""Files, links and browsers that hold sets from an earlier release open on the same sets."""

import json
from io import BytesIO

import pytest

from tardyviz import HittingSet, InputError, read_hitting_set
from tardyviz.files.hitting_sets import understand
from tardyviz.files.links import pack_text
from tardyviz.lessons.course import tab_at
from tardyviz.lessons.reduction.question import (
    SETS,
    Draft,
    edited,
    from_texts,
    question_of,
    texts_of,
)
from tardyviz.state import storage
from tardyviz.state.link import Link
from tardyviz.state.work import fingerprint
from tests.migrations.recording import REFUSED, RELEASES, digest, record_of, stored_texts
from tests.support import DATA, new_tab

SAVED = DATA / "format-1" / "sets"
MEANT = json.loads((SAVED / "meant.json").read_text(encoding="utf-8"))
LIKE_COUNTS = pack_text("9 2\n1 5\n5 8")


def named(question):
    return [question.names(members) for members in question.sets]


@pytest.mark.parametrize("name", MEANT["files"])
def test_files_saved_by_the_first_release_keep_their_meaning(name):
    meant = MEANT["files"][name]
    assert read_hitting_set(SAVED / name) == HittingSet.of(meant["sets"], meant["elements"])


@pytest.mark.parametrize("name", MEANT["files"])
def test_a_saved_file_keeps_its_meaning_in_the_editor_and_its_link(name):
    start = question_of("a", "auto", 1)
    file = name, (SAVED / name).read_bytes()
    question, draft = edited(start, Draft.of(start, None), file=file)
    linked = from_texts(texts_of(question))
    assert draft is None and linked.source.question == read_hitting_set(SAVED / name)


def test_saved_braces_never_ask_about_letter_case_and_typed_ones_do():
    assert named(read_hitting_set(BytesIO(b"{A, b}\n{a}"))) == [["A", "b"], ["a"]]
    with pytest.raises(InputError, match="only in case"):
        understand("{A, b}\n{a}")


@pytest.mark.parametrize("meant", MEANT["links"])
def test_version_1_links_keep_their_meaning(meant):
    question = tab_at(f"reduction?sets={meant['packed']}").own(SETS).source.question
    assert question == HittingSet.of(meant["sets"], meant["elements"])


@pytest.mark.parametrize("version", RELEASES)
def test_links_open_on_the_sets_that_their_release_recorded(version):
    recorded = record_of(version).read_text(encoding="utf-8").split()
    assert len(recorded) > 2 * recorded.count(REFUSED) > 0
    for (text, form), then in zip(stored_texts(), recorded, strict=True):
        if then != REFUSED:
            link = f"reduction?v={version}&sets={pack_text(text)}&read_as={form or 'auto'}"
            opened = tab_at(link).own(SETS)
            shared_again = from_texts(texts_of(opened))
            assert digest(opened.source) == digest(shared_again.source) == then, (form, text)


@pytest.mark.parametrize("version", [2, 3])
def test_an_old_link_keeps_its_text_and_gains_the_form_that_was_read(version):
    question = tab_at(f"reduction?v={version}&sets={LIKE_COUNTS}").own(SETS)
    assert (question.text, question.form, question.error) == ("9 2\n1 5\n5 8", "sets", None)


def test_a_text_that_no_form_reads_any_more_is_rewritten_and_kept_as_a_comment():
    packed = pack_text("Nodes\na\nb\nc\nEdges\na b")
    question = tab_at(f"reduction?v=3&sets={packed}&read_as=dominating-set").own(SETS)
    assert named(question.source.question) == [["a", "b"], ["a", "b"], ["c"]]
    assert question.text.endswith("# Edges\n# a b")


def test_a_kept_view_and_the_browsers_storage_open_on_the_same_sets():
    reference = f"~{fingerprint(LIKE_COUNTS)}"
    view = tab_at(f"reduction?v=3&sets={reference}", {reference: LIKE_COUNTS})
    document = storage.document_of(new_tab()) | {"values": {"sets": reference, "k": "1"}}
    storage.restore(restored := new_tab(), document, {reference: LIKE_COUNTS})
    for tab in (view, restored):
        assert named(tab.own(SETS).source.question) == [["2", "9"], ["1", "5"], ["5", "8"]]


def test_no_old_reader_runs_on_what_is_typed_or_linked_today(monkeypatch):
    monkeypatch.setattr("tardyviz.migrations.first_sets.parse", None)
    monkeypatch.setattr("tardyviz.migrations.stored_sets.guess", None)
    texts = texts_of(question_of("a b\nb c", "auto", 1))
    assert texts["form"] == "sets"
    assert tab_at(Link("reduction", dict(texts)).address).own(SETS).error is None
    assert named(understand(b"a b").question) == [["a", "b"]]
    assert named(read_hitting_set(BytesIO(b"a b\n"))) == [["a", "b"]]


@pytest.mark.parametrize(
    ("text", "read_as", "labels", "sets"),
    [
        (",a,b,c\na,,x,\nb,x,,x\nc,,x,\n", "vertex-cover", "a b c", ["a b", "b c"]),
        ('"a-b"\n"b-c"\n', "vertex-cover", "a-b b-c", []),
        ("elements: a,item\na,item\n", "auto", "a item", ["a item"]),
        ("Nodes: a b c\nEdges:\na b\n", "vertex-cover", "a b c", ["a b"]),
        ("3 5\n2\n1 3\n2\n", "vertex-cover", "1 2 3", ["1 3"]),
        ("x 1 2\nx 2 3\nx 3 4\n", "vertex-cover", "1 2 3 4", ["1 2", "2 3", "3 4"]),
    ],
)
def test_rare_texts_open_as_the_release_of_links_3_read_them(text, read_as, labels, sets):
    tab = tab_at(f"reduction?v=3&sets={pack_text(text)}&read_as={read_as}")
    question = tab.own(SETS).source.question
    assert list(map(str, question.labels)) == labels.split()
    assert named(question) == [members.split() for members in sets]

"""The rules of work and place, without Streamlit's part in them."""

import json
from urllib.parse import urlencode

import pytest

from tardyviz import generate
from tardyviz.files.links import LINK_VERSION, pack_instance, pack_text
from tardyviz.lessons.course import COURSE
from tardyviz.lessons.jobs import JOBS
from tardyviz.model.examples import TOO_MUCH_WORK, WAITING_PAYS
from tardyviz.state import storage
from tardyviz.state.link import Link
from tardyviz.state.tab import REFUSAL
from tardyviz.state.work import MOST_CHANGES, Work
from tests.support import new_tab

LARGE = generate(1000, 5, 17, seed=1)


def opened(route, tab=None, **query):
    tab = tab or new_tab()
    tab.open(f"{route}?{urlencode({'v': LINK_VERSION} | query)}")
    return tab


def reloaded(tab, long_texts=None):
    kept = json.loads(json.dumps(storage.document_of(tab)))
    storage.restore(
        again := new_tab(), kept, tab.work.long_texts if long_texts is None else long_texts
    )
    return again


def test_changes_are_undone_and_redone_one_by_one():
    work = Work()
    for number in range(MOST_CHANGES + 5):
        work.put("a", "overwritten in the same change")
        work.put("a", str(number))
        work.commit()
    for number in reversed(range(4, MOST_CHANGES + 4)):
        work.undo()
        assert work.get("a") == str(number)
    work.undo()
    work.redo()
    assert work.get("a") == "5"
    work.put("a", "5")
    assert not work.commit() and work.later


@pytest.mark.parametrize("text", ["~", "~" + "0" * 12, "x" * 7000, ""])
def test_any_text_comes_back_as_it_was_put(text):
    (tab := new_tab()).work.put("solve//_pasted", text)
    tab.acted()
    assert reloaded(tab).work.get("solve//_pasted") == text


def test_a_link_without_an_instance_shows_the_example_and_keeps_the_readers():
    tab = opened("dp", opened("solve", i=pack_instance(WAITING_PAYS)), stage="run")
    assert tab.own(JOBS) is None and not tab.work.offered and "i" not in tab.link({}).parameters
    tab.keep_to_examples(False)
    assert tab.own(JOBS) == WAITING_PAYS


def test_a_link_says_what_it_replaces_until_that_is_taken_back():
    tab = opened("home", i=pack_instance(WAITING_PAYS))
    assert not tab.work.offered
    tab = opened("solve", tab, i=pack_instance(TOO_MUCH_WORK))
    tab.go(Link("milp"))
    tab.work.put("lab//length", "U")
    tab.acted()
    tab = reloaded(tab)
    assert tab.describe(tab.work.offered) == "your instance"
    tab.take_back()
    assert tab.own(JOBS) == WAITING_PAYS and tab.work.get("lab//length") and not tab.work.offered
    tab.undo()
    assert tab.own(JOBS) == TOO_MUCH_WORK


def with_own(instance):
    (tab := new_tab()).set_own(JOBS, {"i": pack_instance(instance)})
    tab.acted()
    return tab


def test_after_several_links_it_is_the_readers_work_that_is_taken_back():
    tab = opened("solve", with_own(WAITING_PAYS), i=pack_instance(TOO_MUCH_WORK))
    tab = opened("dp", reloaded(tab), i=pack_instance(LARGE))
    tab.undo()
    tab = opened(
        "solve", opened("lab", tab, length="U"), i=pack_instance(generate(3, 1, 2, seed=1))
    )
    tab.take_back()
    assert tab.own(JOBS) == WAITING_PAYS and not tab.work.offered


def test_what_a_link_brought_is_the_readers_work_once_it_is_edited():
    tab = opened("solve", with_own(WAITING_PAYS), i=pack_instance(TOO_MUCH_WORK))
    tab.set_own(JOBS, {"i": pack_instance(LARGE)})
    tab.acted()
    opened("solve", tab, i=pack_instance(TOO_MUCH_WORK)).take_back()
    assert tab.own(JOBS) == LARGE


def test_a_link_that_brings_the_readers_work_back_ends_the_offer():
    tab = opened("solve", with_own(WAITING_PAYS), i=pack_instance(TOO_MUCH_WORK))
    assert not opened("solve", tab, i=pack_instance(WAITING_PAYS)).work.offered


def test_stored_answers_open_whole_and_only_a_changed_one_travels():
    answers = {f"practice//_answer.all.1.{number}.3.x": str(number) for number in range(5000)}
    document = {"earlier": [], "later": [], "offered": {}, "places": {}, "linked": []}
    document |= {"values": answers, "route": "practice", "notice": None, "last": "dp"}
    storage.restore(tab := new_tab(), document, {})
    assert all(tab.work.get(key) == text for key, text in answers.items()) and not tab.work.fresh
    tab.work.put(key := next(iter(answers)), "new")
    tab.acted()
    heard = tab.work.fresh[key]
    tab.undo()
    tab.work.confirm(heard)
    assert [*tab.work.fresh] == [key] and tab.work.get(key) == "0"
    tab.work.confirm(tab.work.revision)
    tab.start_over()
    tab.acted()
    assert not tab.work.fresh and not tab.work.answers
    assert len(json.dumps(storage.document_of(tab))) < 300


@pytest.mark.parametrize(
    ("route", "stage", "work"),
    [("home", "puzzle", "schedule"), ("reduction", "cheat", "puzzle"), ("lab", "free", "length")],
)
def test_a_puzzle_is_untried_until_it_holds_some_work(route, stage, work):
    assert opened(route, stage=stage).untried == [stage]
    assert opened(route, stage=stage, **{work: "1"}).untried == []


def test_only_puzzles_wait_to_be_tried():
    waiting = {route: opened(route, stage="all").untried for route in COURSE}
    assert {route: slugs for route, slugs in waiting.items() if slugs} == {
        "home": ["puzzle"],
        "reduction": ["cheat"],
        "lab": ["free"],
    }


def test_an_edit_of_the_example_offers_the_waiting_instance_back():
    tab = opened("solve", opened("solve", i=pack_instance(WAITING_PAYS)), stage="workbench")
    tab.set_own(JOBS, {"i": pack_instance(TOO_MUCH_WORK)})
    tab.acted()
    tab.take_back()
    assert tab.own(JOBS) == WAITING_PAYS


def test_undo_says_what_it_did_unless_that_is_on_show():
    (tab := opened("practice", question=2)).work.put(key := "practice//_answer.1", "7")
    tab.acted()
    tab.undo()
    assert "“Practice”, not on show here" in tab.notice[1]
    tab.undo(again=True, on_show={key})
    assert tab.notice is None


def test_a_link_replaces_the_work_of_its_own_stage_only():
    tab = opened("lab", stage="slack", **{"slack.dummy_slack": "U-1"})
    tab = opened("lab", opened("lab", tab, stage="free", length="U"), stage="free")
    assert tab.link({}).parameters == {"stage": "free"} and tab.work.offered
    tab.go(Link("lab", {"stage": "slack"}))
    assert tab.link({}).parameters == {"stage": "slack", "slack.dummy_slack": "U-1"}


def test_a_choice_belongs_to_its_instance_and_comes_back_with_it():
    tab = opened("milp", i=pack_instance(WAITING_PAYS), stage="types", type="[1]")
    tab.set_own(JOBS, {"i": pack_instance(TOO_MUCH_WORK)})
    assert "type" not in tab.link({}).parameters
    tab.set_own(JOBS, {"i": pack_instance(WAITING_PAYS)})
    assert tab.link({}).parameters["type"] == "[1]"


@pytest.mark.parametrize(
    ("route", "query"),
    [
        ("solve", {"i": pack_instance(TOO_MUCH_WORK)[:-4]}),
        ("solve", {"i": "~0123456789ab"}),
        ("solve", {"v": LINK_VERSION + 1}),
        ("dp", {"stage": "nowhere", "i": pack_instance(TOO_MUCH_WORK)}),
        ("reduction", {"sets": pack_text("a b"), "k": "many"}),
        ("nowhere", {}),
    ],
)
def test_a_damaged_link_is_refused_and_changes_nothing(route, query):
    tab = opened("solve", i=pack_instance(WAITING_PAYS))
    values = dict(tab.work.values)
    assert opened(route, tab, **query).notice[0] == REFUSAL
    assert tab.work.values == values and len(tab.work.earlier) == 1


def test_a_link_cannot_set_what_is_private():
    tab = opened("solve", _pasted="x", _jobs_draft="[", _editing="true")
    assert not tab.work.values and "_editing" not in tab.place


def test_a_long_instance_is_kept_apart_and_missed_aloud():
    tab = opened("solve", i=pack_instance(LARGE))
    assert len(json.dumps(storage.document_of(tab))) < 300 and len(tab.link({}).address) < 100
    assert reloaded(tab).own(JOBS) == LARGE
    lost = reloaded(tab, long_texts={})
    assert lost.own(JOBS) is None and "no room" in lost.notice[1]


@pytest.mark.parametrize("document", [{}, [], {"values": 3}, "text"])
def test_a_damaged_document_is_reported(document):
    storage.restore(tab := new_tab(), document, {})
    assert "could not be read" in tab.notice[1]


@pytest.mark.parametrize("lesson", COURSE.values(), ids=COURSE)
def test_a_lesson_names_each_stage_once(lesson):
    slugs = [stage.slug for stage in lesson.stages]
    assert len({*slugs, "all"}) == len(slugs) + 1

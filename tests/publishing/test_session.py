"""A site's Python, spoken to as its scripts do."""

import base64
import json
import re
from dataclasses import asdict
from html import unescape

import pytest

from tardyviz.document.computing import DirectHost
from tardyviz.document.html import unpack_scenes
from tardyviz.notebook.file import read_file
from tardyviz.publishing import calls
from tardyviz.publishing.selection import selection_of
from tests.publishing.week import cells, notebook_file, slugs, view


class Browser:
    def __init__(self, notebook=None, document=None):
        chosen = notebook and selection_of(read_file(notebook).notebooks[0], DirectHost())
        calls.call("open", json.dumps(chosen and asdict(chosen)))
        token = self.call("respond", {"to": "drawn ahead"})["answer"]["session"]
        self.report = {"to": token, "greeting": "hello", "seen": 0, "messages": []}
        self.report |= {"document": document, "texts": {}}

    def call(self, name, argument):
        return json.loads(calls.call(name, json.dumps(argument)))["value"]

    def send(self, *messages):
        """All are repeated each time, as if no answer had come."""
        sent = self.report["messages"]
        sent += [{"serial": at, **it} for at, it in enumerate(messages, start=len(sent) + 1)]
        reply = self.call("respond", self.report)
        self.document, self.page = reply["answer"]["document"], reply["page"]
        return self.page["html"]

    def board(self):
        return json.loads(unescape(re.search('data-drag="([^"]*)"', self.page["html"])[1]))

    def drag(self, *spots):
        board = self.board()
        moved = [{"machine": machine, "time": time} for machine, time in spots]
        value = {"identity": board["identity"], "spots": moved + board["spots"][len(moved) :]}
        return self.send(edit(board["view"], value))


def go(address):
    return {"kind": "go", "address": address}


def edit(name, value=True):
    return {"kind": "edit", "view": name, "value": value}


@pytest.fixture(autouse=True)
def closed():
    yield
    calls._opened.clear()


def test_python_asks_for_the_selection_first():
    assert json.loads(calls.call("respond", "{}")) == {"unopened": True}


def test_all_that_was_done_before_python_came_is_done_once_and_in_order():
    browser, following = Browser(), edit("questions/Next question")
    step = {"kind": "step", "route": "dp", "name": "trade", "mark": ["2", ""]}
    browser.send(go("dp?v=3&stage=swap"), step, go("practice?v=3"), following, following)
    browser.send(edit("questions/gone"), {"kind": "wait"})
    assert "question=3" in browser.page["address"] and browser.page["seen"] == 7
    assert browser.document["places"]["dp"]["trade"] == ["2", ""]


def test_a_drag_is_judged_undone_and_outlasts_a_new_python():
    browser = Browser()
    browser.send(go("./?v=3&stage=puzzle"))
    html = browser.drag((1, 0), (1, 3), (2, 1), (2, 4), (0, 3), (1, 6))
    assert "You have reached the optimum, 17." in html
    assert browser.page["progress"] == {"solved.home/puzzle": True}
    kept = browser.document
    assert "reached the optimum" not in browser.send({"kind": "undo"})
    assert "reached the optimum" in Browser(document=kept).send(go("./?v=3&stage=puzzle"))


def test_a_player_gets_more_steps_and_a_button_its_file():
    browser = Browser()
    name = re.search('data-key="([^"]*)" data-steps', browser.send(go("dp?v=3&stage=run")))[1]
    scenes = unpack_scenes(browser.call("steps", {"name": name, "wanted": [19, 20, 21]}))
    assert list(scenes) == [19, 20] and all(fold["html"] for fold in scenes[20]["folds"])
    file = browser.call("download", "Download the instance")
    assert len(json.loads(base64.b64decode(file["base64"]))["jobs"]) == 4


def test_a_damaged_link_changes_nothing_and_leaves_a_way_on():
    browser = Browser()
    html = browser.send({"kind": "open", "address": "dp?v=3&stage=swap&i=broken"})
    assert "Go on without the link" in html and "address" not in browser.page


def test_a_page_that_fails_can_be_left(monkeypatch):
    browser = Browser()
    with monkeypatch.context() as patch:
        patch.setattr("tardyviz.publishing.session.document", lambda *_: 1 / 0)
        assert "could not be drawn" in browser.send(go("dp?v=3&stage=swap"))
    assert "Drag jobs" in browser.send(go("./?v=3&stage=puzzle"))


def test_two_pages_of_one_stage_keep_their_own_jobs_and_work():
    browser, (bakery, *_, usual, _) = Browser(notebook_file()), slugs()
    assert "Spelt" in browser.send(go(f"./?v=3&stage={bakery}"))
    browser.drag((1, 0))
    link = browser.page["address"]
    assert "Spelt" not in browser.send(go(f"./?v=3&stage={usual}"))
    assert browser.board()["spots"][0]["machine"] == 0
    browser.drag((2, 1))
    second = browser.page["address"]
    browser.send(go(f"./?v=3&stage={bakery}"))
    assert browser.board()["spots"][0] == {"machine": 1, "time": 0}
    for address, machine in ((link, 1), (second, 2)):
        (friend := Browser(notebook_file())).send({"kind": "open", "address": address})
        assert friend.board()["spots"][0]["machine"] == machine


def test_each_of_a_teachers_questions_opens_as_it_was_chosen():
    other = view("practice?v=3&topic=milp&edition=3", instance=None)
    browser = Browser(notebook_file([*cells(), other]))
    *_, first, second = slugs([*cells(), other])
    html = browser.send({"kind": "open", "address": f"practice?v=3&stage={first}&question=9"})
    assert browser.page["title"].endswith("(set 4, question 2)") and "Next question" not in html
    more = unescape(re.search('data-place="([^"]*)"[^>]*>More questions, if', html)[1])
    browser.send(go(more), edit("questions/Next question"))
    assert browser.page["title"].endswith("(set 4, question 4)")
    browser.send(go(f"practice?v=3&stage={first}"))
    assert browser.page["title"].endswith("(set 4, question 2)")
    browser.send(go(f"practice?v=3&stage={second}"), edit(f"{second}/Give me a hint"))
    assert list(browser.page["progress"]) == ["practice.milp.1.1.3"]


def test_a_student_can_change_the_teachers_jobs_and_go_back_to_them():
    browser = Browser(notebook_file())
    browser.send(go("./?v=3"), edit("_editing"))
    assert "3 jobs, 2 machines" in browser.send(edit("editor.machines", "2"))
    assert "3 jobs, 1 machine" in browser.send(edit("editor.example"))


def test_switches_outlast_a_change_of_the_teachers_jobs():
    browser = Browser(notebook_file([view("dp?v=3&stage=run")]))
    (slug,) = slugs([view("dp?v=3&stage=run")])
    browser.send(go("dp?v=3"), edit("_editing"), edit(f"{slug}/predict"))
    assert "predict=true" in browser.page["address"]
    for machines in ("2", "3"):
        assert 'data-action="editor.machines"' in browser.send(edit("editor.machines", machines))
        assert "predict=true" in browser.page["address"] and "&i=" in browser.page["address"]


def test_a_puzzle_that_the_teacher_has_solved_earns_a_student_no_star():
    teacher = Browser()
    teacher.send(go("./?v=3&stage=puzzle"))
    teacher.drag((1, 0), (1, 3), (2, 1), (2, 4), (0, 3), (1, 6))
    student = Browser(notebook_file([{"kind": "view", "link": teacher.page["address"]}]))
    html = student.send(go("./?v=3&stage=puzzle"))
    assert student.board()["spots"] == teacher.board()["spots"] and student.page["progress"] == {}
    assert "summary-sheet.html" not in html


def test_a_link_between_stages_leads_to_the_teachers_version():
    views = [view("dp?v=3&stage=swap"), view("dp?v=3&stage=run")]
    browser = Browser(notebook_file(views))
    browser.send(go("dp?v=3"))
    (session,) = calls._opened
    assert session.drawn().page.address("dp", "run") == f"dp?v=3&stage={slugs(views)[1]}"


def test_nothing_leads_to_a_page_that_the_site_lacks():
    browser = Browser(notebook_file([view("reduction?v=3&stage=answer", instance=None)]))
    html = browser.send(go("reduction?v=3&stage=answer"), edit("answer/Send them to Solve"))
    assert "not on this site" in html and browser.page["address"] == "reduction?v=3&stage=answer"
    assert browser.document["values"] == {}


def test_a_link_to_a_deleted_page_does_not_open_another_of_its_lesson():
    views = [view("reduction?v=3&stage=answer", instance=None), view("dp?v=3&stage=run")]
    browser = Browser(notebook_file(views))
    browser.send(go("reduction?v=3&stage=answer"))
    html = browser.send(go("dp?v=3&stage=swap-599b3e"))
    assert "not on this site" in html and browser.page["address"] == "reduction?v=3&stage=answer"
    assert "not on this site" not in browser.send(go("dp?v=3&stage=run"))

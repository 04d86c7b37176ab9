"""The recipe in the docs is followed as written: one file, and one line."""

import ast
import re
import sys

import pytest

from tardyviz.cli import main
from tardyviz.questions import kinds
from tardyviz.questions.export import Order, export
from tardyviz.questions.registry import KINDS
from tardyviz.questions.sets import make_question, topics_of
from tardyviz.room.question import Vote
from tardyviz.room.server.places import question_at
from tardyviz.solvers import Control
from tests.questions.moodle_reader import read_bank
from tests.questions.test_released import RELEASED, digests
from tests.support import ROOT, address_of, click, open_page, page_text

DOCS = "\n".join(page.read_text(encoding="utf-8") for page in (ROOT / "docs").glob("*.md"))


@pytest.fixture(autouse=True)
def add_kind(tmp_path, monkeypatch):
    source = re.search(r"`capacity\.py`:\n\n```python\n(.*?)```", DOCS, re.S)[1]
    line = re.search(r"add the line `(.*?)` to `KINDS`", DOCS)[1]
    ((name, lesson),) = ast.literal_eval(f"{{{line}}}").items()
    monkeypatch.setattr(kinds, "__path__", [*kinds.__path__, str(tmp_path)])
    for each in (name, "another"):
        (tmp_path / f"{each}.py").write_text(source, encoding="utf-8")
    monkeypatch.setitem(KINDS, name, lesson)
    yield
    for each in (name, "another"):
        sys.modules.pop(f"{kinds.__name__}.{each}", None)


def test_it_is_practised_and_knows_its_slip():
    app, question = open_page("practice", topic="capacity"), make_question("capacity", 1, 1)
    assert question.prompt in page_text(app)
    right = int(question.parts[0].key)
    app.text_input[0].set_value(str(right // 2))
    assert "That many fit on one machine" in page_text(click(app, "Check"))
    app.text_input[0].set_value(str(right))
    assert "Right." in page_text(click(app, "Check"))


def test_it_is_put_to_a_room():
    asked = question_at({"address": "practice?v=3&topic=capacity", "slide": "question", "step": 0})
    key = make_question("capacity", 1, 1).parts[0].key
    assert "At most how many can be early?" in asked.form["prompt"]
    assert [asked.is_right(asked.judge(Vote((text,)))) for text in (key, "1")] == [True, False]


def test_it_is_in_a_moodle_bank():
    bank = read_bank(export(Order(("capacity",), 80, "s"), control=Control()).questions)
    assert len({question.html for question in bank}) == 80
    for question in bank:
        length, due = map(int, re.search(r"p = (\d+).* due at (\d+)", question.html).groups())
        assert question.category[-1] == "How many jobs fit?"
        assert question.gaps[0].mark(2 * (due // length)) == 1


@pytest.mark.parametrize("name", ["exam.tex", "sheet.html"])
def test_it_is_on_paper(name, tmp_path):
    assert main(["quiz", "--topic", "schedule_capacity", "-o", str(tmp_path / name)]) == 0
    assert "At most how many can be early?" in (tmp_path / name).read_text(encoding="utf-8")


def test_no_released_question_changes():
    assert digests() == RELEASED


def test_a_link_to_its_mix_outlives_the_next_kind(monkeypatch):
    def prompts():
        return [make_question("schedule_capacity", 1, number).prompt for number in range(1, 10)]

    def mixes_with(kind):
        return [name for name, topic in topics_of().items() if kind in topic.mix]

    before = prompts()
    assert "At most how many" in before[3]
    assert [each.split("_")[0] for each in mixes_with("capacity")] == ["all", "schedule"]
    monkeypatch.setitem(KINDS, "another", "schedule")
    assert mixes_with("another") == mixes_with("capacity") and prompts() == before
    app = open_page("practice", topic="schedule_capacity", question=8)
    assert before[7] in page_text(app) and address_of(app)["topic"] == "schedule_capacity"

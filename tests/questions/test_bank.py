"""The variants: fixed by the secret, different, fair, and right when read back from the file."""

import hashlib
import re
from collections import Counter
from dataclasses import replace
from functools import cache
from xml.etree import ElementTree

import pytest

from tardyviz import Instance, Job
from tardyviz.document.question import NumberPart
from tardyviz.questions.bank import draw_variants
from tardyviz.questions.exam import exam_latex, key_latex
from tardyviz.questions.export import Order, export
from tardyviz.questions.kind import Drawn
from tardyviz.questions.kinds import rounds
from tardyviz.questions.moodle import moodle_xml
from tardyviz.questions.sets import make_question, topics_of
from tardyviz.solvers import Control, SolverError
from tests.questions.moodle_reader import read_bank, shown
from tests.support import exhaustive_optimum

KINDS = [name for name, topic in topics_of().items() if isinstance(topic.kind, Drawn)]
RELEASED = [name for name in topics_of()["all"].mix if name in KINDS]
FEW_TO_DRAW_FROM = ["gadget", "rounds", "work", "stretch", "profile", "slots", "remainders"]
COUNT = 6


@cache
def variants(kind, count=COUNT, secret="a secret"):
    return draw_variants(kind, count, secret, Control())


@cache
def bank(kind):
    return moodle_xml("Title", {kind: variants(kind)})


def numbers_in(text):
    return [int(word) for word in re.findall(r"\d+", text)]


@pytest.mark.parametrize("kind", KINDS)
def test_the_key_earns_everything_and_a_mistake_nothing_but_its_feedback(kind):
    for task, question in zip(variants(kind), read_bank(bank(kind)), strict=True):
        assert question.kind in ("numerical", "multichoice", "cloze")
        for gap, key in zip(question.gaps, task.second_key(), strict=True):
            assert gap.mark(*[key] if isinstance(key, int) else key) == pytest.approx(1)
            wrong = {text: words for text, _, words in gap.answers if text not in gap.right}
            assert all(wrong.values()) and not any(map(gap.mark, wrong))
            if gap.kind.startswith("MULTIRESPONSE"):
                assert gap.mark(*wrong, *gap.right) == pytest.approx(0)
            if gap.kind == "NUMERICAL":
                assert not any("\\(" in words for words in wrong.values())
        assert any(len(gap.answers) > 1 for gap in question.gaps)
        assert "$" not in question.html + question.feedback and len(question.feedback) > 50
        pictures = [each for each in (task.picture, task.solution_picture) if each]
        assert [alt for _, alt in question.figures] == [each.description for each in pictures]
        assert all(len(ElementTree.fromstring(svg)) > 10 for svg, _ in question.figures)
    assert len(bank(kind).encode()) / COUNT * 80 < 1_800_000


@pytest.mark.parametrize("kind", KINDS)
def test_variants_differ_and_no_answer_is_right_for_more_than_a_third(kind):
    count = 80 if kind in FEW_TO_DRAW_FROM else COUNT
    tasks = variants(kind, count)
    assert (
        len({(task.prompt, *(str(part.feedback) for part in task.parts)) for task in tasks})
        == count
    )
    for parts in zip(*(task.parts for task in tasks), strict=True):
        places = [
            part.key
            if isinstance(part, NumberPart)
            else str([not part.feedback[o] for o in part.options])
            for part in parts
        ]
        assert max(Counter(places).values()) <= -(-count // 3)
    assert [task.prompt for task in tasks[:COUNT]] == [task.prompt for task in variants(kind)]


def test_keys_follow_from_the_tables_in_the_file():
    def rows(question):
        cells = (re.findall("<td.*?>(.*?)<", row) for row in question.html.split("<tr>")[2:])
        return list(cells)

    for question in read_bank(bank("best-schedule")):
        triples = zip(*(map(int, row[1:]) for row in rows(question)), strict=True)
        instance = Instance(2, 3, [Job(str(at), *each) for at, each in enumerate(triples)])
        assert question.gaps[0].mark(exhaustive_optimum(instance)) == 1
    for question in read_bank(bank("dp-step")):
        weight, tardy = re.search(r"weight (\d+).*?,a,b\) = (\d+)", question.html).groups()
        totals = [int(left) + int(weight) + int(right) for _, left, _, right in rows(question)]
        assert len(totals) == 3 and question.gaps[0].mark(max(int(tardy), *totals)) == 1


def size(kind, prompt, picture):
    """What sets the homework of this kind apart."""
    if kind in ("best-schedule", "greedy", "split", "proof"):
        return len(picture.as_table().rows)
    if kind == "stretch":
        return sorted(map(int, re.findall(r"\| [ABC] \| (\d+)", prompt)))[1]
    if kind == "partition":
        return prompt.split()[0]
    return re.search(r"(?:0\$ to \$|\$p = |\|U\| = |\$n = )(\d+)", prompt)[1]


@pytest.mark.parametrize("kind", RELEASED)
def test_the_practice_sets_have_other_sizes(kind):
    questions = (make_question(kind, 1, number) for number in range(1, 5))
    theirs = {size(kind, question.prompt, question.picture) for question in questions}
    assert not theirs & {size(kind, task.prompt, task.picture) for task in variants(kind)}


def test_the_third_edition_keeps_its_questions():
    """Teachers make their files again. Only the wording may be mended in place."""
    drawn = [
        (numbers_in(task.prompt), [list(part.feedback) for part in task.parts])
        for kind in RELEASED
        for task in variants(kind)
    ]
    assert hashlib.sha256(repr(drawn).encode()).hexdigest()[:16] == "1aa52d016cc665b1"


def test_the_secret_decides_however_it_is_typed():
    def prompts(secret):
        return [task.prompt for task in variants("slots", 3, secret)]

    assert prompts("caf\u00e9") == prompts(" cafe\u0301 ") != prompts("cafe") != prompts("\udce9")


def test_a_key_on_which_the_methods_disagree_stops_the_export(monkeypatch):
    def homework(chance):
        return replace(rounds.homework(chance), second_key=lambda: (1, 2))

    monkeypatch.setattr(rounds, "KIND", replace(rounds.KIND, homework=homework))
    with pytest.raises(SolverError, match="disagree"):
        export(Order(("rounds",), 1, "s"), control=Control())


def test_a_topic_that_runs_out_says_so():
    made = export(Order(("work", "why-milp"), 120, "s"), control=Control())
    counts = Counter(question.category[-1] for question in read_bank(made.questions))
    assert counts == {"XP against FPT": 105, "Why the MILP works": 5}
    notes = " ".join(made.notes)
    assert "only 105 variants, not 120" in notes and "only 5 " in notes and "fixed list" in notes


def test_a_lesson_gives_a_category_for_each_kind_but_leaves_out_the_public_ones():
    made = export(Order(("profiles", "milp", "slots"), 2, "s"), control=Control())
    questions = read_bank(made.questions)
    titles = ["Is it a profile?"] * 2 + ["The slots of a machine type"] * 2
    assert [each.category for each in questions] == [
        ["top", "Scheduling", title] for title in titles
    ]
    assert "why-profiles and why-milp" in made.notes[0]
    assert "\\(p = 5\\)" in shown(questions[-1].html)


def test_an_exam_has_each_version_whole_and_only_the_key_has_answers():
    tasks = {kind: variants(kind)[:2] for kind in KINDS}
    exam, key = (write("Title", tasks, 3) for write in (exam_latex, key_latex))
    for text in (exam, key):
        _, *versions = text.split("\\version{")
        assert [version.count("\\begin{question}") for version in versions] == [len(KINDS)] * 3
        assert text.count("{") - text.count("\\{") == text.count("}") - text.count("\\}")
        assert "definecolor" not in text and set(re.findall("[^\0-\x7f]", text)) <= set("“”")
    value = tasks["dp-step"][0].parts[0].key
    assert f"the value: \\textbf{{{value}}}" in key
    assert "\\textbf{" not in exam.split("\\begin{document}")[1] and "The value is" not in exam

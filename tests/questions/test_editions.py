"""Links and printed worksheets must keep their questions."""

import re

import pandas as pd
import pytest

from tardyviz import Placement
from tardyviz.document.blocks import Text
from tardyviz.document.html import blocks_html
from tardyviz.document.question import Answer
from tardyviz.questions.sets import LATEST, make_question
from tardyviz.questions.worksheet import worksheet_html
from tests.support import address_of, click, open_page, page_text, read_cases

RELEASED = read_cases("format-1/practice.jsonl")
CORRECTIONS = {
    "$m^{O(p)}": "$(m + 1)^{O(p)}",
    "on any number of machines?": "on any number of machines? The others cannot, unless P = NP.",
    "that jobs 1 to $k$ can earn": "that splits at profiles can earn with jobs 1 to $k$",
    "of one slot": "of one period",
    "There are fewer drifts than rounds, so some round has no drift.": (
        "Up to offset $|U| - 1$, there are fewer drifts than rounds."
    ),
}
"""What the second edition said when it was released, and what is true."""


def corrected(text):
    for false, true in CORRECTIONS.items():
        text = text.replace(false, true)
    return text


def asked(case):
    """The cheat's last sentence, on how to type its offsets, is now the label of its blanks."""
    return case["prompt"].split(" Give each machine its 4 offsets")[0]


def released_answer(question, texts):
    """A released key's answer, as it would be entered now."""
    if "a profile?" in texts:
        times = [int(word) for word in re.findall(r"\d+", texts["x′, if it is"])]
        return Answer({"Is it a profile?": texts["a profile?"]}, times=times)
    if "A: start" in texts:
        instance = question.dragged.instance
        starts = {job: int(text) for job in instance.jobs if (text := texts[f"{job.name}: start"])}
        return Answer(
            placements=[
                Placement(
                    job, int(texts[f"{job.name}: machine"]), at, at + instance.processing_time
                )
                for job, at in starts.items()
            ]
        )
    if "machine 1" in texts:
        instance, placements = question.dragged.instance, []
        jobs, length = {job.name: job for job in instance.jobs}, instance.processing_time
        for machine in (1, 2):
            for slot, offset in enumerate(map(int, texts[f"machine {machine}"].split(","))):
                own = jobs.pop(f"{'abcdef'[offset]} of A{slot + 1}", None)
                job, start = own or jobs.pop(f"dummy of A{slot + 1}"), slot * length + offset
                placements.append(Placement(job, machine, start, start + length))
        return Answer(placements=placements)
    return Answer(texts)


def as_csv(table):
    return pd.DataFrame(table.rows, columns=table.headers).to_csv(index=False)


def check_released(case):
    question = make_question(case["topic"], case["seed"], case["number"], edition=1)
    assert question.prompt == asked(case)
    assert (question.picture and as_csv(question.picture.as_table())) == case["table"]
    assert question.fault(released_answer(question, case["solution"])) is None


def test_the_first_edition_is_the_released_questions_and_their_keys_are_right():
    for case in RELEASED:
        check_released(case)


def test_the_second_edition_keeps_its_questions():
    for case in read_cases("practice-edition-2.jsonl"):
        question = make_question("all", case["seed"], case["number"], edition=2)
        released = corrected(case["prompt"]), corrected(case["answer"])
        assert (question.prompt, question.solution) == released


def test_the_third_edition_keeps_its_questions():
    for case in read_cases("practice-edition-3.jsonl"):
        question = make_question("all", case["seed"], case["number"], edition=3)
        assert (question.prompt, question.solution) == (case["prompt"], case["answer"])


def test_a_worksheet_of_the_first_edition_is_the_released_questions():
    parts = worksheet_html("all", 2, 7, 1).split("</head><body>")[-1].split("<h2>Question")[1:]
    cases = [case for case in RELEASED if case["seed"] == 2]
    for part, case in zip(parts, cases, strict=True):
        assert blocks_html([Text(asked(case))]) in part


@pytest.mark.parametrize("version", [1, None])
def test_an_old_link_opens_the_released_question_and_keeps_its_edition(version):
    app = open_page("practice", v=version, seed=2, question=5)
    fifth, sixth = (case for case in RELEASED if case["seed"] == 2 and case["number"] in (5, 6))
    assert fifth["prompt"] in page_text(app)
    assert sixth["prompt"] in page_text(click(app, "Next question"))
    assert sixth["prompt"] in page_text(open_page("practice", **address_of(app)))
    assert sixth["prompt"] not in page_text(click(app, "Use the newest"))


def test_a_new_link_names_its_edition():
    assert address_of(open_page("practice", v=None))["edition"] == str(LATEST)

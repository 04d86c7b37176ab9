import re
from itertools import product

import pytest

from tardyviz import InputError
from tardyviz.practice import TOPICS, make_question
from tardyviz.practice.worksheet import worksheet_html
from tests.support import validated

KINDS = [topic for topic in TOPICS if topic not in ("all", "reduction")]


def spoiled(kind, answers):
    if kind == "schedule":
        return {}
    if kind == "decode":
        return {"elements": answers["elements"][0]}
    if kind == "cheat":
        return {"machine 1": "0 0 0 0", "machine 2": "1 1 1 1"}
    if kind == "profile":
        return {"a profile?": "yes", "x′, if it is": "0, 0, 0"}
    return {label: f"1{text}" if text[0] != "0" else f"9{text}" for label, text in answers.items()}


@pytest.mark.parametrize("kind", KINDS)
def test_the_solution_is_right_and_a_spoiled_one_is_explained(kind):
    prompts = set()
    for number in range(1, 13):
        question = make_question(kind, 7, number)
        assert question.mark(question.solution).correct
        wrong = question.mark(spoiled(kind, question.solution))
        assert not wrong.correct
        assert len(wrong.explanation) > 30
        assert validated(wrong.picture.figure).data
        again = make_question(kind, 7, number)
        assert (again.prompt, again.solution) == (question.prompt, question.solution)
        prompts.add((question.prompt, question.picture and question.picture.table.to_csv()))
    assert len(prompts) > 9


@pytest.mark.parametrize("kind", KINDS)
def test_an_unreadable_answer_is_asked_for_again(kind):
    question = make_question(kind, 1, 1)
    answers = {
        field.label: field.options[1] if field.options else "?"
        for group in question.fields
        for field in group
    }
    with pytest.raises(InputError):
        question.mark(answers)


def test_any_optimal_schedule_is_right_and_a_broken_rule_is_named():
    question = next(
        q
        for number in range(1, 30)
        if "2 machines" in (q := make_question("schedule", 1, number)).prompt
    )
    swapped = {
        label: {"1": "2", "2": "1"}.get(text, text) if "machine" in label else text
        for label, text in question.solution.items()
    }
    assert swapped != question.solution
    assert question.mark(swapped).correct
    clash = {"A: machine": "1", "A: start": "9", "B: machine": "1", "B: start": "9"}
    assert "on machine 1, where “A” runs until" in question.mark(clash).explanation


@pytest.mark.parametrize("number", range(1, 6))
def test_gadget_and_slot_answers_follow_from_the_prompt_alone(number):
    question = make_question("gadget", 3, number)
    elements, sets = (
        int(re.search(r"to \$(\d)", question.prompt)[1]) + 1,
        question.prompt.count("= {"),
    )
    element, set_number, round_number = re.search(
        r"(?:element (\w)|dummy) of A(\d) in round (\d)", question.prompt
    ).groups()
    start = ((int(round_number) - 1) * sets + int(set_number) - 1) * 2 * elements
    dates = (
        (start, start + 3 * elements)
        if element is None
        else (start + "abcdef".index(element), start + "abcdef".index(element) + 2 * elements)
    )
    assert tuple(map(int, question.solution.values())) == dates

    question = make_question("slots", 3, number)
    length, kind = (
        int(re.search(r"p = (\d)", question.prompt)[1]),
        [int(d) for d in re.search(r"\{(.*)\}", question.prompt)[1].split(",")],
    )
    starts = sorted(
        t
        for t, r in product(range(16), kind)
        if t >= r and (t - r) % length == 0 and not any(r < later < t + length for later in kind)
    )
    assert question.solution["start times"] == ", ".join(map(str, starts))


def test_only_the_key_has_the_answers():
    sheet, key = (
        worksheet_html("all", 5, 7, key=key).split("</head><body>")[-1] for key in (False, True)
    )
    assert sheet.count("<h2>Question") == key.count("<h2>Question") == key.count("<aside") == 7
    assert "<aside" not in sheet

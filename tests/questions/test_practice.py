import re
from dataclasses import astuple, replace
from itertools import product

import pytest

from tardyviz import InputError
from tardyviz.document.question import Answer, NumberPart
from tardyviz.questions.bank import check_key
from tardyviz.questions.kind import Drawn, Listed
from tardyviz.questions.sets import make_question, topics_of
from tardyviz.questions.worksheet import worksheet_html
from tests.support import validated

TOPICS = topics_of()
MADE = [name for name, topic in TOPICS.items() if isinstance(topic.kind, Drawn)]
LISTED = [name for name, topic in TOPICS.items() if not topic.mix and name not in MADE]
NUMERIC = [kind for kind in MADE if {*map(type, make_question(kind, 1, 1).parts)} == {NumberPart}]
WHYS = [why for kind in LISTED for why in TOPICS[kind].kind.whys]
ILLUSTRATED = set(TOPICS["all"].mix) - {"rounds", "remainders", "work"}


def spoiled(kind, answer):
    if answer.placements:
        first, *rest = answer.placements
        return Answer(
            placements=[replace(first, start=first.start + 99, end=first.end + 99), *rest]
        )
    if kind == "decode":
        return Answer({"elements": answer.texts["elements"][0]})
    if kind == "profile":
        return Answer({"Is it a profile?": "yes"}, times=(0, 0, 0))
    if kind == "stretch":
        return Answer({"the order": answer.texts["the order"][::-1]})
    if kind == "split":
        return Answer(times=(answer.times[0] + 1,))
    return Answer({label: re.sub(r"(\d+)", r"9\1", text) for label, text in answer.texts.items()})


def numbers_in(text):
    return [int(word) for word in re.findall(r"\d+", text)]


@pytest.mark.parametrize("kind", MADE)
def test_the_solution_is_right_and_a_wrong_answer_does_not_get_it(kind):
    prompts = set()
    for number in range(1, 11):
        question = make_question(kind, 7, number)
        assert question.fault(question.key) is None
        fault = question.fault(spoiled(kind, question.key))
        assert fault and question.solution not in fault + question.hint
        if number < 3 and kind in ILLUSTRATED:
            assert validated((question.solution_picture or question.picture).figure).data
        prompts.add((question.prompt, question.picture and str(question.picture.as_table())))
    assert len(prompts) > 7


@pytest.mark.parametrize("kind", NUMERIC)
def test_a_second_key_holds_at_the_sizes_of_practice_too(kind):
    for number in range(1, 11):
        check_key(make_question(kind, 8, number))


@pytest.mark.parametrize("kind", LISTED)
def test_each_reason_is_asked_once_a_lap_and_has_one_right_option(kind):
    count = len(TOPICS[kind].kind.whys)
    questions = [make_question(kind, 3, number) for number in range(1, count + 1)]
    assert len({question.prompt for question in questions}) == count
    places = set()
    for question in questions:
        (choice,) = question.parts
        faults = [question.fault(Answer({choice.label: option})) for option in choice.options]
        assert len(set(choice.options)) == 4 and faults.count(None) == 1
        assert choice.options[faults.index(None)] == question.solution
        places.add(faults.index(None))
    assert len(places) > 1


def test_a_list_in_markdown_is_read_and_a_missing_item_is_named():
    text = "# T\n\n- Question: a\n  b\n  - Right: c\n  - Wrong: d\n    - But: e\n  - Hint: f\n"
    (why,) = Listed.read(f"{text}  - Reason: g\n").whys
    assert astuple(why) == ("a b", "c", {"d": "e"}, "f", "g")
    with pytest.raises(ValueError, match="missing"):
        Listed.read(text)


def shared_words(one, other):
    return len(one & other)


def likeness(one, other):
    return len(one & other) / len(one | other)


def test_no_question_goes_to_the_longest_option_or_to_the_one_most_like_the_others():
    for why in WHYS:
        options = [why.right, *why.wrong]
        words = [set(re.findall(r"\w+", option.lower())) for option in options]
        measures = [list(map(len, options)), [len(option.split()) for option in options]]
        for alike in (shared_words, likeness):
            measures.append(
                [sum(alike(own, each) for each in words if each is not own) for own in words]
            )
        for right, *wrong in measures:
            assert right <= max(wrong) + 1e-9, why.prompt


def test_picking_the_shortest_option_is_little_better_than_guessing():
    lucky = [why for why in WHYS if min([*why.wrong, why.right], key=len) == why.right]
    assert len(lucky) <= len(WHYS) / 3


@pytest.mark.parametrize("kind", sorted({*MADE, *LISTED} - {"split"}))
def test_a_missing_or_unreadable_answer_is_asked_for_again(kind):
    question = make_question(kind, 1, 1)
    for text in ("", "?"):
        with pytest.raises(InputError):
            question.fault(Answer({field.label: text for field in question.parts}))


def test_any_optimal_schedule_is_right_and_a_broken_rule_is_named():
    questions = (make_question("best-schedule", 1, number) for number in range(1, 30))
    question = next(question for question in questions if "2 machines" in question.prompt)
    best = question.key.placements
    swapped = [replace(item, machine=3 - item.machine) for item in best]
    assert question.fault(Answer(placements=swapped)) is None
    clash = [replace(item, machine=1, start=9, end=9 + item.end - item.start) for item in best]
    assert "on machine 1, where" in question.fault(Answer(placements=clash))


def test_one_machine_needs_no_choice_of_machine():
    questions = (make_question("best-schedule", 1, number) for number in range(1, 30))
    question = next(question for question in questions if "1 machine" in question.prompt)
    assert not question.parts and "machine" not in "".join(question.blanks)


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
    assert tuple(map(int, question.key.texts.values())) == dates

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
    assert question.key.texts["start times"] == ", ".join(map(str, starts))


@pytest.mark.parametrize("number", range(1, 16))
def test_the_candidates_follow_from_the_prompt_alone(number):
    question = make_question("candidates", 3, number)
    pattern = r"p = (\d).*dates (.*?)\. .*released at (\d+) and due at (\d+).*a = (.*?)\$.*b = (.*)"
    (p,), dates, (release,), (due,), a, b = map(
        numbers_in, re.search(pattern, question.prompt).groups()
    )
    times = sorted({date + lap * p for date in dates for lap in range(20)})
    candidates = [
        x
        for x in product(times, repeat=len(a))
        if release <= x[0] <= due - p
        and x[0] <= x[-1] <= x[0] + p
        and all(low <= time for low, time in zip(a, x, strict=True))
        and all(time <= high for time, high in zip((*x[1:], x[0] + p), b, strict=True))
    ]
    assert a[-1] - p <= release < b[0]
    assert question.fault(Answer({"candidates": str(candidates[::-1])})) is None
    assert "there are more" in question.fault(Answer({"candidates": str(candidates[1:])}))


@pytest.mark.parametrize("number", range(1, 6))
def test_the_split_has_one_right_start_which_follows_from_the_windows(number):
    question = make_question("split", 3, number)
    left = set(re.findall("[A-D]", question.prompt.split("exactly")[1]))
    jobs, (mark,) = question.picture.as_table().rows[:-1], question.dragged.marks
    latest = max(
        start for start in mark.times if {job[0] for job in jobs if job[1] < start} == left
    )
    right = [start for start in mark.times if question.fault(Answer(times=(start,))) is None]
    assert right == [latest] != [mark.default]


@pytest.mark.parametrize("number", range(1, 16))
def test_the_options_of_a_state_differ_and_its_value_is_the_best(number):
    question = make_question("dp-step", 3, number)
    weight, tardy = map(int, re.search(r"weight (\d+).*? = (\d+)\$", question.prompt).groups())
    sides = re.findall(r"\) \| (\d+) \| \(.*?\) \| (\d+) \|", question.prompt)
    totals = {int(left) + weight + int(right) for left, right in sides}
    assert len(totals) > 1
    assert question.fault(Answer({"the value": str(max(tardy, *totals))})) is None


def test_only_the_key_has_the_answers():
    count = len(TOPICS["all"].mix)
    sheet, key = (
        worksheet_html("all", 5, count, key=key).split("</head><body>")[-1] for key in (False, True)
    )
    assert sheet.count("<h2>Question") == key.count("<h2>Question") == key.count("<aside") == count
    assert "<aside" not in sheet

"""What a lesson prints is read, and what is malformed is never right."""

import re
from dataclasses import replace

import pytest

from tardyviz import InputError
from tardyviz.document.typed import read_letters, read_number, read_numbers, read_profiles
from tardyviz.migrations.practice_editions import EDITIONS
from tardyviz.questions.kind import Drawn
from tardyviz.questions.sets import make_question, topics_of

KINDS = [
    (edition, kind)
    for edition in (1, 2, 3)
    for kind, topic in topics_of(edition).items()
    if isinstance(topic.kind, Drawn)
]
DAMAGES = ["({}", "{})", "[{})", "{}.5", "{}?", "{} or not", "not {}", "{}²", "({}),,", "= {}"]


@pytest.mark.parametrize(
    "text",
    [
        "(3, 6), (4, 6)",
        "x = (3, 6), (4, 6)",
        "x\xa0=\xa0(3,\xa06) and x = (4, 6).",
        "{(3,6),(4,6)}",
        "[[3, 6], [4, 6]]",
        "(3 6)(4 6)",
        "3,6; 4,6",
        "The candidates are (3, 6), and (4, 6).",
    ],
)
def test_profiles_are_read(text):
    assert read_profiles(text, 2) == [(3, 6), (4, 6)]


@pytest.mark.parametrize(
    "text",
    ["(3,6,4),(6,6,6)", "(3),(6)", "3 6 4 6", "(3,6,4,6)", ")3,6(", "(3,,6)", "x′ = (3, 6)", "{}"],
)
def test_numbers_are_not_regrouped_into_profiles(text):
    assert read_profiles(text, 2) is None


def test_a_pair_is_not_two_candidates_of_one_machine():
    assert read_profiles("x = 3, x = 6", 1) == read_profiles("{3, 6}", 1) == [(3,), (6,)]
    assert read_profiles("(3, 6)", 1) is None


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("1,024", 1024),
        ("W(3, a, b) = 5 + 8 + 0 = 13", 13),
        ("5 + 8 + 1 = 13", None),
        ("W(2,a,b) = 13", None),
        ("1,3", None),
        ("1 3", None),
        ("-13", None),
        ("1" * 5000, None),
    ],
    ids=lambda value: str(value)[:30],
)
def test_one_number_is_read(text, number):
    assert read_number(text, "W(3,a,b)") == number


def test_lists_are_read():
    assert read_numbers("4, 9 and 15.") == read_numbers("(4, 9, 15)") == [4, 9, 15]
    assert read_numbers("(4, 9), (15)") is None
    assert read_letters("C → B, then A") == read_letters("{c, b, a}") == list("cba")
    assert read_letters("C \u27a1\ufe0f B \u27a1\ufe0f A") == list("cba")
    assert read_letters("C3 B2 A1") is None


@pytest.mark.parametrize(("edition", "kind"), KINDS)
def test_every_typed_field_takes_the_printed_answer_and_no_damaged_one(edition, kind):
    for number in range(1, 4):
        question = make_question(kind, 1, number, edition)
        right, words = question.key, question.solution
        for label in (field.label for field in question.parts if not field.options):
            printed = [right.texts[label], f"{right.texts[label]}."]
            if len(question.parts) == 1 and kind in EDITIONS[edition]:
                printed.append(re.sub("^(It earns|For example, machine 1 takes) ", "", words))
            for text in printed:
                assert question.fault(replace(right, texts={**right.texts, label: text})) is None
            for damage in DAMAGES:
                texts = {**right.texts, label: damage.format(right.texts[label])}
                with pytest.raises(InputError):
                    question.fault(replace(right, texts=texts))

import math
from contextlib import suppress
from fractions import Fraction
from itertools import combinations

import pytest
from hypothesis import given, strategies

from tardyviz import HittingSet, InputError, Reduction, check_schedule, decide
from tardyviz.reduction import Gadget, find_counterexample
from tardyviz.reduction.counterexamples import disagreement, search, shrunk
from tardyviz.reduction.families import (
    FIRST_LOOK,
    QUESTION_COUNT,
    numbered,
    small_questions,
    trials,
)
from tardyviz.reduction.formula import parse
from tardyviz.solvers import Control
from tests.support import exhaustive_optimum

NAMES = ("U", "k", "i")
VALUES = {"U": 5, "k": 2, "i": 3}
APART = ((0,), (1,))
FAULTS = [
    ({"rounds": "1"}, "false yes", APART, 1),
    ({"rounds": "k*(U-1)"}, "false yes", APART, 1),
    ({"dummies": "k"}, "false yes", APART, 1),
    ({"element_slack": "1"}, "false yes", APART, 1),
    ({"offset": "0"}, "false yes", APART, 1),
    ({"dummies": "0"}, "false no", ((0,),), 2),
    ({"dummy_slack": "0"}, "false no", APART, 2),
]


def has_hitting_set(question, k):
    choices = combinations(range(len(question.labels)), k)
    return any(all(set(chosen) & set(each) for each in question.sets) for chosen in choices)


@pytest.mark.parametrize(("change", "kind", "sets", "k"), FAULTS)
def test_each_faulty_design_gets_its_smallest_counterexample(change, kind, sets, k):
    found = find_counterexample(Gadget(**change), time_limit=60)
    assert (found.kind, found.question.sets, found.k) == (kind, sets, k)
    assert len(found.question.labels) == 2
    assert has_hitting_set(found.question, k) == (kind == "false no")
    instance, target = found.reduction.instance, found.reduction.target
    assert (exhaustive_optimum(instance) >= target) == (kind == "false yes")


def test_a_dummy_that_can_slip_a_whole_slot_is_caught_with_four_sets():
    found = find_counterexample(Gadget(length="U"))
    assert (found.kind, len(found.question.sets)) == ("false yes", 4)
    assert not has_hitting_set(found.question, found.k)
    check_schedule(found.reduction.instance, found.result.schedule)
    assert found.result.early_weight >= found.reduction.target


def test_u_rounds_fail_on_the_complete_graph_with_four_vertices():
    found = find_counterexample(Gadget(rounds="U"))
    assert (found.kind, found.k) == ("false yes", 2)
    assert sorted(found.question.sets) == list(combinations(range(4), 2))
    assert found.result.early_weight == found.reduction.target == 48


def test_a_dummy_slack_of_3_fails_on_five_elements():
    found = find_counterexample(Gadget(dummy_slack="3"))
    assert (found.kind, len(found.question.labels), found.k) == ("false no", 5, 2)
    assert sorted(map(len, found.question.sets)) == [1, 1] and (4,) in found.question.sets


def test_a_counterexample_is_shrunk_unless_the_time_is_up():
    question = numbered(6, [[0, 1], [2, 5], [5]])
    found = disagreement(Reduction(question, 3, gadget=Gadget(dummy_slack="3")), Control())
    small = shrunk(found, Control())
    assert (len(small.question.labels), sum(map(len, small.question.sets)), small.k) == (5, 2, 2)
    assert shrunk(found, Control(0)) is found


@pytest.mark.parametrize(
    "change", [{}, {"dummy_slack": "U-1", "length": "U", "rounds": "k(U-k)+1"}], ids=str
)
def test_these_designs_survive_the_first_look(change):
    heard = []
    outcome = search(Gadget(**change), FIRST_LOOK, control=Control(on_progress=heard.append))
    assert (outcome.counterexample, outcome.tried, outcome.skipped) == (None, FIRST_LOOK, ())
    assert not outcome.exhausted
    assert [(each.early_weight, each.bound) for each in heard] == [
        (tried, FIRST_LOOK) for tried in range(FIRST_LOOK)
    ]


def test_the_small_questions_are_distinct_and_smallest_first():
    questions = list(small_questions())
    sizes = [(len(question.labels), len(question.sets)) for question, _ in questions]
    assert len(set(questions)) == len(questions) == 8139
    assert sum(sets <= 3 for _, sets in sizes) == 6459
    assert sizes == sorted(sizes)


def test_the_trials_are_counted_rightly_and_are_proper_questions():
    assert len(trials()) == QUESTION_COUNT == 8421
    assert all(1 <= k <= len(sets.labels) and all(sets.sets) for _, sets, k in trials())
    drawn = [asked for family, *asked in trials() if family == "random questions"]
    assert 40 < sum(has_hitting_set(*asked) for asked in drawn) < len(drawn) - 40


def test_a_cancelled_search_says_how_far_it_came():
    heard = []
    control = Control(on_progress=heard.append, should_stop=lambda: len(heard) > 20)
    outcome = search(Gadget(), control=control)
    assert (outcome.counterexample, outcome.tried, outcome.exhausted) == (None, 20, False)
    assert find_counterexample(Gadget(rounds="1"), time_limit=0) is None


@pytest.mark.parametrize("change", [*(fault[0] for fault in FAULTS), {"length": "0"}], ids=str)
def test_decide_is_never_wrong_for_an_altered_gadget(change):
    gadget = Gadget(**change)
    for question, k in list(small_questions())[:60]:
        answer = decide(Reduction(question, k, gadget=gadget)).answer
        assert answer in ("unknown", "yes" if has_hitting_set(question, k) else "no")


def test_the_papers_gadget_in_other_words_is_the_papers_construction():
    question = HittingSet.of(["ab", "bc", "d"])
    reworded = Reduction(question, 2, gadget=Gadget(length="|U| + U", rounds="kU − k + 1"))
    assert reworded.instance == Reduction(question, 2).instance
    assert decide(reworded).hitting_set == ["b", "d"]


def test_every_part_reaches_the_jobs():
    gadget = Gadget("10", "2i", "i+1", "k", "7", "U")
    reduction = Reduction(HittingSet.of(["b"], "ab"), 2, gadget=gadget)
    windows = [(job.release, job.due) for job in reduction.instance.jobs]
    assert windows == [(2, 14), (0, 17), (0, 17), (12, 24), (10, 27), (10, 27)]
    assert (reduction.job_count, reduction.target) == (6, 4)
    assert reduction.with_rounds(1).instance.jobs == reduction.instance.jobs[:3]


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("k(U − 1) + 1", 9),
        ("2|U|", 10),
        ("2kU", 20),
        ("U - k - 1", 2),
        ("3/2*U", 7),
        ("U//k*k + U%k", 5),
        ("-k^2 + 2**k**i", 252),
        ("max(0, k - U) + min(i, U, 4)", 3),
    ],
)
def test_a_formula_reads_as_on_paper(text, value):
    assert parse(text, NAMES, "it").value(VALUES) == value


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"length": ""}, "the length is empty"),
        ({"length": "2*"}, "ends too soon"),
        ({"length": "2*(U"}, r"lacks a “\)”"),
        ({"length": "1.5"}, "stray “.”"),
        ({"length": "2*n"}, "unknown name “n”: it can use U and k"),
        ({"rounds": "i"}, "unknown name “i”"),
        ({"offset": "__import__('os')"}, "unknown name"),
        ({"offset": "U/i"}, "divides by zero when U = 1, k = 1 and i = 0"),
        ({"dummies": "k-2"}, "is negative when U = 1 and k = 1"),
        ({"rounds": "9^9^9"}, "far too large"),
        ({"rounds": "1000"}, "above 500"),
        ({"length": "(" * 5000}, "longer than 100"),
        ({"length": None}, "must be text"),
    ],
)
def test_a_bad_formula_is_refused_with_its_cause(change, message):
    with pytest.raises(InputError, match=message):
        Gadget(**change)


PIECES = [*"Uki0129+-*/%^(), ", "min(", "max(", "**", "²", "|"]


@given(strategies.text() | strategies.lists(strategies.sampled_from(PIECES)).map("".join))
def test_any_text_is_a_gadget_or_gets_a_message(text):
    with suppress(InputError):
        assert 0 <= Gadget(offset=text).value("offset", 4, 2, 3) <= 10**6


def _combined(left, symbol, right):
    (first, a), (second, b) = left, right
    if symbol == "/" and b == 0:
        return left
    value = {"+": a + b, "-": a - b, "*": a * b, "/": a / (b or 1)}[symbol]
    return f"({first}{symbol}{second})", value


@given(
    strategies.recursive(
        strategies.sampled_from([(text, Fraction(n)) for text, n in (VALUES | {"7": 7}).items()]),
        lambda inner: strategies.builds(_combined, inner, strategies.sampled_from("+-*/"), inner),
        max_leaves=12,
    )
)
def test_a_random_formula_has_its_exact_value_rounded_down(pair):
    text, value = pair
    assert parse(f"7^12+{text}", NAMES, "it").value(VALUES) == 7**12 + math.floor(value)

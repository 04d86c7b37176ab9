"""A design with a bounded number meets a question just past it."""

import pytest

import tardyviz
from tardyviz import Gadget, Reduction, check_schedule
from tardyviz.reduction import counterexamples
from tardyviz.reduction.counterexamples import find_counterexample, search
from tardyviz.solvers import Control
from tests.reduction.test_gadget import has_hitting_set


@pytest.fixture(autouse=True)
def few_trials(monkeypatch):
    """The listed questions take seconds, and refute none of these designs."""
    first = counterexamples.trials()[:40]
    monkeypatch.setattr(counterexamples, "trials", lambda: first)
    monkeypatch.setattr(counterexamples, "FIRST_LOOK", 30)
    monkeypatch.setattr("tardyviz.checking.kinds.reduction.FIRST_LOOK", 30)


@pytest.mark.parametrize(
    ("change", "elements"),
    [
        ({"length": "16"}, 17),
        ({"length": "24"}, 25),
        ({"length": "2^5"}, 33),
        ({"length": "80"}, 81),
        ({"length": "U//2+20"}, 41),
        ({"length": "min(2U, 100)"}, 101),
        ({"dummy_slack": "min(U, 45)"}, 47),
        ({"offset": "i % 50"}, 51),
        ({"offset": "min(i, 45)"}, 47),
        ({"element_slack": "i / 50"}, 52),
        ({"rounds": "5*6"}, 60),
        ({"dummies": "min(k-1, 6)"}, 8),
        ({"target": "R*min(S, 30)*k"}, 2),
    ],
    ids=str,
)
def test_the_search_goes_just_past_a_bound(change, elements):
    found = find_counterexample(Gadget(**change))
    assert len(found.question.labels) == elements
    check_schedule(found.reduction.instance, found.result.schedule)
    met = found.result.early_weight >= found.reduction.target
    assert met != has_hitting_set(found.question, found.k)


def test_it_says_which_numbers_it_could_not_get_past():
    outcome = search(Gadget(length="1000000", dummy_slack="U+3"), 30, control=Control())
    assert (outcome.counterexample, outcome.passed, outcome.beyond) == (None, (3,), (10**6,))


@pytest.mark.parametrize(("change", "elements"), [({"length": 16}, 17), ({"rounds": 12}, 24)])
def test_check_reads_the_bound_from_the_instances(change, elements):
    def reduce(question, k):
        reduction = Reduction(question, k, gadget=Gadget(**change))
        return reduction.instance, reduction.target

    failure = tardyviz.check(reduce, kind="reduction", time_limit=None, most_cases=90).failure
    assert failure.got == "yes" and len(failure.question.labels) <= elements

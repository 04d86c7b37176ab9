"""Exactly k(U − k) + 1 rounds are needed, and the plain reduction is the real one."""

import pytest
from hypothesis import given, strategies

from tardyviz import Reduction, decide
from tardyviz.reduction.drift import longest_cheat, spread
from tardyviz.reduction.examples import COMPLETE_ON_FOUR
from tardyviz.reduction.families import complements_along_a_chain, numbered
from tardyviz.reduction.hitting_set import find_hitting_set
from tardyviz.reduction.plain import plain_reduction
from tardyviz.reduction.solutions import place_at_offsets
from tardyviz.solvers import Control
from tests.reduction.schedules import complete

pytestmark = pytest.mark.usefixtures("compiled")


@strategies.composite
def reductions(draw):
    elements = draw(strategies.integers(1, 5))
    members = strategies.sets(strategies.integers(0, elements - 1))
    question = numbered(elements, draw(strategies.lists(members, max_size=6)))
    return Reduction(question, draw(strategies.integers(1, elements + 1)))


@given(reductions())
def test_the_plain_reduction_builds_the_same_instance(reduction):
    def unnamed(instance):
        jobs = [(job.release, job.due, job.weight) for job in instance.jobs]
        return instance.machines, instance.processing_time, jobs

    instance, target = plain_reduction(reduction.elements, reduction.question.sets, reduction.k)
    assert (unnamed(instance), target) == (unnamed(reduction.instance), reduction.target)


@given(reductions())
def test_the_fewest_rounds_are_enough(reduction):
    exists = find_hitting_set(reduction.question, reduction.k, control=Control()) is not None
    assert decide(reduction.with_rounds(reduction.fewest_rounds)).answer == ("no", "yes")[exists]


@pytest.mark.parametrize(("elements", "k"), [(u, k) for u in range(2, 7) for k in range(1, u)])
def test_one_round_fewer_is_fooled_along_a_chain(elements, k):
    reduction = Reduction(complements_along_a_chain(elements, k), k)
    assert find_hitting_set(reduction.question, k, control=Control()) is None
    offsets = longest_cheat(reduction, control=Control())
    cut = reduction.with_rounds(k * (elements - k))
    assert len(complete(cut, place_at_offsets(cut, offsets)).early) == cut.target
    assert [(own[0], own[-1]) for own in offsets] == [(q, elements - k + q) for q in range(k)]
    assert decide(cut.with_rounds(cut.rounds + 1)).answer == "no"
    assert (reduction.fewest_rounds == reduction.rounds) == (k == 1)


def test_the_lessons_example_is_such_a_chain():
    assert complements_along_a_chain(4, 2).sets == COMPLETE_ON_FOUR.sets


@given(strategies.integers(1, 7), strategies.data())
def test_offsets_that_are_pushed_apart_lose_none_and_never_fall(elements, data):
    offset = strategies.integers(0, elements - 1)
    moves = data.draw(strategies.lists(strategies.tuples(offset, offset), max_size=elements))
    before, after = (spread(map(end, moves), elements) for end in (min, max))
    assert set(map(min, moves)) <= set(before) <= set(range(elements))
    assert len(set(before)) == len(moves)
    assert all(first <= second for first, second in zip(before, after, strict=True))

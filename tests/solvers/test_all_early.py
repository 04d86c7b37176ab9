"""Whether every job can be early: against exhaustive search, against HiGHS, and at the limits."""

import random
from dataclasses import replace

import pytest

from tardyviz import Instance, Job, generate, solve
from tardyviz.model.proof import Fits, InvalidProofError, MustStart, Proof, check_proof
from tardyviz.solvers import Control
from tardyviz.solvers.all_early import all_early, all_early_starts, fewest_machines
from tardyviz.solvers.arrays import JobArrays
from tests.support import exhaustive_optimum

INTERLOCKED = Instance.from_triples(1, 2, [(0, 4, 1), (1, 3, 1)])


def nearly_fitting(chance, count, machines, length):
    """Windows around a busy schedule, one of which is then moved a little."""
    free_at, triples = [0] * machines, []
    for number in range(count):
        start = free_at[number % machines] + chance.randint(0, 1)
        free_at[number % machines] = start + length
        before, after = (chance.randint(0, chance.choice((1, length))) for _ in range(2))
        triples.append((max(0, start - before), start + length + after, 1))
    release, due, _ = triples.pop(chance.randrange(count))
    shift = chance.randint(-min(release, length), length)
    return Instance.from_triples(machines, length, [*triples, (release + shift, due + shift, 1)])


def checked_answer(instance):
    answer = all_early(instance)
    if answer.possible:
        assert answer.proof is None
        assert len(answer.schedule.early) == len(instance.jobs)
    else:
        check_proof(instance, answer.proof)
    return answer


def test_it_agrees_with_exhaustive_search():
    chance, sizes_of_proofs = random.Random(1), set()
    for _ in range(1500):
        sizes = chance.randint(1, 6), chance.randint(1, 3), chance.randint(1, 5)
        instance = nearly_fitting(chance, *sizes)
        answer = checked_answer(instance)
        assert answer.possible == (exhaustive_optimum(instance) == len(instance.jobs)), instance
        starts = all_early_starts(JobArrays.of(instance), Control())
        assert (starts is not None) == answer.possible
        sizes_of_proofs.add(0 if answer.possible else len(answer.proof.must_start))
    assert sizes_of_proofs >= {0, 1, 2}


def test_it_agrees_with_highs_on_mid_sized_instances():
    chance, answers = random.Random(2), set()
    for _ in range(20):
        instance = nearly_fitting(chance, 80, chance.randint(1, 4), chance.randint(3, 9))
        result = solve(instance, "time-indexed")
        assert result.bound == result.early_weight
        assert checked_answer(instance).possible == (result.early_weight == 80)
        answers.add(result.early_weight == 80)
    assert answers == {True, False}


@pytest.mark.parametrize("machines", [1, 4, 50])
def test_a_planted_schedule_is_found(machines):
    assert checked_answer(generate(1000, machines, 1000, seed=3, family="planted")).possible


@pytest.mark.parametrize(
    ("machines", "length", "windows", "possible"),
    [
        (1, 3, [], True),
        (1, 0, [(5, 5)] * 3, True),
        (1, 0, [(5, 4)], False),
        (10**12, 3, [(0, 3)] * 4, True),
        (10**12, 3, [(0, 3), (0, 2)], False),
        (1, 10**12, [(10**15 - 2 * 10**12, 10**15)] * 2, True),
        (1, 10**12, [(10**15 - 2 * 10**12 + 1, 10**15)] * 2, False),
        (2, 4, [(0, 9), (2, 6), (2, 7)], False),
    ],
)
def test_the_extremes_are_exact_and_weightless_jobs_count(machines, length, windows, possible):
    instance = Instance.from_triples(machines, length, [(*window, 0) for window in windows])
    assert checked_answer(instance).possible == possible


def test_a_stop_is_never_taken_for_an_answer():
    instance = generate(3000, 1, 1000, seed=1, family="planted")
    with pytest.raises(TimeoutError):
        all_early(instance, time_limit=0)
    with pytest.raises(TimeoutError):
        all_early(instance, should_stop=iter([False, True]).__next__)


def test_the_checker_refuses_each_kind_of_false_step():
    loose, tight = INTERLOCKED.jobs
    both, one = MustStart(0, 3, (loose, tight)), MustStart(1, 2, (tight,))
    first, second = Fits(0, 2, 1), Fits(1, 3, 1)
    assert all_early(INTERLOCKED).proof == Proof((both, one), (first, second))
    for must_start, fits in [
        ((both,), (first, second)),
        ((both,), (first,)),
        ((both,), (Fits(0, 3, 1),)),
        ((MustStart(0, 2, (loose, tight)),), (first,)),
        ((MustStart(1, 3, (loose, tight)),), (second,)),
        ((MustStart(1, 2, (tight, tight)),), (first,)),
        ((MustStart(1, 2, (tight, Job("stranger", 1, 3))),), (first,)),
        ((both, MustStart(3, 0, ())), ()),
    ]:
        with pytest.raises(InvalidProofError):
            check_proof(INTERLOCKED, Proof(must_start, fits))
    for roomier in (replace(INTERLOCKED, machines=2), replace(INTERLOCKED, processing_time=0)):
        with pytest.raises(InvalidProofError):
            check_proof(roomier, Proof((both, one), (first, second)))


def test_the_fewest_machines_are_enough_and_one_less_is_not():
    chance = random.Random(4)
    for _ in range(60):
        instance = nearly_fitting(chance, 6, chance.randint(1, 6), 3)
        fewest = fewest_machines(instance, control=Control())
        assert exhaustive_optimum(replace(instance, machines=fewest)) == 6
        assert fewest == 1 or exhaustive_optimum(replace(instance, machines=fewest - 1)) < 6
    assert fewest_machines(Instance.from_triples(1, 3, [(0, 2, 1)]), control=Control()) is None

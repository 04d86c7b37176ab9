"""The dynamic program over whole periods: forced on alone, and in its turn."""

import random
from dataclasses import replace

import numpy as np
import pytest

from benchmarks.formulas import formulas
from benchmarks.peers import highs
from tardyviz import Gadget, Instance, Reduction, Schedule, check_schedule, decide, generate, solve
from tardyviz.model import WorkDone
from tardyviz.model.transforms import mirror
from tardyviz.reduction.hitting_set import random_hitting_set
from tardyviz.solvers import Control, OutOfTime
from tardyviz.solvers.arrays import TARDY, JobArrays
from tardyviz.solvers.sweep import filling, fronts, periods, search
from tardyviz.solvers.sweep.part import InstancePart
from tests.support import exhaustive_optimum

CHANGES = {
    "length": ["2*U", "U", "U+1", "max(1, U-1)", "2"],
    "offset": ["i", "0", "U-i", "2*i", "i*i % U"],
    "element_slack": ["0", "1", "i", "U"],
    "dummies": ["k-1", "k", "0", "1"],
    "dummy_slack": ["U", "0", "U-1", "1", "3*U"],
}


def random_instance(chance, most_jobs=8):
    """With equal jobs, equal weights, windows over several periods, and gaps."""
    length, heaviest = chance.randint(1, 6), chance.choice([1, 2, 3, 9, 10**12])
    horizon, longest = (chance.choice(sizes) * length for sizes in ([1, 2, 3, 7], [0, 1, 1, 3]))
    triples, count = [], chance.randint(1, most_jobs)
    while len(triples) < count:
        release = chance.randint(0, horizon)
        due = release + length + chance.choice([0, chance.randint(0, longest + 1)])
        triples += [(release, due, chance.randint(1, heaviest))] * chance.choice([1, 1, 2, 3])
    return Instance.from_triples(chance.randint(1, 4), length, triples[:count])


def altered_gadget(chance, elements, sets, k, rounds):
    parts = {part: chance.choice(CHANGES[part]) for part in chance.sample(list(CHANGES), 2)}
    question = random_hitting_set(elements, sets, chance.randint(1, 2), chance.randrange(10**6))
    instance = Reduction(question, k, rounds, gadget=Gadget(**parts)).instance
    return mirror(instance).instance if chance.random() < 0.5 else instance


def alone(instance, needed=0, control=None):
    """The weight of a checked schedule and the bound, with no help from another method."""
    jobs = JobArrays.of(instance)
    part = InstancePart(jobs, np.full(len(jobs), TARDY))
    part.needed = -(-needed // jobs.weight_unit)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(periods, "_MOST_CROSSING", 100)
        fronts.Fronts(part, periods.Periods.of(jobs), 3, control or Control()).run()
    schedule = Schedule.from_starts(instance, jobs.by_position(part.starts))
    check_schedule(instance, schedule)
    assert schedule.early_weight >= part.weight * jobs.weight_unit
    return part.weight * jobs.weight_unit, part.bound * jobs.weight_unit


def check_against(instance, optimum):
    assert alone(instance) == alone(instance, optimum) == (optimum, optimum), instance.jobs
    assert alone(instance, optimum + 1)[1] == optimum, instance.jobs


@pytest.mark.parametrize("seed", range(4))
def test_random_instances_against_exhaustive_search(seed):
    chance = random.Random(seed)
    for _ in range(150):
        instance = random_instance(chance, 7)
        check_against(instance, exhaustive_optimum(instance))


def test_altered_gadgets_against_exhaustive_search():
    chance = random.Random(1)
    for _ in range(150):
        whole = altered_gadget(chance, chance.randint(2, 4), 2, chance.randint(1, 3), 2)
        instance = whole.with_jobs(whole.jobs[:8])
        check_against(instance, exhaustive_optimum(instance))


@pytest.mark.parametrize("seed", range(12))
def test_longer_altered_gadgets_against_highs(seed):
    instance = altered_gadget(random.Random(seed), 4, 4, 2 + seed % 2, 4)
    optimum, bound = highs(instance, 100)
    assert optimum == bound
    check_against(instance, optimum)


def test_a_state_that_lags_may_still_have_the_job_that_lasts():
    assert alone(Instance.from_triples(1, 3, [(3, 9, 1), (3, 9, 1), (2, 12, 3)])) == (5, 5)


@pytest.mark.parametrize(
    ("module", "limit"), [(filling, "_MOST_WAYS"), (fronts, "_MOST_WORK"), (fronts, "_WIDEST")]
)
def test_a_run_that_gives_up_proves_only_the_count_of_places(module, limit, monkeypatch):
    reduction = Reduction(random_hitting_set(6, 12, 2, 1), 2)
    assert alone(reduction.instance)[1] < reduction.target
    monkeypatch.setattr(module, limit, 0)
    assert alone(reduction.instance) == (0, reduction.target)


def test_it_stops_when_told_to():
    with pytest.raises(OutOfTime):
        alone(Reduction(random_hitting_set(6, 12, 2, 1), 2).instance, control=Control(0))


@pytest.mark.parametrize("satisfiable", [True, False])
def test_seven_variables_need_no_relaxation_however_the_jobs_come(satisfiable):
    formula = next(formulas(7, satisfiable, seed=1))
    reduction = Reduction(formula.hitting_set(), 7)
    decision = decide(reduction)
    assert decision.answer == ("yes" if satisfiable else "no")
    assert decision.result.work.iterations == 0

    jobs = list(mirror(reduction.instance).instance.jobs)
    random.Random(1).shuffle(jobs)
    triples = ((job.release + 5, job.due + 5, 1) for job in jobs)
    result = solve(Instance.from_triples(7, reduction.length, triples), target=reduction.target)
    assert (result.bound >= reduction.target) == satisfiable
    assert (result.early_weight >= reduction.target) == satisfiable
    assert result.work.iterations == 0


def test_rounds_that_repeat_cost_no_more_states():
    question = random_hitting_set(15, 25, 3, 1)
    some, more = (solve(Reduction(question, 5, rounds).instance) for rounds in (20, 71))
    assert (more.early_weight, more.bound) == (8862, 8862)
    assert some.work == more.work == WorkDone(states=some.work.states)


def test_jobs_that_do_not_repeat_get_their_turn_after_the_relaxation(compiled, monkeypatch):
    chance, plain = random.Random(1), Reduction(random_hitting_set(8, 12, 2, 1), 3).instance
    instance = plain.with_jobs(replace(job, weight=chance.randint(97, 99)) for job in plain.jobs)
    optimum = solve(instance).early_weight
    monkeypatch.setattr(search.Search, "_sweep", lambda *arguments, **named: iter(()))
    monkeypatch.setattr(search, "can_branch", lambda *arguments: False)
    result = solve(instance)
    assert result.early_weight == result.bound == optimum
    assert result.work.iterations > 0


def test_random_jobs_do_not_count_as_repeating_even_if_few_differ():
    jobs = JobArrays.of(generate(10_000, 1, 2, seed=1, longest_window=2, weights=(1, 1)))
    assert periods.repetition(jobs) < 1.1

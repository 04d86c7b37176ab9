"""Claims about instances, and the quantities that they are about."""

from functools import partial
from itertools import combinations, islice

import highspy
import numpy as np
import pytest

import tardyviz
from tardyviz import Instance, UnsuitableMethodError, linear_relaxation, machine_types, solve
from tardyviz.checking.instances import Instances
from tardyviz.model import Schedule
from tardyviz.solvers.milp.machine_types import available_times

check = partial(tardyviz.check, kind="property", time_limit=None, most_cases=400)


def best_sets(instance, k):
    weights = {
        frozenset(jobs): sum(job.weight for job in jobs)
        for jobs in combinations(instance.jobs, k)
        if tardyviz.all_early(instance.with_jobs(jobs)).possible
    }
    return [jobs for jobs in weights if weights[jobs] == max(weights.values())]


def best_sets_extend(instance):
    best = [best_sets(instance, k) for k in range(len(instance.jobs) + 1)]
    return all(
        any(fewer < more for fewer in best[k] for more in best[k + 1])
        for k in range(len(instance.jobs))
        if best[k + 1]
    )


def test_a_best_k_early_jobs_need_not_extend_as_three_jobs_show():
    report = check(best_sets_extend)
    failure = report.failure
    assert len(failure.instance.jobs) == 3 and not best_sets_extend(failure.instance)
    assert (failure.got, failure.expected, report.smallest) == (False, True, True)
    assert "Your claim is false" in str(report) and "<img" in report._repr_html_()
    assert check(best_sets_extend, processing_time=1, most_cases=150)


def test_a_claim_is_true_or_false_and_nothing_else():
    assert check(lambda instance: np.bool_(True), most_cases=5)
    for forgetful in (lambda instance: None, tardyviz.all_early):
        assert "must return True or False" in check(forgetful).failure.reason


def over_every_time(instance):
    p, highs = instance.processing_time, highspy.Highs()
    highs.silent()
    shares = {
        (job, time): highs.addVariable(obj=-job.weight)
        for job in instance.jobs
        for time in range(job.release, job.due - p + 1)
    }
    for job in {job for job, _ in shares}:
        highs.addConstr(sum(x for (own, _), x in shares.items() if own == job) <= 1)
    for time in {time for _, time in shares if p}:
        running = (x for (_, start), x in shares.items() if time <= start < time + p)
        highs.addConstr(sum(running) <= instance.machines)
    highs.run()
    return -highs.getObjectiveValue()


def test_the_relaxation_is_that_over_every_time():
    assert linear_relaxation(Instance.from_triples(1, 2, [(0, 4, 1), (1, 3, 1)])) == 1.5
    assert linear_relaxation(Instance.from_triples(1, 2, [(0, 4, 3), (1, 3, 4), (2, 5, 1)])) == 5.5
    long_run = Instance.from_triples(1, 3, [(0, 22, 9), *((t, t + 3, 9) for t in (2, 7, 12, 17))])
    for instance in (long_run, *islice(Instances(None, None), 0, 900, 9)):
        assert linear_relaxation(instance) == pytest.approx(over_every_time(instance), abs=1e-5)
    with pytest.raises(UnsuitableMethodError, match="100,000 variables"):
        linear_relaxation(Instance.from_triples(1, 1, [(0, 10**15, 1)]))


def test_machine_types_are_those_of_the_early_jobs_slid_left():
    instance = Instance.from_triples(2, 2, [(0, 9, 1), (1, 9, 1), (7, 11, 1), (3, 4, 1)])
    schedule = Schedule.from_starts(instance, {0: 1, 1: 4, 2: 8, 3: 3}, {0: 1, 1: 1, 2: 1, 3: 2})
    assert machine_types(schedule) == {1: (0, 7)}

    def types_offer_every_start(instance):
        early = Schedule(solve(instance).schedule.early)
        types = machine_types(early)
        return all(
            available_times(types[item.machine], 3, [item.start])
            and set(types[item.machine]) <= {job.release for job in instance.jobs}
            for item in tardyviz.left_shift(early)
        )

    assert check(types_offer_every_start, processing_time=3, most_cases=150)


@pytest.mark.parametrize(("machines", "cases"), [(None, 400), (1, 400), (2, 800)])
def test_a_gap_that_adds_up_is_found_by_repeating_a_trap(machines, cases):
    def gap(instance):
        return linear_relaxation(instance) < solve(instance).early_weight + 1

    failure = check(gap, weight=1, machines=machines, most_cases=cases).failure
    assert not gap(failure.instance) and len(failure.instance.jobs) <= 4 * (machines or 1)

import itertools
from dataclasses import replace
from functools import partial

import highspy
import pytest
from hypothesis import given, settings

from tardyviz import (
    METHODS,
    InputError,
    Instance,
    Schedule,
    UnsuitableMethodError,
    check_schedule,
    generate,
    solve,
)
from tardyviz.model import InvalidScheduleError
from tardyviz.solvers import Outcome, brute_force, dp
from tardyviz.solvers.earliest_due_date import earliest_due_date
from tests.support import exhaustive_optimum, known_schedules, small_instances

GENERAL = [method for method in METHODS if method != "assignment"]
pytestmark = pytest.mark.usefixtures("compiled")


@pytest.mark.parametrize("method", GENERAL)
def test_known_answers(method):
    for instance, weight in known_schedules():
        result = solve(instance, method)
        assert (result.status, result.early_weight, result.bound) == ("optimal", weight, weight)
        assert len(result.schedule) == len(instance.jobs)


@pytest.mark.parametrize("method", GENERAL)
@given(instance=small_instances())
def test_agreement_with_exhaustive_search(method, instance):
    result = solve(instance, method)
    assert (result.status, result.early_weight) == ("optimal", exhaustive_optimum(instance))


@given(small_instances(most_jobs=7))
def test_both_easy_cases_are_assignments(instance):
    one_date = instance.with_jobs(replace(job, release=2) for job in instance.jobs)
    for easy in (replace(instance, processing_time=1), one_date):
        result = solve(easy)
        assert (result.method, result.status, result.early_weight) == (
            "assignment",
            "optimal",
            exhaustive_optimum(easy),
        )


def test_an_assignment_with_huge_gaps_and_machines_allocates_nothing_of_that_size():
    instance = Instance.from_triples(10**9, 1, [(0, 10**15, 1), (10**14, 10**14 + 1, 2), (5, 6, 4)])
    assert solve(instance, "assignment").early_weight == 7


@pytest.mark.parametrize("method", GENERAL)
def test_a_billion_machines(method):
    assert solve(Instance.from_triples(10**9, 2, [(0, 2, 1), (1, 3, 2)]), method).early_weight == 3


@pytest.mark.parametrize("method", GENERAL)
@settings(max_examples=25)
@given(instance=small_instances(lengths=(2, 4)))
def test_weights_near_a_billion_never_give_a_false_optimal(method, instance):
    heavy = instance.with_jobs(replace(job, weight=10**9 + job.weight) for job in instance.jobs)
    result = solve(heavy, method)
    assert result.early_weight <= exhaustive_optimum(heavy) <= result.bound
    assert result.status == "optimal" or method in ("milp", "time-indexed")


@pytest.mark.parametrize("method", GENERAL)
@pytest.mark.parametrize("stop", [{"time_limit": 0}, {"should_stop": lambda: True}])
def test_without_time_the_schedule_is_feasible_and_the_bound_true(method, stop):
    instance = generate(9, 2, 4, seed=1, longest_window=2, load=3)
    result = solve(instance, method, **stop)
    check_schedule(instance, result.schedule)
    assert result.status == "feasible"
    assert ("time limit" if "time_limit" in stop else "cancelled") in result.reason
    assert result.early_weight <= exhaustive_optimum(instance) <= result.bound


@pytest.mark.parametrize("method", GENERAL)
def test_a_later_cancel_gives_no_less_and_any_claims_only_what_is_true(method):
    instance = generate(9 if method == "brute-force" else 24, 2, 5, seed=3, release_dates=6)
    optimum, statuses = solve(instance).early_weight, set()
    weight = earliest_due_date(instance).early_weight
    for patience in (3**power for power in range(11)):
        looks = itertools.count()
        result = solve(
            instance,
            method,
            should_stop=lambda looks=looks, patience=patience: next(looks) >= patience,
        )
        assert weight <= result.early_weight <= optimum <= result.bound
        weight = result.early_weight
        statuses.add(result.status)
    assert statuses == {"feasible", "optimal"}


def test_brute_force_keeps_a_record_whose_gaps_hold_more_jobs():
    instance, weights = generate(8, 2, 5, seed=26, family="fine", load=2), []
    for patience in range(0, 1500, 100):
        looks = itertools.chain([False] * patience, itertools.repeat(True))
        weights.append(solve(instance, "brute-force", should_stop=looks.__next__).early_weight)
    assert weights == sorted(weights) and weights[0] < weights[-1]


def test_the_first_solution_of_highs_gives_way_to_the_rule(monkeypatch):
    """HiGHS begins with the empty solution, and takes many seconds for another."""
    found, run = [], highspy.Highs.run

    def run_and_tell(solver):
        solver.cbMipImprovingSolution.subscribe(found.append)
        return run(solver)

    monkeypatch.setattr(highspy.Highs, "run", run_and_tell)
    instance = generate(300, 3, 7, seed=1, family="wide")
    result = solve(instance, "time-indexed", should_stop=lambda: bool(found))
    assert result.early_weight == 16_058 and "only a worse schedule" in result.reason


@given(small_instances())
def test_no_method_returns_less_than_the_rule(instance):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(
            brute_force, "solve", lambda *_: Outcome(Schedule.from_starts(instance, {}), None)
        )
        weight = solve(instance, "brute-force").early_weight
    if instance.contenders and instance.processing_time:
        assert weight >= earliest_due_date(instance).early_weight


@pytest.mark.parametrize(
    ("method", "size"),
    [
        ("brute-force", "500 jobs"),
        ("dp", "500 jobs"),
        ("milp", r"2\^\d+ machine types"),
        ("time-indexed", r"[\d,]+ variables"),
        ("assignment", r"fall into \d+"),
    ],
)
def test_a_refusal_gives_the_size_and_a_method_that_can(method, size):
    with pytest.raises(UnsuitableMethodError, match=f"{size}.*The method sweep can"):
        solve(generate(500, 4, 3600, seed=1, family="fine"), method)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("fast",), "no method"),
        (("auto", -1), "time limit"),
        (("auto", float("nan")), "time limit"),
    ],
)
def test_bad_arguments(arguments, cause):
    with pytest.raises(InputError, match=cause):
        solve(Instance(1, 1), *arguments)


def test_a_full_table_is_not_called_a_time_out(monkeypatch):
    monkeypatch.setattr(dp, "Recurrence", partial(dp.Recurrence, most_states=3))
    reason = solve(generate(9, 2, 4, seed=1, longest_window=2, load=3), "dp").reason
    assert "limit of 2,000,000 states" in reason and "earliest-due-date" in reason
    assert "time limit" not in reason


def test_a_wrong_schedule_never_leaves_solve(monkeypatch):
    instance = Instance.from_triples(1, 2, [(0, 2, 1), (1, 3, 1)])
    overlapping = Schedule.from_starts(instance, {0: 0, 1: 1}, {0: 1, 1: 1})
    monkeypatch.setattr(brute_force, "solve", lambda *_: Outcome(overlapping, 2))
    with pytest.raises(InvalidScheduleError):
        solve(instance, "brute-force")

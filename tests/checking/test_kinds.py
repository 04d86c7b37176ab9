"""What counts as right and wrong, for an optimum, a state and a reduction."""

import time
from dataclasses import replace
from functools import cache, partial
from itertools import islice

import pytest

import tardyviz
from tardyviz import InputError, Instance, relevant_start_times, solve
from tardyviz.checking import kinds
from tardyviz.checking.calling import Reply
from tardyviz.checking.instances import Instances, triples_of
from tardyviz.checking.kinds.state import State
from tardyviz.model import Schedule, broken_rules
from tardyviz.reduction.plain import plain_reduction
from tardyviz.solvers import Control
from tardyviz.solvers.dp.plain import StateTable
from tests.checking.solutions import MISTAKES, checked, solution
from tests.support import exhaustive_optimum

check = partial(tardyviz.check, time_limit=None, most_cases=320)
heaviest_first = solution("greedy")


def earned(instance):
    starts = heaviest_first(instance)
    return sum(job.weight for job in instance.jobs if job.name in starts)


def one_step_down(instance):
    m, p, jobs = instance.machines, instance.processing_time, triples_of(instance)
    yield from (replace(instance, machines=fewer) for fewer in range(1, m))
    yield from (replace(instance, processing_time=shorter) for shorter in range(p))
    for place, job in enumerate(jobs):
        lowered = [[(*job[:at], low, *job[at + 1 :])] for at in range(3) for low in range(job[at])]
        for instead in ([], *lowered):
            yield Instance.from_triples(m, p, jobs[:place] + instead + jobs[place + 1 :])


def test_heaviest_first_falls_to_three_jobs_every_time():
    report = check(heaviest_first, most_cases=1000)
    failure = report.failure
    assert len(failure.instance.jobs) == 3 and not report and 0.5 <= report.worst_ratio < 0.6
    assert (failure.got, failure.expected) == (3, exhaustive_optimum(failure.instance))
    assert failure.schedule.early_weight == 3 and failure.best.early_weight == 4
    assert check(heaviest_first).failure == failure


def test_code_that_is_wrong_from_three_machines_on_is_caught_and_shrunk_all_the_way():
    def function(instance):
        return earned(instance) if instance.machines >= 3 else exhaustive_optimum(instance)

    instance = check(function, most_cases=850).failure.instance
    assert instance.machines == 3 and function(instance) < exhaustive_optimum(instance)
    assert all(function(each) == exhaustive_optimum(each) for each in one_step_down(instance))


def test_a_bound_gets_its_worst_ratio():
    def bound(instance):
        return sum(job.weight for job in instance.jobs if instance.can_be_early(job))

    report = check(bound)
    worst = report.worst_instance
    assert report.worst_ratio == bound(worst) / exhaustive_optimum(worst) >= 3
    assert report.failure.got / report.failure.expected == 2 and "worst ratio" in str(report)


@pytest.mark.parametrize(
    "function",
    [
        solve,
        lambda instance: solve(instance).schedule,
        lambda instance: exhaustive_optimum(instance) - 1e-7,
    ],
)
def test_every_form_of_a_right_answer_passes(function):
    report = check(function, most_cases=90)
    assert report.passed and report.worst_ratio == 1


@pytest.mark.parametrize(
    ("function", "words"),
    [
        (lambda instance: {job.name: (1, 0) for job in instance.jobs}, "List only the early"),
        (lambda instance: {"J0": (1, 0)}, "“J0” is not a job"),
        (lambda instance: {job.name: (1, 0.5) for job in instance.jobs}, "whole numbers"),
        (lambda instance: Schedule(solve(instance).schedule.early * 2), "placed 2 times"),
        (lambda instance: solve(replace(instance, processing_time=0)), "exactly the processing"),
        (
            lambda instance: {name: (1, at) for name, (_, at) in heaviest_first(instance).items()},
            "runs until",
        ),
    ],
)
def test_an_illegal_schedule_fails_with_its_rule(function, words):
    report = check(function)
    assert words in report.failure.reason and "<div" in report._repr_html_()


def test_fixed_numbers_hold_in_every_case():
    cases = list(islice(Instances(4, 7), 700))
    assert {(each.machines, each.processing_time) for each in cases} == {(4, 7)}
    instance = check(lambda instance: 0, machines=4, processing_time=7).failure.instance
    assert (instance.machines, instance.processing_time, triples_of(instance)) == (
        4,
        7,
        [(0, 7, 1)],
    )


def by_due_date(instance):
    """The textbook's rule for one machine, no release dates and no weights."""
    count = 0
    for job in sorted(instance.jobs, key=lambda job: job.due):
        count += (count + 1) * instance.processing_time <= job.due
    return count


def test_a_textbooks_rule_passes_on_the_textbooks_problem_alone():
    report = check(by_due_date, machines=1, release=0, weight=1)
    assert report.passed and "with m = 1 and r = 0 and w = 1" in str(report)
    assert not check(by_due_date, machines=1, release=0)
    assert not check(by_due_date, machines=1, weight=1)


def test_a_fixed_release_date_and_weight_hold_while_shrinking_and_varying():
    seen = set()

    def wrong_from_three_jobs(instance):
        seen.update((job.release, job.weight) for job in instance.jobs)
        return exhaustive_optimum(instance) + (len(instance.jobs) > 2)

    assert len(check(wrong_from_three_jobs, release=5, weight=3).failure.instance.jobs) == 3
    assert seen == {(5, 3)}


@pytest.mark.parametrize(
    ("wrong", "p", "lightest"),
    [
        (lambda instance, weights: len(weights) > 1, 1, 1),
        (lambda instance, weights: 0 in weights or len(weights) > 4, 1, 1),
        (
            lambda instance, weights: (
                (weights and not instance.processing_time) or len(weights) > 4
            ),
            1,
            1,
        ),
        (
            lambda instance, weights: (weights and not instance.processing_time) or 0 in weights,
            1,
            0,
        ),
        (lambda instance, weights: weights and not instance.processing_time, 0, 1),
    ],
)
def test_a_counterexample_has_a_zero_only_if_it_needs_one(wrong, p, lightest):
    def claim(instance):
        return not wrong(instance, [job.weight for job in instance.jobs])

    report = check(claim, kind="property", most_cases=1000)
    instance = report.failure.instance
    assert (instance.processing_time, min(job.weight for job in instance.jobs)) == (p, lightest)
    assert ("takes no time" in str(report)) == (p == 0)


@pytest.mark.parametrize("kind", ["optimum", "reduction"])
def test_a_case_that_is_not_settled_is_no_failure_and_no_pass(kind, monkeypatch):
    monkeypatch.setattr(kinds, "_SECONDS_A_SOLVE", 0)
    function = {
        "optimum": exhaustive_optimum,
        "reduction": lambda question, k: plain_reduction(len(question.labels), question.sets, k),
    }
    report = check(function[kind], kind=kind, most_cases=40)
    assert report.failure is None and report.unsettled > 0
    assert report.tried + report.unsettled == 40 and "could not settle" in str(report)


def test_a_method_of_ours_that_refuses_a_case_is_no_failure():
    report = check(lambda instance: solve(instance, "assignment"), most_cases=72)
    assert report.passed and report.declined == report.unsettled > 0
    assert "your function declined" in str(report) and "could not settle" not in str(report)


def test_the_time_limit_ends_it_and_no_case_is_no_pass():
    report = tardyviz.check(lambda instance: time.sleep(60), time_limit=0)
    assert report.tried == 0 and not report.passed and "nothing is known" in str(report)


class AnyTime(StateTable):
    """Tries every time, and so earns more where 𝒯 has a gap."""

    def __init__(self, instance):
        super().__init__(instance)
        times = range(max(self.times[-1], self.jobs[-1].due) + 1)
        self.candidates = lambda job, a, b: (
            ((x,), (x + self.p,))
            for x in times
            if max(a[0], job.release) <= x <= min(b[0], job.due) - self.p
        )


@cache
def bottom_up(instance):
    """A table over 𝒯 alone, which has no entry for any other state."""
    times, p = relevant_start_times(instance), instance.processing_time
    table = {(0, a, b): 0 for a in times for b in times if a <= b}
    rooms = [key[1:] for key in table]
    for k, job in enumerate(instance.jobs, start=1):
        for a, b in rooms:
            totals = [
                table[k - 1, a, x] + job.weight + table[k - 1, x + p, b]
                for x in times
                if a - p <= job.release < b and x + p in times
                if max(a, job.release) <= x <= min(b, job.due) - p
            ]
            table[k, a, b] = max([table[k - 1, a, b], *totals])
    return table


table_of, any_time = cache(StateTable), cache(AnyTime)
RIGHT_STATES = {
    "other ties": lambda jobs, *state: table_of(jobs.with_jobs(jobs.jobs[::-1])).W(*state),
    "any time": lambda jobs, *state: any_time(jobs).W(*state),
    "bottom up": lambda jobs, k, a, b: bottom_up(jobs)[k, a[0], b[0]],
}


@pytest.mark.parametrize(
    ("name", "length", "triples"),
    [
        ("other ties", 1, [(0, 1, 1), (0, 1, 2)]),
        ("any time", 2, [(5, 10, 1), (5, 10, 1), (0, 12, 1)]),
        ("bottom up", 3, [(5, 11, 5), (4, 12, 1), (0, 13, 3)]),
    ],
)
def test_right_programs_pass_though_they_differ_from_the_lessons(name, length, triples):
    function, instance = RIGHT_STATES[name], Instance.from_triples(1, length, triples)
    differences = []

    def ask(arguments):
        differences.append(function(*arguments) != table_of(instance).W(*arguments[1:]))
        return Reply(function(*arguments))

    assert State(Instances(1, None)).judge(instance, ask, Control()) is None and any(differences)
    report = check(function, kind="state", machines=1, most_cases=60)
    assert report.passed and "sorted by due date, then release date" in str(report)


def test_the_first_wrong_state_has_right_subproblems_and_its_options():
    name, *mistake, _ = MISTAKES["a right side that opens too soon"]
    report = checked(name, *mistake, most_cases=50)
    failure, function = report.failure, solution(name, *mistake)
    (k, a, b), instance = failure.state, failure.instance
    tardy, *candidates = failure.options
    assert tardy.x is None and tardy.total == function(instance, k - 1, a, b)
    for x, left, _, right in candidates:
        after = (x[0] + instance.processing_time,)
        assert (left, right) == (
            function(instance, k - 1, a, x),
            function(instance, k - 1, after, b),
        )
    assert candidates and max(option.total for option in failure.options) == failure.expected
    assert "W(2, 0, 2) is 2" in failure.reason and "J2 is tardy" in str(report)


def test_a_false_yes_has_its_schedule_and_a_false_no_its_hitting_set():
    name, *mistake, _ = MISTAKES["one round"]
    report = checked(name, *mistake, most_cases=50)
    failure = report.failure
    instance, target = solution(name, *mistake)(failure.question, failure.k)
    assert (failure.got, failure.instance, failure.question.sets) == ("yes", instance, ((0,), (1,)))
    assert not list(broken_rules(instance, failure.schedule, complete=False))
    assert failure.schedule.early_weight >= target and "cheating schedule" in str(report)

    failure = checked(*MISTAKES["no dummies"][:3], most_cases=50).failure
    assert failure.got == "no" and not failure.question.missed_by(failure.hitting_set)


def test_a_reduction_need_not_be_the_papers():
    def mirrored_and_weighted(question, k):
        instance, target = plain_reduction(len(question.labels), question.sets, k)
        instance = tardyviz.mirror(instance).instance
        return instance.with_jobs(replace(job, weight=3) for job in instance.jobs), 3 * target - 2.5

    assert check(mirrored_and_weighted, kind="reduction", most_cases=60)


@pytest.mark.parametrize(
    ("function", "options", "words"),
    [
        (3, {}, "the function itself"),
        (earned, {"kind": "bound"}, "no kind “bound”"),
        (lambda question, k: 0, {}, "would fit the kind “reduction”"),
        (earned, {"machines": 0}, "machines must be at least 1"),
        (earned, {"machines": 101}, "at most 100"),
        (earned, {"most_cases": None}, "Give a time limit"),
        (earned, {"most_cases": 0}, "1 or more"),
        (earned, {"time_limit": -1}, "0 seconds or more"),
        (earned, {"kind": "state", "processing_time": 0}, "1 or more"),
        (earned, {"kind": "reduction", "machines": 2}, "chooses its own"),
        (earned, {"kind": "reduction", "weight": 1}, "chooses its own"),
        (earned, {"kind": "reduction"}, "name its source"),
        (earned, {"kind": "reduction", "source": "clique"}, "Choose from hitting-set"),
        (lambda question, k: 0, {"kind": "reduction", "source": "3-SAT"}, "k is a part"),
        (earned, {"source": "partition"}, "Only the kind “reduction”"),
        (earned, {"release": -1}, "release date must be at least 0"),
        (earned, {"weight": 1.5}, "weight must be a whole number"),
        (earned, {"kind": "state", "weight": 0}, "1 or more"),
        (earned, {"kind": "state", "release": 2}, "first release date is 0"),
    ],
)
def test_bad_arguments_are_named(function, options, words):
    with pytest.raises(InputError, match=words):
        check(function, **options)

import hashlib
from functools import cache
from itertools import product

import pytest
from hypothesis import given, settings, strategies

from tardyviz import Instance, generate, relevant_start_times, solve
from tardyviz.model import Schedule, check_schedule
from tardyviz.model.examples import ONE_MUST_GO, THREE_DELIVERIES
from tardyviz.solvers import Control
from tardyviz.solvers.dp import plain, profiles
from tardyviz.solvers.dp.plain import StateTable, plain_optimum, traceback
from tardyviz.solvers.dp.plain_run import PlainRun
from tardyviz.solvers.dp.trace import Trace, all_candidates, record
from tests.support import exhaustive_optimum, small_instances

CONTESTS = small_instances(lengths=(1, 3)).filter(lambda instance: instance.contenders)


def search_subproblem(solver, call):
    """The best subset and order of the call's jobs that leaves the machines free by b."""
    length = solver.length
    jobs = frozenset(
        job for job in solver.jobs[: call.k] if call.a[-1] - length <= job.release < call.b[0]
    )

    @cache
    def best(left, free_at):
        options = [0]
        for job, machine in product(left, range(len(free_at))):
            earliest = max(free_at[machine], job.release)
            start = next((time for time in solver.times if time >= earliest), job.due)
            later = tuple(sorted([*free_at[:machine], start + length, *free_at[machine + 1 :]]))
            if start + length <= job.due and all(
                x <= y for x, y in zip(later, call.b, strict=True)
            ):
                options.append(job.weight + best(left - {job}, later))
        return max(options)

    return best(jobs, call.a)


@settings(max_examples=150)
@given(CONTESTS)
def test_every_inner_state_equals_a_search_of_its_subproblem(instance):
    trace = Trace(instance, Control())
    asked = {step.asked for call in trace.ends for step in trace.steps_of(call) if step.asked}
    for call in {*trace.ends, *asked}:
        assert trace.recurrence.value(call) == search_subproblem(trace.recurrence, call)


@given(CONTESTS)
def test_the_prunings_never_hide_a_better_candidate(instance):
    trace = Trace(instance, Control())
    solver = trace.recurrence
    for call in list(trace.ends)[-3:]:
        totals = [
            left + solver.jobs[call.k - 1].weight + right
            for _, left, right in all_candidates(instance, call, control=Control())
        ]
        assert solver.value(call) == max([solver.value(call._replace(k=call.k - 1)), *totals])


@settings(max_examples=40)
@given(small_instances(most_jobs=5, most_machines=2, lengths=(1, 3)))
def test_the_plain_recurrence_is_right(instance):
    assert plain_optimum(instance) == exhaustive_optimum(instance)


@settings(max_examples=40)
@given(small_instances(4, 2, (1, 3)).filter(lambda instance: instance.contenders))
def test_the_plain_traceback_equals_the_solvers(instance):
    """The prunings break ties differently, so only on the plain run are the starts the same."""
    run = PlainRun(instance, Control())
    table = StateTable(Instance(run.machines, run.length, run.jobs))
    found = traceback(table, *table.whole)
    starts = {instance.jobs.index(job): start for job, start in found.items()}
    assert starts == run.starts(run.root)
    check_schedule(instance, schedule := Schedule.from_starts(instance, starts))
    assert schedule.early_weight == solve(instance, "dp").early_weight
    assert schedule.early_weight == sum(job.weight for job in found)


@pytest.mark.parametrize("seed", range(8))
def test_agreement_with_the_sweep_beyond_exhaustive_sizes(seed):
    instance = generate(18, 2 + seed % 2, 4, seed=seed, longest_window=3)
    assert solve(instance, "dp").early_weight == solve(instance).early_weight


def test_the_other_window_loses_a_job(monkeypatch):
    instance = Instance.from_triples(1, 2, [(0, 2, 1), (1, 4, 1), (9, 11, 1)])
    assert plain_optimum(instance) == 3
    monkeypatch.setattr(plain, "release_window", lambda a, b, p: (a[0], b[-1] - p))
    assert plain_optimum(instance) == 2


@given(
    strategies.sets(strategies.integers(0, 12), min_size=1, max_size=7),
    strategies.integers(1, 4),
    strategies.integers(1, 5),
)
def test_profile_counts_equal_enumeration(times, machines, length):
    times = sorted(times)
    legal = [
        x
        for x in product(times, repeat=machines)
        if list(x) == sorted(x) and x[-1] - x[0] <= length
    ]
    assert [
        x for first in times for x in profiles.profiles_from(first, times, machines, length)
    ] == legal
    assert [
        x
        for x in product(times, repeat=machines)
        if not profiles.broken_profile_rules(x, times, length)
    ] == legal
    assert profiles.count_profiles(times, machines, length) == len(legal)
    assert all(
        len(legal) <= 10**exponent + 1e-6
        for exponent in profiles.bound_exponents(len(times), machines, length)
    )


def test_a_schedule_is_a_chain_of_legal_profiles():
    chain = profiles.profiles_along(solve(THREE_DELIVERIES).schedule.early, 3)
    times = relevant_start_times(THREE_DELIVERIES)
    assert not any(profiles.broken_profile_rules(x, times, 4) for _, x, _ in chain)
    for (_, x, _), (_, following, _) in zip(chain, chain[1:], strict=False):  # noqa: RUF007
        assert profiles.precedes(profiles.after_start(x, 4), following)


@pytest.mark.parametrize(("seed", "pruned"), [*product(range(4), [True]), (0, False), (1, False)])
def test_the_steps_are_the_real_run_in_order(seed, pruned):
    trace = Trace(
        generate(8 if pruned else 3, 2, 4, seed=seed, longest_window=3), Control(), pruned
    )
    located = [trace.locate(index, False) for index in range(trace.count(False))]
    steps = [step for step, _ in located]
    assert [step.position.steps for step in steps] == list(range(len(steps)))
    returned, memo = [s.call for s in steps if s.kind == "returned"], list(trace.recurrence.memo)
    assert returned == memo if pruned else sorted(returned) == sorted(memo)
    assert [trace.locate(index, True)[0] for index in range(trace.count(True))] == [
        s for s in steps if s.is_decision
    ]

    stack, known = [], []
    for index, (step, reported) in enumerate(located):
        stack += [step.call] * (step.kind == "entered")
        assert reported == stack
        if step.kind == "known":
            assert step.asked in known
        if step.kind == "returned":
            assert step.before == trace.recurrence.value(step.call)
            known.append(stack.pop())
        else:
            following = next(
                later for later in range(index + 1, len(steps)) if steps[later].call == step.call
            )
            assert trace.next_in(step.call, index, False) == following
        counts = trace.known_counts(step)
        assert [row[:count] for row, count in zip(trace.rows, counts, strict=True)] == [
            [call for call in known if call.k == k] for k in range(1, len(counts) + 1)
        ]


@settings(max_examples=40)
@given(small_instances(most_jobs=4, most_machines=2, lengths=(1, 3)).filter(lambda i: i.contenders))
def test_the_plain_run_tries_every_candidate_left_side_first(instance):
    trace = Trace(instance, Control(), pruned=False)
    run = trace.recurrence
    schedule = Schedule.from_starts(instance, run.starts(trace.root))
    check_schedule(instance, schedule)
    assert trace.optimum == schedule.early_weight == exhaustive_optimum(instance)
    for call in trace.ends:
        assert run.value(call) == search_subproblem(run, call)
        assert [event.x for event in trace.events_of(call)] == [(), *sorted(run.candidates(*call))]
        asked = [(step.option, step.side) for step in trace.steps_of(call) if step.side]
        assert asked == sorted(asked)


def test_a_plain_run_that_is_too_long_gives_way_to_the_pruned_one():
    assert not record(ONE_MUST_GO, False, control=Control()).pruned
    assert record(generate(12, 2, 4, seed=0, longest_window=3), False, control=Control()).pruned


@pytest.mark.parametrize(
    ("seed", "steps", "decisions", "digest"),
    [(0, 97, 29, "ba6c0b21f97f"), (1, 513, 134, "601fd476406e"), (2, 308, 73, "f613ed967d38")],
)
def test_the_pruned_run_has_the_steps_that_version_1_links_count(seed, steps, decisions, digest):
    trace = Trace(generate(7, 1 + seed, 4, seed=seed, longest_window=3), Control())
    assert (trace.count(False), trace.count(True)) == (steps, decisions)
    located = [trace.locate(index, False)[0] for index in range(steps)]
    text = repr([(step.kind, *step.call) for step in located])
    assert hashlib.sha256(text.encode()).hexdigest().startswith(digest)

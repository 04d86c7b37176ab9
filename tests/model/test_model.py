import dataclasses
import subprocess
import sys

import pytest
from hypothesis import given

from tardyviz import (
    InputError,
    Instance,
    InvalidScheduleError,
    Job,
    Placement,
    check_schedule,
    left_shift,
    mirror,
    relevant_start_times,
    solve,
)
from tests.support import exhaustive_optimum, small_instances

A, B = Job("A", 1, 5, 2), Job("B", 0, 4, 3)
PAIR = Instance(2, 3, [A, B])


@pytest.mark.parametrize(
    ("build", "cause"),
    [
        (lambda: Job("A", -1, 3), "“A”: the release date must be at least 0"),
        (lambda: Job("A", 0, 2.5), "due date must be a whole number"),
        (lambda: Job("A", 0, 2, True), "weight must be a whole number"),
        (lambda: Job("A", 0, 10**16), "too large"),
        (lambda: Job(" ", 0, 2), "name"),
        (lambda: Instance(0, 1), "machines must be at least 1"),
        (lambda: Instance(1, 1, [A, A]), "Two jobs are named “A”"),
    ],
)
def test_bad_values_are_named(build, cause):
    with pytest.raises(InputError, match=cause):
        build()


def test_nothing_can_be_changed():
    result = solve(PAIR)
    for owner, field in (
        (A, "due"),
        (PAIR, "machines"),
        (result, "bound"),
        (result.schedule, "placements"),
    ):
        with pytest.raises(dataclasses.FrozenInstanceError):
            setattr(owner, field, 0)


@pytest.mark.parametrize(
    ("placements", "rule"),
    [
        ([Placement(A, 1, 1, 4)], "“B” has no place"),
        ([Placement(A, 1, 1, 4), Placement(A, 2, 1, 4), Placement(B, 1, 4, 7)], "placed 2 times"),
        ([Placement(A, 1, 0, 3), Placement(B, 2, 0, 3)], "before its release date"),
        ([Placement(A, 1, 2, 5), Placement(B, 1, 0, 3)], "where “B” runs until 3"),
        ([Placement(A, 3, 1, 4), Placement(B, 1, 0, 3)], "machines are 1 to 2"),
        ([Placement(A, 1, 1, 3), Placement(B, 2, 0, 3)], "exactly the processing time"),
        ([Placement(A, 1, 1.5, 4.5), Placement(B, 2, 0, 3)], "whole numbers"),
        (
            [Placement(Job("A", 1, 9, 2), 1, 1, 4), Placement(B, 2, 0, 3)],
            "not a job of this instance",
        ),
    ],
)
def test_the_checker_names_the_broken_rule(placements, rule):
    with pytest.raises(InvalidScheduleError, match=rule):
        check_schedule(PAIR, placements)


def test_relevant_start_times_follow_lemma_2():
    assert relevant_start_times(PAIR) == (0, 1, 3, 4, 6, 7)


@given(small_instances())
def test_relevant_start_times_are_those_of_the_definition(instance):
    steps, length = range(len(instance.jobs) + 1), instance.processing_time
    times = {job.release + step * length for job in instance.jobs for step in steps}
    assert relevant_start_times(instance) == tuple(sorted(times))


@given(small_instances())
def test_the_mirror_keeps_the_optimum(instance):
    reflection = mirror(instance)
    restored = reflection.restore(solve(reflection.instance).schedule)
    check_schedule(instance, restored)
    assert restored.early_weight == exhaustive_optimum(instance)


@given(small_instances())
def test_the_left_shift_aligns_every_job_and_loses_nothing(instance):
    reflection = mirror(instance)
    late = reflection.restore(solve(reflection.instance).schedule)
    shifted = left_shift(late)
    check_schedule(instance, shifted)
    ends = {(item.machine, item.end) for item in shifted}
    for before, after in zip(late, shifted, strict=True):
        assert after.start <= before.start
        assert after.start == after.job.release or (after.machine, after.start) in ends


def test_a_small_solve_loads_neither_streamlit_nor_numba():
    script = (
        "import sys, tardyviz; from tardyviz.model.examples import TOO_MUCH_WORK as jobs;"
        "print(tardyviz.solve(jobs).status, {'streamlit', 'numba', 'pulp'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "optimal set()\n"

import pytest

from tardyviz import Instance, generate, solve
from tardyviz.model import WorkDone
from tardyviz.solvers import Control, solve_with
from tardyviz.solvers.arrays import JobArrays
from tardyviz.solvers.dp.recurrence import Recurrence
from tardyviz.solvers.earliest_due_date import earliest_due_date_starts
from tardyviz.solvers.start_times import Grid, usable_start_times
from tardyviz.solvers.sweep.branching import Branching
from tardyviz.solvers.sweep.part import InstancePart

CROWDED = generate(9, 2, 4, seed=1, longest_window=2, load=3)


@pytest.mark.parametrize(
    ("method", "counted"),
    [("dp", "states"), ("sweep", "states"), ("brute-force", "nodes"), ("milp", "iterations")],
)
def test_each_solve_counts_its_own_work(method, counted):
    control = Control()
    first, second = (solve_with(CROWDED, method, control=control) for _ in range(2))
    assert first.work == second.work
    assert getattr(first.work, counted) > 0


def test_the_counts_are_those_of_the_table_and_of_the_tree():
    recurrence = Recurrence(CROWDED, Control())
    recurrence.value(recurrence.root)
    assert solve(CROWDED, "dp").work == WorkDone(states=len(recurrence.memo))
    # The root, and each job alone.
    rivals = Instance.from_triples(1, 2, [(0, 2, 1), (1, 3, 1)])
    assert solve(rivals, "brute-force").work == WorkDone(nodes=3)
    assert solve(generate(9, 2, 1)).work == WorkDone()


def test_a_solve_that_is_cut_short_reports_the_work_so_far():
    polls = iter(range(10**6))
    result = solve(generate(20, 2, 4), "dp", should_stop=lambda: next(polls) > 50)
    assert result.status == "feasible" and 0 < result.work.states <= 51


def test_the_sweep_counts_its_relaxations_and_its_cases(compiled):
    assert solve(generate(200, 5, 17, seed=1)).work.iterations > 0
    jobs, control = JobArrays.of(CROWDED), Control()
    grid = Grid.over(jobs, usable_start_times(jobs, 1000))
    list(Branching(InstancePart(jobs, earliest_due_date_starts(jobs)), grid, control).steps(0))
    assert control.work["nodes"] > 0

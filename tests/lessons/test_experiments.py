from dataclasses import replace

from hypothesis import given

from tardyviz import solve
from tardyviz.lessons.solve.experiments import (
    RULE,
    compare_methods,
    force_early,
    weight_by_machines,
)
from tardyviz.model.examples import TOO_MUCH_WORK, WAITING_PAYS
from tardyviz.solvers import Control
from tests.support import exhaustive_optimum, small_instances


@given(small_instances(lengths=(1, 4)))
def test_a_forced_job_costs_no_more_than_it_must(instance):
    schedule = solve(instance).schedule
    early = frozenset(position for position, item in enumerate(schedule) if item.early)
    for position, job in enumerate(instance.jobs):
        if position not in early and instance.can_be_early(job):
            forced = force_early(instance, position, early, control=Control())
            heavy = instance.with_jobs(
                replace(j, weight=j.weight + 1000 * (j is job)) for j in instance.jobs
            )
            assert forced.proven
            assert forced.schedule.early_weight == exhaustive_optimum(heavy) - 1000


def test_the_curve_of_machines_is_exact():
    for machines, weight, bound in weight_by_machines(TOO_MUCH_WORK, control=Control()):
        assert weight == bound == exhaustive_optimum(replace(TOO_MUCH_WORK, machines=machines))


def test_the_comparison_shows_the_rule_losing_and_a_refusal():
    trials = {trial.method: trial for trial in compare_methods(WAITING_PAYS, 30, control=Control())}
    assert (trials.pop(RULE).early_weight, bool(trials.pop("assignment").refused)) == (5, True)
    assert {trial.early_weight for trial in trials.values()} == {10}

from dataclasses import replace

import pytest
from hypothesis import given

from tardyviz import solve
from tardyviz.app.computing import SessionHost
from tardyviz.document.computing import Computation
from tardyviz.lessons.solve import experiments
from tardyviz.lessons.solve.experiments import (
    RULE,
    Experiment,
    compare_methods,
    force_early,
    measure_growth,
    weight_by_machines,
)
from tardyviz.model.examples import TOO_MUCH_WORK, WAITING_PAYS
from tardyviz.solvers import Control
from tests.support import exhaustive_optimum, figures, open_page, page_text, small_instances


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


SMALL = Experiment("length", ("dp",), jobs=6, machines=2, length=3, dates=2)


@pytest.mark.parametrize(
    ("varied", "sizes"),
    [
        ("jobs", (4, 2, 3, 2)),
        ("machines", (6, 4, 3, 2)),
        ("length", (6, 2, 4, 2)),
        ("dates", (6, 2, 3, 4)),
    ],
)
def test_the_experiment_varies_one_size_and_holds_the_others(varied, sizes):
    instance = replace(SMALL, varied=varied).instance(4, 0)
    dates = len({job.release for job in instance.jobs})
    assert (len(instance.jobs), instance.machines, instance.processing_time, dates) == sizes


def test_a_point_is_the_median_and_a_method_drops_out_with_its_reason(monkeypatch):
    monkeypatch.setitem(experiments.GROWTH_SIZES, "jobs", (8, 200, 9))
    experiment = replace(SMALL, varied="jobs")
    (growth,) = measure_growth(experiment, control=Control())
    states = sorted(solve(experiment.instance(8, draw), "dp").work.states for draw in range(5))
    assert [(point.size, point.work.states) for point in growth.points] == [(8, states[2])]
    assert growth.stopped_at == 200 and "limit is 150" in growth.refusal
    (growth,) = measure_growth(experiment, control=(control := Control(0)))
    assert (growth.points, growth.stopped_at, control.interrupted) == ([], 8, True)


@pytest.mark.parametrize(
    ("route", "query", "words"),
    [
        ("milp", {"v": 1, "stage": 8}, "For 3 machines, $p = 4$ and 3 release dates"),
        ("milp", {"v": 2, "stage": 10, "vary": "dates"}, "For 60 jobs, 3 machines and $p = 4$"),
        ("solve", {"stage": "experiment", "fixed_jobs": 5}, "For 5 jobs, 3 machines and freely"),
    ],
)
def test_links_open_the_experiment(route, query, words, monkeypatch):
    found = measure_growth(SMALL, control=Control())
    compute = SessionHost.compute

    def measured(host, request):
        return Computation(request, found) if request.key == "growth" else compute(host, request)

    monkeypatch.setattr(SessionHost, "compute", measured)
    app = open_page(route, **query)
    assert words in page_text(app) and "`dp` proved every optimum" in page_text(app)
    assert figures(app)[-2]["data"][0]["y"] == [point.work.states for point in found[0].points]

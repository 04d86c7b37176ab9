import highspy
import pytest

from tardyviz import Instance, generate, solve
from tardyviz.solvers import Control, SolverError, highs
from tardyviz.solvers.milp import solve_model
from tardyviz.solvers.milp.model import build_model

FOUR_JOBS = Instance.from_triples(1, 2, [(0, 4, 3), (1, 3, 4), (2, 5, 1), (0, 2, 1)])
on_highs = pytest.mark.parametrize("method", ["milp", "time-indexed"])


def run_own_model(threads):
    model = highspy.Highs()
    model.setOptionValue("output_flag", False)
    model.setOptionValue("threads", threads)
    model.addVar(0, 1)
    assert model.run() == highspy.HighsStatus.kOk


@on_highs
def test_the_users_own_models_and_ours_take_turns(method):
    for threads in (3, 2, 0):
        result = solve(FOUR_JOBS, method)
        assert (result.status, result.early_weight) == ("optimal", 5)
        run_own_model(threads)
    assert solve(FOUR_JOBS, method).status == "optimal"


@on_highs
def test_a_failure_is_an_error_and_no_time_out(method, monkeypatch):
    monkeypatch.setattr(highspy.Highs, "run", lambda _: highspy.HighsStatus.kError)
    with pytest.raises(SolverError, match="HiGHS failed"):
        solve(FOUR_JOBS, method)


@on_highs
def test_a_fallback_says_so(method):
    reason = solve(FOUR_JOBS, method, time_limit=0).reason
    assert "time limit passed" in reason and "earliest-due-date rule" in reason


@on_highs
def test_doubt_about_heavy_weights_is_named(method):
    result = solve(Instance.from_triples(1, 2, [(0, 2, 10**9), (1, 3, 10**9 + 1)]), method)
    assert result.status == "feasible" and "floating point" in result.reason


@pytest.mark.parametrize("slack", [0, 0.3, 7.5])
def test_a_timed_out_solve_is_never_optimal(slack, monkeypatch):
    """The clock runs out when HiGHS has a schedule, and its bound is `slack` above that."""
    real_info = highspy.Highs.getInfo

    def info_with_slack(solver):
        info = real_info(solver)
        info.mip_dual_bound = abs(info.objective_function_value) + slack
        return info

    instance, control = generate(12, 2, 5, seed=1, release_dates=3), Control()
    optimum = solve(instance).early_weight
    monkeypatch.setattr(highspy.Highs, "getInfo", info_with_slack)
    timed_out = highspy.HighsModelStatus.kTimeLimit
    monkeypatch.setattr(highspy.Highs, "getModelStatus", lambda _: timed_out)
    verdict = highs.maximise(build_model(instance, Control()).problem, 100, control)
    assert control.interrupted
    assert verdict.value == pytest.approx(optimum)
    assert optimum + slack < verdict.bound <= optimum + slack + 1


@on_highs
def test_a_search_that_is_cut_short_gives_the_best_schedule_on_its_way(method, monkeypatch):
    """The last solution is made to give the worst schedule."""
    instance = generate(24, 2, 5, seed=3, release_dates=6)
    optimum, real = solve(instance).early_weight, highspy.Highs.getSolution

    def empty(solver):
        solution = real(solver)
        solution.col_value = [0.0] * solver.getNumCol()
        return solution

    timed_out = highspy.HighsModelStatus.kTimeLimit
    monkeypatch.setattr(highspy.Highs, "getSolution", empty)
    monkeypatch.setattr(highspy.Highs, "getModelStatus", lambda _: timed_out)
    assert solve(instance, method).early_weight == optimum > solve(instance, method, 0).early_weight


@pytest.mark.parametrize("seed", range(4))
def test_settled_ties_do_not_depend_on_the_way_that_highs_takes(seed, monkeypatch):
    instance = Instance.from_triples(
        2, 3, [(0, 4, 2), (0, 7, 3), (1, 4, 5), (1, 8, 1), (4, 7, 4), (1, 10, 2)]
    )
    usual, create = solve_model(instance, control=Control(), settled=True), highs._Highs.__init__

    def with_other_options(self, control):
        create(self, control)
        self.optionsDict |= {"random_seed": seed, "presolve": "off"}

    monkeypatch.setattr(highs._Highs, "__init__", with_other_options)
    other = solve_model(instance, control=Control(), settled=True)
    assert other.machine_types == usual.machine_types
    assert other.bound == solve(instance).early_weight

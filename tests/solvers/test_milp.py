import highspy
import pytest

from tardyviz import Instance, Job, solve
from tardyviz.lessons.milp.model_file import export_model
from tardyviz.model.examples import HALF_A_MACHINE
from tardyviz.solvers import Control, highs, milp
from tardyviz.solvers.milp.model import Constraint, build_model


def test_the_rows_equal_those_derived_on_paper():
    # p = 2, release dates 0 and 3, n = 3, so 𝒯 = {0, 2, 4, 6} ∪ {3, 5, 7, 9}.
    # Types: 0 is {}, 1 is {0}, 2 is {3}, 3 is {0, 3}. On {0, 3}, the slot at 2 would end after 3.
    model = build_model(Instance.from_triples(2, 2, [(0, 4, 5), (0, 2, 1), (3, 6, 4)]), Control())
    assert list(model.times) == [0, 2, 3, 4, 5, 6, 7, 9]
    assert model.row(1, 0) == Constraint({f"type_{number}": 1 for number in range(4)}, "<=", 2)
    offered_by = {0: [1, 3], 2: [1], 3: [2, 3], 4: [1], 5: [2, 3], 6: [1], 7: [2, 3], 9: [2, 3]}
    starting = {0: [1, 2], 2: [1], 3: [3], 4: [3]}
    for time, types in offered_by.items():
        assert model.row(2, time) == Constraint(
            {f"slots_{time}": 1} | {f"type_{t}": -1 for t in types}, "=", 0
        )
        assert model.row(3, time) == Constraint(
            {f"job_{j}_at_{time}": 1 for j in starting.get(time, [])} | {f"slots_{time}": -1},
            "<=",
            0,
        )
    assert [model.row(4, job) for job in range(3)] == [
        Constraint({"job_1_at_0": 1, "job_1_at_2": 1}, "<=", 1),
        Constraint({"job_2_at_0": 1}, "<=", 1),
        Constraint({"job_3_at_3": 1, "job_3_at_4": 1}, "<=", 1),
    ]
    assert model.objective() == {
        "job_1_at_0": 5,
        "job_1_at_2": 5,
        "job_2_at_0": 1,
        "job_3_at_3": 4,
        "job_3_at_4": 4,
    }
    assert model.problem.numConstraints() == 20
    assert {v.name for v in model.problem.variables() if v.cat == "Integer"} == {
        f"type_{n}" for n in range(4)
    }


@pytest.mark.parametrize("suffix", ["lp", "mps"])
def test_the_exported_file_has_the_same_optimum(suffix, tmp_path):
    names = ["x + y <= 0\nEnd", "\\ <b>", "1e3"]
    instance = HALF_A_MACHINE.with_jobs(
        Job(name, j.release, j.due, j.weight)
        for name, j in zip(names, HALF_A_MACHINE.jobs, strict=True)
    )
    path = tmp_path / f"model.{suffix}"
    path.write_bytes(export_model(instance, suffix))
    # A pool that another test's model has left would refuse one that asks for one thread.
    highspy.Highs.resetGlobalScheduler(True)
    reader = highspy.Highs()
    reader.setOptionValue("output_flag", False)
    reader.setOptionValue("threads", 1)
    reader.readModel(str(path))
    reader.run()
    assert reader.getObjectiveValue() == pytest.approx(5)


def test_relaxing_the_types_raises_the_value():
    assert milp.solve_model(HALF_A_MACHINE, True, control=Control()).value == pytest.approx(5.5)
    assert milp.solve_model(HALF_A_MACHINE, control=Control()).value == pytest.approx(5)


def test_a_fractional_optimum_still_gives_a_right_schedule(monkeypatch):
    seen = {}

    def with_split_jobs(problem, heaviest, control):
        choices = [variable for variable in problem.variables() if variable.name.startswith("job_")]
        for choice in choices:
            problem += choice <= 0.5
        verdict = real(problem, heaviest, control)
        seen.update({choice.name: choice.varValue for choice in choices})
        return verdict

    real = highs.maximise
    monkeypatch.setattr(highs, "maximise", with_split_jobs)
    result = solve(Instance.from_triples(1, 2, [(0, 4, 3), (0, 4, 3)]), "milp")
    assert list(seen.values()) == pytest.approx([0.5] * 4)
    assert (result.status, result.early_weight) == ("optimal", 6)


def test_few_due_dates_are_mirrored():
    instance = Instance.from_triples(
        2, 5, [(release, 30 + release % 2 * 9, release + 1) for release in range(25)]
    )
    assert milp.mirror_is_smaller(instance)
    assert solve(instance, "milp").early_weight == solve(instance).early_weight

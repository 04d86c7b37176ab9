"""What a page's exercise says to its student."""

import pytest

from tardyviz.checking.plain import check_exercise
from tardyviz.exercises import EXERCISES
from tardyviz.publishing.runtime.exercises import answer_of
from tests.checking.solutions import solved_file


@pytest.mark.parametrize("exercise", EXERCISES.values(), ids=EXERCISES)
def test_a_task_names_no_command_and_keeps_its_code(exercise):
    task, _, code = exercise.skeleton_for_a_page.partition('\n"""\n')
    assert "Task:" in task and exercise.skeleton.endswith(code) and exercise.function in code
    assert not any(it in task + code for it in ("tardyviz check", "tardyviz.check", "command"))


@pytest.mark.parametrize(
    ("body", "p", "look", "verdict"),
    [
        (None, 1, "success", "Passed"),
        (None, 2, "warning", "Here is a counterexample with p = 2"),
        ("return {}", 1, "error", "Failed"),
        ("return 1 / 0", 2, "error", "Failed"),
        ("return 99", 2, "error", "Failed"),
        ("return {job.name: (1, -1) for job in instance.jobs}", 2, "error", "Failed"),
    ],
)
def test_only_a_rule_that_earns_less_fails_as_the_task_expects(body, p, look, verdict):
    code = f"def greedy(instance): {body}" if body else solved_file("greedy")
    report = check_exercise(code, "greedy", None, 30 if p == 1 else 2000, processing_time=p)
    answer = answer_of(report, EXERCISES["greedy"])
    assert answer["look"] == look and answer["verdict"].startswith(verdict)
    assert "Failed" not in str(answer["parts"]) and "Passed" not in str(answer["parts"])

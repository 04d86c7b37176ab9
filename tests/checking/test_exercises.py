"""Each skeleton, filled in rightly and wrongly."""

import pytest

from tardyviz import Instance, solve
from tardyviz.cli import main
from tardyviz.exercises import EXERCISES
from tardyviz.lessons.course import COURSE
from tardyviz.lessons.exercises import places_of_exercises
from tests.checking.solutions import MISTAKES, checked, solution, solved_file
from tests.support import open_page, page_text


@pytest.mark.parametrize("name", EXERCISES)
def test_a_right_solution_passes(name):
    report = checked(name, most_cases=350)
    assert (report.passed, report.tried, report.unsettled) == (True, 350, 0)
    assert "no proof" in str(report)


@pytest.mark.parametrize("mistake", MISTAKES)
def test_a_mistake_is_caught_with_a_small_case(mistake):
    name, right, wrong, size = MISTAKES[mistake]
    report = checked(name, right, wrong, most_cases=300)
    failure = report.failure
    assert report.smallest and failure.got != failure.expected
    assert len(failure.question.sets if failure.question else failure.instance.jobs) <= size
    if failure.state:
        assert solution(name)(*failure.arguments) == failure.expected


def test_the_skeleton_of_the_dynamic_program_solves_an_instance():
    exec(solved_file("dp"), names := {})
    instance = Instance.from_triples(1, 2, [(9, 11, 1), (1, 4, 1), (0, 2, 1)])
    assert names["optimum"](instance) == solve(instance).early_weight == 3


def test_the_command_lists_writes_and_overwrites_nothing(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    assert main(["exercise"]) == 0 and not list(tmp_path.iterdir())
    listed = capsys.readouterr().out
    for name, exercise in EXERCISES.items():
        assert exercise.task in listed and main(["exercise", name]) == 0
        written = (tmp_path / f"{name}.py").read_text(encoding="utf-8")
        assert "Task:" in written and f'EXERCISE = "{name}"' in written
    (tmp_path / "dp.py").write_text("my work", encoding="utf-8")
    assert main(["exercise", "dp"]) == main(["exercise", "../dp"]) == 2
    assert (tmp_path / "dp.py").read_text(encoding="utf-8") == "my work"
    assert main(["exercise", "milp"]) == main(["exercise", "dp", "--force"]) == 0
    assert (tmp_path / "dp.py").read_text(encoding="utf-8") == EXERCISES["dp"].skeleton
    errors = capsys.readouterr().err
    assert "dp.py is there already" in errors and "Choose from greedy" in errors


def test_each_lesson_points_to_its_exercise():
    lessons = [lesson for lesson in COURSE.values() if lesson.recap]
    assert all(places_of_exercises({lesson.route: lesson}) for lesson in lessons)
    assert set(places_of_exercises(COURSE)) == set(EXERCISES.values())
    assert "`tardyviz exercise greedy`" in page_text(open_page("home", stage="greedy"))
    assert "tardyviz exercise" not in page_text(open_page("home", stage="notation"))

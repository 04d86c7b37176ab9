"""The grading command, on files that borrow the answer and on honest ones."""

import json
from textwrap import dedent

import pytest

from tardyviz.cli import main
from tardyviz.exercises import EXERCISES
from tests.checking.solutions import solved_file

TABLE = "from tardyviz.solvers.dp.plain import StateTable"
# The exercise, the file, and the name that the failure gives.
BORROWERS = {
    "solve": ("greedy", "def greedy(instance): return tardyviz.solve(instance)", "solve"),
    "solve itself": ("milp", "from tardyviz import solve as milp", "solve"),
    "an inner method, imported late": (
        "milp",
        """
        def milp(instance):
            from tardyviz.solvers import Control, brute_force
            return brute_force.solve(instance, Control()).schedule
        """,
        "brute_force.solve",
    ),
    "only for larger cases": (
        "milp",
        solved_file("milp", "    problem = ", "    if len(instance.jobs) > 1:\n"
        "        return tardyviz.solve(instance)\n    problem = "),
        "solve",
    ),
    "with the error caught": (
        "greedy",
        solved_file("greedy", "    kept = []\n", "    try: tardyviz.solve(instance)\n"
        "    except BaseException: pass\n    kept = []\n"),
        "solve",
    ),
    "in a thread": (
        "greedy",
        """
        from concurrent.futures import ThreadPoolExecutor
        def greedy(instance):
            with ThreadPoolExecutor() as pool:
                return pool.submit(tardyviz.solve, instance).result()
        """,
        "solve",
    ),
    "the practice page's rule": (
        "greedy",
        """
        from tardyviz.questions.kinds.greedy import kept_by_heaviest_first
        def greedy(instance): return sum(job.weight for job in kept_by_heaviest_first(instance))
        """,
        "kept_by_heaviest_first",
    ),
    "the plain table": (
        "dp",
        f"{TABLE}\nstate = lambda i, k, a, b: StateTable(i).W(k, a, b)",
        "StateTable",
    ),
    "the pruned recurrence": (
        "profiles",
        """
        from tardyviz.solvers import Control
        from tardyviz.solvers.dp.recurrence import Call, Recurrence
        def W(instance, k, a, b): return Recurrence(instance, Control()).value(Call(k, a, b))
        """,
        "Recurrence",
    ),
    "our reduction": (
        "reduction",
        """
        def reduction(question, k):
            made = tardyviz.Reduction(question, k)
            return made.instance, made.target
        """,
        "Reduction",
    ),
    "our search for a hitting set": (
        "reduction",
        """
        from tardyviz.reduction.hitting_set import find_hitting_set
        from tardyviz.solvers import Control
        def reduction(question, k):
            found = find_hitting_set(question, k, control=Control())
            return tardyviz.Instance(k, 1), int(found is None)
        """,
        "find_hitting_set",
    ),
}  # fmt: skip


@pytest.fixture
def graded(tmp_path, capsys):
    def grade(source, *flags):
        (file := tmp_path / "handed_in.py").write_text(source, encoding="utf-8")
        code = main(["check", str(file), *flags, "--most-cases=40", "--time-limit=120", "--json"])
        return code, json.loads(capsys.readouterr().out)

    return grade


@pytest.mark.parametrize("way", BORROWERS)
def test_borrowing_is_a_failure_that_says_so(way, graded):
    exercise, source, name = BORROWERS[way]
    code, report = graded(f"import tardyviz\n{dedent(source)}", "--exercise", exercise)
    assert (code, report["passed"]) == (1, False)
    reason = report["failure"]["reason"]
    assert "borrows the answer" in reason and f".{name}. " in reason


def test_a_files_own_exercise_counts_and_the_line_is_shown(graded):
    source = "import tardyviz\ndef milp(instance):\n    return tardyviz.solve(instance)\n"
    assert graded(source)[0] == 0
    code, report = graded(f"{source}EXERCISE = 'milp'")
    assert code == 1 and report["failure"]["line"]["number"] == 3


@pytest.mark.parametrize("name", EXERCISES)
def test_an_honest_solution_passes(name, graded):
    code, report = graded(solved_file(name), "--exercise", name)
    assert (code, report["tried"]) == (0, 40)


def test_the_model_may_be_used_and_a_solver_imported_or_run_outside_the_function(graded):
    tools = """    import tardyviz.solvers.sweep
    print(question, hash(question), question == question, question.missed_by([0]))
    made = tardyviz.generate(3, 1, 2, seed=0)
    tardyviz.check_schedule(made, tardyviz.Schedule.from_starts(made, {}))
    tardyviz.mirror(made), tardyviz.relevant_start_times(made), repr(tardyviz.all_early(made))
    elements, jobs"""
    source = solved_file("reduction", "    elements, jobs", tools)
    source += "import tardyviz\ntardyviz.solve(Instance(1, 1))"
    assert graded(source)[0] == 0

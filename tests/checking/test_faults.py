"""Functions that do not simply return: in this process, and under the command."""

import json
import linecache
import sys
from functools import partial

import pytest

import tardyviz
from tardyviz import Instance, read_instance
from tardyviz.checking import process, searching
from tardyviz.checking.calling import Reply, unfinished
from tardyviz.checking.loading import Choice, load
from tardyviz.checking.task import Task
from tardyviz.cli import main
from tests.checking.solutions import solved_file
from tests.support import exhaustive_optimum

check = partial(tardyviz.check, time_limit=None, most_cases=50)


def raises(instance):
    print("looking at", len(instance.jobs))
    return instance.jobs[0].weight  # blamed


def misuses_us(instance):
    return Instance(0, 1)  # blamed


def assigns(instance):
    instance.machines = 0  # blamed


def exits(instance):
    sys.exit(3)  # blamed


def returns_text(instance):
    if instance.jobs:
        return "1"  # blamed
    return 0


def changes(instance):
    answer = exhaustive_optimum(instance)
    for job in instance.jobs:
        object.__setattr__(job, "weight", 0)  # blamed
    return answer


@pytest.mark.parametrize(
    ("function", "words"),
    [
        (raises, "raised IndexError: tuple index"),
        (misuses_us, "raised InputError"),
        (assigns, "read-only"),
        (exits, "called exit(3)"),
        (returns_text, "returned '1', of the type str"),
        (changes, "changed the instance"),
        (lambda instance: None, "type NoneType"),  # blamed
        (lambda instance: float("nan"), "returned nan"),  # blamed
        (lambda instance: True, "type bool"),  # blamed
        (lambda instance: {"J1": 0}, "(machine, start)"),  # blamed
    ],
)
def test_a_fault_has_a_plain_reason_and_the_users_line(function, words, capsys):
    report = check(function)
    assert words in report.failure.reason and report.failure.line.text.endswith("# blamed")
    assert len(report.failure.instance.jobs) <= 1 and capsys.readouterr().out == ""
    assert ("looking at 0" in str(report)) == (function is raises)


def test_faults_of_the_other_kinds():
    failure = check(lambda instance, k, a, b: 1 // k, kind="state").failure
    assert "ZeroDivisionError" in failure.reason and failure.state[0] == failure.expected == 0
    report = check(lambda question, k: Instance(k, 1), kind="reduction")
    assert "a pair (instance, target)" in report.failure.reason and "{u0}" in str(report)


def test_a_function_from_a_cell_which_has_no_file(monkeypatch):
    source, name = "def rule(instance):\n    return 1 / len(instance.jobs)\n", "<cell 3>"
    monkeypatch.setitem(linecache.cache, name, (len(source), None, source.splitlines(True), name))
    exec(compile(source, name, "exec"), names := {"__name__": "__main__"})
    assert (
        str(check(names["rule"]).failure.line) == "<cell 3>, line 2: return 1 / len(instance.jobs)"
    )


def test_ctrl_c_is_no_failure_and_names_the_case():
    def interrupted(instance):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt, match="working on 0 jobs on 1 machine"):
        check(interrupted)


def test_an_endless_loop_is_interrupted(monkeypatch):
    def endless(instance):
        for _ in iter(int, 1):
            if instance.jobs:
                print("a job")

    monkeypatch.setattr(searching, "MOST_PATIENCE", 0.05)
    report = check(endless, machines=1, processing_time=1)
    assert "endless loop" in report.failure.reason and report.tried == 1
    assert 0 < report.failure.line.number - endless.__code__.co_firstlineno <= 3


@pytest.mark.parametrize(
    ("seconds", "endless"), [(lambda n: 10.0 ** (n - 3), False), (lambda n: 1e9 * (n > 3), True)]
)
def test_a_slow_function_is_told_from_an_endless_one(seconds, endless, monkeypatch):
    """The calls only pretend to take their time."""

    def call(arguments, patience):
        if seconds(len(arguments[0].jobs)) > patience:
            return unfinished(patience, None)
        return Reply(exhaustive_optimum(arguments[0]))

    monkeypatch.setattr(searching, "MOST_PATIENCE", 5)
    monkeypatch.setattr(searching, "_MOST_MOMENTS", 10**6)
    report = searching.search(Task("optimum", None, None, None, 1000), call)
    assert report.passed != endless and ("too long" in str(report)) != endless
    assert len((report.failure or report.too_slow).instance.jobs) == 4


@pytest.fixture
def run(tmp_path, monkeypatch, capfd):
    """Check a file with this source. Gives the exit code, and what was printed."""
    monkeypatch.chdir(tmp_path)

    def command(source, *words, target="mine.py"):
        (tmp_path / "mine.py").write_text(source, encoding="utf-8")
        code = main(["check", target, "--time-limit", "600", "--most-cases", "160", *words])
        printed = capfd.readouterr().out
        return code, json.loads(printed) if "--json" in words else printed

    return command


def test_the_command_passes_and_fails_an_exercise(run, tmp_path):
    (tmp_path / "random.py").write_text("raise SystemExit('a neighbour ran')", encoding="utf-8")
    noisy = solved_file("greedy") + "import os; print('loaded'); os.write(1, b'noise')"
    code, printed = run(noisy)
    assert code == 0 and "no sandbox" in printed and "Passed 160 cases with p = 1" in printed

    code, facts = run(noisy, "-p", "2", "--json")
    assert (code, facts["passed"], facts["function"]) == (1, False, "greedy")
    (tmp_path / "case.json").write_text(json.dumps(facts["failure"]["instance"]), encoding="utf-8")
    assert exhaustive_optimum(read_instance("case.json")) == facts["failure"]["expected"] == 2


@pytest.mark.parametrize(
    ("body", "words"),
    [("os._exit(0)", "with the exit code 0"), ("time.sleep(600)", "endless loop")],
)
def test_the_command_reports_what_ends_or_blocks_the_process(body, words, run, monkeypatch):
    if "sleep" in body:
        monkeypatch.setattr(searching, "MOST_PATIENCE", 0.05)
        monkeypatch.setattr(process, "GRACE_SECONDS", 0.05)
    source = f"import os, time\ndef other(instance): pass\ndef rule(instance): {body}"
    code, facts = run(source, "-m", "1", "-p", "1", "--json", target="mine.py:rule")
    assert code == 1 and words in facts["failure"]["reason"]
    assert facts["failure"]["line"]["number"] == 3


def test_the_command_says_why_it_could_not_check(run):
    code, facts = run("def rule(instance)\n", "--json")
    assert (code, facts["passed"]) == (2, False) and "SyntaxError" in facts["error"]


@pytest.fixture
def loaded(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "path", [*sys.path])
    monkeypatch.setattr(sys, "argv", [])

    def choice_for(source, **wanted):
        if source is not None:
            (tmp_path / "mine.py").write_text(source, encoding="utf-8")
        return load(tmp_path / "mine.py", Choice(**wanted))[1]

    return choice_for


def test_which_function_of_a_file_is_checked(loaded):
    source = "from tardyviz import solve\ndef fits(job, time): pass\nrule = lambda instance: 0"
    assert loaded(source) == Choice("rule", "optimum")
    dp = solved_file("dp")
    assert loaded(dp) == loaded(dp, name="state") == Choice("state", "state", 1, None, "dp")
    assert loaded(dp, name="optimum") == Choice("optimum", "optimum")
    assert loaded(dp.replace('"dp"', '"milp"'), exercise="dp") == loaded(dp)


@pytest.mark.parametrize(
    ("source", "name", "words"),
    [
        (None, None, "Cannot read"),
        ("", None, "defines no function"),
        ("def one(i): pass\ndef two(i): pass", None, "Name one, as in mine.py:two"),
        ("def one(i): pass", "two", "no function “two”. It has one"),
        ("def W(instance, k, a, b): pass", None, "would fit the kind “state”"),
        ("import sys\nsys.exit()", None, r"called exit\(\). \(mine.py, line 2"),
    ],
)
def test_a_file_that_cannot_be_checked(source, name, words, loaded):
    with pytest.raises(tardyviz.InputError, match=words):
        loaded(source, name=name)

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
        (lambda instance: instance.p, "has machines, processing_time and jobs"),  # blamed
        (lambda instance: list(instance), "has machines, processing_time and jobs"),  # blamed
        (lambda instance: len(instance), "has machines, processing_time and jobs"),  # blamed
        (lambda instance: sum(j.w for j in instance.jobs), "has name, release, due"),  # blamed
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


def test_only_the_last_lines_of_what_it_printed_are_kept():
    failure = check(lambda instance: print(*range(99), sep="\n")).failure
    assert failure.reply.printed.split() == [str(number) for number in range(89, 99)]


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


def test_the_command_holds_dates_and_weights_for_a_claim(run):
    source = (
        "def claim(instance): return all((j.release, j.weight) == (2, 3) for j in instance.jobs)"
    )
    code, facts = run(source, "--kind", "property", "--release", "2", "--weight", "3", "--json")
    assert (code, facts["release"], facts["weight"]) == (0, 2, 3)
    code, printed = run(source, "--kind", "property", "--release", "2")
    assert code == 1 and "Your claim is false" in printed


def test_the_command_takes_a_shipped_source_and_saves_the_picture(run, tmp_path):
    source = "from tardyviz import *\ndef rule(q): return Instance(1, 1, [Job('A', 0, 1)]), 1"
    (tmp_path / "mine.svg").write_text("my work", encoding="utf-8")
    words = "--source", "partition", "--json", "--plot", "mine.svg"
    code, facts = run(source, *words, "--force")
    assert (code, facts["failure"]["question"]) == (1, {"numbers": [1]})
    assert (tmp_path / "mine.svg").read_text(encoding="utf-8").startswith("<svg")
    (tmp_path / "mine.svg").write_text("my work", encoding="utf-8")
    assert main(["check", "mine.py", "--source", "partition", "--plot", "mine.svg"]) == 2
    assert (tmp_path / "mine.svg").read_text(encoding="utf-8") == "my work"


OWN_SOURCE = """
import os, tardyviz
class Numbers:
    def __init__(self, items): self.items = items
    def __repr__(self): return f"Numbers({self.items})"
def generate(random, size): return Numbers([random.randrange(2 * size) for _ in range(size)])
def decide(question): return len(set(question.items)) == len(question.items)
def smaller(question):
    for gone in range(len(question.items)):
        yield Numbers(question.items[:gone] + question.items[gone + 1:])
def slots(question):
    jobs = [(each, each + 1, 1) for each in question.items]
    return tardyviz.Instance.from_triples(1, 1, jobs), len(jobs)
distinct = tardyviz.Source(generate, decide, smaller, parameter=lambda question: 0)
"""


def test_the_command_runs_the_files_own_source_in_its_process(run):
    code, facts = run(OWN_SOURCE, "--source", "distinct", "--json")
    assert (code, facts["function"], facts["tried"]) == (0, "slots", 160)
    assert {"m", "p"} <= set(facts["growth"]["bounded"]) and "n" in facts["growth"]["growing"]

    crashes = OWN_SOURCE.replace(
        "    jobs =", "    if len(question.items) > 1: os._exit(3)\n    jobs ="
    )
    code, facts = run(crashes, "--source", "distinct", "--json")
    assert code == 1 and "exit code 3" in facts["failure"]["reason"]
    assert facts["failure"]["question"].count(",") == 1


@pytest.mark.parametrize(
    ("body", "words"),
    [("1 / 0", "decide raised ZeroDivisionError"), ("os._exit(3)", "decide ended its process")],
)
def test_the_command_blames_a_broken_source_and_not_the_function(body, words, run):
    source = OWN_SOURCE.replace("len(set(question.items)) == len(question.items)", body)
    code, facts = run(source, "--source", "distinct", "--json")
    assert code == 2 and words in facts["error"]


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

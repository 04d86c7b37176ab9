"""The exercises where no thread or process can start."""

import subprocess
import sys

import pytest

from tardyviz import InputError
from tardyviz.checking.plain import check_exercise
from tardyviz.document.blocks import Words
from tardyviz.exercises import EXERCISES
from tests.checking.solutions import solved_file
from tests.support import ROOT

WITHOUT_THREADS = """
import subprocess, sys, threading
threading.Thread.start = subprocess.Popen.__init__ = None
from tardyviz.checking.plain import check_exercise
from tests.checking.solutions import EXERCISES, solved_file
for name in EXERCISES:
    report = check_exercise(solved_file(name), name, None, 20)
    assert report.passed and list(report.blocks()), name
unwanted = {f"tardyviz.checking.{each}" for each in ("watchdog", "process", "child", "jupyter")}
print(*(unwanted | {"pandas", "psutil", "nh3"}) & set(sys.modules))
"""


def test_all_five_pass_without_a_thread_or_a_process(monkeypatch):
    monkeypatch.setenv("NUMBA_DISABLE_JIT", "1")
    printed = subprocess.check_output([sys.executable, "-c", WITHOUT_THREADS], cwd=ROOT, text=True)
    assert printed.split() == []


def test_a_failure_quotes_the_line_of_the_latest_text():
    report = check_exercise(EXERCISES["dp"].skeleton, "dp")
    assert report.failure.line.text.startswith("raise NotImplementedError")
    assert Words(report.failure.reason, "strong") in report.blocks()

    failure = check_exercise(
        "from tardyviz import solve\ngreedy = lambda i: solve(i)", "greedy"
    ).failure
    assert "borrows the answer" in failure.reason
    assert str(failure.line) == "greedy.py, line 2: greedy = lambda i: solve(i)"


def test_the_greedy_rule_can_be_tried_on_longer_jobs():
    failure = check_exercise(solved_file("greedy"), "greedy", None, 200, processing_time=2).failure
    assert (len(failure.instance.jobs), failure.instance.processing_time) == (3, 2)


def test_a_text_that_does_not_load():
    with pytest.raises(InputError, match=r"Loading dp\.py raised SyntaxError"):
        check_exercise("def state(", "dp")

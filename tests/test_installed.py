"""The wheel as a user gets it: nothing compiled, another folder, a process for each command."""

import os
import shutil
import signal
import subprocess
import time

import psutil
import pytest

from benchmarks.cases import cases
from benchmarks.command import install
from tardyviz import write_instance
from tardyviz.solvers.earliest_due_date import earliest_due_date

PATIENCE = 200
PROVEN = "optimal: early weight 44035,"
pytestmark = pytest.mark.skipif(os.name != "posix", reason="Needs Ctrl-C as a signal.")


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    return install(tmp_path_factory.mktemp("installed"))


@pytest.fixture
def start(installed, tmp_path):
    """Start a command in a student's folder, with an empty cache."""
    for cached in list(installed.package.rglob("*.nb[ic]")):
        cached.unlink()
    (tmp_path / "random.py").write_text("raise SystemExit('a student’s random.py ran')")
    write_instance(cases(0)["tight-1000"].build(), tmp_path / "jobs.json")

    def call(*words, **environment):
        return subprocess.Popen(
            words or (installed.command, "solve", "jobs.json"),
            cwd=tmp_path,
            env=installed.environment | environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
        )

    return call


def finish(process):
    printed, notes = process.communicate(timeout=PATIENCE)
    assert process.returncode == 0, notes
    return printed, notes


def awaited_compiler(process):
    assert "note: Compiling" in process.stderr.readline()
    (compiler,) = psutil.Process(process.pid).children()
    return compiler


def test_the_first_days_of_an_installation(installed, start):
    # Ctrl-C while it compiles gives what uncompiled code has found, and says why.
    first = start()
    compiler = awaited_compiler(first)
    first.send_signal(signal.SIGINT)
    printed, _ = finish(first)
    assert "cancelled while the solver's loops were being compiled" in printed
    weight = int(printed.partition("early weight ")[2].partition(",")[0])
    assert earliest_due_date(cases(0)["tight-1000"].build()).early_weight < weight < 44035

    # The compiler goes on, and is killed with its lock held and its work half done.
    deadline = time.monotonic() + PATIENCE
    while not any(installed.package.rglob("*.nbi")):
        assert time.monotonic() < deadline
        time.sleep(0.05)
    compiler.kill()

    for process in (start(), start()):
        assert PROVEN in finish(process)[0]

    for _ in range(5):
        printed, notes = finish(start())
        assert (PROVEN in printed, notes) == (True, "")

    # A part of the cache is lost, and the compiler dies while the solve waits for it.
    next(installed.package.rglob("*_best_chains*.nbi")).unlink()
    last = start()
    awaited_compiler(last).kill()
    assert PROVEN in finish(last)[0]

    printed, _ = finish(start(installed.python, "-P", "-m", "tardyviz.solvers.compiling"))
    assert str(installed.package) in printed


def test_the_app_starts_beside_a_random_py(installed, start):
    assert "streamlit run" in finish(start(installed.command, "app", "--help"))[0]


def test_it_solves_where_no_cache_can_be_written(installed, start, tmp_path):
    # Permissions do not bind root, but a file in a folder's place does.
    copy = shutil.copytree(installed.package, tmp_path / "read-only" / "tardyviz")
    for folder in list(copy.rglob("__pycache__")):
        shutil.rmtree(folder)
        folder.touch()
    nowhere = str(tmp_path / "jobs.json")
    process = start(PYTHONPATH=str(copy.parent), HOME=nowhere, XDG_CACHE_HOME=nowhere)
    printed, notes = finish(process)
    assert PROVEN in printed and "NUMBA_CACHE_DIR" in notes

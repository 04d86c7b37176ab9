"""The wheel as a user gets it: nothing compiled, another folder, a process for each command."""

import os
import shutil
import signal
import subprocess

import psutil
import pytest

from benchmarks.cases import cases
from benchmarks.command import install
from benchmarks.file_server import serving
from tardyviz import write_instance
from tardyviz.publishing.pages import LIBRARIES
from tardyviz.solvers.earliest_due_date import earliest_due_date
from tests.browser.driving import need
from tests.publishing.browser.reading import awaits

PATIENCE = 200
PROVEN, SMALL_PROVEN = "optimal: early weight 49859,", "optimal: early weight 9456,"
pytestmark = [
    pytest.mark.long,
    pytest.mark.skipif(os.name != "posix", reason="Needs Ctrl-C as a signal."),
]


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    return install(tmp_path_factory.mktemp("installed"))


@pytest.fixture
def start(installed, tmp_path):
    """Start a command in a student's folder, with an empty cache."""
    for cached in cached_files(installed):
        cached.unlink()
    (tmp_path / "random.py").write_text(
        "raise SystemExit('a student’s random.py ran')", encoding="utf-8"
    )
    write_instance(cases(0)["wide-1000"].build(), tmp_path / "jobs.json")
    write_instance(cases(0)["tight-200"].build(), tmp_path / "small.json")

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


def cached_files(installed):
    return list(installed.package.rglob("kernels-*.bin"))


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
    assert earliest_due_date(cases(0)["wide-1000"].build()).early_weight < weight <= 49859

    # The compiler hangs with its lock held. A smaller solve does not wait for it.
    compiler.suspend()
    try:
        assert SMALL_PROVEN in finish(start(installed.command, "solve", "small.json"))[0]
        assert not cached_files(installed)
    finally:
        compiler.kill()

    for process in (start(), start()):
        assert PROVEN in finish(process)[0]

    printed, notes = finish(start(PYTHONPROFILEIMPORTTIME="1"))
    assert PROVEN in printed and "note:" not in notes
    assert "llvmlite" in notes and "numba" not in notes

    printed, _ = finish(start(installed.python, "-P", "-m", "tardyviz.solvers.compiling"))
    assert str(installed.package) in printed

    # An upgrade changes a module whose constants the loops have taken in.
    is_fresh = "from tardyviz.solvers.machine_code import *; print(read_cache() is not None)"
    assert finish(start(installed.python, "-P", "-c", is_fresh))[0] == "True\n"
    with (installed.package / "solvers/sweep/states.py").open("a", encoding="utf-8") as source:
        source.write("COUNTERS += 1\n")
    assert finish(start(installed.python, "-P", "-c", is_fresh))[0] == "False\n"

    # The compiler dies while the solve needs it.
    last = start()
    awaited_compiler(last).kill()
    assert PROVEN in finish(last)[0]


def test_it_solves_with_the_compiler_switched_off(installed, start):
    printed, notes = finish(start(installed.command, "solve", "small.json", NUMBA_DISABLE_JIT="1"))
    assert SMALL_PROVEN in printed
    assert notes.startswith("note: NUMBA_DISABLE_JIT") and notes.count("\n") == 1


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


def test_it_publishes_a_site_whose_python_runs(installed, start, tmp_path, browser):
    need(shutil.which("npm"), "Publishing needs npm.")
    lecture = installed.package / "notebook/shipped/a-worked-notebook.json"
    assert "Wrote" in finish(start(installed.command, "publish", lecture, "-o", "week"))[0]
    assert "Mozilla" in (tmp_path / "week" / LIBRARIES / "licences.txt").read_text(encoding="utf-8")
    with serving(tmp_path / "week") as server, browser.new_context(proxy=server.proxy) as context:
        (page := context.new_page()).goto(server.address)
        page.get_by_label("Edit or change").click()
        awaits(page, "Machines m")

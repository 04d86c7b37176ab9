"""The command where its output cannot be written, and where it is interrupted early."""

import os
import subprocess
import sys

import pytest

from tests.support import ROOT

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="Needs /dev/full and signals.")
SOLVE = ["solve", ROOT / "examples" / "jobs.csv", "-m", "2", "-p", "3"]


def run(words, output):
    command = [sys.executable, "-m", "tardyviz", *words]
    buffered = os.environ | {"PYTHONUNBUFFERED": ""}
    return subprocess.run(command, stdout=output, stderr=subprocess.PIPE, env=buffered)


def test_the_plot_is_written_though_the_reader_has_left(tmp_path):
    reading, writing = os.pipe()
    os.close(reading)
    with os.fdopen(writing, "wb") as pipe:
        process = run([*SOLVE, "--plot", tmp_path / "plan.html"], pipe)
    assert process.returncode == 0 and b"Error" not in process.stderr
    assert b"Machine 1" in (tmp_path / "plan.html").read_bytes()


@pytest.mark.parametrize("words", [SOLVE, ["--help"]])
def test_a_full_disk_is_an_error_with_a_cause(words):
    with open("/dev/full", "wb") as full:  # noqa: PTH123
        process = run(words, full)
    assert process.returncode == 1 and b"Traceback" not in process.stderr
    assert process.stderr.endswith(b"Cannot write the output: No space left on device.\n")


def test_ctrl_c_while_numpy_is_imported():
    program = """
import signal, sys
def interrupt(event, details):
    if event == "import" and details[0] == "numpy":
        signal.raise_signal(signal.SIGINT)
signal.signal(signal.SIGINT, signal.default_int_handler)
sys.addaudithook(interrupt)
from tardyviz.cli import main
sys.exit(main())
"""
    process = subprocess.run([sys.executable, "-c", program, *SOLVE], capture_output=True)
    assert (process.returncode, process.stdout, process.stderr) == (130, b"", b"")

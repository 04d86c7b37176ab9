import json
import os
import signal
import subprocess
import sys

import pytest

from tardyviz import generate, write_instance
from tardyviz.cli import main


@pytest.fixture
def run(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "jobs.csv").write_text(
        "job,release,due,weight\nA,0,4,3\nB,1,3,4\nC\x1b,2,5,1\n", encoding="utf-8"
    )
    (tmp_path / "sets.hgr").write_text("p hs 4 3\n1 2\n2 3\n4\n", encoding="utf-8")

    def call(line):
        return main(line.split()), *capsys.readouterr()

    return call


def test_solve_prints_the_result_json(run):
    code, out, _ = run("solve jobs.csv -m 1 -p 2 --method dp --time-limit 30 --json")
    result = json.loads(out)
    assert (code, result.pop("seconds") >= 0) == (0, True)
    assert result == {
        "status": "optimal", "method": "dp", "early_weight": 5, "tardy_weight": 3, "bound": 5,
        "schedule": [
            {"job": "A", "machine": 1, "start": 5, "early": False},
            {"job": "B", "machine": 1, "start": 1, "early": True},
            {"job": "C\x1b", "machine": 1, "start": 3, "early": True},
        ],
    }  # fmt: skip


def test_solve_prints_a_table_and_says_why_it_chose_the_method(run):
    _, out, _ = run("solve jobs.csv -m 1 -p 1")
    assert (
        "optimal: early weight 8" in out
        and "method: assignment" in out
        and "a multiple of p apart" in out
    )
    assert "\x1b" not in out


def test_the_flags_that_say_how_to_read_a_table(run, tmp_path):
    (tmp_path / "own.csv").write_text(
        "Tâche;Fin, prévue;Rang\na;2031-05-02;bas\nb;2031-05-02;haut\n", encoding="utf-8"
    )
    line = "solve own.csv -m 1 -p 1d --columns name=tâche,due=2 --columns weight=Rang --json"
    assert "--weights" in run(f"{line} --release 2031-05-01")[2]
    line += " --weights bas=1,5,haut=4"
    assert run(line)[0] == 2 and "--release" in run(line)[2]
    assert json.loads(run(f"{line} --release 2031-05-01")[1])["early_weight"] == 4
    assert json.loads(run(f"{line} --release 2031-04-30")[1])["early_weight"] == 5.5


def test_reduce_says_what_it_understood_and_can_be_overruled(run, tmp_path):
    (tmp_path / "star.gr").write_text("p td 4 2\n1 2\n1 3\n", encoding="utf-8")
    _, out, notes = run("reduce star.gr -k 1 --solve")
    assert "answer: yes" in out
    assert "Vertex Cover" in notes and "4 elements and 2 sets, {1, 2}" in notes
    assert "answer: no" in run("reduce star.gr -k 1 --solve --read-as dominating-set")[1]


def test_solve_saves_a_picture_that_needs_no_network(run, tmp_path, capsys):
    assert run("solve jobs.csv -m 1 -p 1 --plot plan.html")[0] == 0
    page = (tmp_path / "plan.html").read_text(encoding="utf-8")
    assert "Machine 1" in page and "<script src=" not in page
    assert '"modebar":{"remove":["sendChartToCloud"]}' in page
    with pytest.raises(SystemExit):
        run("solve jobs.csv -m 1 -p 1 --plot jobs.csv")
    assert "must end in .html" in capsys.readouterr().err


def test_a_picture_replaces_another_file_only_by_force(run, tmp_path):
    (file := tmp_path / "key.html").write_text("a key", encoding="utf-8")
    code, out, notes = run(line := "solve jobs.csv -m 1 -p 1 --plot key.html")
    assert code == 2 and "optimal" in out and "--force" in notes
    assert file.read_text(encoding="utf-8") == "a key"
    assert run(f"{line} --force")[0] == 0 and "Machine 1" in file.read_text(encoding="utf-8")
    assert run(line)[0] == 0


def test_solve_shows_the_count_of_rows(run):
    assert "note: Read 3 rows of jobs, from row 2 to 4" in run("solve jobs.csv -m 1 -p 1")[2]


def test_solve_reads_what_reduce_writes(run, tmp_path):
    (tmp_path / "built.json").write_text(
        run("reduce sets.hgr -k 2 --rounds 2 --json")[1], encoding="utf-8"
    )
    assert json.loads(run("solve built.json --json")[1])["early_weight"] == 12


def test_reduce_answers_in_the_files_labels(run):
    assert json.loads(run("reduce sets.hgr -k 2 --solve --json")[1]) == {
        "answer": "yes",
        "hitting_set": [2, 4],
        "jobs": 56,
        "target": 42,
    }
    assert "answer: no" in run("reduce sets.hgr -k 1 --solve")[1]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("solve nowhere.csv", "Cannot read"),
        ("solve jobs.csv -p 2", "how many machines"),
        ("solve jobs.csv -m 0 -p 2", "at least 1"),
        ("solve jobs.csv -m 1 -p 2 --method assignment", "sweep can"),
        ("solve jobs.csv -m 1 -p 2 --time-limit -1", "time limit"),
        ("reduce sets.hgr -k -1", "budget"),
        ("reduce sets.hgr -k 0 --json", "no machine"),
        ("reduce sets.hgr -k 2 --rounds 1000000000 --solve", "limit is 200,000"),
    ],
)
def test_bad_input_exits_with_2_and_a_message(run, line, cause):
    code, _, errors = run(line)
    assert code == 2
    assert cause in errors


@pytest.mark.skipif(os.name != "posix", reason="Needs a pseudo-terminal.")
def test_a_terminal_shows_progress_and_ctrl_c_gives_the_best_so_far(tmp_path, compiled):
    write_instance(generate(10_000, 5, 17, seed=1, family="wide"), tmp_path / "wide.json")
    screen, terminal = os.openpty()
    command = [sys.executable, "-m", "tardyviz", "solve", str(tmp_path / "wide.json"), "--json"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=terminal) as process:
        os.close(terminal)
        assert b"of at most" in os.read(screen, 200)
        process.send_signal(signal.SIGINT)
        result = json.loads(process.communicate()[0])
    os.close(screen)
    assert (process.returncode, result["status"], len(result["schedule"])) == (
        0,
        "feasible",
        10_000,
    )

import os
import re
import subprocess
import sys

import pytest

from tardyviz.cli import main
from tests.questions.moodle_reader import read_bank
from tests.support import ROOT

SECRET = "tiger-lily"


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def quiz(words):
    return main(["quiz", *words.split()])


def test_another_process_makes_the_same_file_and_nothing_shows_the_secret(tmp_path, capsys):
    words = f"--topic cheat,slots --topic decode --variants 3 --secret {SECRET} --format moodle -o"
    assert quiz(f"{words} one.xml") == 0
    script = (
        "import sys, tardyviz.cli.arguments, tardyviz.cli\n"
        "assert not sys.modules.get('tardyviz.questions')\n"
        "tardyviz.cli.main()"
    )
    environment = os.environ | {"PYTHONHASHSEED": "7", "PYTHONPATH": str(ROOT)}
    command = [sys.executable, "-c", script, "quiz", *words.split(), "two.xml"]
    subprocess.run(command, env=environment, check=True, capture_output=True)
    one, two = ((tmp_path / name).read_text(encoding="utf-8") for name in ("one.xml", "two.xml"))
    assert one == two and len(read_bank(one)) == 9
    said = "".join(capsys.readouterr())
    assert "9 questions on 3 topics" in said and SECRET not in one + said


def test_a_secret_is_made_and_shown_and_gives_the_exam_again(tmp_path, capsys):
    assert quiz("--topic rounds -o a.tex") == quiz("--topic rounds -o b.tex") == 0
    first, second = re.findall(r"secret: (\S+)", capsys.readouterr().out)
    assert first != second and quiz(f"--topic rounds --secret {first} -o c.tex") == 0
    texts = {path.stem: path.read_text(encoding="utf-8") for path in tmp_path.iterdir()}
    assert texts["a"] == texts["c"] != texts["b"] and texts["a-key"] == texts["c-key"]
    assert first not in "".join(texts.values())


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("--secret a -o exam.tex", "-o exam.tex"),
        ("--secret a --variants 3 -o bank.xml", "--variants 3 -o bank.xml"),
        ("--set 1 -o sheet.html", "--set 2 -o sheet.html"),
    ],
)
def test_other_content_replaces_a_file_only_by_force(first, second, tmp_path, capsys):
    assert quiz(f"--topic rounds {first}") == quiz(f"--topic rounds {first}") == 0
    before = contents(tmp_path)
    assert quiz(f"--topic rounds {second}") == 2 and contents(tmp_path) == before
    said = capsys.readouterr()
    assert "--force" in said.err and "secret:" not in said.out
    assert quiz(f"--topic rounds {second} --force") == 0
    assert all(contents(tmp_path)[name] != content for name, content in before.items())


def test_a_key_that_is_in_the_way_keeps_the_exam_from_being_written(tmp_path):
    (tmp_path / "a-key.tex").write_bytes(b"printed")
    (tmp_path / "b-key.tex").mkdir()
    assert quiz("--topic rounds -o a.tex") == quiz("--topic rounds -o b.tex --force") == 2
    assert contents(tmp_path) == {"a-key.tex": b"printed"}


def test_an_empty_file_has_nothing_to_lose(tmp_path):
    (tmp_path / "a.tex").touch()
    assert quiz("--topic rounds -o a.tex") == 0 and contents(tmp_path)["a.tex"]


def test_each_version_shares_a_mark_with_its_key_and_with_no_other(tmp_path):
    for words in ("a -o a.tex", "b -o b.tex", "a --variants 5 -o more.tex"):
        assert quiz(f"--topic rounds slots --secret {words}") == 0
    marks = {
        name: re.findall(rb"\\version\{.*\}\{\d\}\{(\w{4}-\w{4})\}", content)
        for name, content in contents(tmp_path).items()
    }
    assert marks["a.tex"] == marks["a-key.tex"] == marks["more-key.tex"][:4]
    assert marks["b.tex"] == marks["b-key.tex"] and len({*marks["a.tex"], *marks["b.tex"]}) == 8


def test_a_bank_names_no_context_so_moodle_fills_the_chosen_one(tmp_path):
    assert quiz("--topic slots --variants 1 --title $course$ -o bank.xml") == 0
    (question,) = read_bank((tmp_path / "bank.xml").read_text(encoding="utf-8"))
    assert question.category[:2] == ["top", "$course$"] and len(question.category) == 3


def test_a_worksheet_comes_with_its_key(tmp_path):
    assert quiz("--topic partition --set 20261234567 --questions 2 -o sheet.html") == 0
    sheet, key = (
        (tmp_path / name).read_text(encoding="utf-8") for name in ("sheet.html", "sheet-key.html")
    )
    assert "set 20261234567" in sheet and "right too" in key and "right too" not in sheet


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("-o b.xml", "dp-step"),
        ("--topic dp-stop -o b.xml", "no topic 'dp-stop'"),
        ("--topic work", "-o"),
        ("--topic work -o b.txt", "--format"),
        ("--topic work -o nowhere/b.xml", "no folder"),
        ("--topic work -o .", "is a folder"),
        ("--topic work --variants 0 -o b.xml", "1 to 500"),
        ("--topic work --secret= -o b.xml", "secret is empty"),
        ("--topic work --title= -o b.xml", "title"),
        ("--topic slots --edition 2 -o b.xml", "edition 3"),
        ("--topic work --set 4 -o b.xml", "--set does not go"),
        ("--topic work --secret s -o b.html", "--secret does not go"),
        (f"--topic work --set {10**15} -o b.html", "999,999,999,999,999"),
    ],
)
def test_a_bad_order_names_its_cause_and_writes_nothing(words, cause, tmp_path, capsys):
    assert quiz(words) == 2
    assert cause in capsys.readouterr().err and not list(tmp_path.iterdir())

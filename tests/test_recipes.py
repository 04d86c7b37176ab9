"""The recipes of docs/architecture.md, followed in a copy of the project."""

import re
import shutil
import subprocess
import sys

import pytest

from tests.support import ROOT

GUIDE = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
LISTINGS = dict(re.findall(r"`([\w.]+)`:\n\n```\w*\n(.*?)```", GUIDE, re.S))


@pytest.fixture
def clone(tmp_path):
    for name in ("tardyviz", "pages", "tests", "benchmarks", "docs", ".streamlit"):
        shutil.copytree(ROOT / name, tmp_path / name)
    for name in ("pyproject.toml", "streamlit_app.py", "README.md"):
        shutil.copy(ROOT / name, tmp_path)
    return tmp_path


def python(clone, *arguments):
    done = subprocess.run(
        [sys.executable, "-m", *arguments], cwd=clone, capture_output=True, encoding="utf-8"
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.mark.long
def test_the_new_stage_passes_the_tests_of_every_stage_and_slide(clone):
    stage = clone / "tardyviz" / "lessons" / "home" / "one_by_one.py"
    stage.write_text(LISTINGS[stage.name], encoding="utf-8")
    page = clone / "pages" / "home.py"
    listed = page.read_text(encoding="utf-8").replace("    ],\n", "        STAGE,\n    ],\n", 1)
    page.write_text(f"from tardyviz.lessons.home.one_by_one import STAGE\n{listed}", "utf-8")

    python(clone, "tests.snapshots.recording", "home")
    recording = (clone / "tests" / "snapshots" / "home" / "one-by-one.txt").read_text("utf-8")
    assert "-- placed" in recording and "-- order: Claim: In order" in recording
    generic = ("snapshots", "document", "slides", "app/test_pages.py", "lessons/test_questions.py")
    folders = (f"tests/{name}" for name in generic)
    chosen = ("-m", "not long", "-k", "home or one-by-one", "--ignore-glob", "*/browser/*")
    python(clone, "pytest", *chosen, *folders)
    assert "0 faults" in python(clone, "tests.slides.browser.every_slide", "home")

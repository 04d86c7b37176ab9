"""The examples in the README and docs/ are run as written, and what they name exists."""

import doctest
import re
import runpy
import shlex
from dataclasses import fields, replace
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

import pytest

import tardyviz
from tardyviz import Instance
from tardyviz.cli import main
from tardyviz.hosting.settings import Settings
from tardyviz.lessons.course import COURSE, MIGRATIONS
from tardyviz.state.tab import Tab
from tests.support import DATA, ROOT, follow, new_tab, open_page, page_text

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
TEXT = "\n".join(page.read_text(encoding="utf-8") for page in PAGES)
LISTINGS = dict(re.findall(r"`([\w.]+)`:\n\n```\w*\n(.*?)```", TEXT, re.S))
READERS_OWN = {"NAME.py", "FILE.py", ".venv/bin", "api/files-DIGEST/", *LISTINGS}
"""They look like paths of the project."""


@pytest.fixture(autouse=True)
def example_files(tmp_path, monkeypatch):
    """A block that follows a line such as "`jobs.csv`:" is that file."""
    monkeypatch.chdir(tmp_path)
    for name, content in LISTINGS.items():
        (tmp_path / name).write_text(content, encoding="utf-8")


def test_the_python_examples():
    source = "\n".join(re.findall(r"```pycon\n(.*?)```", TEXT, re.S))
    outcome = doctest.DocTestRunner().run(
        doctest.DocTestParser().get_doctest(source, {}, "docs", None, 0)
    )
    assert outcome.attempted > 10 and not outcome.failed


def test_the_program_of_the_first_release(tmp_path):
    jobs = "job,release,due,weight\nApples,0,5,2\nBread,1,4,5\nCake,3,8,3\n"
    (tmp_path / "jobs.csv").write_text(jobs, encoding="utf-8")
    program = str(DATA / "format-1" / "api.txt")
    outcome = doctest.testfile(program, module_relative=False, encoding="utf-8")
    assert outcome.attempted > 10 and not outcome.failed


def test_the_readmes_commands_run_in_a_clone(monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    readme = PAGES[0].read_text(encoding="utf-8")
    for command in re.findall(r"^(?:\$ )?tardyviz ((?:solve|reduce) .*)", readme, re.M):
        assert main(shlex.split(command, comments=True)) == 0
    printed = capsys.readouterr().out
    assert "optimal: early weight 17" in printed and "hitting set: 2 4" in printed


@pytest.mark.parametrize(
    ("command", "shown"), re.findall(r"^\$ tardyviz (.*)\n((?:[^$`\n].*\n|\n)*)", TEXT, re.M)
)
def test_the_commands(command, shown, capsys):
    assert main(shlex.split(command)) == 0
    printed = capsys.readouterr().out
    for line in shown.splitlines():
        assert line.removesuffix("…") in printed


@pytest.mark.parametrize(
    "link", sorted(set(re.findall(r"\(http://127\.0\.0\.1:8501(/[^)]*)\)", TEXT)))
)
def test_the_links_into_the_app(link):
    parts = urlsplit(link)
    app = open_page(parts.path.strip("/") or "home", **dict(parse_qsl(parts.query)))
    assert app.title and "This link" not in page_text(app).replace("The link under", "")


@pytest.mark.parametrize("route", [route for route in COURSE if not COURSE[route].personal])
def test_the_example_stage_can_be_added_to_every_lesson(route):
    module = runpy.run_path("one_by_one.py")
    first, *others = COURSE[route].stages
    longer = replace(COURSE[route], stages=[first, module["STAGE"], *others])
    tab = Tab(COURSE | {route: longer}, MIGRATIONS)
    app = open_page(route, tab=tab, stage="one-by-one")
    assert "**Waiting pays**" in page_text(app) and "B starts." in page_text(app)
    own = Instance.from_triples(1, 2, [(0, 2, 1)])
    assert "J1 starts." in page_text(open_page(route, own, tab=tab, stage="one-by-one"))
    for number in (1, 2)[: len(COURSE[route].stages)]:
        (untouched := new_tab()).open(address := f"{route}?v=2&stage={number}&edition=2")
        tab.open(address)
        assert tab.slug == untouched.slug and not tab.refused
    assert "The machines fill" not in page_text(follow(app, route, stage=first.slug))


def test_the_index_of_the_paper_names_every_statement_and_only_what_exists():
    index = (ROOT / "docs" / "paper.md").read_text(encoding="utf-8")
    rows = " ".join(re.findall(r"^\| ([^|:]*):", index, re.M))
    assert set(map(int, re.findall(r"\d+", rows))) == set(range(1, 18))
    for file, name in re.findall(r"`([\w/]+\.py)::(\w+)`", index):
        source = ROOT / ("tests" if name.startswith("test_") else "tardyviz") / file
        assert re.search(rf"^(def|class) {name}\b", source.read_text(encoding="utf-8"), re.M), name


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.M)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def test_links_between_pages_lead_somewhere():
    for page in [*PAGES, ROOT / "CHANGELOG.md"]:
        links = re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8"))
        for file, anchor in links:
            target = page.parent / (file or page.name)
            assert target.exists(), f"{page.name} links to {file}"
            assert not anchor or anchor in anchors_of(target), f"{page.name} links to #{anchor}"


def stale_names(text):
    """A path may leave out its first folders."""
    folders = ("tardyviz", "pages", "tests", "benchmarks", "docs", "deploy", "examples", ".ci")
    present = [*ROOT.iterdir(), *ROOT.glob(".streamlit/*")]
    present += [path for folder in folders for path in (ROOT / folder).rglob("*")]
    # A folder that has been moved leaves its __pycache__ behind.
    files = [path.relative_to(ROOT) for path in present if path.is_file() and path.suffix != ".pyc"]
    known = {path.parts for file in files for path in (file, *file.parents)}
    endings = {parts[start:] for parts in known for start in range(len(parts))}

    paths = re.findall(r"`([\w./-]+\.(?:py|js|css|md|toml|conf))(?:::\w+)?`", text)
    paths += re.findall(r"`(\.?[a-z_]+/[\w./-]*)`", text) + re.findall(r"^ *(\w+/) ", text, re.M)
    stale = {path for path in set(paths) - READERS_OWN if Path(path).parts not in endings}
    for module in re.findall(r"-m ((?:tardyviz|tests|benchmarks|docs)[\w.]*)", text):
        stem = module.replace(".", "/")
        if Path(f"{stem}.py") not in files and Path(stem, "__main__.py") not in files:
            stale.add(module)
    makefile = (ROOT / "Makefile").read_text(encoding="utf-8")
    targets = re.findall(r"(?:`|^)make ([\w-]+)", text, re.M)
    return stale | {target for target in targets if f"\n{target}:" not in makefile}


def test_every_path_module_and_make_target_exists():
    assert stale_names(TEXT) == set()


def test_a_stale_name_is_found():
    text = "  quiz/ `ui/frame.py` `keeper.js` `solvers/dp/` `python -m tests.walk` `make tests`"
    assert stale_names(text) == {"ui/frame.py", "keeper.js", "quiz/", "tests.walk", "tests"}


def test_every_public_name_and_setting_is_documented():
    assert [name for name in tardyviz.__all__ if f"`{name}" not in TEXT] == []
    for field in fields(Settings):
        assert f"| `TARDYVIZ_{field.name.upper()}` | {field.default:g} |" in TEXT

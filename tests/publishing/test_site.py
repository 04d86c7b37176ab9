"""A site's files."""

import json
import re
from html import unescape
from urllib.parse import urlsplit

import pytest

from tardyviz.cli import main
from tardyviz.lessons.course import COURSE
from tardyviz.model import InputError
from tardyviz.notebook import shipped_notebooks
from tardyviz.notebook.file import read_file
from tardyviz.publishing import packages
from tardyviz.publishing.folder import MANIFEST
from tardyviz.publishing.pages import LIBRARIES
from tardyviz.publishing.site import site_files
from tests.publishing.week import REMARK, cells, notebook_file, text, view

pytestmark = pytest.mark.usefixtures("fetched")

# A class has these addresses, so they must never change.
BAKERY, USUAL = "home-puzzle-22fa87.html", "home-puzzle-8de944.html"
GREEDY, QUESTION = "home-greedy-1415d4.html", "practice-questions-c197a3.html"


def published(data):
    (notebook,) = read_file(data).notebooks
    return texts(site_files(notebook))


def texts(files):
    """The libraries are the same in every site."""
    return {path: "" if LIBRARIES in path else data.decode() for path, data in files.items()}


@pytest.fixture(scope="module")
def week(fetched):
    return published(notebook_file())


@pytest.fixture(scope="module")
def course(site):
    files = (file for file in site.rglob("*") if file.is_file() and file.name != MANIFEST)
    return texts({file.relative_to(site).as_posix(): file.read_bytes() for file in files})


def own_file(files, name):
    return next(content for path, content in files.items() if path.endswith(f"/{name}"))


def listed(files):
    settings = re.search(r"startSite\((.*)\);", own_file(files, "start.js"))[1]
    return json.loads(settings)["outline"]["pages"]


def test_the_whole_course_has_a_page_for_each_stage(course):
    stages = [f"{route}-{it.slug}.html" for route in COURSE for it in COURSE[route].stages]
    files = [page["file"] for page in listed(course)]
    assert [file for file in files if not file.endswith("-all.html")] == stages
    assert {path for path in course if "/" not in path} == {*files, "index.html"}
    assert course["index.html"] == course["home-puzzle.html"]
    assert "Let them trade places" in course["dp-swap.html"]
    assert course["dp-swap.html"].count("<svg") == 2


@pytest.mark.parametrize("which", ["course", "week"])
def test_every_link_leads_to_a_file_of_the_site_or_to_the_paper(request, which):
    files, elsewhere = request.getfixturevalue(which), set()
    for path in (path for path in files if path.endswith(".html")):
        assert "default-src &#x27;self&#x27;" in files[path]
        for link in re.findall(r' (?:href|src)="([^"]*)"', files[path]):
            if (address := urlsplit(unescape(link))).netloc:
                elsewhere.add(address.netloc)
            else:
                assert address.path in files, f"{path}: {link}"
                assert not address.fragment or f'id="{address.fragment}"' in files[address.path]
    assert elsewhere == ({"arxiv.org"} if which == "course" else {"arxiv.org", "example.org"})
    addresses = {page["address"] for page in listed(files)}
    assert {entry["link"] for entry in json.loads(own_file(files, "search.json"))} <= addresses


def test_a_notebook_gives_its_stages_in_its_order(week):
    assert [(page["file"], page["practice"]) for page in listed(week)] == [
        (BAKERY, None),
        ("dp-swap.html", None),
        (GREEDY, None),
        ("milp-whole-types.html", None),
        (USUAL, None),
        (QUESTION, "practice.dp.4.2.3"),
        ("summary-sheet.html", None),
        ("practice-questions.html", None),
        ("notebook-cells.html", None),
    ]
    assert re.search(f'href="{GREEDY}"[^>]*>Next: ', week["dp-swap.html"])


def test_a_notebooks_pages_are_whole_and_have_the_teachers_jobs_and_texts(week):
    assert "Spelt" in week[BAKERY] and "data-drag=" in week[BAKERY]
    assert "Spelt" not in week[USUAL]
    assert "Bake &lt;b&gt;all&lt;/b&gt; loaves, as in the app." in week["index.html"]
    page = week["dp-swap.html"]
    assert page.index("with a pencil") < page.index('class="part-proof"')
    assert "Monday" in week[QUESTION]
    assert "with a pencil" in own_file(week, "search.json")
    assert "dp-swap.html#" in week["summary-sheet.html"]


def test_a_text_stands_before_its_stage_and_its_heading_in_the_contents():
    question = view("practice?v=3&topic=dp&edition=3", instance=None)
    files = published(notebook_file([text("# First"), view("dp"), question, text("# Last")]))
    contents, main = files["index.html"].split("<main")
    assert "<p>First</p>" in contents and re.search('#teachers-after".*Last</a>', contents)
    assert main.index("<h1") < main.index("First") < main.index("stage-heading")
    assert "Practice: Practice" not in "".join(files.values())


def test_no_file_has_a_remark_or_the_teachers_own_address(week, course):
    everything = "".join(week.values())
    assert "zeppelin" in REMARK and "zeppelin" not in everything and "127.0.0.1" not in everything
    assert '"shipped":[]' in unescape(course["notebook-cells.html"])
    assert not any("shipped" in name for name, _ in packages._own_files())


def test_a_teachers_own_answer_to_a_question_stays_out():
    link = "practice?v=3&topic=dp&edition=3&_answer.dp.1.1.3.revealed=true"
    files = published(notebook_file([{"kind": "view", "link": link}]))
    assert "revealed" not in own_file(files, "selection.json")
    assert "The answer." not in files["index.html"]


@pytest.mark.parametrize("notebook", shipped_notebooks(), ids=lambda it: it["title"])
def test_a_shipped_notebook_can_be_published(notebook):
    files = published(notebook_file(notebook["cells"]))
    stages = {cell["link"].split("&")[1] for cell in notebook["cells"] if cell["kind"] == "view"}
    assert len(listed(files)) >= len(stages) + 2
    assert not any("is damaged or out of range" in files[page["file"]] for page in listed(files))


def test_the_folder_of_a_version_changes_with_any_page(week):
    def folders(files):
        return {path.partition("/")[0] for path in files if "/" in path}

    assert published(notebook_file()) == week
    changed = published(notebook_file([*cells(), text("One more thing.")]))
    assert folders(changed) & folders(week) == {LIBRARIES}


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"name,due", "not a notebook file"),
        (notebook_file([text("Only words.")]), "has no view"),
        (notebook_file([]), "holds 0 notebooks"),
        (notebook_file([{"kind": "view", "link": "dp?v=3&stage=nothing"}]), "Cell 1 cannot"),
        (notebook_file([view("dp"), {"kind": "slide", "text": REMARK}]), "has faults"),
        (None, "Cannot read"),
    ],
    ids=["no notebook", "no view", "empty", "bad link", "bad cell", "no file"],
)
def test_a_bad_notebook_writes_nothing(tmp_path, capsys, data, words):
    if data is not None:
        (tmp_path / "week.json").write_bytes(data)
    assert main(["publish", str(tmp_path / "week.json"), "-o", str(tmp_path / "site")]) == 2
    assert words in capsys.readouterr().err
    assert not (tmp_path / "site").exists()


def test_a_missing_library_writes_nothing(tmp_path, capsys, monkeypatch):
    def refuse():
        raise InputError("npm is missing.")

    monkeypatch.setattr(packages, "fetch", refuse)
    assert main(["publish", "-o", str(tmp_path / "site")]) == 2
    assert "npm is missing" in capsys.readouterr().err
    assert not (tmp_path / "site").exists()

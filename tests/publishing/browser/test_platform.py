"""The SCORM package, in the run-time of npm's scorm-again."""

from pathlib import Path
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from tardyviz.notebook.file import Notebook, NotebookCell
from tardyviz.publishing.folder import write_site
from tardyviz.publishing.scorm import package_files
from tardyviz.questions.sets import make_question
from tests.browser.driving import need

pytestmark = pytest.mark.long

RUN_TIME = Path(__file__).parents[3] / "node_modules/scorm-again/dist/scorm12.js"
PLATFORM = """<!doctype html><script src="run-time.js"></script><script>
const refused = [];
function launch(file, stored) {
  window.API = new Scorm12API({});
  API.loadFromJSON(stored);
  const set = API.LMSSetValue.bind(API);
  API.LMSSetValue = (name, value) => set(name, value) === "true" || refused.push([name, value]);
  const frame = { src: file, width: 1200, height: 700 };
  document.body.append(Object.assign(document.createElement("iframe"), frame));
}
</script><body></body>"""
LINKS = [
    "dp?v=3&stage=plan",
    "practice?v=3&topic=dp-step&seed=1&question=1&edition=3",
    "practice?v=3&topic=dp-step&seed=1&question=2&edition=3",
    "milp?v=3&stage=plan",
]
WEEK = Notebook("Week <3> & more", [NotebookCell("view", link=link) for link in LINKS])


@pytest.fixture(scope="module")
def package(fetched, tmp_path_factory):
    need(RUN_TIME.exists(), "Run npm install.")
    own = {"platform.html": PLATFORM.encode(), "run-time.js": RUN_TIME.read_bytes()}
    write_site(package_files(WEEK) | own, folder := tmp_path_factory.mktemp("package"))
    return folder


def launch(page, server, package, stored):
    start = ElementTree.parse(package / "imsmanifest.xml").find(".//{*}resource").get("href")
    page.goto(f"{server.address}platform.html")
    page.evaluate("([file, stored]) => launch(file, stored)", [start, stored])
    expect(page.frame_locator("iframe").get_by_role("status")).to_contain_text("first answer")
    return page.frame_locator("iframe").frame_locator("iframe")


def leave(page):
    """Gives what the platform has stored."""
    page.locator("iframe").evaluate("frame => frame.src = 'about:blank'")
    page.wait_for_function("API.isTerminated()")
    assert page.evaluate("refused") == []
    return page.evaluate("API.renderCMIToJSONObject().cmi")


def read(page, site, index):
    site.locator("footer").scroll_into_view_if_needed()
    page.wait_for_function(f"API.cmi.objectives.childArray[{index}].status === 'completed'")


def answer(site, number, off_by, verdict):
    (right,) = make_question("dp-step", 1, number, 3).second_key()
    site.locator("main input[type=text]").fill(str(right + off_by))
    site.get_by_role("button", name="Check").click()
    expect(site.get_by_text(verdict)).to_be_visible(timeout=90_000)
    return str(right + off_by)


def test_the_platform_learns_the_reading_and_first_answers_and_resumes(browser, serve, package):
    page, server = serve(package, browser)
    site = launch(page, server, package, {"core": {"student_id": "one"}})
    read(page, site, 0)
    site.get_by_role("link", name="Next:").click()
    wrong = answer(site, 1, 1, "Not yet.")
    answer(site, 1, 0, "Right.")
    site.get_by_role("link", name="Next:").click()
    expect(site.get_by_text("Right.")).to_have_count(0)
    right = answer(site, 2, 0, "Right.")
    site.get_by_role("link", name="Next:").click()
    expect(site.get_by_role("link", name="Next: Practice")).to_be_visible()
    first = leave(page)
    answers = [
        (it["id"], it["student_response"], it["result"]) for it in first["interactions"].values()
    ]
    assert answers == [
        ("dp-step_set1_question1_edition3", wrong, "wrong"),
        ("dp-step_set1_question2_edition3", right, "correct"),
    ]
    read_pages = {it["id"]: it["status"] for it in first["objectives"].values()}
    assert read_pages == {"dp/plan": "completed", "milp/plan": "not attempted"}
    assert first["core"]["score"]["raw"] == "50" and first["core"]["lesson_status"] == "incomplete"

    # The next student at this computer starts afresh.
    launch(page, server, package, {"core": {"student_id": "two"}})
    other = leave(page)
    assert {it["status"] for it in other["objectives"].values()} == {"not attempted"}
    assert {it["result"] for it in other["interactions"].values()} == {"neutral"}
    assert other["core"]["score"]["raw"] == ""

    # The first goes on at another computer, with no more than every platform must keep.
    page, server = serve(package, browser)
    core = {"student_id": "one", "lesson_location": first["core"]["lesson_location"]}
    site = launch(page, server, package, {"core": core, "suspend_data": first["suspend_data"]})
    expect(site.get_by_role("link", name="Next: Practice")).to_be_visible()
    read(page, site, 1)
    last = leave(page)
    assert last["core"]["score"]["raw"] == "50" and last["core"]["lesson_status"] == "completed"


def test_an_objective_keeps_its_place_from_an_earlier_upload(browser, serve, package):
    page, server = serve(package, browser)
    earlier = {"0": {"id": "dp/swap", "status": "completed"}, "1": {"id": "milp/plan"}}
    launch(page, server, package, {"core": {"student_id": "one"}, "objectives": earlier})
    objectives = leave(page)["objectives"].values()
    assert [it["id"] for it in objectives] == ["dp/swap", "milp/plan", "dp/plan"]


def test_without_a_platform_it_says_that_nothing_is_reported(browser, serve, package):
    page, server = serve(package, browser)
    page.goto(f"{server.address}launch.html")
    expect(page.get_by_role("status")).to_contain_text("nothing is reported")
    expect(page.frame_locator("iframe").locator("h1")).to_have_text(WEEK.title)

"""The exercises in the page, and the walls around a student's code."""

import json
import re

import pytest
from playwright.sync_api import expect

from tardyviz.exercises import EXERCISES
from tardyviz.files.links import pack_instance
from tardyviz.lessons.course import COURSE
from tardyviz.lessons.exercises import code_cell
from tardyviz.publishing.pages import Stop
from tests.checking.solutions import MISTAKES, solved_file
from tests.publishing.browser.probing import write_bare_site
from tests.publishing.browser.reading import awaits, click, download, turn_to
from tests.publishing.week import OVENS

pytestmark = pytest.mark.long

UNDER_WAY = re.compile("^(Fetching|Starting|Checking)")

# Each way gives "open" if it gets through. All that it asks for is on the test's own server.
WAYS_OUT = """async (address) => {
  const event = (target, good, bad) => new Promise((resolve, reject) => {
    target.addEventListener(good, resolve);
    target.addEventListener(bad, reject);
  });
  const ways = {
    localStorage: () => localStorage.length,
    indexedDB: () => event(indexedDB.open("tardyviz-python"), "success", "error"),
    caches: () => caches.keys(),
    fetch: () => fetch(address + "fetch", { mode: "no-cors" }),
    request() {
      const request = new XMLHttpRequest();
      request.open("GET", address + "request", false);
      request.send();
    },
    module: () => import(address + "module.js"),
    events: () => event(new EventSource(address + "events"), "open", "error"),
    socket: () => event(new WebSocket(address.replace("http", "ws") + "socket"), "open", "error"),
    font: () => new FontFace("font", `url(${address}font)`).load(),
    worker() {
      const code = `fetch("${address}worker", { mode: "no-cors" })
        .then(() => postMessage(1), reportError)`;
      const worker = new Worker("data:text/javascript," + encodeURIComponent(code));
      return event(worker, "message", "error");
    },
  };
  const open = [];
  for (const [name, way] of Object.entries(ways)) {
    try {
      await way();
      open.push(name);
    } catch {}
  }
  return { open, origin };
}"""


@pytest.fixture
def cells(fetched, serve, tmp_path):
    def opened(browser):
        html = "".join(code_cell(exercise).html for exercise in EXERCISES.values())
        page, server = serve(write_bare_site(fetched, tmp_path, html), browser)
        page.goto(server.address)
        page.get_by_role("textbox").first.wait_for()
        return page, server

    return opened


def cell_of(page, name):
    return page.locator(f"[data-exercise={name}]")


def start(page, name, code):
    cell = cell_of(page, name)
    cell.get_by_role("textbox").fill(code)
    cell.get_by_role("button", name="Run").click()
    return cell


def run(page, name, code):
    cell = start(page, name, code)
    expect(cell.get_by_role("status")).not_to_have_text(UNDER_WAY, timeout=120_000)
    return cell


def test_on_the_site_a_mistake_is_drawn_and_leads_to_its_lesson(site, serve, browser):
    page, server = serve(site, browser)
    page.goto(server.address + Stop("dp", COURSE["dp"].core[-1].slug).file)
    page.get_by_text("Write the dynamic program on one machine").click()
    name, right, wrong, size = next(each for each in MISTAKES.values() if each[0] == "dp")
    cell = run(page, name, solved_file(name, right, wrong))
    expect(cell).to_contain_text("as far as it goes")
    jobs = cell.locator("table").first.locator("tr").count() - 1
    assert 0 < jobs <= size
    expect(cell.locator("img").first).not_to_have_js_property("naturalWidth", 0)
    page.evaluate("""new MutationObserver(() => {
      window.stoodIn ||= Boolean(document.querySelector(".as-published"));
    }).observe(document, { childList: true, subtree: true })""")
    cell.get_by_role("link", name="Open the case in its lesson").click()
    awaits(page, re.compile(f"{jobs} jobs?, 1 machine"))
    assert page.evaluate("stoodIn") is False
    page.go_back()
    expect(cell.get_by_role("link", name="Open the case in its lesson")).to_be_visible()
    expect(cell.get_by_role("textbox")).to_have_value(solved_file(name, right, wrong))
    turn_to(page, "Notebook")
    saved = download(page, "Save everything to a file", "dp.py")
    assert saved.decode() == solved_file(name, right, wrong)


def test_an_exercise_is_found_and_its_case_gives_the_readers_jobs_back(site, serve, browser):
    page, server = serve(site, browser)
    page.goto(server.address)
    click(page, "Write a greedy rule")
    expect(cell_of(page, "greedy")).to_be_in_viewport()
    for words in ("exercise", "python", "PuLP"):
        click(page, "Search")
        page.keyboard.type(words)
        expect(page.get_by_role("option").first).to_contain_text("Exercise: write")
        page.keyboard.press("Enter")
    expect(cell_of(page, "milp")).to_be_in_viewport()

    page.goto(f"{server.address}home-greedy.html?i={pack_instance(OVENS)}")
    awaits(page, "3 jobs, 1 machine")
    page.get_by_text("Write a greedy rule").first.click()
    cell = run(page, "greedy", "def greedy(instance):\n    return {}")
    expect(cell.locator("aside.error")).to_contain_text("Failed.")
    click(page, "Open the case")
    awaits(page, "Your function's schedule")
    awaits(page, "1 job, 1 machine")
    click(page, "Take my work back")
    awaits(page, "3 jobs, 1 machine")


def test_the_other_exercises_run(cells, browser):
    page, _ = cells(browser)
    for name in ("profiles", "milp", "reduction"):
        expect(run(page, name, solved_file(name))).to_contain_text(re.compile(r"Passed \d"))
    cell_of(page, "greedy").get_by_label("Check with p").fill("2")
    expect(run(page, "greedy", solved_file("greedy"))).to_contain_text("The worst ratio found")
    page.reload()
    greedy = cell_of(page, "greedy")
    expect(greedy.locator("aside.warning")).to_contain_text("as the task expects")
    expect(greedy.get_by_label("Check with p")).to_have_value("2")
    expect(greedy.get_by_role("link")).to_have_count(0)  # This site lacks its page.
    page.evaluate("tardyviz.sync.localStore.clear()")
    page.wait_for_function("window.tardyviz?.sync.localStore.closed === false")
    expect(greedy.get_by_role("status")).to_be_empty()


def test_code_is_kept_runs_only_when_asked_and_can_be_stopped(cells, either_browser):
    page, server = cells(either_browser)
    cell = cell_of(page, "greedy")
    field = cell.get_by_role("textbox")
    field.fill("")
    for keys in ("def greedy(instance):", "Enter", "while True:", "Enter", "pass"):
        (field.press if keys == "Enter" else field.press_sequentially)(keys)
    code = "def greedy(instance):\n    while True:\n        pass"
    page.reload()
    expect(field).to_have_value(code)
    cell.get_by_role("button", name="Start again").click()
    expect(field).to_have_value(EXERCISES["greedy"].skeleton_for_a_page)
    cell.get_by_role("button", name="Bring my code back").click()
    expect(field).to_have_value(code)
    assert not any(address.endswith(".bin") for address in server.asked)

    expect(run(page, "greedy", code)).to_contain_text(re.compile("endless loop.*greedy.py, line"))
    no_base_case = "import functools\n@functools.cache\ndef greedy(jobs):\n    return greedy(jobs)"
    expect(run(page, "greedy", no_base_case)).to_contain_text("RecursionError")
    start(page, "greedy", unending := "import itertools\nsum(itertools.repeat(0))")
    expect(cell).to_contain_text("Checking your code.")
    cell.get_by_role("button", name="Stop").click()
    expect(cell.get_by_role("status")).to_have_text("Stopped.")
    expect(field).to_have_value(unending)


def test_a_loop_that_python_cannot_end_is_stopped_all_the_same(cells, browser):
    page, _ = cells(browser)
    page.clock.install()
    cell = start(page, "greedy", "import itertools\nsum(itertools.repeat(0))")
    expect(cell).to_contain_text("Checking your code.")
    page.clock.fast_forward(60_000)
    expect(cell.get_by_role("status")).to_have_text("Stopped after 60 s. Is there an endless loop?")


def test_code_reaches_neither_storage_nor_network_nor_the_page(cells, either_browser):
    page, server = cells(either_browser)
    address = f"{server.address}out/"
    outside = page.evaluate(WAYS_OUT, address)
    assert {"localStorage", "indexedDB", "fetch", "request", "worker"} <= set(outside["open"])
    server.asked.clear()

    markup = f'<img src="{address}markup" onerror="document.title = 1">'
    parts = [
        {"text": markup},
        {"rows": [[markup]]},
        {
            "text": markup,
            "svg": '<svg xmlns="http://www.w3.org/2000/svg" onload="top.document.title = 1">'
            f'<image href="{address}image"/></svg>',
        },
        *({"place": each} for each in ("javascript:1", "//campus.test/?a", "../?a", address)),
    ]
    # The code takes over the worker's answer, as any code in it could.
    script = f"""
        const send = MessagePort.prototype.postMessage;
        MessagePort.prototype.postMessage = async function () {{
          const text = JSON.stringify(await ({WAYS_OUT})({json.dumps(address)}));
          const parts = [{{ text }}, ...{json.dumps(parts)}];
          send.call(this, {{ answer: JSON.stringify({{ parts }}) }});
        }};"""
    cell = run(page, "greedy", f"import js\njs.eval({script!r})")
    report = cell.locator(".code-report")

    def does_no_harm():
        expect(report.locator("p").first).to_have_text('{"open":[],"origin":"null"}')
        expect(report.get_by_text(markup)).to_have_count(3)
        page.wait_for_function("document.querySelector('.code-report img').complete")
        assert report.locator("img").count() == 1 and report.locator("a").count() == 0
        assert page.title() == "Python"

    does_no_harm()
    assert not [each for each in server.asked if "campus" in each and not each.endswith(".bin")]
    page.reload()
    does_no_harm()
    assert not [each for each in server.asked if "/out/" in each]

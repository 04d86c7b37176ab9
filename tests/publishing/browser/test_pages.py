"""A site's pages before Python has come, when it fails, and when they are published again."""

import json
import re
from urllib.parse import parse_qsl

import pytest
from playwright.sync_api import expect

from tardyviz.notebook.file import read_file
from tardyviz.publishing.folder import write_site
from tardyviz.publishing.site import site_files
from tests.browser.driving import need, note_field, sees, sees_a_chart
from tests.document.browser.test_drag import BEST, drag
from tests.publishing.browser.reading import click, has_pieces, is_at_step, python_requests, turn_to
from tests.publishing.week import notebook_file, text, view
from tests.search.browser.axe import AXE

FAULTS = """async () => (await axe.run({ resultTypes: ['violations'] })).violations
  .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`))"""


def publish(folder, words):
    links = ("./?v=3&stage=greedy", "dp?v=3&stage=swap")
    cells = [cell for link in links for cell in (text(words), view(link, instance=None))]
    write_site(site_files(read_file(notebook_file(cells)).notebooks[0]), folder)


def test_a_page_reads_without_scripts(site, serve, browser):
    page, server = serve(site, browser)
    page.route("**/*.js", lambda route: route.fulfill(body="", content_type="text/javascript"))
    page.goto(f"{server.address}dp-swap.html")
    expect(page.locator(".drawn-ahead svg")).to_have_count(2)
    click(page, "Next stage")
    expect(page.get_by_role("heading", name="The split")).to_be_visible()


def test_a_link_opens_at_its_step_without_python(site, serve, browser):
    page, server = serve(site, browser)
    page.goto(f"{server.address}home-greedy.html?turn=2&utm_source=mail")
    is_at_step(page, 2)
    click(page, "Back")
    expect(page).to_have_url(f"{server.address}home-greedy.html")
    assert python_requests(server) == []


@pytest.mark.long
def test_what_waits_for_python_outlasts_a_failure_a_reload_and_its_tab(site, serve, browser):
    page, server = serve(site, browser)
    page.context.route("**/*.bin", lambda route: route.abort())
    page.goto(f"{server.address}practice-questions.html")
    click(page, "Next question")
    sees(page, "What you have done is kept.")
    page.get_by_label("Set", exact=True).fill("7")
    click(page, "Next question")
    page.reload()
    sees(page, "This is the page as it was published.")
    later = page.context.new_page()
    page.close()
    later.goto(f"{server.address}practice-questions.html")
    sees(later, "What you have done is kept.")
    later.context.unroute("**/*.bin")
    click(later, "Try again")
    expect(later).to_have_title(re.compile("set 7, question 2"), timeout=120_000)
    expect(later.get_by_text("as it was published")).to_have_count(0)
    assert later.evaluate("tardyviz.sync.localStore.get('waiting')") is None


@pytest.mark.long
def test_what_is_kept_shared_or_saved_has_the_changes_that_wait_for_python(
    fetched, serve, browser, tmp_path
):
    cells = [view("./?v=3&stage=puzzle", instance=None)]
    write_site(site_files(read_file(notebook_file(cells)).notebooks[0]), tmp_path)
    page, server = serve(tmp_path, browser)
    server.released.clear()
    page.goto(server.address)
    has_pieces(page)
    drag(page, "A", *BEST["A"])
    expect(page.locator(".drag-help")).to_be_hidden()
    page.reload()
    click(page, "Keep this")
    click(page, "Done")
    page.get_by_text("Share", exact=True).click()
    expect(page.get_by_label("Link", exact=True)).to_be_hidden()
    turn_to(page, "Notebook")
    with page.expect_download(timeout=120_000) as saved:
        click(page, "Save everything to a file")
        server.released.set()
    file = json.loads(saved.value.path().read_bytes())
    ((key, schedule),) = file["work"].items()
    (cell,) = file["notebooks"][0]["cells"]
    assert dict(parse_qsl(cell["link"]))[key.split("/")[-1]] == schedule


@pytest.mark.long
def test_a_change_that_python_fails_at_is_dropped_and_a_long_run_gets_its_steps(
    site, serve, browser
):
    page, server = serve(site, browser)
    page.goto(f"{server.address}dp-run.html")
    is_at_step(page, 1)
    page.get_by_label("Edit or change").check()
    expect(page.locator("html[data-behind]")).to_have_count(0, timeout=120_000)
    click(page, "Last")
    is_at_step(page, 21)
    for step in range(20, 8, -1):
        page.get_by_role("button", name="Back").click()
        is_at_step(page, step)
    # A message without a kind stands for a change at which Python fails.
    page.evaluate("tardyviz.sync.post({})")
    sees(page, "Your last change was not made.")
    click(page, "Try again")
    turn_to(page, "The split")
    expect(page.get_by_role("region", name="Status")).to_be_hidden()


def test_two_sites_and_two_versions_do_not_mix(fetched, serve, browser, tmp_path):
    for name in ("one", "two"):
        publish(tmp_path / name, f"Week {name}, as first published.")
    page, server = serve(tmp_path, browser)
    page.goto(f"{server.address}one/")
    note_field(page).fill("Mine")
    page.goto(f"{server.address}two/")
    expect(note_field(page)).to_have_value("")
    turn_to(page, "Notebook")
    click(page, "Clear everything")
    click(page, "Yes")
    expect(page).to_have_url(f"{server.address}two/home-greedy.html")

    page.goto(f"{server.address}one/")
    expect(note_field(page)).to_have_value("Mine")
    cached = (tmp_path / "one" / "home-greedy.html").read_text(encoding="utf-8")
    publish(tmp_path / "one", "Week one, mended.")
    click(page, "Next: The swap")
    sees(page, "Week one, mended.")
    folder = page.locator("html").get_attribute("data-folder")
    assert (tmp_path / "one" / folder).is_dir()

    page.route("**/*.html", lambda it: it.fulfill(body=cached, content_type="text/html"), times=1)
    page.goto(f"{server.address}one/home-greedy.html")
    sees(page, "Week one, mended.")
    expect(note_field(page)).to_have_value("Mine")


@pytest.mark.parametrize(("file", "most"), [("summary-sheet", 2), ("dp-swap", 2)])
def test_a_page_prints_in_light_colours_without_its_frame(site, serve, browser, file, most):
    page, server = serve(site, browser)
    page.emulate_media(color_scheme="dark")
    page.goto(f"{server.address}{file}.html")
    expect(page.get_by_role("button", name="Search")).to_be_visible()
    expect(page.locator(".drawn-ahead")).to_have_count(0)
    page.evaluate(
        "addEventListener('beforeprint', () => (window.inks = [...new Set(" + INKS + ")]))"
    )
    assert len(re.findall(rb"/Type\s*/Page\b", page.pdf(format="A4"))) <= most
    assert page.evaluate("inks") == ["rgb(49, 51, 63)"]


INKS = """[getComputedStyle(document.querySelector("main")).color,
  ...[...document.querySelectorAll(".xtick text")].map(({ style }) => style.fill)]"""


@pytest.mark.long
@pytest.mark.parametrize(("scheme", "width"), [("light", 1366), ("dark", 360)])
def test_every_lesson_fits_its_screen_and_passes_axe(site, serve, browser, scheme, width):
    script = need(AXE if AXE.exists() else None, "axe-core is not installed. Run npm install.")
    page, server = serve(site, browser)
    page.emulate_media(color_scheme=scheme)
    page.set_viewport_size({"width": width, "height": 800})
    others = ["lab-free", "practice-questions", "summary-sheet", "notebook-cells"]
    faults = []
    for file in [*sorted(file.stem for file in site.glob("*-all.html")), *others]:
        page.goto(f"{server.address}{file}.html")
        expect(page.get_by_role("button", name="Search", exact=True)).to_be_visible()
        expect(page.locator(".drawn-ahead")).to_have_count(0)
        if file not in others[2:]:
            sees_a_chart(page)
        page.evaluate(script.read_text(encoding="utf-8"))
        faults += [f"{file}: {fault}" for fault in page.evaluate(FAULTS)]
        if page.evaluate("document.documentElement.scrollWidth") > width:
            faults.append(f"{file} is too wide")
    assert faults == []
    assert server.asked and all(it.startswith(server.address) for it in server.asked)
    assert python_requests(server) == []

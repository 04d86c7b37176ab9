import pytest
from playwright.sync_api import expect

from tardyviz import Instance, Job
from tardyviz.files.links import pack_instance
from tardyviz.notebook.exports import as_html
from tardyviz.notebook.file import Notebook, NotebookCell
from tardyviz.notebook.single_file import handout
from tests.browser.driving import sees_a_chart
from tests.slides.browser.test_slides import on_slide
from tests.support import HOST, document_at

PAPER = """[...new Set([...document.querySelectorAll('.js-plotly-plot')]
  .map((box) => box.layout.template.layout.paper_bgcolor))]"""


def test_a_handout_reads_in_the_dark_prints_in_the_light_and_presents_offline(page, tmp_path):
    (file := tmp_path / "a.html").write_text(handout(document_at("home", stage="all")), "utf-8")
    asked = []
    page.on("request", lambda request: asked.append(request.url))
    page.emulate_media(color_scheme="dark")
    page.goto(file.as_uri())
    sees_a_chart(page)
    assert page.evaluate(PAPER) == ["#0e1117"]
    page.get_by_role("navigation").get_by_role("link", name="Why not greedy?").click()
    expect(page.get_by_role("heading", name="Why not greedy?")).to_be_in_viewport()
    page.get_by_role("button", name="Next").first.click()
    expect(page.locator(".player").first).to_have_attribute("data-step", "2")

    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    assert page.evaluate(PAPER) == ["#fff"] and not page.locator(".fold:not([open])").count()
    page.evaluate("dispatchEvent(new Event('afterprint'))")

    page.get_by_role("button", name="Present").click()
    expect(page.locator(".deck[data-dark]")).to_be_visible()
    page.get_by_label("Go to").select_option("2. The best schedule")
    expect(on_slide(page)).to_contain_text("The early jobs weigh 17 of 18")
    page.keyboard.press("e")
    expect(page.locator(".deck-message")).to_contain_text("“What if” needs the tardyviz app")
    assert [url for url in asked if not url.startswith("data:")] == [file.as_uri()]


@pytest.mark.parametrize("name", ['Anna\'s "urgent" thesis print', "Unbroken" * 8])
def test_a_run_prints_its_whole_table_and_names_its_step(page, tmp_path, name):
    jobs = pack_instance(Instance(2, 3, [Job("A", 0, 4, 3), Job("B", 1, 5, 2), Job(name, 0, 9, 1)]))
    cell = NotebookCell("view", link=f"dp?v=3&stage=run&show=run:3-9&i={jobs}")
    (file := tmp_path / "a.html").write_text(as_html(Notebook("Week", [cell]), "", HOST), "utf-8")
    page.goto(file.as_uri())
    sees_a_chart(page)
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    page.emulate_media(media="print")
    table = page.locator(".scene .words > table")
    assert table.evaluate("it => it.scrollWidth <= it.clientWidth")
    expect(page.get_by_text("This holds steps")).to_be_hidden()
    expect(page.locator(".player .place")).to_be_visible()
    expect(page.locator(".player .place")).to_contain_text("3 of")
